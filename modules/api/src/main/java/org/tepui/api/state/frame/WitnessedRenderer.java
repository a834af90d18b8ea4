package org.tepui.api.state.frame;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Clear;
import org.tepui.api.pipe.DrawState;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Renderer;
import org.tepui.api.pipe.Surface;
import org.tepui.api.pipe.Targets;
import org.tepui.api.pipe.TracedPrimitive;

/** A context's renderer. It draws the same whether or not a witness is looking on. */
public final class WitnessedRenderer implements Renderer {
  private final Renderer renderer;
  private @Nullable Witness witness;
  private @Nullable Runnable heldBack;

  public WitnessedRenderer(Renderer renderer) {
    this.renderer = renderer;
  }

  /** There is one only while a pixel is watched. */
  public @Nullable Witness witness() {
    return witness;
  }

  public void setWitness(@Nullable Witness witness) {
    catchUp();
    this.witness = witness;
  }

  /**
   * Puts a command off until the next one, so that its owner can add to it meanwhile. A witness
   * must see each call's own work, so with one it runs at once.
   */
  public void holdBack(Runnable command) {
    catchUp();
    heldBack = command;
    if (witness != null) {
      catchUp();
    }
  }

  /** Runs the command that is held back, if there is one. */
  public void catchUp() {
    Runnable command = heldBack;
    if (command != null) {
      heldBack = null;
      command.run();
    }
  }

  @Override
  public void clear(Targets targets, Rect area, Clear clear) {
    catchUp();
    if (witness == null) {
      renderer.clear(targets, area, clear);
    } else {
      witness.clear(targets, area, clear, () -> renderer.clear(targets, area, clear));
    }
  }

  @Override
  public void draw(DrawState state, Geometry geometry) {
    catchUp();
    if (witness != null) {
      witness.draw(state, geometry);
    }
    renderer.draw(state, geometry);
  }

  @Override
  public void write(Surface to, Rect area, int[] from, int offset, int stride) {
    catchUp();
    if (witness == null) {
      renderer.write(to, area, from, offset, stride);
    } else {
      witness.store(to, area, () -> renderer.write(to, area, from, offset, stride));
    }
  }

  @Override
  public void copy(Surface from, Rect area, Surface to, int x, int y, int mask) {
    catchUp();
    if (witness == null) {
      renderer.copy(from, area, to, x, y, mask);
    } else {
      Rect destination = new Rect(x, y, area.width(), area.height());
      witness.store(to, destination, () -> renderer.copy(from, area, to, x, y, mask));
    }
  }

  @Override
  public void trace(DrawState state, Geometry geometry, Consumer<TracedPrimitive> sink) {
    renderer.trace(state, geometry, sink);
  }

  @Override
  public void read(Surface from, Rect area, int[] to, int offset, int stride) {
    catchUp();
    renderer.read(from, area, to, offset, stride);
  }

  @Override
  public int[] readSamples(Surface from, int x, int y) {
    catchUp();
    return renderer.readSamples(from, x, y);
  }

  @Override
  public void finish() {
    catchUp();
    renderer.finish();
  }

  @Override
  public void onWarning(Consumer<String> listener) {
    renderer.onWarning(listener);
  }

  @Override
  public void close() {
    catchUp();
    renderer.close();
  }
}
