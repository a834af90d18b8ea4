package org.tepui.gltest.glsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tepui.gltest.TepuiOnly;
import org.tepui.junit.WithContext;

class LongLoopTest extends GlslTest {
  @Test
  @TepuiOnly("llvmpipe ends loops after 65,535 rounds")
  void aSumOfAHundredThousandRoundsIsExact() {
    use(
        null,
        """
        void main() {
          float sum = 0.0;
          for (int i = 0; i < 100000; i++) sum += 1.0;
          gl_FragColor = vec4(0, sum == 100000.0, 0, 1);
        }
        """);
    gl.glViewport(0, 0, 1, 1);
    fill();
    assertPixel(0, 0, GREEN);
  }

  @Test
  @WithContext(width = 512, height = 512)
  @TepuiOnly("the budget and its message are Tepui's own")
  void anEndlessLoopWithALongBodyEndsOnceForAllPixels() {
    String body = "v = sin(v.yzwx + v);".repeat(100);
    use(
        null,
        "void main() { vec4 v = gl_FragCoord; while (v.x > -2.0) {"
            + body
            + "} gl_FragColor = v; }");
    assertEndedWithAWarning();
  }

  @Test
  @TepuiOnly("the budget and its message are Tepui's own")
  void nestedEndlessLoopsOfAVertexShaderEnd() {
    use(
        """
        void main() {
          gl_Position = gl_Vertex;
          while (gl_Vertex.w > 0.0) while (gl_Vertex.w > 0.5) gl_Position.z = sin(gl_Position.z);
        }
        """,
        "void main() { gl_FragColor = vec4(1); }");
    assertEndedWithAWarning();
  }

  private void assertEndedWithAWarning() {
    List<String> heard = new ArrayList<>();
    gl.glEnable(GL_DEBUG_OUTPUT);
    gl.glDebugMessageCallback((source, type, id, severity, text) -> heard.add(text), null);
    fill();
    gl.glFinish();
    assertThat(heard).singleElement().asString().contains("used up their budget");

    use(null, "void main() { gl_FragColor = vec4(0, 1, 0, 1); }");
    fill();
    assertPixel(0, 0, GREEN);
  }
}
