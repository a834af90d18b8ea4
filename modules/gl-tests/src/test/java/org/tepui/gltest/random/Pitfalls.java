package org.tepui.gltest.random;

import static org.tepui.GL.*;

import java.nio.FloatBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.tepui.api.spi.Queries;

/** States in which Mesa is no witness, and which a grammar cannot keep out of. */
final class Pitfalls {
  private static final int[] SCALES = {
    GL_RED_SCALE, GL_GREEN_SCALE, GL_BLUE_SCALE, GL_ALPHA_SCALE, GL_DEPTH_SCALE
  };
  private static final int[] BIASES = {
    GL_RED_BIAS, GL_GREEN_BIAS, GL_BLUE_BIAS, GL_ALPHA_BIAS, GL_DEPTH_BIAS
  };
  private static final int[] SKIPS = {
    GL_UNPACK_SKIP_PIXELS, GL_UNPACK_SKIP_ROWS, GL_UNPACK_SKIP_IMAGES
  };

  private final Side peer;

  /** Once a program with a stage missing has been in use, Mesa may keep any after its deletion. */
  private boolean keepsPrograms;

  Pitfalls(Side peer) {
    this.peer = peer;
  }

  /** Whether Mesa would get a call wrong, with no sign of that until later. */
  boolean forbid(Call call) {
    if (call.isPaint() || peer.inPrimitive()) {
      return false;
    }
    int program = peer.integer(GL_CURRENT_PROGRAM);
    keepsPrograms |= program != 0 && parameter(program, GL_ATTACHED_SHADERS) != 2;
    return switch (call.name()) {
      case "glDeleteProgram", "glDeleteObjectARB" -> keepsPrograms;
      case "glDetachShader" -> program != 0 && parameter(program, GL_DELETE_STATUS) == GL_TRUE;
      // It would draw the vertices of the last display list.
      case "glMultiDrawArrays" -> !isOn(GL_VERTEX_ARRAY);
      // GL does not say what glPopClientAttrib makes of objects that are gone.
      case "glDeleteBuffers", "glDeleteVertexArrays" ->
          peer.integer(GL_CLIENT_ATTRIB_STACK_DEPTH) > 0;
      default ->
          call.word("border").equals("1") // It strips one off, and reports the smaller size.
              || isMiscompiled(call)
              || takesWrongPixels(call)
              // It generates coordinates from a normal that only lighting would have transformed.
              || (call.is("glRasterPos.*") && !isOn(GL_LIGHTING) && generatesCoordinates());
    };
  }

  /** Whether the pixels of a draw are Mesa's mistake, or its own choice. */
  boolean spoilPixels(Call draw) {
    boolean separate = peer.integer(GL_LIGHT_MODEL_COLOR_CONTROL) == GL_SEPARATE_SPECULAR_COLOR;
    boolean sums = isOn(GL_COLOR_SUM) || separate;
    if (sums && (isOn(GL_FOG) || draw.is("gl(Draw|Copy)Pixels|glBitmap"))) {
      // It does not clamp the sum before fog, nor give pixels a secondary colour (section 3.9).
      return true;
    } else if (draw.name().equals("glCopyPixels")) {
      // It may ignore the colour mask, and does ignore the scale and bias of depths.
      return IntStream.range(0, 4).anyMatch(c -> values(GL_COLOR_WRITEMASK).get(c) == 0)
          || (draw.word("type").equals("DEPTH") && transfers());
    }
    // Values that are not linear over a quad show which diagonal splits it.
    return draw.is("glRect.*") && (isOn(GL_FOG) || isOn(GL_LIGHTING) || generatesCoordinates());
  }

  /** Any implementation may refuse a set of attachments, and the two refuse different ones. */
  static boolean refusesItsFramebuffer(Side side) {
    return IntStream.of(GL_DRAW_FRAMEBUFFER, GL_READ_FRAMEBUFFER)
        .anyMatch(target -> side.gl.glCheckFramebufferStatus(target) == GL_FRAMEBUFFER_UNSUPPORTED);
  }

  /** Where it converts an image in two steps, it mistakes which pixels those are. */
  private boolean takesWrongPixels(Call call) {
    if (call.is("glCopyTex.*")) {
      return transfers();
    }
    return call.is("glTex(Sub)?Image.*|glDrawPixels")
        && IntStream.of(SKIPS).anyMatch(skip -> peer.integer(skip) != 0)
        && (transfers() || peer.integer(GL_UNPACK_SWAP_BYTES) != 0);
  }

  private boolean transfers() {
    return IntStream.of(SCALES).anyMatch(scale -> values(scale).get(0) != 1)
        || IntStream.of(BIASES).anyMatch(bias -> values(bias).get(0) != 0);
  }

  private int parameter(int program, int pname) {
    return Queries.integer(value -> peer.gl.glGetProgramiv(program, pname, value));
  }

  private FloatBuffer values(int pname) {
    FloatBuffer values = FloatBuffer.allocate(4);
    peer.gl.glGetFloatv(pname, values);
    return values;
  }

  /** In a list, Mesa keeps only the first of these integers. */
  private boolean isMiscompiled(Call call) {
    return call.is("gl(Tex|Point)Parameteriv")
        && List.of(GL_TEXTURE_BORDER_COLOR, GL_POINT_DISTANCE_ATTENUATION)
            .contains(Call.integer(call.word("pname")))
        && isCompiling();
  }

  private boolean generatesCoordinates() {
    if (isCompiling()) {
      return true; // Asking would put glActiveTexture into the list.
    }
    int active = peer.integer(GL_ACTIVE_TEXTURE);
    boolean any = false;
    for (int unit = GL_TEXTURE0; unit <= GL_TEXTURE2; unit++) {
      peer.gl.glActiveTexture(unit);
      any |= IntStream.rangeClosed(GL_TEXTURE_GEN_S, GL_TEXTURE_GEN_R).anyMatch(this::isOn);
    }
    peer.gl.glActiveTexture(active);
    return any;
  }

  private boolean isCompiling() {
    return peer.integer(GL_LIST_MODE) != 0;
  }

  private boolean isOn(int capability) {
    return peer.gl.glIsEnabled(capability);
  }
}
