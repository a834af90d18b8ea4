package org.tepui.clients;

import com.jogamp.common.os.Platform;
import com.jogamp.opengl.GL;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * Describes a JVM to start. Unless told otherwise it has JOGL, no display, and nothing of Tepui.
 */
final class Launch {
  static final Path ROOT = Path.of(System.getProperty("project.root"));
  static final Path JAR = ROOT.resolve("target/tepui.jar");
  static final List<Path> JOGL = List.of(locationOf(GL.class), locationOf(Platform.class));

  private final Class<?> main;
  private final List<String> flags = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1"));
  private final List<Path> libraries = new ArrayList<>();
  private final Map<String, String> environment = new HashMap<>();
  private List<Path> jogl = JOGL;

  private Launch(Class<?> main) {
    this.main = main;
  }

  /** The program as it is, on a stock JOGL. */
  static Launch stock(Class<?> main) {
    return new Launch(main).flags("--enable-native-access=ALL-UNNAMED"); // Java 25 would warn.
  }

  static Launch withAgent(Class<?> main) {
    return new Launch(main).flags("-javaagent:" + JAR);
  }

  Launch flags(String... more) {
    flags.addAll(List.of(more));
    return this;
  }

  Launch backend(String name) {
    return flags("-Dtepui.backend=" + name);
  }

  Launch on(Xvfb display) {
    return variable("DISPLAY", display.name());
  }

  Launch variable(String name, String value) {
    environment.put(name, value);
    return this;
  }

  /** Adds the jars that hold some classes. */
  Launch librariesOf(Class<?>... classes) {
    for (Class<?> each : classes) {
      libraries.add(locationOf(each));
    }
    return this;
  }

  Launch library(Path jar) {
    libraries.add(jar);
    return this;
  }

  Launch jogl(List<Path> jars) {
    jogl = jars;
    return this;
  }

  /** Copies JOGL away from the native jars that it would find beside it. */
  Launch withoutNatives(Path folder) throws IOException {
    List<Path> copies = new ArrayList<>();
    for (Path jar : jogl) {
      copies.add(Files.copy(jar, folder.resolve(jar.getFileName())));
    }
    return jogl(copies);
  }

  Child start(Path folder, String... arguments) throws IOException {
    List<Path> classPath = new ArrayList<>(List.of(locationOf(main)));
    classPath.addAll(jogl);
    classPath.addAll(libraries);
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(flags);
    command.addAll(List.of("-cp", join(classPath), main.getName()));
    command.addAll(List.of(arguments));
    return new Child(command, environment, Files.createDirectories(folder));
  }

  /** Runs it to a good end, and returns all that it printed. */
  String run(Path folder, String... arguments) throws IOException, InterruptedException {
    try (Child child = start(folder, arguments)) {
      return child.awaitExit(0);
    }
  }

  /** Runs it to an uncaught exception, and returns all that it printed. */
  String fail(Path folder, String... arguments) throws IOException, InterruptedException {
    try (Child child = start(folder, arguments)) {
      return child.awaitExit(1);
    }
  }

  static String join(List<Path> classPath) {
    return classPath.stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator));
  }

  static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
