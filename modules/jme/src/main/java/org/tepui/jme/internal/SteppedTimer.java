package org.tepui.jme.internal;

import com.jme3.system.Timer;

/** A clock that moves only when it is told to, so that every run draws the same frames. */
final class SteppedTimer extends Timer {
  private static final long TICKS_PER_SECOND = 1_000_000_000;

  private long ticks;
  private float frameSeconds;

  void advance(float seconds) {
    frameSeconds = seconds;
    ticks += Math.round((double) seconds * TICKS_PER_SECOND);
  }

  @Override
  public long getTime() {
    return ticks;
  }

  @Override
  public long getResolution() {
    return TICKS_PER_SECOND;
  }

  @Override
  public float getFrameRate() {
    return frameSeconds > 0 ? 1 / frameSeconds : 0;
  }

  @Override
  public float getTimePerFrame() {
    return frameSeconds;
  }

  @Override
  public void update() {}

  @Override
  public void reset() {
    ticks = 0;
  }
}
