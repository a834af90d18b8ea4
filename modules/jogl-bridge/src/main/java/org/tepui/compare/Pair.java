package org.tepui.compare;

import static org.tepui.GL.GL_NO_ERROR;

import java.nio.Buffer;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.tepui.api.spi.Constants;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.Lengths;
import org.tepui.api.spi.NameMap;

/** The comparisons that the generated {@link PairedCalls} makes after each call. */
abstract class Pair {
  /** Parameters whose values GL leaves to the implementation. */
  private static final Pattern FREE =
      Pattern.compile(
          "GL_(MAX_.*|.*_BITS|.*_(SIZE|WIDTH)_(RANGE|GRANULARITY)|.*_FORMATS|IMPLEMENTATION_.*"
              + "|.*_LENGTH|(OBJECT_)?ACTIVE_(UNIFORM|ATTRIBUTE).*|QUERY_RESULT.*|DEBUG_.*"
              + "|(TEXTURE|RENDERBUFFER|FRAMEBUFFER_ATTACHMENT)_.*_SIZE|TEXTURE_INTERNAL_FORMAT"
              + "|TEXTURE_COMPRESSED|TEXTURE_RESIDENT|POINT_SIZE_MAX|AUX_BUFFERS|CONTEXT_FLAGS)");

  /** Parameters whose values are the names of objects. */
  private static final Pattern NAMES =
      Pattern.compile(".*(_BINDING|_OBJECT_NAME|_PROGRAM|_QUERY).*");

  /** Relative. State is kept in single precision, after sums that may be done in any order. */
  private static final double TOLERANCE = 1e-4;

  final EntryPoints software;
  final EntryPoints system;
  final NameMap names;
  private final Report report;

  /** Whether pixels may have changed since the last frame was compared. */
  boolean drawn;

  /** Between glBegin and glEnd, where errors cannot be asked for. */
  boolean inPrimitive;

  int programInUse;

  /** The software's error flag, which comparing has taken from it. */
  int error = GL_NO_ERROR;

  /** Whether the last call raised no error on either side. */
  boolean succeeded;

  Pair(EntryPoints software, EntryPoints system, NameMap names, Report report) {
    this.software = software;
    this.system = system;
    this.names = names;
    this.report = report;
  }

  /** Returns whether neither side raised an error, so that there are results to compare. */
  final boolean compareErrors(String function) {
    if (inPrimitive) {
      succeeded = false;
      return false;
    }
    int ours = software.glGetError();
    int theirs = system.glGetError();
    error = error == GL_NO_ERROR ? ours : error;
    if (ours != theirs) {
      report.mismatch(function, "raises " + errorName(ours), errorName(theirs));
    }
    succeeded = ours == GL_NO_ERROR && theirs == GL_NO_ERROR;
    return succeeded;
  }

  final void compareResults(String function, Object ours, Object theirs) {
    if (!ours.equals(theirs)) {
      report.mismatch(function, "gives " + ours, theirs.toString());
    }
  }

  /** Compares what a query wrote. {@code pname} is 0 for a query that has none. */
  final void compareValues(String function, int pname, Buffer ours, Buffer theirs) {
    int length = pname == 0 ? Scratch.ALL : Lengths.valueCount(pname);
    int count = Math.min(length, Math.min(ours.remaining(), theirs.remaining()));
    for (int i = 0; i < count; i++) {
      if (differ(pname, Scratch.element(ours, i), Scratch.element(theirs, i))) {
        String call = pname == 0 ? function : function + "(" + Constants.name(pname) + ")";
        report.mismatch(call, "gives " + values(ours, count), values(theirs, count));
        return;
      }
    }
  }

  private boolean differ(int pname, double ours, double theirs) {
    if (Double.compare(ours, theirs) == 0) {
      return false;
    }
    String name = Constants.name(pname);
    if (NAMES.matcher(name).matches()) {
      return !names.areSame((int) ours, (int) theirs);
    }
    boolean whole = ours == Math.rint(ours) && theirs == Math.rint(theirs);
    boolean isCode = whole && Math.abs(theirs) <= Character.MAX_VALUE;
    boolean close = Math.abs(ours - theirs) <= TOLERANCE * Math.max(1, Math.abs(theirs));
    return (isCode || !close) && !FREE.matcher(name).matches();
  }

  private static String values(Buffer buffer, int count) {
    var values = new StringJoiner(" ");
    for (int i = 0; i < Math.min(count, 16); i++) {
      double value = Scratch.element(buffer, i);
      values.add(
          value == (long) value ? Long.toString((long) value) : Float.toString((float) value));
    }
    return values.toString();
  }

  private static String errorName(int error) {
    return error == GL_NO_ERROR ? "no error" : Constants.name(error);
  }
}
