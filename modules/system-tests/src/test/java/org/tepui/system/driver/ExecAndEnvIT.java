package org.tepui.system.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tepui.system.Run;

@Tag("peers")
class ExecAndEnvIT {
  @TempDir Path folder;

  @Test
  void wflinfoNamesTepuiAndObeysItsVariables() throws Exception {
    var variables = new HashMap<>(Programs.CACHE);
    variables.put("TEPUI_VERSION", "1.1");
    Run run =
        Run.tepui(folder, variables, "exec", "--", "wflinfo", "-p", "surfaceless_egl", "-a", "gl");
    assertThat(run.succeeded().out()).contains("renderer string: Tepui", "version string: 1.1");
  }

  @Test
  void execPassesOnArgumentsAndStatus() throws Exception {
    Run run =
        Run.tepui(folder, Programs.CACHE, "exec", "sh", "-c", "echo \"$0\"; exit 7", "--help");
    assertThat(run).isEqualTo(new Run(7, "--help\n", ""));
  }

  @Test
  void execSaysWhenThereIsNoSuchProgram() throws Exception {
    Run run = Run.tepui(folder, Programs.CACHE, "exec", "--", "./absent");
    assertThat(run.status()).isEqualTo(127);
    assertThat(run.err()).contains("./absent").hasLineCount(1);
  }

  @Test
  void execSaysWhenAFileCannotBeRun() throws Exception {
    Files.createFile(folder.resolve("text"));
    assertThat(Run.tepui(folder, Programs.CACHE, "exec", "./text").status()).isEqualTo(126);
  }

  @Test
  void envPrintsOnlyExportsAndKeepsTheLibraryPath() throws Exception {
    var variables = new HashMap<>(Programs.CACHE);
    variables.put("LD_LIBRARY_PATH", "/opt/mine");
    Run run = Run.tepui(folder, variables, "env").succeeded();
    assertThat(run.out().lines()).allMatch(line -> line.startsWith("export "));
    assertThat(run.out()).containsPattern("LD_LIBRARY_PATH=.+:/opt/mine");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aLoneJarWorksFromAnAwkwardFolderWithNoHome() throws Exception {
    Path jar =
        Files.copy(Run.JAR, Files.createDirectory(folder.resolve("it's here")).resolve("t.jar"));
    String script =
        "eval \"$(\"$0\" -Djava.io.tmpdir=. -jar \"$1\" env)\" && wflinfo -p surfaceless_egl -a gles2";
    var homeless = Map.of("HOME", "/dev/null", "XDG_CACHE_HOME", "");
    Run run = Run.of(folder, homeless, List.of("sh", "-c", script, Run.JAVA, jar.toString()));
    assertThat(run.succeeded().out()).contains("renderer string: Tepui");
  }
}
