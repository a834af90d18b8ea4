package org.tepui.bench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.tepui.bench.scene.Workload;

/**
 * What to measure.
 *
 * @param repeats fresh JVMs for each scene and driver
 * @param java the command that starts a JVM with the scenes and JOGL on its class path
 * @param agent the flag that puts that JVM on Tepui
 * @param folder where pictures and the output of the JVMs go
 */
public record Plan(
    List<Workload> scenes,
    Optional<Driver> peer,
    int threads,
    double warmUpSeconds,
    double seconds,
    int repeats,
    List<String> java,
    String agent,
    Path folder) {}
