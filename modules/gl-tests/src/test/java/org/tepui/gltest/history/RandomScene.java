package org.tepui.gltest.history;

import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Random;
import org.tepui.GL;

/** Draws of every kind under random state, the same for a seed. */
final class RandomScene {
  private static final int[] STENCIL_OPS = {
    GL_KEEP, GL_ZERO, GL_REPLACE, GL_INCR, GL_DECR, GL_INVERT, GL_INCR_WRAP, GL_DECR_WRAP
  };

  private final GL gl;
  private final int size;
  private final Random random;
  private final int program;

  RandomScene(GL gl, int size, long seed) {
    this.gl = gl;
    this.size = size;
    random = new Random(seed);
    program =
        Programs.fragment(
            gl,
            """
            void main() {
              if (gl_Color.r < 0.3) discard;
              gl_FragColor = gl_Color.gbra + dFdx(gl_Color) + (gl_FrontFacing ? 0.1 : 0.0);
              gl_FragDepth = gl_Color.b;
            }""");
  }

  void draw(int steps) {
    gl.glBindTexture(GL_TEXTURE_2D, 1);
    gl.glTexParameteri(GL_TEXTURE_2D, GL_GENERATE_MIPMAP, 1);
    gl.glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, bytes(256));
    for (int step = 0; step < steps; step++) {
      changeRasterization();
      changeFragmentOperations();
      command();
    }
  }

  private void changeRasterization() {
    enable(GL_CULL_FACE, 4);
    gl.glCullFace(oneOf(GL_FRONT, GL_BACK));
    gl.glShadeModel(oneIn(4) ? GL_FLAT : GL_SMOOTH);
    gl.glPolygonMode(GL_FRONT_AND_BACK, oneIn(4) ? oneOf(GL_LINE, GL_LINE, GL_POINT) : GL_FILL);
    if (oneIn(8)) {
      gl.glPolygonMode(GL_BACK, oneOf(GL_LINE, GL_FILL));
    }
    enable(GL_POLYGON_OFFSET_FILL, 4);
    enable(GL_POLYGON_OFFSET_LINE, 4);
    gl.glPolygonOffset(0.5f, 3);
    gl.glLineWidth(1 + random.nextInt(6));
    gl.glPointSize(1 + random.nextInt(9));
    enable(GL_LINE_STIPPLE, 3);
    gl.glLineStipple(1 + random.nextInt(2), (short) random.nextInt());
    enable(GL_POLYGON_STIPPLE, 6);
    gl.glPolygonStipple(bytes(128));
    enable(GL_LINE_SMOOTH, 8);
    enable(GL_POINT_SMOOTH, 8);
    enable(GL_CLIP_PLANE0, 5);
    gl.glClipPlane(GL_CLIP_PLANE0, new double[] {signed(), signed(), signed(), 0.3});
    enable(GL_TEXTURE_2D, 6);
    gl.glUseProgram(oneIn(6) ? program : 0);
  }

  private void changeFragmentOperations() {
    enable(GL_SCISSOR_TEST, 6);
    gl.glScissor(random.nextInt(size / 2), random.nextInt(size / 2), size / 2, size / 2);
    enable(GL_SAMPLE_ALPHA_TO_COVERAGE, 8);
    enable(GL_SAMPLE_COVERAGE, 8);
    gl.glSampleCoverage(random.nextFloat(), oneIn(2));
    enable(GL_ALPHA_TEST, 6);
    gl.glAlphaFunc(GL_GREATER, random.nextFloat());
    enable(GL_STENCIL_TEST, 2);
    for (int face : new int[] {GL_FRONT, GL_BACK}) {
      gl.glStencilFuncSeparate(face, oneOf(GL_ALWAYS, GL_LESS), random.nextInt(4), oneOf(3, 0xFF));
      gl.glStencilMaskSeparate(face, oneOf(0xFF, 0xFF, 0x0F, 0));
    }
    gl.glStencilOp(GL_INCR, GL_INVERT, oneIn(2) ? GL_REPLACE : oneOf(STENCIL_OPS));
    enable(GL_DEPTH_TEST, 2);
    gl.glDepthFunc(oneOf(GL_LESS, GL_GEQUAL));
    gl.glDepthMask(!oneIn(4));
    enable(GL_BLEND, 2);
    gl.glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    boolean color = !oneIn(8);
    gl.glColorMask(color, color, color, color);
  }

  private void command() {
    gl.glWindowPos3f(random.nextInt(size / 2), random.nextInt(size / 2), random.nextFloat());
    int side = size / 2;
    switch (random.nextInt(14)) {
      case 0 -> {
        gl.glClearColor(random.nextFloat(), random.nextFloat(), random.nextFloat(), 1);
        gl.glClear(oneOf(GL_COLOR_BUFFER_BIT, GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT));
      }
      case 1 -> {
        int format = oneOf(GL_RGBA, GL_DEPTH_COMPONENT, GL_STENCIL_INDEX);
        gl.glDrawPixels(side, side, format, GL_UNSIGNED_BYTE, bytes(4 * side * side));
      }
      case 2 -> gl.glBitmap(side, side, 0, 0, 0, 0, bytes(4 * side));
      case 3 -> gl.glCopyPixels(1, 2, side, side, oneOf(GL_COLOR, GL_DEPTH, GL_STENCIL));
      case 4, 5 -> {
        gl.glNewList(1, GL_COMPILE);
        pairs();
        gl.glEndList();
        gl.glCallList(1);
      }
      case 6, 7, 8 -> arrays();
      default -> pairs();
    }
  }

  private void pairs() {
    for (int pair = random.nextInt(4); pair >= 0; pair--) {
      gl.glBegin(mode());
      for (int vertex = random.nextInt(9); vertex >= 0; vertex--) {
        gl.glColor4f(
            random.nextFloat(), random.nextFloat(), random.nextFloat(), random.nextFloat());
        gl.glTexCoord2f(signed(), signed());
        gl.glEdgeFlag(!oneIn(5));
        gl.glVertex4f(signed(), signed(), signed(), 1 + signed() / 4);
      }
      gl.glEnd();
    }
  }

  private void arrays() {
    int vertices = 24;
    FloatBuffer positions = FloatBuffer.allocate(3 * vertices);
    ByteBuffer indices = ByteBuffer.allocate(vertices);
    for (int i = 0; i < vertices; i++) {
      positions.put(signed()).put(signed()).put(signed());
      indices.put((byte) random.nextInt(vertices));
    }
    gl.glEnableClientState(GL_VERTEX_ARRAY);
    gl.glEnableClientState(GL_COLOR_ARRAY);
    gl.glVertexPointer(3, GL_FLOAT, 0, positions.flip());
    gl.glColorPointer(4, GL_UNSIGNED_BYTE, 0, bytes(4 * vertices));
    switch (random.nextInt(3)) {
      case 0 -> gl.glDrawArrays(mode(), 3, vertices - 3);
      case 1 -> gl.glDrawElements(mode(), vertices, GL_UNSIGNED_BYTE, indices.flip());
      default -> gl.glMultiDrawArrays(mode(), new int[] {9, 0, 5}, new int[] {7, 1, 8}, 3);
    }
  }

  private int mode() {
    return GL_POINTS + random.nextInt(GL_POLYGON + 1);
  }

  /** A little past the view volume, so that some primitives are clipped. */
  private float signed() {
    return 2.4f * random.nextFloat() - 1.2f;
  }

  private ByteBuffer bytes(int count) {
    byte[] bytes = new byte[count];
    random.nextBytes(bytes);
    return ByteBuffer.wrap(bytes);
  }

  private void enable(int capability, int odds) {
    if (oneIn(odds)) {
      gl.glEnable(capability);
    } else {
      gl.glDisable(capability);
    }
  }

  private boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }

  private int oneOf(int... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
