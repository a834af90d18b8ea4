package org.tepui.system.capture;

import static org.tepui.GL.*;

import java.io.IOException;
import java.nio.file.Path;
import org.tepui.Context;
import org.tepui.GL;

/** Saves a red and a green frame as {@code live.png}, and then does what its argument says. */
final class Program {
  private Program() {}

  public static void main(String[] args) throws IOException {
    Context context = Context.open(64, 48);
    GL gl = context.gl();
    for (int frame = 0; frame < 2; frame++) {
      gl.glClearColor(1 - frame, frame, 0, 1);
      gl.glClear(GL_COLOR_BUFFER_BIT);
      context.writePng(Path.of("live.png"));
    }
    switch (args[0]) {
      case "halt" -> Runtime.getRuntime().halt(0);
      case "differ" -> drawWhatOnlyMesaHasInBlue(gl);
      default -> {} // The context stays open, as in most programs.
    }
  }

  private static void drawWhatOnlyMesaHasInBlue(GL gl) {
    String source =
        """
        void main() {
        #ifdef GL_MESA_shader_integer_functions
          gl_FragColor = vec4(0, 0, 1, 1);
        #else
          gl_FragColor = vec4(1);
        #endif
        }
        """;
    int shader = gl.glCreateShader(GL_FRAGMENT_SHADER);
    gl.glShaderSource(shader, 1, new String[] {source}, null);
    gl.glCompileShader(shader);
    int program = gl.glCreateProgram();
    gl.glAttachShader(program, shader);
    gl.glLinkProgram(program);
    gl.glRectf(-1, -1, 0, 0);
    gl.glUseProgram(program);
    gl.glRectf(0, 0, 1, 1);
    gl.glClear(GL_COLOR_BUFFER_BIT);
  }
}
