package org.tepui.capture.replay;

/**
 * Where a frame lies in a capture.
 *
 * @param number from 1, in the order in which frames end
 * @param firstCall the first call of its context since that ended a frame
 * @param lastCall the last call that draws into it
 * @param framebuffer 0, or the recorded name of the framebuffer object that stands in for that
 * @param width 0, like the height, where only a replay can tell
 * @param finished false if the program never showed or read it
 */
public record FrameEnd(
    long number,
    long firstCall,
    long lastCall,
    int context,
    int framebuffer,
    int width,
    int height,
    boolean finished) {
  FrameEnd numbered(long next) {
    return new FrameEnd(next, firstCall, lastCall, context, framebuffer, width, height, finished);
  }
}
