package org.tepui.dropin.guest.newt;

import com.jogamp.newt.Display.PointerIcon;
import java.awt.AWTException;
import java.awt.Canvas;
import java.awt.Component;
import java.awt.Cursor;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Frame;
import java.awt.Graphics;
import java.awt.Insets;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.Robot;
import java.awt.event.ComponentAdapter;
import java.awt.event.ComponentEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import javax.swing.Timer;
import jogamp.nativewindow.awt.AWTMisc;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.tepui.api.spi.Drawable;
import org.tepui.dropin.guest.awt.Picture;

/** What is seen of a NEWT window. Any thread may call it; the work is done on AWT's. */
final class AwtWindow {
  /**
   * The state that NEWT wants.
   *
   * @param host the program's component to appear in, or null for a frame
   * @param area without the frame's border
   * @param placed whether the position is the program's choice rather than the system's
   */
  record Request(
      int number,
      @Nullable Component host,
      Rectangle area,
      boolean placed,
      boolean visible,
      boolean decorated,
      boolean resizable,
      boolean onTop) {}

  /**
   * How long the frame's bounds are not believed after a request. The window system confirms each
   * request later, and AWT takes the confirmation of an overtaken one for a resize by the user.
   */
  private static final int SETTLING_MILLIS = 1000;

  private final WindowDriver newt;
  private final Picture picture = new Picture();
  private final Input input;
  private final Timer settling = new Timer(SETTLING_MILLIS, event -> settle());

  /** The sizes that have been requested since the frame last settled. */
  private final Set<Dimension> recentSizes = new HashSet<>();

  private volatile @Nullable Component view;
  private @Nullable Frame frame;
  private @Nullable Request granted;
  private String title = "";
  private Cursor cursor = Cursor.getDefaultCursor();

  AwtWindow(WindowDriver newt) {
    this.newt = newt;
    input = new Input(newt);
    settling.setRepeats(false);
  }

  void present(Drawable drawable) {
    picture.take(drawable);
    Component target = view;
    if (target != null) {
      picture.show(target);
    }
  }

  void follow(Request request) {
    EventQueue.invokeLater(
        () -> {
          if (granted == null
              || !Objects.equals(granted.host(), request.host())
              || granted.decorated() != request.decorated()) {
            detach();
            attach(request);
          }
          granted = request;
          if (frame != null) {
            arrange(frame, request);
            recentSizes.add(request.area().getSize());
            settling.restart();
          }
        });
  }

  void close() {
    EventQueue.invokeLater(this::detach);
  }

  void requestFocus() {
    withView(Component::requestFocus);
  }

  void setTitle(String text) {
    EventQueue.invokeLater(
        () -> {
          title = text;
          if (frame != null) {
            frame.setTitle(text);
          }
        });
  }

  void setCursor(boolean visible, @Nullable PointerIcon icon) {
    withView(
        target -> {
          cursor = visible ? cursorOf(icon) : AWTMisc.getNullCursor();
          target.setCursor(cursor);
        });
  }

  void warpPointer(int x, int y) {
    withView(
        target -> {
          try {
            if (target.isShowing()) {
              Point corner = target.getLocationOnScreen();
              new Robot().mouseMove(corner.x + x, corner.y + y);
            }
          } catch (AWTException e) {
            LoggerFactory.getLogger(AwtWindow.class).debug("Cannot move the pointer", e);
          }
        });
  }

  private void withView(Consumer<Component> action) {
    EventQueue.invokeLater(
        () -> {
          Component target = view;
          if (target != null) {
            action.accept(target);
          }
        });
  }

  private static Cursor cursorOf(@Nullable PointerIcon icon) {
    return icon == null
        ? Cursor.getDefaultCursor()
        : AWTMisc.getCursor(icon, new Point(icon.getHotspot().getX(), icon.getHotspot().getY()));
  }

  private void attach(Request request) {
    Component target = request.host() != null ? request.host() : openFrame(request);
    target.setCursor(cursor);
    input.listenTo(target);
    view = target;
    picture.show(target);
  }

  private void detach() {
    if (view != null) {
      input.ignore(view);
    }
    if (frame != null) {
      Desktop.close(frame);
    }
    settling.stop();
    view = null;
    frame = null;
  }

  private Component openFrame(Request request) {
    var canvas =
        new Canvas() {
          @Override
          public void paint(Graphics graphics) {
            picture.paint(graphics, this);
          }

          @Override
          public void update(Graphics graphics) {
            paint(graphics);
          }
        };
    canvas.setFocusTraversalKeysEnabled(false); // Tab is a key like any other.
    Frame opened = Desktop.openFrame();
    opened.setTitle(title);
    opened.setUndecorated(!request.decorated());
    opened.add(canvas);
    opened.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosing(WindowEvent event) {
            newt.askedToClose();
          }
        });
    var moves =
        new ComponentAdapter() {
          @Override
          public void componentResized(ComponentEvent event) {
            report();
          }

          @Override
          public void componentMoved(ComponentEvent event) {
            report();
          }
        };
    opened.addComponentListener(moves);
    canvas.addComponentListener(moves);
    frame = opened;
    return canvas;
  }

  private static void arrange(Frame frame, Request request) {
    Rectangle area = request.area();
    Component canvas = frame.getComponent(0);
    frame.setResizable(request.resizable());
    frame.setAlwaysOnTop(request.onTop());
    if (!frame.isDisplayable() || !canvas.getSize().equals(area.getSize())) {
      canvas.setPreferredSize(area.getSize());
      canvas.invalidate();
      frame.pack();
    }
    if (request.placed()) {
      Insets border = frame.getInsets();
      frame.setLocation(area.x - border.left, area.y - border.top);
    }
    if (frame.isVisible() != request.visible()) {
      frame.setVisible(request.visible());
    }
  }

  /** AWT may have acted on a late confirmation, and left the frame at an overtaken size. */
  private void settle() {
    if (frame == null || granted == null) {
      return;
    }
    Dimension size = frame.getComponent(0).getSize();
    boolean overtaken = recentSizes.contains(size) && !size.equals(granted.area().getSize());
    recentSizes.clear();
    if (overtaken) {
      arrange(frame, granted);
      settling.restart();
    } else {
      report();
    }
  }

  private void report() {
    if (frame == null || granted == null || settling.isRunning()) {
      return;
    }
    Rectangle area = frame.getComponent(0).getBounds();
    if (!area.isEmpty()) {
      area.translate(frame.getX(), frame.getY());
      newt.moved(granted.number(), area, frame.getInsets());
    }
  }
}
