package org.tepui.bridge;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the jars of a stock JOGL: those nested in {@code tepui.jar}, else those of the host. */
public final class JoglJars {
  private static final ClassLoader TEPUI = JoglJars.class.getClassLoader();
  private static final String NESTED = "META-INF/tepui/jogl/";
  private static final List<String> LIBRARIES = List.of("jogl-all", "gluegen-rt");
  private static final List<String> PLATFORMS =
      List.of("linux-amd64", "linux-aarch64", "macosx-universal", "windows-amd64");

  private static @Nullable List<Path> located;

  private JoglJars() {}

  /** The jars with JOGL's classes. JOGL finds its native libraries beside them. */
  public static synchronized List<Path> locate() throws IOException {
    if (located == null) {
      located = TEPUI.getResource(NESTED + "jogl-all.jar") == null ? onClassPath() : extract();
    }
    return located;
  }

  private static List<Path> extract() throws IOException {
    Path folder = Files.createTempDirectory("tepui-jogl");
    folder.toFile().deleteOnExit();
    List<Path> jars = new ArrayList<>();
    for (String library : LIBRARIES) {
      jars.add(extract(library + ".jar", folder));
      for (String platform : PLATFORMS) {
        extract(library + "-natives-" + platform + ".jar", folder);
      }
    }
    return List.copyOf(jars);
  }

  private static Path extract(String name, Path folder) throws IOException {
    Path file = folder.resolve(name);
    try (InputStream in = TEPUI.getResourceAsStream(NESTED + name)) {
      if (in != null) {
        file.toFile().deleteOnExit();
        Files.copy(in, file);
      }
    }
    return file;
  }

  private static List<Path> onClassPath() throws IOException {
    return List.copyOf(
        new LinkedHashSet<>(
            List.of(
                jarOf("com/jogamp/opengl/GL.class"),
                jarOf("com/jogamp/common/os/Platform.class"))));
  }

  private static Path jarOf(String resource) throws IOException {
    URL url = TEPUI.getResource(resource);
    if (url == null || !(url.openConnection() instanceof JarURLConnection jar)) {
      throw new IOException("jogl-all and gluegen-rt are not on the class path as jars");
    }
    try {
      return Path.of(jar.getJarFileURL().toURI());
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }
}
