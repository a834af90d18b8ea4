package org.tepui.capture.record;

import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;
import org.tepui.capture.format.Event;

/** A drawable whose sizes and frames are recorded. */
final class RecordedDrawable implements Drawable {
  private final Drawable backend;
  private final Recording recording;
  private final int id;
  private volatile boolean closed;

  RecordedDrawable(Drawable backend, Recording recording) {
    this.backend = backend;
    this.recording = recording;
    id = recording.openDrawable();
    commit(new Event.NewDrawable(id, config(), width(), height()));
  }

  static @Nullable Drawable unwrap(@Nullable Drawable drawable) {
    return drawable instanceof RecordedDrawable recorded ? recorded.backend : drawable;
  }

  /** A drawable's number in a recording; 0 if it is not open there. */
  static int idIn(Recording recording, @Nullable Drawable drawable) {
    return drawable instanceof RecordedDrawable it && !it.closed && it.recording.equals(recording)
        ? it.id
        : 0;
  }

  @Override
  public Config config() {
    return backend.config();
  }

  @Override
  public int width() {
    return backend.width();
  }

  @Override
  public int height() {
    return backend.height();
  }

  @Override
  public void resize(int width, int height) {
    backend.resize(width, height);
    commit(new Event.Resize(id, width, height));
  }

  @Override
  public void swap() {
    commit(new Event.Swap(id));
    backend.swap();
  }

  @Override
  public boolean frontChanged() {
    return backend.frontChanged();
  }

  @Override
  public void readFront(IntBuffer to, int stride) {
    if (!config().doubleBuffered()) {
      commit(new Event.Show(id));
    }
    backend.readFront(to, stride);
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      recording.closed(new Event.CloseDrawable(id));
    }
    backend.close();
  }

  private void commit(Event event) {
    if (!closed) {
      recording.commit(event);
    }
  }
}
