package org.tepui.swrast;

import java.util.function.Consumer;
import org.tepui.api.pipe.Clear;
import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Image;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Renderer;
import org.tepui.api.pipe.Surface;
import org.tepui.api.pipe.Targets;
import org.tepui.api.pipe.TracedPrimitive;
import org.tepui.swrast.draw.Draw;
import org.tepui.swrast.draw.Pass;
import org.tepui.swrast.geometry.Assembly;
import org.tepui.swrast.geometry.Tracer;

/** Records commands into the scene, and flushes it when something depends on the result. */
final class SoftRenderer implements Renderer {
  private final Crew crew;
  private final Scene scene;
  private final Transfers transfers;

  SoftRenderer(int threads, Device.Simd simd) {
    crew = new Crew(threads, simd);
    scene = new Scene(crew);
    transfers = new Transfers(crew);
  }

  @Override
  public void clear(Targets targets, Rect area, Clear clear) {
    Rect inside = targets.clip(area);
    if (!inside.isEmpty()) {
      scene.addClear(targets, new Pass.Clearing(inside, clear));
    }
  }

  @Override
  public void draw(DrawState state, Geometry geometry) {
    int count = Assembly.primitives(geometry.topology(), geometry.count());
    if (count != 0 && !state.targets().clip(state.viewport().scissor()).isEmpty()) {
      scene.addDraw(state, geometry, count);
    }
  }

  @Override
  public void trace(DrawState state, Geometry geometry, Consumer<TracedPrimitive> sink) {
    Draw draw = scene.prepare(state);
    try (Workspace workspace = crew.borrowWorkspace()) {
      Tracer.trace(draw, geometry, workspace.assembler(), sink);
    }
  }

  @Override
  public void read(Surface from, Rect area, int[] to, int offset, int stride) {
    beforeReading(from.image());
    transfers.read(from, area, to, offset, stride);
  }

  @Override
  public int[] readSamples(Surface from, int x, int y) {
    beforeReading(from.image());
    return Transfers.readSamples(from, x, y);
  }

  @Override
  public void write(Surface to, Rect area, int[] from, int offset, int stride) {
    beforeWriting(to.image());
    transfers.write(to, area, from, offset, stride);
  }

  @Override
  public void copy(Surface from, Rect area, Surface to, int x, int y, int mask) {
    beforeReading(from.image());
    beforeWriting(to.image());
    transfers.copy(from, area, to, x, y, mask);
  }

  private void beforeReading(Image image) {
    if (scene.drawsTo(image)) {
      scene.flush(Scene.Reason.IMAGE_READ);
    }
  }

  private void beforeWriting(Image image) {
    if (scene.drawsTo(image) || scene.samples(image)) {
      scene.flush(Scene.Reason.IMAGE_WRITTEN);
    }
  }

  @Override
  public void finish() {
    scene.flush(Scene.Reason.FINISH);
  }

  @Override
  public void onWarning(Consumer<String> listener) {
    scene.onWarning(listener);
  }

  @Override
  public void close() {
    finish();
  }
}
