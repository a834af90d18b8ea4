package org.tepui.packager;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;

/** Rewrites a jar so that it starts quickly. Arguments: the jar to read, and the one to write. */
public final class Packager {
  /** Fixed, so that builds are reproducible. */
  private static final LocalDateTime TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

  private Packager() {}

  public static void main(String[] args) throws IOException {
    Map<String, byte[]> files = read(Path.of(args[0]));
    files.putAll(Prelinker.link(files));
    write(files, Path.of(args[1]));
  }

  private static Map<String, byte[]> read(Path jar) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (var in = new ZipInputStream(Files.newInputStream(jar))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        files.put(entry.getName(), in.readAllBytes());
      }
    }
    return files;
  }

  /** Nothing is compressed: classes would be inflated at each start, and the rest is jars. */
  private static void write(Map<String, byte[]> files, Path jar) throws IOException {
    Files.createDirectories(jar.toAbsolutePath().getParent());
    try (var out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      for (var file : files.entrySet()) {
        out.putNextEntry(stored(file.getKey(), file.getValue()));
        out.write(file.getValue());
      }
    }
  }

  private static ZipEntry stored(String name, byte[] contents) {
    var checksum = new CRC32();
    checksum.update(contents);
    var entry = new ZipEntry(name);
    entry.setMethod(ZipEntry.STORED);
    entry.setSize(contents.length);
    entry.setCrc(checksum.getValue());
    entry.setTimeLocal(TIME);
    return entry;
  }
}
