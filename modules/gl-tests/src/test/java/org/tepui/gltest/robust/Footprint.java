package org.tepui.gltest.robust;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.util.Locale;

/** What the JVM holds after a full collection, in megabytes and threads. */
record Footprint(double heap, double metaspace, double code, int threads) {
  static Footprint measure() {
    System.gc();
    double heap = 0;
    double metaspace = 0;
    double code = 0;
    for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
      double used = pool.getUsage().getUsed() / (double) (1 << 20);
      if (pool.getType() == MemoryType.HEAP) {
        heap += pool.getCollectionUsage().getUsed() / (double) (1 << 20);
      } else if (pool.getName().equals("Metaspace")) {
        metaspace += used;
      } else if (pool.getName().startsWith("Code")) {
        code += used;
      }
    }
    return new Footprint(
        heap, metaspace, code, ManagementFactory.getThreadMXBean().getThreadCount());
  }

  /** The allowances are for pools of threads and their memory, which follow the machine's load. */
  void assertNoLeakSince(Footprint earlier) {
    assertThat(heap).as("heap").isLessThan(earlier.heap + 16);
    assertThat(threads).as("threads").isLessThanOrEqualTo(earlier.threads + 2 * Soak.AT_ONCE);
  }

  void assertNoMoreCodeSince(Footprint earlier) {
    assertThat(metaspace).as("metaspace").isLessThan(earlier.metaspace + 4);
    assertThat(code).as("code cache").isLessThan(earlier.code + 8);
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "heap %5.1f MB, metaspace %5.1f MB, code %5.1f MB, %2d threads",
        heap,
        metaspace,
        code,
        threads);
  }
}
