package org.tepui.api.state.debug;

import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Constants;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Identified;
import org.tepui.api.state.frame.Names;
import org.tepui.api.state.frame.Namespaces;
import org.tepui.api.state.frame.Results;

/** The labels of objects. Each is kept with its object's name, and goes with it. */
public final class Labels {
  private static final int MAX_LENGTH = 256;

  private static final Choices<Integer> KINDS =
      Choices.of(
          GL_BUFFER,
          GL_SHADER,
          GL_PROGRAM,
          GL_VERTEX_ARRAY,
          GL_QUERY,
          GL_TEXTURE,
          GL_RENDERBUFFER,
          GL_FRAMEBUFFER,
          GL_DISPLAY_LIST);

  private final Profile profile;
  private final Namespaces namespaces;

  public Labels(Frame frame) {
    profile = frame.profile();
    namespaces = frame.names();
    frame.registry().constant(GL_MAX_LABEL_LENGTH, MAX_LENGTH);
  }

  public void glObjectLabel(int identifier, int name, int length, @Nullable String label) {
    Names<Object> names = holder(identifier, name);
    names.setLabel(name, label == null ? "" : Message.text("label", label, length, MAX_LENGTH));
  }

  /** With nowhere to put the label, gives its whole length. */
  public void glGetObjectLabel(
      int identifier,
      int name,
      int bufSize,
      @Nullable IntBuffer length,
      @Nullable ByteBuffer label) {
    Checks.notNegative("bufSize", bufSize);
    String text = holder(identifier, name).label(name);
    if (label != null && bufSize > 0) {
      Results.putString(text, bufSize, length, label);
    } else if (length != null) {
      new Results(length).put(text.length());
    }
  }

  public void glObjectPtrLabel(Pointer ptr, int length, @Nullable String label) {
    requireSyncObject();
  }

  public void glGetObjectPtrLabel(
      Pointer ptr, int bufSize, @Nullable IntBuffer length, @Nullable ByteBuffer label) {
    requireSyncObject();
  }

  private Names<Object> holder(int identifier, int name) {
    Names<Object> names = namespaces.of(KINDS.decode(profile, "identifier", identifier));
    Object object = names.get(name);
    if (object == null || (object instanceof Identified one && one.identifier() != identifier)) {
      throw GlError.invalidValue("name", name, "an object of kind " + Constants.name(identifier));
    }
    return names;
  }

  /** Only sync objects are labelled by pointer. */
  private void requireSyncObject() {
    throw new GlError(GL_INVALID_VALUE, "ptr is no sync object, as " + profile + " has none");
  }
}
