package org.tepui.capture.record;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.tepui.PixelHistory;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.CallSite;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.MappedBuffers;
import org.tepui.api.spi.Profile;
import org.tepui.capture.format.Event;

/** A context whose calls and frames are recorded. */
final class RecordedContext implements BackendContext {
  final BackendContext backend;
  private final Recording recording;
  private final int id;
  private final RecordedCalls calls;
  private boolean closed;

  RecordedContext(
      BackendContext backend,
      Recording recording,
      int id,
      MappedBuffers<RecordedCalls.Mapping> mappings) {
    this.backend = backend;
    this.recording = recording;
    this.id = id;
    calls = new RecordedCalls(backend, recording, id, mappings);
  }

  /** Its number in a recording; 0 if it is not open there. */
  int idIn(Recording other) {
    return !closed && other.equals(recording) ? id : 0;
  }

  @Override
  public Profile profile() {
    return backend.profile();
  }

  @Override
  public RecordedCalls entryPoints() {
    return calls;
  }

  @Override
  public void makeCurrent(@Nullable Drawable draw, @Nullable Drawable read) {
    backend.makeCurrent(RecordedDrawable.unwrap(draw), RecordedDrawable.unwrap(read));
    commit(
        new Event.MakeCurrent(
            id, RecordedDrawable.idIn(recording, draw), RecordedDrawable.idIn(recording, read)));
  }

  @Override
  public void release() {
    commit(new Event.Release(id));
    backend.release();
  }

  @Override
  public void endFrame() {
    commit(new Event.EndFrame(id, 0, 0, 0));
    backend.endFrame();
  }

  @Override
  public void endFrame(int framebuffer, int width, int height) {
    commit(new Event.EndFrame(id, framebuffer, width, height));
    backend.endFrame(framebuffer, width, height);
  }

  @Override
  public void reportMissing(String function) {
    commit(new Event.Missing(id, function));
    backend.reportMissing(function);
  }

  @Override
  public PixelHistory watchPixel(int x, int y, Supplier<CallSite> sites) {
    return backend.watchPixel(x, y, sites);
  }

  @Override
  public void close() {
    if (!closed) {
      closed = true;
      calls.close();
      recording.closed(new Event.CloseContext(id));
    }
    backend.close();
  }

  private void commit(Event event) {
    if (!closed) {
      recording.commit(event);
    }
  }
}
