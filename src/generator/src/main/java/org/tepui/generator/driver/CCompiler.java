package org.tepui.generator.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs gcc on the files that have changed.
 *
 * @param strict whether warnings are errors
 */
record CCompiler(Path sources, Path objects, boolean strict) {
  private static final Path JNI = Path.of(System.getProperty("java.home"), "include");
  private static final List<String> HEADERS =
      List.of("glvnd/libeglabi.h", "glvnd/libglxabi.h", "X11/extensions/XShm.h", "jni.h");

  /** What this machine lacks, as the end of a sentence; null if nothing. */
  @Nullable String obstacle() throws InterruptedException {
    if (!System.getProperty("os.name").equals("Linux")) {
      return "is only for Linux";
    }
    List<String> probe = new ArrayList<>(List.of("-E", "-xc", "/dev/null", "-o", "/dev/null"));
    HEADERS.forEach(header -> probe.addAll(List.of("-include", header)));
    try {
      gcc(probe);
      return null;
    } catch (IOException e) {
      return "needs gcc and the headers of libglvnd and X11 (libglvnd-dev, libxext-dev)";
    }
  }

  /** The library is never unloaded, as the JVM and the threads' destructors outlive any user. */
  void buildDriver(Path thunks, Path library) throws IOException, InterruptedException {
    List<Path> parts = new ArrayList<>(List.of(compile(thunks, "-fvisibility=hidden")));
    for (Path source : files(".c")) {
      parts.add(compile(source, "-fvisibility=hidden"));
    }
    link(parts, library, "-Wl,-z,nodelete,-z,defs", "-pthread", "-ldl");
  }

  /** Its GL functions stay unresolved, so a program may link either libGL or libOpenGL. */
  void buildBinding(Path source, Path library) throws IOException, InterruptedException {
    link(List.of(compile(source, "-fvisibility=default")), library);
  }

  private Path compile(Path source, String visibility) throws IOException, InterruptedException {
    Path object = Files.createDirectories(objects).resolve(source.getFileName() + ".o");
    if (isStale(object, List.of(source)) || isStale(object, files(".h"))) {
      gcc(List.of("-c", visibility, source.toString(), "-o", object.toString()));
    }
    return object;
  }

  private void link(List<Path> parts, Path library, String... flags)
      throws IOException, InterruptedException {
    if (isStale(library, parts)) {
      List<String> arguments = new ArrayList<>(List.of("-shared", "-s", "-o", library.toString()));
      parts.forEach(part -> arguments.add(part.toString()));
      arguments.addAll(List.of(flags));
      gcc(arguments);
    }
  }

  private void gcc(List<String> arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of("gcc", "-std=gnu11", "-D_GNU_SOURCE", "-O2", "-fPIC"));
    if (strict) {
      command.addAll(List.of("-Wall", "-Wextra", "-Wno-unused-parameter", "-Werror"));
    }
    command.addAll(List.of("-iquote", sources.toString(), "-I" + JNI, "-I" + JNI.resolve("linux")));
    command.addAll(arguments);
    Process gcc = new ProcessBuilder(command).redirectErrorStream(true).start();
    String messages = new String(gcc.getInputStream().readAllBytes(), UTF_8);
    if (gcc.waitFor() != 0) {
      throw new IOException("gcc failed:\n" + messages);
    }
  }

  private List<Path> files(String suffix) throws IOException {
    try (Stream<Path> all = Files.list(sources)) {
      return all.filter(file -> file.toString().endsWith(suffix)).sorted().toList();
    }
  }

  private static boolean isStale(Path product, List<Path> inputs) {
    long made = product.toFile().lastModified(); // 0 if it does not exist
    return inputs.stream().anyMatch(input -> input.toFile().lastModified() > made);
  }
}
