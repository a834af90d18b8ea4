package org.tepui.cli;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Settings;
import org.tepui.bench.BenchException;
import org.tepui.bench.Benchmark;
import org.tepui.bench.Driver;
import org.tepui.bench.Plan;
import org.tepui.bench.scene.Workload;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tepui bench}. */
@Command(
    name = "bench",
    header = "Time Tepui beside Mesa's llvmpipe.",
    description = {
      "Runs the same JOGL code on both at 1280x720, each in fresh JVMs, and checks the pictures"
          + " against each other. Starts Xvfb for the peer if DISPLAY is not set. Exits with 1 if"
          + " a side cannot run or a picture is wrong."
    },
    sortOptions = false)
final class BenchCommand implements Callable<Integer> {
  enum Peer {
    LLVMPIPE,
    SOFTPIPE,
    NONE;

    Optional<Driver> driver() {
      return this == NONE ? Optional.empty() : Optional.of(Driver.valueOf(name()));
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Parameters(paramLabel = "SCENE", description = "${COMPLETION-CANDIDATES}. Default: all.")
  List<Workload> scenes = new ArrayList<>();

  @Option(
      names = "--peer",
      paramLabel = "PEER",
      description = "${COMPLETION-CANDIDATES}. Default: ${DEFAULT-VALUE}.")
  Peer peer = Peer.LLVMPIPE;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Rendering threads on each side. Default: as Tepui is set.")
  @Nullable Integer threads;

  @Option(
      names = "--warm-up",
      paramLabel = "SECONDS",
      description = "Drawing before the timing starts. Default: ${DEFAULT-VALUE}.")
  double warmUp = 5;

  @Option(
      names = "--seconds",
      paramLabel = "SECONDS",
      description = "Drawing that is timed. Default: ${DEFAULT-VALUE}.")
  double seconds = 2;

  @Option(
      names = "--repeats",
      paramLabel = "N",
      description = "Report medians over this many fresh JVMs. Default: ${DEFAULT-VALUE}.")
  int repeats = 1;

  @Option(
      names = "-J",
      paramLabel = "FLAG",
      description = "A flag for the JVMs of both sides, such as -J-Xmx256m. Repeatable.")
  List<String> flags = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "FOLDER",
      description = "Keep the pictures and the output of the JVMs here.")
  @Nullable Path out;

  @SuppressWarnings("NullAway.Init") // Set by picocli.
  @Spec
  CommandSpec spec;

  @Override
  public Integer call() throws BenchException, IOException, InterruptedException {
    int threadCount = threads != null ? threads : Settings.load().threads();
    require(threadCount >= 1, "--threads must be 1 or more");
    require(repeats >= 1, "--repeats must be 1 or more");
    require(warmUp >= 0 && Double.isFinite(warmUp), "--warm-up must be 0 or more");
    require(seconds > 0 && Double.isFinite(seconds), "--seconds must be more than 0");

    Driver limit = peer.driver().orElse(Driver.TEPUI);
    List<Workload> possible = Stream.of(Workload.values()).filter(limit::canDraw).toList();
    for (Workload scene : scenes) {
      require(possible.contains(scene), limit + " cannot draw the scene " + scene);
    }

    List<String> java = ChildJvm.java();
    java.addAll(flags);
    var plan =
        new Plan(
            scenes.isEmpty() ? possible : scenes,
            peer.driver(),
            threadCount,
            warmUp,
            seconds,
            repeats,
            java,
            ChildJvm.agentFlag(),
            out == null ? scratchFolder() : Files.createDirectories(out));
    return Benchmark.run(plan, spec.commandLine().getOut()) ? ExitCode.OK : ExitCode.SOFTWARE;
  }

  /** A folder that goes, with the files in it, when this JVM ends. */
  private static Path scratchFolder() throws IOException {
    File folder = Files.createTempDirectory("tepui-bench").toFile();
    folder.deleteOnExit();
    Runnable empty = () -> Stream.of(requireNonNull(folder.listFiles())).forEach(File::delete);
    Runtime.getRuntime().addShutdownHook(new Thread(empty));
    return folder.toPath();
  }

  private void require(boolean condition, String rule) {
    if (!condition) {
      throw new ParameterException(spec.commandLine(), rule);
    }
  }
}
