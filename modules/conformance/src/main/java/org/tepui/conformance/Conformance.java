package org.tepui.conformance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The conformance command. */
@Command(
    name = "conformance",
    description = "Runs piglit on Tepui's native driver.",
    footer = "Exits with 0 if the results match the known failures, 1 if not, 2 if it cannot run.",
    sortOptions = false)
public final class Conformance implements Callable<Integer> {
  private static final int BATCH_SIZE = 40;

  @Mixin private Selection selection = new Selection();

  @Option(names = "--jar", description = "Tepui's jar (default: ${DEFAULT-VALUE}).")
  private Path jar = Path.of("target/tepui.jar");

  @Option(names = "--piglit", description = "piglit's folder (default: ${DEFAULT-VALUE}).")
  private Path piglitFolder = Path.of("/usr/lib/x86_64-linux-gnu/piglit");

  @Option(names = "--list", description = "Another list of tests: tier, name and command.")
  private @Nullable Path list;

  @Option(names = "--out", description = "Where failures' output goes (default: ${DEFAULT-VALUE}).")
  private Path logFolder = Path.of("target/piglit");

  @Option(names = "--jobs", description = "Processes at a time (default: one a processor).")
  private int jobs = Runtime.getRuntime().availableProcessors();

  @Option(names = "--timeout", description = "Seconds a test may take (default: ${DEFAULT-VALUE}).")
  private int seconds = 120;

  @Option(names = "--isolate", description = "Give every shader test a process of its own.")
  private boolean isolate;

  @Option(names = "--help", usageHelp = true, description = "Show this help.")
  boolean help;

  private final PrintWriter out;

  private Conformance(PrintWriter out) {
    this.out = out;
  }

  public static void main(String[] args) {
    System.exit(run(new PrintWriter(System.out, true, UTF_8), args));
  }

  static int run(PrintWriter out, String... args) {
    return new CommandLine(new Conformance(out)).setOut(out).execute(args);
  }

  @Override
  public Integer call() throws InterruptedException, ExecutionException {
    try {
      Report report = runTests();
      report.print(out);
      return report.surprises().isEmpty() ? 0 : 1;
    } catch (SetupException e) {
      out.println("conformance: " + e.getMessage());
    } catch (IOException e) {
      out.println("conformance: " + e);
    }
    return 2;
  }

  private Report runTests() throws IOException, InterruptedException, ExecutionException {
    if (jobs < 1 || seconds < 1) {
      throw new SetupException("--jobs and --timeout must be at least 1");
    }
    var logs = new FailureLogs(logFolder);
    List<String> rows = list == null ? resource("tests.tsv") : Files.readAllLines(list);
    List<PiglitTest> tests = selection.pick(PiglitTest.parse(rows), logs);
    KnownFailures known = KnownFailures.parse(resource("known-failures.txt"));

    var piglit = new Piglit(piglitFolder, Piglit.environmentOf(jar), Duration.ofSeconds(seconds));
    out.println(piglit.checkRenderer());
    return new Report(runInParallel(piglit, tests, logs), known, logs);
  }

  private List<Result> runInParallel(Piglit piglit, List<PiglitTest> tests, FailureLogs logs)
      throws IOException, InterruptedException, ExecutionException {
    List<Batch> batches = Batch.of(tests, isolate ? 1 : BATCH_SIZE);
    var progress = new ProgressBar(out, onTerminal(), tests.size());
    Map<PiglitTest, Result> results = new HashMap<>();
    ExecutorService pool = Executors.newFixedThreadPool(jobs);
    try {
      CompletionService<List<Result>> finished = new ExecutorCompletionService<>(pool);
      for (Batch batch : batches) {
        var unused = finished.submit(() -> piglit.run(batch));
      }
      for (int i = 0; i < batches.size(); i++) {
        for (Result result : finished.take().get()) {
          logs.record(result);
          progress.advance(result);
          results.put(result.test(), result);
        }
      }
    } finally {
      pool.shutdownNow();
    }
    return tests.stream().map(test -> requireNonNull(results.get(test))).toList();
  }

  @SuppressWarnings("SystemConsoleNull") // Console.isTerminal needs Java 22.
  private static boolean onTerminal() {
    return System.console() != null;
  }

  static List<String> resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Conformance.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).lines().toList();
    }
  }
}
