package org.tepui.api.pipe;

import java.util.concurrent.atomic.AtomicLong;

/** Counts the samples that pass the depth test. Complete after {@link Renderer#finish}. */
public final class SampleCounter {
  private final AtomicLong count = new AtomicLong();

  public void add(long samples) {
    count.addAndGet(samples);
  }

  public long count() {
    return count.get();
  }
}
