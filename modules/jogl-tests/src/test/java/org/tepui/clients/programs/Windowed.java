package org.tepui.clients.programs;

import com.jogamp.newt.awt.NewtCanvasAWT;
import com.jogamp.newt.event.KeyEvent;
import com.jogamp.newt.event.KeyListener;
import com.jogamp.newt.event.MouseAdapter;
import com.jogamp.newt.event.MouseEvent;
import com.jogamp.newt.event.WindowAdapter;
import com.jogamp.newt.event.WindowEvent;
import com.jogamp.newt.opengl.GLWindow;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLProfile;
import com.jogamp.opengl.awt.GLCanvas;
import com.jogamp.opengl.awt.GLJPanel;
import java.awt.Component;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.util.concurrent.CountDownLatch;
import javax.swing.JFrame;

/** Shows a scene in the kind of window that its argument names, and prints what happens to it. */
public final class Windowed {
  private Windowed() {}

  public static void main(String[] args) throws Exception {
    GLCapabilities wanted = Drawables.capabilities(GLProfile.GL2);
    String kind = args[0];
    switch (kind) {
      case "canvas" -> EventQueue.invokeLater(() -> inFrame(withScene(new GLCanvas(wanted)), kind));
      case "panel" -> EventQueue.invokeLater(() -> inFrame(withScene(new GLJPanel(wanted)), kind));
      case "embedded" -> {
        GLWindow window = newt(wanted, new CountDownLatch(1));
        EventQueue.invokeLater(() -> inFrame(new NewtCanvasAWT(window), kind));
      }
      default -> {
        var closed = new CountDownLatch(kind.equals("abandoned") ? 0 : 1);
        GLWindow window = newt(wanted, closed);
        window.setTitle(kind);
        window.setSize(Drawables.WIDTH, Drawables.HEIGHT);
        window.setPosition(60, 70);
        window.setVisible(true);
        closed.await();
      }
    }
  }

  private static <T extends GLAutoDrawable> T withScene(T drawable) {
    drawable.addGLEventListener(new Solids());
    drawable.addGLEventListener(
        new Listener() {
          @Override
          public void display(GLAutoDrawable target) {
            System.out.println(
                "drew " + target.getSurfaceWidth() + "x" + target.getSurfaceHeight());
          }

          @Override
          public void dispose(GLAutoDrawable target) {
            System.out.println("disposed");
          }
        });
    return drawable;
  }

  private static void inFrame(Component view, String title) {
    var frame = new JFrame(title);
    view.setPreferredSize(new Dimension(Drawables.WIDTH, Drawables.HEIGHT));
    view.addMouseListener(
        new java.awt.event.MouseAdapter() {
          @Override
          public void mouseClicked(java.awt.event.MouseEvent event) {
            System.out.println("awt clicked " + event.getX() + " " + event.getY());
          }
        });
    frame.setDefaultCloseOperation(JFrame.DISPOSE_ON_CLOSE);
    frame.setUndecorated(true);
    frame.add(view);
    frame.pack();
    frame.setVisible(true);
  }

  private static GLWindow newt(GLCapabilities wanted, CountDownLatch closed) {
    GLWindow window = withScene(GLWindow.create(wanted));
    window.addMouseListener(
        new MouseAdapter() {
          @Override
          public void mouseClicked(MouseEvent e) {
            System.out.println("clicked " + e.getButton() + " at " + e.getX() + " " + e.getY());
          }

          @Override
          public void mouseDragged(MouseEvent e) {
            System.out.println("dragged " + e.getButton() + " to " + e.getX() + " " + e.getY());
          }

          @Override
          public void mouseWheelMoved(MouseEvent e) {
            System.out.println("wheel " + e.getRotation()[1]);
          }
        });
    window.addKeyListener(
        new KeyListener() {
          @Override
          public void keyPressed(KeyEvent e) {
            System.out.println(
                "pressed "
                    + e.getKeyCode()
                    + " char "
                    + (int) e.getKeyChar()
                    + " "
                    + e.isShiftDown());
            switch (e.getKeyChar()) {
              case 't' -> window.setTitle("renamed");
              case 'f' -> window.setFullscreen(!window.isFullscreen());
              default -> {}
            }
          }

          @Override
          public void keyReleased(KeyEvent e) {
            System.out.println("released " + e.getKeyCode());
          }
        });
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowDestroyed(WindowEvent e) {
            System.out.println("destroyed");
            closed.countDown();
          }
        });
    return window;
  }
}
