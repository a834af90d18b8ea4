package org.tepui.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tepui.system.Run;

class LicencesIT {
  @Test
  void theSingleJarHasTheLicenceOfAllThatItHolds() throws Exception {
    try (FileSystem jar = FileSystems.newFileSystem(Run.JAR);
        Stream<Path> shaded = Files.list(jar.getPath("org/tepui/shaded"))) {
      assertThat(jar.getPath("META-INF/LICENSE"))
          .hasSameBinaryContentAs(Run.ROOT.resolve("LICENSE"));
      List<String> notice = Files.readAllLines(jar.getPath("META-INF/NOTICE.txt"));
      for (Path library :
          Stream.concat(shaded, Stream.of(jar.getPath("META-INF/tepui/jogl"))).toList()) {
        assertThat(notice)
            .filteredOn(row -> row.contains(" " + library))
            .as("the rows for %s", library)
            .isNotEmpty()
            .map(row -> jar.getPath(row.substring(row.lastIndexOf(' ') + 1)))
            .allSatisfy(
                text -> assertThat(Files.readString(text)).containsIgnoringCase("copyright"));
      }
    }
  }
}
