package org.tepui.api.state.feedback;

import static org.tepui.GL.*;

import java.nio.FloatBuffer;
import org.tepui.api.pipe.TracedPrimitive;
import org.tepui.api.pipe.TracedPrimitive.Vertex;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.raster.RasterPosition;
import org.tepui.shader.ir.Slot;

/** Writes primitives to the feedback buffer as tokens and vertices. */
public final class Feedback {
  /** How many values of each kind a vertex has (GL 2.1, table 5.2). */
  private record Layout(int position, int color, int texture) {}

  private static final Layout PLANE = new Layout(2, 0, 0);

  private static final Choices<Layout> LAYOUTS =
      Choices.<Layout>none()
          .with(GL_2D, PLANE)
          .with(GL_3D, new Layout(3, 0, 0))
          .with(GL_3D_COLOR, new Layout(3, 4, 0))
          .with(GL_3D_COLOR_TEXTURE, new Layout(3, 4, 4))
          .with(GL_4D_COLOR_TEXTURE, new Layout(4, 4, 4));

  private final Profile profile;
  private final RasterPosition rasterPosition;
  private final Output output;
  private final Cell.Choice<Layout> layout;

  public Feedback(Frame frame, RasterPosition rasterPosition) {
    this.rasterPosition = rasterPosition;
    profile = frame.profile();
    output = new Output(frame.registry(), GL_FEEDBACK_BUFFER_SIZE, GL_FEEDBACK_BUFFER_POINTER);
    layout = frame.registry().group(0).choice(GL_FEEDBACK_BUFFER_TYPE, LAYOUTS, PLANE);
  }

  public void glFeedbackBuffer(int size, int type, FloatBuffer buffer) {
    Layout chosen = LAYOUTS.decode(profile, "type", type);
    output.use(size, buffer);
    layout.set(chosen);
  }

  public void glPassThrough(float token) {
    if (output.isOpen()) {
      output.put(GL_PASS_THROUGH_TOKEN);
      output.put(token);
    }
  }

  Output output() {
    return output;
  }

  void primitive(TracedPrimitive primitive) {
    int count = primitive.vertices().size();
    switch (count) {
      case 1 -> output.put(GL_POINT_TOKEN);
      case 2 -> output.put(primitive.startsStipple() ? GL_LINE_RESET_TOKEN : GL_LINE_TOKEN);
      default -> {
        output.put(GL_POLYGON_TOKEN);
        output.put(count);
      }
    }
    for (Vertex vertex : primitive.vertices()) {
      put(vertex);
    }
  }

  void image(int token) {
    output.put(token);
    put(rasterPosition.position(), layout.get().position);
    put(rasterPosition.color(), layout.get().color);
    put(rasterPosition.texCoord(0), layout.get().texture);
  }

  private void put(float[] values, int count) {
    for (int i = 0; i < count; i++) {
      output.put(values[i]);
    }
  }

  private void put(Vertex vertex) {
    for (int i = 0; i < layout.get().position; i++) {
      output.put(vertex.position(i));
    }
    for (int i = 0; i < layout.get().color; i++) {
      output.put(vertex.varying(Slot.Kind.COLOR.at(i)));
    }
    for (int i = 0; i < layout.get().texture; i++) {
      output.put(vertex.varying(Slot.Kind.TEX_COORD.at(i)));
    }
  }
}
