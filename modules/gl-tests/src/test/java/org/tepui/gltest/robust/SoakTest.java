package org.tepui.gltest.robust;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tepui.gltest.TepuiOnly;

@TepuiOnly("it is about the JVM's memory")
class SoakTest {
  @Test
  void longUseLeavesTheFootprintFlatAndThePicturesUnchanged(@TempDir Path folder) throws Exception {
    int count = Integer.getInteger("soak.count", 100);
    String figures =
        ChildJvm.run(folder, Duration.ofSeconds(180L + count), Soak.class, Integer.toString(count));
    System.out.print(figures);
    assertThat(figures).contains(count + " distinct shaders", "rounds of 16 at once");
  }
}
