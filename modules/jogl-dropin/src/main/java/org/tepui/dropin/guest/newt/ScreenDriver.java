package org.tepui.dropin.guest.newt;

import com.jogamp.nativewindow.DefaultGraphicsScreen;
import com.jogamp.newt.MonitorDevice;
import com.jogamp.newt.MonitorMode;
import java.awt.GraphicsDevice;
import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import jogamp.newt.MonitorModeProps;
import jogamp.newt.ScreenImpl;

/** AWT's monitors, each with one mode; or, with no display, one that is made up. */
public final class ScreenDriver extends ScreenImpl {
  private static final Rectangle HEADLESS = new Rectangle(1920, 1080);
  private static final int BITS_PER_PIXEL = 32;
  private static final int CENTIHERTZ = 6000;
  private static final double MILLIMETRES_PER_UNIT = 25.4 / 96;

  @Override
  protected void createNativeImpl() {
    aScreen = new DefaultGraphicsScreen(getDisplay().getGraphicsDevice(), screen_idx);
  }

  @Override
  protected void closeNativeImpl() {}

  @Override
  protected int validateScreenIndex(int index) {
    return 0;
  }

  @Override
  protected void collectNativeMonitorModesAndDevicesImpl(MonitorModeProps.Cache cache) {
    List<Rectangle> monitors = monitors();
    for (int id = 0; id < monitors.size(); id++) {
      Rectangle area = monitors.get(id);
      int[] mode =
          counted(
              area.width,
              area.height,
              BITS_PER_PIXEL,
              CENTIHERTZ, /* flags */
              0,
              id, /* rotation */
              0);
      MonitorModeProps.streamInMonitorMode(null, cache, mode, 0);
      int[] monitor =
          counted(
              id,
              /* clone */ 0,
              /* primary */ id == 0 ? 1 : 0,
              (int) (area.width * MILLIMETRES_PER_UNIT),
              (int) (area.height * MILLIMETRES_PER_UNIT),
              /* in pixels */ area.x,
              area.y,
              area.width,
              area.height,
              /* in window units */ area.x,
              area.y,
              area.width,
              area.height,
              /* present mode */ id,
              /* rotation */ 0,
              /* supported mode */ id);
      MonitorModeProps.streamInMonitorDevice(cache, this, id, null, null, false, monitor, 0, null);
    }
  }

  @Override
  protected MonitorMode queryCurrentMonitorModeImpl(MonitorDevice monitor) {
    return monitor.getOriginalMode();
  }

  @Override
  protected boolean setCurrentMonitorModeImpl(MonitorDevice monitor, MonitorMode mode) {
    return false;
  }

  private static List<Rectangle> monitors() {
    if (!Desktop.isAvailable()) {
      return List.of(HEADLESS);
    }
    List<Rectangle> areas = new ArrayList<>();
    for (GraphicsDevice device :
        GraphicsEnvironment.getLocalGraphicsEnvironment().getScreenDevices()) {
      areas.add(device.getDefaultConfiguration().getBounds());
    }
    return areas;
  }

  /** NEWT's records of properties start with their length. */
  private static int[] counted(int... properties) {
    int[] all = new int[properties.length + 1];
    all[0] = all.length;
    System.arraycopy(properties, 0, all, 1, properties.length);
    return all;
  }
}
