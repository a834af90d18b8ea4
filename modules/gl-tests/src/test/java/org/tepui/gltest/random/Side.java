package org.tepui.gltest.random;

import static org.tepui.GL.*;

import java.lang.reflect.Method;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.ProgramLocations;
import org.tepui.api.spi.Queries;
import org.tepui.api.spi.Settings;

/** A fresh context of one backend, which has run the prologue. */
final class Side implements AutoCloseable {
  private static final Map<String, Method> METHODS =
      Stream.of(EntryPoints.class.getMethods()).collect(Collectors.toMap(Method::getName, m -> m));
  private static final Config CONFIG = new Config(8, 24, 8, 0, 0, false);

  /** The system is slow to make these, and the prologue paints over all that they hold. */
  private static final Deque<Drawable> SPARE_PBUFFERS = new ArrayDeque<>();

  final EntryPoints gl;

  private final boolean isPeer;
  private final Drawable drawable;

  private final BackendContext context;
  private final Arguments arguments;
  private final List<String> errors = new ArrayList<>();
  private final List<String> messages = new ArrayList<>();

  /** The feedback and the selection buffer, which a later call fills. */
  private final Object[] keptResults = {"", ""};

  private boolean inPrimitive;
  private Outcome last;

  Side(String backendName, DoubleSupplier nudges) {
    Settings settings = Settings.load(Map.of("tepui.debug", "off", "tepui.threads", "1"));
    Backend backend = Backend.named(backendName);
    isPeer = backendName.equals("jogl");
    drawable =
        isPeer && !SPARE_PBUFFERS.isEmpty()
            ? SPARE_PBUFFERS.pop()
            : backend.createDrawable(CONFIG, Picture.SIZE, Picture.SIZE, settings);
    context = backend.createContext(Profile.GL_2_1, CONFIG, false, null, settings);
    context.makeCurrent(drawable, drawable);
    gl = context.entryPoints();
    arguments = new Arguments(this::location, nudges);
    gl.glDebugMessageCallback(this::hear, Pointer.NULL);
    for (Call call : Sequence.PROLOGUE) {
      Outcome outcome = run(call);
      if (outcome.failed()) {
        throw new IllegalStateException(backendName + ": " + call + ": " + outcome.describeError());
      }
    }
  }

  /** Between glBegin and glEnd nothing can be asked, and errors wait for glEnd. */
  boolean inPrimitive() {
    return inPrimitive;
  }

  int integer(int pname) {
    return Queries.integer(gl, pname);
  }

  Outcome run(Call call) {
    last = execute(call);
    return last;
  }

  Outcome last() {
    return last;
  }

  private Outcome execute(Call call) {
    boolean begins =
        call.name().equals("glBegin") && !inPrimitive && integer(GL_LIST_MODE) != GL_COMPILE;
    List<Object> results = call.isPaint() ? paint(call) : invoke(call);
    inPrimitive = begins ? errors.isEmpty() : inPrimitive && !call.name().equals("glEnd");
    if (inPrimitive) {
      return new Outcome(GL_NO_ERROR, "", List.of());
    }
    var outcome = new Outcome(gl.glGetError(), errors.isEmpty() ? "" : errors.get(0), results);
    errors.clear();
    // Until a current value is asked for, Mesa hides a new one from glPopAttrib and from tracking.
    integer(GL_EDGE_FLAG);
    return outcome;
  }

  /** Forgets the errors of calls that are not the sequence's. */
  void dropErrors() {
    gl.glGetError();
    errors.clear();
  }

  @Override
  public void close() {
    if (inPrimitive) {
      gl.glEnd();
    }
    context.close();
    if (isPeer) {
      SPARE_PBUFFERS.push(drawable);
    } else {
      drawable.close();
    }
  }

  private List<Object> paint(Call call) {
    Picture.paint(this, Call.integer(call.words().get(0)));
    dropErrors();
    return List.of();
  }

  private List<Object> invoke(Call call) {
    Object[] values = arguments.of(call);
    List<Object> results = new ArrayList<>();
    messages.clear();
    try {
      results.add(METHODS.get(call.name()).invoke(gl, values));
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(call + " throws", e.getCause());
    }
    for (int i = 0; i < values.length; i++) {
      if (call.function().parameters().get(i).isOutput()) {
        results.add(values[i]);
      }
    }
    if (call.is("gl(Feedback|Select)Buffer") && errors.isEmpty()) {
      keptResults[call.name().equals("glSelectBuffer") ? 1 : 0] = results.get(1);
    } else if (call.name().equals("glRenderMode")) {
      results.addAll(List.of(keptResults));
    }
    results.add(messages.toString());
    return results;
  }

  private int location(String uniform) {
    int program = inPrimitive ? 0 : integer(GL_CURRENT_PROGRAM);
    boolean linked = program != 0 && new ProgramLocations(gl, program).isLinked();
    return linked ? gl.glGetUniformLocation(program, uniform) : -1;
  }

  private void hear(int source, int type, int id, int severity, String text) {
    if (source == GL_DEBUG_SOURCE_APPLICATION || source == GL_DEBUG_SOURCE_THIRD_PARTY) {
      messages.add("%x %x %d %x %s".formatted(source, type, id, severity, text));
    } else if (source == GL_DEBUG_SOURCE_API && type == GL_DEBUG_TYPE_ERROR) {
      errors.add(text.replaceFirst("^GL_\\w+ in ", "").strip());
    }
  }
}
