package org.tepui.bench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.tepui.bench.scene.SceneTimer;
import org.tepui.bench.scene.Timing;
import org.tepui.bench.scene.Workload;

/** Runs scenes on one driver, in child JVMs. */
final class Side {
  private static final int LINES_QUOTED = 12;

  private final Plan plan;
  private final Driver driver;
  private final Map<String, String> display;

  Side(Plan plan, Driver driver, Map<String, String> display) {
    this.plan = plan;
    this.driver = driver;
    this.display = display;
  }

  Sample sample(Workload scene) throws BenchException, IOException, InterruptedException {
    Path warmPicture = file(scene, "-warm.png");
    long start = System.nanoTime();
    Timing cold = run(scene, 0, picture(scene));
    double processMillis = (System.nanoTime() - start) / 1e6;
    Timing warm = run(scene, plan.seconds(), warmPicture);
    boolean samePixels = Files.mismatch(picture(scene), warmPicture) < 0;
    if (samePixels) {
      Files.delete(warmPicture);
    }
    return new Sample(cold, processMillis, warm, samePixels);
  }

  /** The first frame of the latest sample. */
  Path picture(Workload scene) {
    return file(scene, ".png");
  }

  private Path file(Workload scene, String ending) {
    return plan.folder().resolve(scene + "-" + driver.name().toLowerCase(Locale.ROOT) + ending);
  }

  private Timing run(Workload scene, double seconds, Path picture)
      throws BenchException, IOException, InterruptedException {
    Path log = file(scene, ".log");
    ProcessBuilder builder = jvm().redirectErrorStream(true);
    builder.command().addAll(List.of(SceneTimer.NAME, scene.name()));
    builder.command().addAll(List.of("" + plan.warmUpSeconds(), "" + seconds, "" + picture));
    int status = builder.redirectOutput(log.toFile()).start().waitFor();

    List<String> output = Files.readAllLines(log, ISO_8859_1);
    Optional<Timing> timing = output.stream().flatMap(l -> Timing.parse(l).stream()).findFirst();
    if (status != 0 || timing.isEmpty()) {
      List<String> quoted = output.subList(0, Math.min(output.size(), LINES_QUOTED));
      throw failure(scene + " failed on " + driver, "\n  " + String.join("\n  ", quoted));
    }
    if (!timing.get().renderer().contains(driver.toString())) {
      throw failure("asked for " + driver + " but got " + timing.get().renderer(), "");
    }
    return timing.get();
  }

  private ProcessBuilder jvm() {
    var jvm = new ProcessBuilder(new ArrayList<>(plan.java()));
    if (driver == Driver.TEPUI) {
      String threads = "-Dtepui.threads=" + plan.threads();
      jvm.command().addAll(List.of(plan.agent(), "-Dtepui.backend=swrast", threads));
    } else {
      jvm.environment().putAll(display);
      jvm.environment().putAll(driver.mesaEnvironment(plan.threads()));
    }
    return jvm;
  }

  private BenchException failure(String what, String output) {
    String advice =
        " The peer needs Mesa (Debian: libgl1 libglx-mesa0 libgl1-mesa-dri) and a working DISPLAY"
            + " or none; --peer=none times Tepui alone.";
    return new BenchException(what + "." + (driver == Driver.TEPUI ? "" : advice) + output);
  }
}
