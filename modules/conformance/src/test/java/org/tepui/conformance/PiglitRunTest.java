package org.tepui.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs shell scripts that stand in for piglit's programs. */
@DisabledOnOs(OS.WINDOWS)
class PiglitRunTest {
  @TempDir Path folder;

  @Test
  void anotherRendererIsRefused() throws IOException {
    script("glinfo", "echo 'GL_RENDERER = llvmpipe'");
    assertThatThrownBy(() -> piglit(60).checkRenderer()).hasMessageContaining("llvmpipe");
  }

  @Test
  void aTestThatHangsIsStopped() throws Exception {
    script("hang", "exec sleep 600");
    Result result = piglit(1).run(new PiglitTest("t", "hang", List.of("bin/hang")));
    assertThat(result.verdict()).isEqualTo(Verdict.TIMEOUT);
  }

  @Test
  void whatDoesNotPassInABatchIsJudgedAlone() throws Exception {
    script(
        "shader_runner",
        """
        case "$*" in
          *subtests) echo 'PIGLIT: {"subtest": {"a" : "pass"}}'; exit 139;;
          b.*) echo 'PIGLIT: {"result": "pass" }';;
          *) echo 'PIGLIT: {"result": "fail" }';;
        esac
        """);
    var batch = new Batch(List.of(shaderTest("a"), shaderTest("b"), shaderTest("c")));
    assertThat(piglit(60).run(batch))
        .extracting(Result::verdict)
        .containsExactly(Verdict.PASS, Verdict.PASS, Verdict.FAIL);
  }

  @Test
  void filesOfOneNameNeverShareABatch() {
    assertThat(Batch.of(List.of(shaderTest("x/a"), shaderTest("x/b"), shaderTest("y/a")), 40))
        .extracting(batch -> batch.tests().size())
        .containsExactly(2, 1);
  }

  private static PiglitTest shaderTest(String name) {
    return new PiglitTest(
        "t", name, List.of("bin/shader_runner", name + ".shader_test", "-auto", "-fbo"));
  }

  private Piglit piglit(int seconds) {
    return new Piglit(folder, System.getenv(), Duration.ofSeconds(seconds));
  }

  private void script(String name, String body) throws IOException {
    Path file = Files.createDirectories(folder.resolve("bin")).resolve(name);
    Files.writeString(file, "#!/bin/sh\n" + body);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }
}
