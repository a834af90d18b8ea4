package org.tepui.dropin.guest.newt;

import static com.jogamp.newt.event.InputEvent.AUTOREPEAT_MASK;
import static com.jogamp.newt.event.KeyEvent.EVENT_KEY_PRESSED;
import static com.jogamp.newt.event.KeyEvent.EVENT_KEY_RELEASED;
import static com.jogamp.newt.event.MouseEvent.EVENT_MOUSE_ENTERED;
import static com.jogamp.newt.event.MouseEvent.EVENT_MOUSE_EXITED;
import static com.jogamp.newt.event.MouseEvent.EVENT_MOUSE_MOVED;
import static com.jogamp.newt.event.MouseEvent.EVENT_MOUSE_PRESSED;
import static com.jogamp.newt.event.MouseEvent.EVENT_MOUSE_RELEASED;
import static com.jogamp.newt.event.MouseEvent.EVENT_MOUSE_WHEEL_MOVED;

import java.awt.Component;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.KeyListener;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.HashSet;
import java.util.Set;
import jogamp.newt.awt.event.AWTNewtEventFactory;

/** Passes AWT's input to NEWT as raw as a native driver would: NEWT finds clicks and drags. */
final class Input extends MouseAdapter implements KeyListener, FocusListener {
  private static final int KEY_MODIFIERS =
      InputEvent.SHIFT_DOWN_MASK
          | InputEvent.CTRL_DOWN_MASK
          | InputEvent.ALT_DOWN_MASK
          | InputEvent.ALT_GRAPH_DOWN_MASK
          | InputEvent.META_DOWN_MASK;

  private final WindowDriver newt;
  private final Set<Integer> keysDown = new HashSet<>();

  Input(WindowDriver newt) {
    this.newt = newt;
  }

  void listenTo(Component view) {
    view.addMouseListener(this);
    view.addMouseMotionListener(this);
    view.addMouseWheelListener(this);
    view.addKeyListener(this);
    view.addFocusListener(this);
  }

  void ignore(Component view) {
    view.removeMouseListener(this);
    view.removeMouseMotionListener(this);
    view.removeMouseWheelListener(this);
    view.removeKeyListener(this);
    view.removeFocusListener(this);
  }

  @Override
  public void mousePressed(MouseEvent event) {
    event.getComponent().requestFocus();
    send(EVENT_MOUSE_PRESSED, event, 0);
  }

  @Override
  public void mouseReleased(MouseEvent event) {
    send(EVENT_MOUSE_RELEASED, event, 0);
  }

  @Override
  public void mouseMoved(MouseEvent event) {
    send(EVENT_MOUSE_MOVED, event, 0);
  }

  @Override
  public void mouseDragged(MouseEvent event) {
    send(EVENT_MOUSE_MOVED, event, 0);
  }

  @Override
  public void mouseEntered(MouseEvent event) {
    send(EVENT_MOUSE_ENTERED, event, 0);
  }

  @Override
  public void mouseExited(MouseEvent event) {
    send(EVENT_MOUSE_EXITED, event, 0);
  }

  /** AWT counts towards the user, and NEWT away. */
  @Override
  public void mouseWheelMoved(MouseWheelEvent event) {
    send(EVENT_MOUSE_WHEEL_MOVED, event, (float) -event.getPreciseWheelRotation());
  }

  /** AWT repeats only the press; NEWT repeats a marked release and press. */
  @Override
  public void keyPressed(KeyEvent event) {
    if (keysDown.add(event.getKeyCode())) {
      send(EVENT_KEY_PRESSED, event, 0);
    } else {
      send(EVENT_KEY_RELEASED, event, AUTOREPEAT_MASK);
      send(EVENT_KEY_PRESSED, event, AUTOREPEAT_MASK);
    }
  }

  @Override
  public void keyReleased(KeyEvent event) {
    keysDown.remove(event.getKeyCode());
    send(EVENT_KEY_RELEASED, event, 0);
  }

  @Override
  public void keyTyped(KeyEvent event) {}

  @Override
  public void focusGained(FocusEvent event) {
    newt.focused(true);
  }

  @Override
  public void focusLost(FocusEvent event) {
    keysDown.clear();
    newt.focused(false);
  }

  private void send(short type, MouseEvent event, float rotation) {
    short button = AWTNewtEventFactory.awtButton2Newt(event.getButton());
    int[] at = newt.convertToPixelUnits(new int[] {event.getX(), event.getY()});
    newt.enqueueMouseEvent(false, type, modifiers(event), at[0], at[1], button, rotation);
  }

  private void send(short type, KeyEvent event, int repeat) {
    short code = AWTNewtEventFactory.awtKeyCode2NewtKeyCode(event.getKeyCode());
    char typed =
        switch (event.getKeyChar()) {
          case KeyEvent.CHAR_UNDEFINED -> '\0';
          case '\n' -> '\r';
          default -> event.getKeyChar();
        };
    newt.enqueueKeyEvent(false, type, modifiers(event) | repeat, code, code, typed);
  }

  private static int modifiers(InputEvent event) {
    return AWTNewtEventFactory.awtModifiers2Newt(0, event.getModifiersEx() & KEY_MODIFIERS);
  }
}
