package org.tepui.junit;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.Supplier;
import org.tepui.picture.Frame;

/**
 * Compares what a test drew with a stored PNG file. Take it as a parameter under {@link
 * WithContext}. It is immutable: each method that describes the comparison returns another.
 *
 * <pre>{@code
 * screenshot.assertMatches();
 * screenshot.named("zoomed").tolerance(2).budget(10).assertMatches();
 * }</pre>
 *
 * <p>Pictures are stored under {@code src/test/screenshots}, by the test's class and method. A
 * missing one fails the test; the property {@code tepui.accept=true} stores what is new or changed.
 */
public final class Screenshot {
  private final TestContext context;
  private final Album album;
  private final PictureName name;
  private final Allowance allowance;

  Screenshot(TestContext context, Album album) {
    this(context, album, album.name(), Allowance.NONE);
  }

  private Screenshot(TestContext context, Album album, PictureName name, Allowance allowance) {
    this.context = context;
    this.album = album;
    this.name = name;
    this.allowance = allowance;
  }

  /** One of several pictures of this test. Any text will do as the name. */
  public Screenshot named(String name) {
    return new Screenshot(context, album, album.name().named(name), allowance);
  }

  /**
   * A picture that belongs to the test class. All its tests that give this name must draw the same.
   */
  public Screenshot shared(String name) {
    return new Screenshot(context, album, album.name().shared(name), allowance);
  }

  /**
   * A pixel differs only if a channel is more than this many steps of 255 off. The default is 0.
   */
  public Screenshot tolerance(int steps) {
    return new Screenshot(context, album, name, new Allowance(steps, allowance.budget()));
  }

  /** This many pixels may differ. The default is 0. */
  public Screenshot budget(int pixels) {
    return new Screenshot(context, album, name, new Allowance(allowance.tolerance(), pixels));
  }

  /** Ends the frame, and fails unless it matches the picture as a window would show it: opaque. */
  public void assertMatches() {
    check(Frame.of(context.context().image()), context::evidence);
  }

  /** Fails unless an image from anywhere, with its alpha, matches the picture. */
  public void assertMatches(BufferedImage image) {
    check(Frame.of(image), () -> Evidence.NONE);
  }

  private void check(Frame actual, Supplier<Evidence> evidence) {
    try {
      album.check(name, actual, allowance, evidence);
    } catch (IOException e) {
      throw new UncheckedIOException("The picture " + name.stored() + " is out of reach: " + e, e);
    }
  }
}
