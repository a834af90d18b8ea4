package org.tepui.bench.scene;

import static com.jogamp.opengl.GL2.*;

import com.jogamp.common.nio.Buffers;
import com.jogamp.opengl.GL2;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/** A surface as indexed triangles in buffer objects, with normals and texture coordinates. */
final class Mesh {
  private static final int FLOATS = 8;
  private static final int STRIDE = FLOATS * Float.BYTES;

  private final int[] buffers = new int[2];
  private final int indexCount;

  Mesh(GL2 gl, Surface surface, int columns, int rows) {
    FloatBuffer vertices = Buffers.newDirectFloatBuffer((columns + 1) * (rows + 1) * FLOATS);
    for (int row = 0; row <= rows; row++) {
      for (int column = 0; column <= columns; column++) {
        float u = (float) column / columns;
        float v = (float) row / rows;
        surface.at(u, v).putIn(vertices);
        surface.normal(u, v).putIn(vertices).put(u).put(v);
      }
    }
    indexCount = columns * rows * 6;
    IntBuffer indices = Buffers.newDirectIntBuffer(indexCount);
    for (int row = 0; row < rows; row++) {
      for (int column = 0; column < columns; column++) {
        int low = row * (columns + 1) + column;
        int high = low + columns + 1;
        indices.put(low).put(low + 1).put(high + 1).put(low).put(high + 1).put(high);
      }
    }
    gl.glGenBuffers(2, buffers, 0);
    bind(gl);
    gl.glBufferData(GL_ARRAY_BUFFER, 4L * vertices.limit(), vertices.rewind(), GL_STATIC_DRAW);
    gl.glBufferData(GL_ELEMENT_ARRAY_BUFFER, 4L * indexCount, indices.rewind(), GL_STATIC_DRAW);
  }

  void bind(GL2 gl) {
    gl.glBindBuffer(GL_ARRAY_BUFFER, buffers[0]);
    gl.glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[1]);
    gl.glEnableClientState(GL_VERTEX_ARRAY);
    gl.glEnableClientState(GL_NORMAL_ARRAY);
    gl.glEnableClientState(GL_TEXTURE_COORD_ARRAY);
    gl.glVertexPointer(3, GL_FLOAT, STRIDE, 0);
    gl.glNormalPointer(GL_FLOAT, STRIDE, 3L * Float.BYTES);
    gl.glTexCoordPointer(2, GL_FLOAT, STRIDE, 6L * Float.BYTES);
  }

  /** Draws this mesh, which is bound. */
  void draw(GL2 gl) {
    gl.glDrawElements(GL_TRIANGLES, indexCount, GL_UNSIGNED_INT, 0);
  }

  /** Leaves only the vertex array on, and that in client memory. */
  static void unbind(GL2 gl) {
    gl.glBindBuffer(GL_ARRAY_BUFFER, 0);
    gl.glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, 0);
    gl.glDisableClientState(GL_NORMAL_ARRAY);
    gl.glDisableClientState(GL_TEXTURE_COORD_ARRAY);
  }
}
