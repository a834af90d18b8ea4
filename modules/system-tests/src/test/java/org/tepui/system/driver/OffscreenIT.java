package org.tepui.system.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.system.Run;

/** The cases of {@code offscreen.c}. */
@Tag("peers")
class OffscreenIT {
  private static final int ABORTED = 128 + 6;

  private static Programs tepui;
  private static Programs llvmpipe;

  @BeforeAll
  static void build(@TempDir Path folder) throws Exception {
    tepui = Programs.onTepui(folder);
    llvmpipe = Programs.onLlvmpipe(folder);
    llvmpipe.compile(
        "modules/system-tests/src/test/c/offscreen.c", "-lEGL", "-lOpenGL", "-pthread");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "client_arrays_are_read_at_the_draw",
        "many_calls_keep_their_order",
        "mapped_buffers_are_memory",
        "result_buffers_keep_their_addresses",
        "strings_go_both_ways",
        "contexts_share_only_when_asked",
        "threads_draw_at_once",
        "a_context_moves_between_threads",
        "what_is_current_outlives_its_handle",
        "es_contexts_have_their_own_version",
        "a_debug_callback_runs_during_the_call",
        "versions_that_never_were_are_refused",
        "the_process_stays_as_it_was"
      })
  void holdsAsOnLlvmpipe(String name) throws Exception {
    assertThat(llvmpipe.run("./offscreen", name).succeeded().out())
        .startsWith("passed on llvmpipe");
    Run run = tepui.run("./offscreen", name).succeeded();
    assertThat(run.out()).startsWith("passed on Tepui");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aMissingFunctionIsNamed() throws Exception {
    assertThat(tepui.run("./offscreen", "missing_function").succeeded().err())
        .contains("glDispatchCompute");
  }

  @Test
  void aNullArrayDoesNotEndTheProgram() throws Exception {
    assertThat(tepui.run("./offscreen", "null_array").succeeded().out()).startsWith("passed");
  }

  @Test
  void sourceMayBeAsPeopleSaveIt() throws Exception {
    assertThat(tepui.run("./offscreen", "source_as_people_save_it").succeeded().out())
        .startsWith("passed");
  }

  @Test
  void tooHighAVersionNamesTheHighest() throws Exception {
    assertThat(tepui.run("./offscreen", "high_version").succeeded().err())
        .contains("OpenGL 4.6", "OpenGL 2.1");
  }

  @Test
  void debugLogNamesTheArgumentAndGoesOn() throws Exception {
    Run run = tepui.with("TEPUI_DEBUG", "log").run("./offscreen", "bad_enum").succeeded();
    assertThat(run.err()).contains("GL_INVALID_ENUM in glStencilOp", "GL_LESS");
  }

  @Test
  void debugThrowAbortsAtTheCall() throws Exception {
    Run run = tepui.with("TEPUI_DEBUG", "throw").run("./offscreen", "bad_enum");
    assertThat(run.status()).isEqualTo(ABORTED);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("GL_INVALID_ENUM in glStencilOp");
  }

  @ParameterizedTest
  @CsvSource({
    "TEPUI_JAR, absent.jar, cannot read absent.jar",
    "TEPUI_JAR, offscreen, does not name the tepui.jar",
    "TEPUI_JAVA_HOME, absent, no JVM in TEPUI_JAVA_HOME",
    "TEPUI_THREADS, none, expected a whole number",
    "TEPUI_BACKEND, compare, expected swrast or auto"
  })
  void aBadSetupGivesOneLineAndNoContext(String name, String value, String message)
      throws Exception {
    Run run = tepui.with(name, value).run("./offscreen", "strings_go_both_ways");
    assertThat(run.status()).isOne();
    assertThat(run.out()).contains("eglCreateContext");
    assertThat(run.err()).startsWith("tepui: ").contains(message).hasLineCount(1);
  }

  @Test
  void theUsersCollectorReplacesTheDrivers() throws Exception {
    Programs chosen = tepui.with("TEPUI_JVM_OPTIONS", "-XX:+UseG1GC  -Xlog:gc");
    assertThat(chosen.run("./offscreen", "strings_go_both_ways").succeeded().out())
        .contains("Using G1");
  }
}
