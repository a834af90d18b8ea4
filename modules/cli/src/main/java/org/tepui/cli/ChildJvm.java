package org.tepui.cli;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Starts JVMs that have this jar and JOGL on their class path.
 *
 * <p>JOGL travels as jars inside the jar, where it cannot shadow the copy of a program that uses
 * the agent. It is unpacked to a scratch folder that lasts as long as this JVM.
 */
final class ChildJvm {
  private static final String NESTED_JOGL = "META-INF/tepui/jogl";

  private final Path scratch;
  private final List<String> classPath = new ArrayList<>();

  ChildJvm() throws IOException {
    scratch = Files.createTempDirectory("tepui");
    Runtime.getRuntime().addShutdownHook(new Thread(this::cleanUp));
    try (FileSystem jar = FileSystems.newFileSystem(Installation.jar());
        Stream<Path> nested = Files.list(jar.getPath(NESTED_JOGL))) {
      for (Path library : nested.sorted().toList()) {
        Path copy = Files.copy(library, scratch.resolve(library.getFileName().toString()));
        // JOGL finds the natives for its platform beside its own jars.
        if (!library.toString().contains("-natives-")) {
          classPath.add(copy.toString());
        }
      }
    }
    classPath.add(Installation.jar().toString());
  }

  /** The start of a command: {@code java}, the class path and this JVM's {@code tepui.*}. */
  List<String> java() {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath)));
    for (String name : System.getProperties().stringPropertyNames()) {
      if (name.startsWith("tepui.")) {
        command.add("-D" + name + "=" + System.getProperty(name));
      }
    }
    return command;
  }

  static String agentFlag() {
    return "-javaagent:" + Installation.jar();
  }

  Path scratch() {
    return scratch;
  }

  private void cleanUp() {
    ProcessHandle.current().children().forEach(ProcessHandle::destroy);
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException | UncheckedIOException e) {
      System.err.println("tepui: could not remove " + scratch + ": " + e.getMessage());
    }
  }
}
