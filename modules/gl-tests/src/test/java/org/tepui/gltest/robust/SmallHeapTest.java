package org.tepui.gltest.robust;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tepui.gltest.TepuiOnly;

@TepuiOnly("it is about the Java heap")
class SmallHeapTest {
  @Test
  void aFullHeapIsAnErrorThatLeavesOtherObjectsIntact(@TempDir Path folder) throws Exception {
    assertThat(ChildJvm.run(folder, Duration.ofMinutes(3), SmallHeap.class))
        .contains("survived all");
  }
}
