package org.tepui.driver.setup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.zip.CRC32;

/** Finds a folder that the user can write and nobody else can. */
final class CacheFolder {
  private CacheFolder() {}

  /**
   * The folder for this key: in the user's cache or, with no usable home, among temporary files.
   */
  static Path of(String key) throws IOException {
    var digest = new CRC32();
    digest.update(key.getBytes(UTF_8));
    Path cache = usersCache();
    Path folder =
        (isUsable(cache) ? cache : temporary()).resolve("%08x".formatted(digest.getValue()));
    return Files.createDirectories(folder);
  }

  private static Path usersCache() {
    String named = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
    String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home"));
    return named.isEmpty() ? Path.of(home, ".cache", "tepui") : Path.of(named, "tepui");
  }

  /** The folder goes into search paths, which these characters would split. */
  private static boolean isUsable(Path cache) {
    if (!cache.isAbsolute() || cache.toString().contains(":") || cache.toString().contains(";")) {
      return false;
    }
    try {
      return Files.isWritable(Files.createDirectories(cache));
    } catch (IOException e) {
      return false;
    }
  }

  /** Code will be loaded from here, so a folder that another user made first is refused. */
  private static Path temporary() throws IOException {
    Object user = Files.getAttribute(Path.of("/proc/self"), "unix:uid");
    Path folder = Path.of(System.getProperty("java.io.tmpdir"), "tepui-" + user).toAbsolutePath();
    var ownerOnly = PosixFilePermissions.fromString("rwx------");
    Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(ownerOnly));
    if (!Files.getAttribute(folder, "unix:uid", NOFOLLOW_LINKS).equals(user)
        || !Files.getPosixFilePermissions(folder, NOFOLLOW_LINKS).equals(ownerOnly)) {
      throw new IOException(folder + " is not private; point XDG_CACHE_HOME at a writable folder");
    }
    return folder;
  }
}
