package org.tepui.gltest.robust;

import static org.tepui.GL.*;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.tepui.gltest.GlTest;
import org.tepui.gltest.TepuiOnly;

/** After each test, the context must still draw. */
@TepuiOnly("GL leaves the results undefined, and a native GL may crash or hang")
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
abstract class SurvivalTest extends GlTest {
  /** The debug messages so far. */
  final List<String> messages = new ArrayList<>();

  @BeforeEach
  final void listen() {
    gl.glEnable(GL_DEBUG_OUTPUT);
    gl.glDebugMessageCallback((source, type, id, severity, text) -> messages.add(text), null);
  }

  @AfterEach
  final void stillDraws() {
    assertError(GL_NO_ERROR);
    Recovery.assertDraws(context, false);
  }

  /** The vertices of a triangle that covers the viewport. */
  final void useTriangleArray() {
    gl.glVertexPointer(2, GL_FLOAT, 0, FloatBuffer.wrap(new float[] {-1, -1, 3, -1, -1, 3}));
    gl.glEnableClientState(GL_VERTEX_ARRAY);
  }

  final int samplesPassed(Runnable draw) {
    int[] count = new int[1];
    gl.glBeginQuery(GL_SAMPLES_PASSED, 1);
    draw.run();
    gl.glEndQuery(GL_SAMPLES_PASSED);
    gl.glGetQueryObjectiv(1, GL_QUERY_RESULT, count);
    return count[0];
  }
}
