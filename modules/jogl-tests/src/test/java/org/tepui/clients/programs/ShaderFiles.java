package org.tepui.clients.programs;

import static com.jogamp.opengl.GL2.*;

import com.jogamp.opengl.GL2;
import com.jogamp.opengl.GLOffscreenAutoDrawable;
import com.jogamp.opengl.GLProfile;
import com.jogamp.opengl.util.glsl.ShaderCode;
import com.jogamp.opengl.util.glsl.ShaderProgram;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Prints the colour that each fragment shader draws, read by JOGL and then by the program. */
public final class ShaderFiles {
  private ShaderFiles() {}

  public static void main(String[] files) throws IOException {
    GLOffscreenAutoDrawable drawable = Drawables.offscreen(Drawables.capabilities(GLProfile.GL2));
    drawable.display();
    drawable.getContext().makeCurrent();
    GL2 gl = drawable.getGL().getGL2();
    for (String file : files) {
      String[] paths = {file};
      draw(gl, ShaderCode.create(gl, GL_FRAGMENT_SHADER, 1, ShaderFiles.class, paths, false));
      String text = new String(Files.readAllBytes(Path.of(file)), StandardCharsets.UTF_8);
      draw(gl, new ShaderCode(GL_FRAGMENT_SHADER, 1, new CharSequence[][] {{text}}));
    }
    drawable.getContext().release();
    drawable.destroy();
  }

  private static void draw(GL2 gl, ShaderCode code) {
    var program = new ShaderProgram();
    if (program.add(gl, code, System.out) && program.link(gl, System.out)) {
      program.useProgram(gl, true);
      gl.glClear(GL_COLOR_BUFFER_BIT);
      gl.glRectf(-1, -1, 1, 1);
      ByteBuffer pixel = ByteBuffer.allocate(4);
      gl.glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
      System.out.printf("%06X%n", pixel.getInt(0) >>> 8);
    }
  }
}
