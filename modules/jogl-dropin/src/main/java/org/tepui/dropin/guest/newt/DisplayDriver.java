package org.tepui.dropin.guest.newt;

import com.jogamp.nativewindow.AbstractGraphicsDevice;
import com.jogamp.nativewindow.util.PixelFormat;
import java.nio.ByteBuffer;
import jogamp.newt.DisplayImpl;
import org.tepui.dropin.guest.gl.TepuiFactory;

/** A display with no connection of its own. Events come from AWT's thread. */
public final class DisplayDriver extends DisplayImpl {
  @Override
  protected void createNativeImpl() {
    aDevice = TepuiFactory.newDevice();
  }

  @Override
  protected void closeNativeImpl(AbstractGraphicsDevice device) {
    device.close();
  }

  @Override
  protected void dispatchMessagesNative() {}

  /** NEWT keeps the pixels, from which a window makes its cursor. */
  @Override
  protected long createPointerIconImpl(
      PixelFormat format, int width, int height, ByteBuffer pixels, int hotX, int hotY) {
    return 1;
  }
}
