package org.tepui.api.state.feedback;

import static org.tepui.GL.*;

import org.tepui.api.pipe.TracedPrimitive;
import org.tepui.api.pipe.TracedPrimitive.Vertex;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.seam.RenderMode;

/** The render mode, which sends primitives to the rasterizer, to selection or to feedback. */
public final class RenderModes implements RenderMode {
  private enum Mode {
    RENDER,
    SELECT,
    FEEDBACK
  }

  private static final Choices<Mode> MODES =
      Choices.of(Mode.values(), GL_RENDER, GL_SELECT, GL_FEEDBACK);

  private final Profile profile;
  private final Selection selection;
  private final Feedback feedback;
  private final Cell.Choice<Mode> current;

  public RenderModes(Frame frame, Selection selection, Feedback feedback) {
    this.selection = selection;
    this.feedback = feedback;
    profile = frame.profile();
    current = frame.registry().group(0).choice(GL_RENDER_MODE, MODES, Mode.RENDER);
  }

  public int glRenderMode(int mode) {
    Mode next = MODES.decode(profile, "mode", mode);
    Output output = next == Mode.SELECT ? selection.output() : feedback.output();
    if (next != Mode.RENDER && !output.isGiven()) {
      String call = next == Mode.SELECT ? "glSelectBuffer" : "glFeedbackBuffer";
      throw GlError.invalidOperation("this mode needs a buffer; call " + call + " first");
    }
    int result =
        switch (current.get()) {
          case RENDER -> 0;
          case SELECT -> selection.finish();
          case FEEDBACK -> feedback.output().close();
        };
    current.set(next);
    if (next != Mode.RENDER) {
      output.open();
    }
    return result;
  }

  @Override
  public boolean diverts() {
    return current.get() != Mode.RENDER;
  }

  @Override
  public void primitive(TracedPrimitive primitive) {
    if (current.get() == Mode.FEEDBACK) {
      feedback.primitive(primitive);
    } else {
      for (Vertex vertex : primitive.vertices()) {
        selection.hit(vertex.position(2));
      }
    }
  }

  @Override
  public void rasterPosition(float depth) {
    if (current.get() == Mode.SELECT) {
      selection.hit(depth);
    }
  }

  @Override
  public void image(int token) {
    if (current.get() == Mode.FEEDBACK) {
      feedback.image(token);
    }
  }
}
