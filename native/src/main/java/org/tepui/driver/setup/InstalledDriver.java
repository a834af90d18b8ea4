package org.tepui.driver.setup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The driver's files, unpacked for one jar and one JVM. */
public final class InstalledDriver {
  private static final String LIBRARY = "libGLX_tepui.so.0";
  private static final String EGL_VENDOR = "egl_vendor.json";
  private static final List<String> PACKED = List.of(LIBRARY, "libfgl.so", "fgl.h");
  private static final String ARCHITECTURE = System.getProperty("os.arch");
  private static final Path JAVA_HOME = Path.of(System.getProperty("java.home"));

  private final Path jar;
  private final Path folder;

  private InstalledDriver(Path jar, Path folder) {
    this.jar = jar;
    this.folder = folder;
  }

  /**
   * Unpacks the driver into the user's cache, unless it is there and up to date.
   *
   * @throws IOException with a message for the user
   */
  public static InstalledDriver ensure() throws IOException {
    if (!System.getProperty("os.name").equals("Linux")) {
      throw new IOException("native programs can run on Tepui only on Linux");
    }
    if (InstalledDriver.class.getResource(resourceName(LIBRARY)) == null) {
      throw new IOException(
          "this jar has no native driver for %s; install gcc, libglvnd-dev and libxext-dev, and run mvn package"
              .formatted(ARCHITECTURE));
    }
    Path jar = ownJar();
    var installation = new InstalledDriver(jar, CacheFolder.of(jar + "\n" + JAVA_HOME));
    installation.update();
    return installation;
  }

  /** The variables that send a program's GL to Tepui, given those that it would have had. */
  public Map<String, String> variables(Map<String, String> inherited) {
    Map<String, String> variables = new LinkedHashMap<>();
    variables.put("TEPUI_JAVA_HOME", JAVA_HOME.toString());
    variables.put("TEPUI_JAR", jar.toString());
    variables.put("TEPUI_DRIVER", folder.toString());
    variables.put("__EGL_VENDOR_LIBRARY_FILENAMES", folder.resolve(EGL_VENDOR).toString());
    variables.put("__GLX_VENDOR_LIBRARY_NAME", "tepui");
    variables.put("LD_LIBRARY_PATH", libraryPath(inherited.getOrDefault("LD_LIBRARY_PATH", "")));
    return variables;
  }

  private String libraryPath(String inherited) {
    if ((inherited + ":").startsWith(folder + ":")) {
      return inherited;
    }
    return inherited.isEmpty() ? folder.toString() : folder + ":" + inherited;
  }

  private void update() throws IOException {
    Path stampFile = folder.resolve("stamp");
    String stamp = Files.size(jar) + " " + Files.getLastModifiedTime(jar) + " " + Runtime.version();
    try (FileChannel lock = FileChannel.open(folder.resolve("lock"), CREATE, WRITE)) {
      var unused = lock.lock(); // Closing the channel releases it.
      if (!isComplete() || !Files.exists(stampFile) || !Files.readString(stampFile).equals(stamp)) {
        unpack();
        Rehearsal.archiveClasses(JAVA_HOME, jar, folder.resolve("classes.jsa"));
        Files.writeString(stampFile, stamp);
      }
    }
    // libglvnd would fall back to the system's driver in silence.
    if (!Files.isExecutable(folder.resolve(LIBRARY))) {
      throw new IOException(folder + " does not allow programs; point XDG_CACHE_HOME elsewhere");
    }
  }

  private boolean isComplete() {
    return Files.exists(folder.resolve(EGL_VENDOR))
        && PACKED.stream().map(folder::resolve).allMatch(Files::exists);
  }

  private void unpack() throws IOException {
    for (String name : PACKED) {
      try (InputStream in = InstalledDriver.class.getResourceAsStream(resourceName(name))) {
        replace(name, in.readAllBytes());
      }
    }
    String path = folder.resolve(LIBRARY).toString().replace("\\", "\\\\").replace("\"", "\\\"");
    String json = "{\"file_format_version\": \"1.0.0\", \"ICD\": {\"library_path\": \"%s\"}}\n";
    replace(EGL_VENDOR, json.formatted(path).getBytes(UTF_8));
  }

  /** Renames a new file into place, as a running program may have the old one mapped. */
  private void replace(String name, byte[] content) throws IOException {
    Path fresh = Files.write(folder.resolve(name + ".new"), content);
    if (name.contains(".so")) {
      Files.setPosixFilePermissions(fresh, PosixFilePermissions.fromString("rwxr-xr-x"));
    }
    Files.move(fresh, folder.resolve(name), ATOMIC_MOVE);
  }

  private static String resourceName(String file) {
    return "/META-INF/tepui/linux-" + ARCHITECTURE + "/" + file;
  }

  private static Path ownJar() throws IOException {
    try {
      var location = InstalledDriver.class.getProtectionDomain().getCodeSource().getLocation();
      return Path.of(location.toURI()).toRealPath();
    } catch (URISyntaxException e) {
      throw new IOException("cannot tell where tepui.jar is", e);
    }
  }
}
