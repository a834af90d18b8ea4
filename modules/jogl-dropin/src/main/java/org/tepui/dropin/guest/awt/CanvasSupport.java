package org.tepui.dropin.guest.awt;

import com.jogamp.nativewindow.AbstractGraphicsConfiguration;
import com.jogamp.nativewindow.AbstractGraphicsScreen;
import com.jogamp.nativewindow.CapabilitiesChooser;
import com.jogamp.nativewindow.CapabilitiesImmutable;
import com.jogamp.nativewindow.DefaultGraphicsScreen;
import com.jogamp.nativewindow.GraphicsConfigurationFactory;
import com.jogamp.nativewindow.MutableGraphicsConfiguration;
import com.jogamp.nativewindow.NativeWindow;
import com.jogamp.nativewindow.NativeWindowFactory;
import com.jogamp.nativewindow.awt.AWTGraphicsConfiguration;
import com.jogamp.nativewindow.awt.AWTGraphicsDevice;
import com.jogamp.nativewindow.awt.AWTGraphicsScreen;
import java.awt.Component;
import org.jspecify.annotations.Nullable;
import org.tepui.dropin.guest.gl.Capabilities;
import org.tepui.dropin.guest.gl.TepuiFactory;

/** The two factories through which JOGL turns an AWT component into a surface. */
public final class CanvasSupport extends NativeWindowFactory {
  private CanvasSupport() {}

  public static void register() {
    registerFactory(Component.class, new CanvasSupport());
    Configurations.register();
  }

  @Override
  protected NativeWindow getNativeWindowImpl(
      Object component, AbstractGraphicsConfiguration configuration) {
    return new CanvasWindow(component, configuration);
  }

  /** Any visual will do, since frames are copied. */
  private static final class Configurations extends GraphicsConfigurationFactory {
    static void register() {
      registerFactory(AWTGraphicsDevice.class, CapabilitiesImmutable.class, new Configurations());
    }

    @Override
    protected AbstractGraphicsConfiguration chooseGraphicsConfigurationImpl(
        CapabilitiesImmutable wanted,
        CapabilitiesImmutable requested,
        @Nullable CapabilitiesChooser chooser,
        AbstractGraphicsScreen screen,
        int visual) {
      CapabilitiesImmutable chosen = Capabilities.choose(wanted, chooser);
      var own = new DefaultGraphicsScreen(TepuiFactory.newDevice(), 0);
      return new AWTGraphicsConfiguration(
          (AWTGraphicsScreen) screen,
          chosen,
          requested,
          ((AWTGraphicsDevice) screen.getDevice()).getGraphicsDevice().getDefaultConfiguration(),
          new MutableGraphicsConfiguration(own, chosen, requested));
    }
  }
}
