package org.tepui.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.tepui.GL.*;
import static org.tepui.capture.Captures.*;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.IntBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.Context;
import org.tepui.GL;
import org.tepui.api.spi.EntryPoints;
import org.tepui.capture.diff.Allowance;
import org.tepui.capture.diff.Diff;
import org.tepui.capture.diff.DiffReport;
import org.tepui.capture.diff.Finding;
import org.tepui.capture.diff.Side;
import org.tepui.capture.replay.Capture;
import org.tepui.picture.Tolerance;

/** Compares swrast with a copy of itself in which a fault is planted. */
class DiffTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "glColor3f,     colour differs after call 6",
    "glTranslatef,  depth differs after call 8",
    "glStencilOp,   stencil differs after call 10",
    "glLineWidth,   the error flag differs after call 11",
    "glEnable,      depth differs after call 4"
  })
  void itNamesTheFirstCallAndWhatDiffers(String ignored, String summary) throws Exception {
    Diff diff =
        diff(
            ignored,
            Allowance.NONE,
            gl -> {
              gl.glEnable(GL_DEPTH_TEST);
              gl.glEnable(GL_STENCIL_TEST);
              gl.glDepthFunc(GL_ALWAYS);
              gl.glRectf(-1, -1, 1, 1);
              gl.glColor3f(1, 0, 0);
              gl.glRectf(-1, -1, 0, 0);
              gl.glTranslatef(0, 0, 0.5f);
              gl.glRectf(-1, -1, 0, 0);
              gl.glStencilOp(GL_INCR, GL_INCR, GL_INCR);
              gl.glRectf(-1, -1, 0, 0);
              gl.glLineWidth(-1);
            });
    assertThat(find(diff).summary()).isEqualTo(summary);
  }

  @Test
  void twoBackendsThatAgreeHaveNoFinding() throws Exception {
    Diff diff = diff("glFogf", Allowance.NONE, gl -> clear(gl, RED));
    assertThat(diff.run(Diff.USUAL_EFFORT, call -> {})).isEqualTo(new Diff.Outcome(null, 0, 0));
  }

  @Test
  void aDifferenceThatIsDrawnOverAtOnceIsFoundAtItsGlEnd() throws Exception {
    Diff diff =
        diff(
            "glColor3f",
            Allowance.NONE,
            gl -> {
              gl.glBegin(GL_POINTS);
              gl.glColor3f(1, 0, 0);
              gl.glVertex2f(0.1f, 0.1f);
              gl.glEnd();
              gl.glColor4f(0, 0, 1, 1);
              gl.glRectf(-1, -1, 1, 1);
            });
    Finding finding = find(diff);
    assertThat(finding.call()).hasToString("glEnd()");
    assertThat(finding.detail()).endsWith("the first at 8,8");

    DiffReport.write(diff, finding, folder.resolve("report.html"));
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("Colour differs after call 4", "glVertex2f(0.1, 0.1)");
  }

  @Test
  void theReportShowsTheStateBeforeALongPrimitive() throws Exception {
    Diff diff =
        diff(
            "glPointSize",
            Allowance.NONE,
            gl -> {
              gl.glPointSize(5);
              gl.glBegin(GL_POINTS);
              for (int i = 0; i < 5000; i++) {
                gl.glVertex2f(0, 0);
              }
              gl.glEnd();
            });
    DiffReport.write(diff, find(diff), folder.resolve("report.html"));
    assertThat(Files.readString(folder.resolve("report.html")))
        .contains("glPointSize(5)", "glBegin(GL_POINTS)", "200 calls with vertex data");
  }

  @Test
  void aSecondAttachmentOfAFramebufferObjectIsCompared() throws Exception {
    Diff diff =
        diff(
            "glDrawPixels",
            Allowance.NONE,
            gl -> {
              gl.glBindFramebufferEXT(GL_FRAMEBUFFER, 1);
              gl.glBindRenderbufferEXT(GL_RENDERBUFFER, 1);
              gl.glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, 40, 30);
              gl.glFramebufferRenderbuffer(
                  GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT1, GL_RENDERBUFFER, 1);
              gl.glDrawBuffer(GL_COLOR_ATTACHMENT1);
              gl.glReadBuffer(GL_NONE);
              gl.glWindowPos2i(39, 29);
              gl.glDrawPixels(1, 1, GL_RGBA, GL_UNSIGNED_BYTE, IntBuffer.wrap(new int[] {-1}));
            });
    assertThat(find(diff).detail()).contains("GL_COLOR_ATTACHMENT1 (40x30)", "the first at 39,29");
  }

  @ParameterizedTest
  @CsvSource({
    "3, 0, 0, true",
    "4, 0, 0, false",
    "0, 63, 0, true",
    "0, 64, 0, false",
    "0, 0, 0.25, false"
  })
  void theAllowanceHasExactEdges(int steps, int pixels, double share, boolean differs)
      throws Exception {
    Diff diff =
        diff(
            "glColor3f",
            new Allowance(Tolerance.ofColor(steps), pixels, share),
            gl -> {
              gl.glColor3f(251 / 255f, 1, 1);
              gl.glRectf(-1, -1, 0, 0);
            });
    Diff.Outcome outcome = diff.run(Diff.USUAL_EFFORT, call -> {});
    assertThat(outcome.finding() != null).isEqualTo(differs);
    assertThat(outcome.mostApart()).isEqualTo(differs || steps == 4 ? 0 : 64);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 777, 1499})
  void withLittleEffortItStillClosesInOnTheDraw(int planted) throws Exception {
    Diff diff =
        diff(
            "glRecti",
            Allowance.NONE,
            gl -> {
              for (int i = 0; i < 1500; i++) {
                if (i == planted) {
                  gl.glRecti(0, 0, 1, 1);
                } else {
                  gl.glRectf(-1, -1, 0, 0);
                }
              }
              clear(gl, BLUE);
            });
    assertThat(diff.run(1, call -> {}).finding().call().number()).isEqualTo(planted + 1);
  }

  private static Finding find(Diff diff) throws IOException {
    return diff.run(Diff.USUAL_EFFORT, call -> {}).finding();
  }

  /** Records a program, to be compared with a backend that ignores one function. */
  private Diff diff(String ignored, Allowance allowance, Consumer<GL> program) throws IOException {
    Path file = folder.resolve("planted.tcap");
    try (Context context = record(file)) {
      program.accept(context.gl());
    }
    var faulty =
        altered(
            real ->
                (EntryPoints)
                    Proxy.newProxyInstance(
                        EntryPoints.class.getClassLoader(),
                        new Class<?>[] {EntryPoints.class},
                        (proxy, method, arguments) ->
                            method.getName().equals(ignored)
                                ? null
                                : method.invoke(real, arguments)));
    return new Diff(
        Capture.open(file), new Side("swrast", SWRAST), new Side("faulty", faulty), allowance);
  }
}
