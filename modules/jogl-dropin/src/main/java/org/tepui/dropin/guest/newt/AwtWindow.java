package org.tepui.dropin.guest.newt;

import com.jogamp.newt.Display.PointerIcon;
import java.awt.AWTException;
import java.awt.Canvas;
import java.awt.Component;
import java.awt.Cursor;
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
import java.util.Objects;
import java.util.function.Consumer;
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

  private final WindowDriver newt;
  private final Picture picture = new Picture();
  private final Input input;
  private volatile @Nullable Component view;
  private @Nullable Frame frame;
  private @Nullable Request granted;
  private String title = "";
  private Cursor cursor = Cursor.getDefaultCursor();

  AwtWindow(WindowDriver newt) {
    this.newt = newt;
    input = new Input(newt);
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
            report(opened, canvas);
          }

          @Override
          public void componentMoved(ComponentEvent event) {
            report(opened, canvas);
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

  private void report(Frame source, Component canvas) {
    if (source.equals(frame)
        && granted != null
        && canvas.getWidth() > 0
        && canvas.getHeight() > 0) {
      Rectangle area = canvas.getBounds();
      area.translate(source.getX(), source.getY());
      newt.moved(granted.number(), area, source.getInsets());
    }
  }
}
