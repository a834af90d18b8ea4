package org.tepui.clients.programs;

import static org.tepui.clients.programs.Drawables.capabilities;
import static org.tepui.clients.programs.Drawables.offscreen;

import com.jogamp.newt.opengl.GLWindow;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLProfile;
import com.jogamp.opengl.util.Animator;
import java.util.concurrent.Semaphore;

/**
 * Calls {@code System.exit} in the middle of an animation's frame. The arguments are {@code window}
 * or {@code offscreen}, and the thread that does it: {@code drawing} or {@code main}.
 */
public final class Quitter {
  public static final int STATUS = 7;
  private static final int FRAMES = 3;

  private Quitter() {}

  public static void main(String[] args) throws InterruptedException {
    GLAutoDrawable drawable =
        args[0].equals("window") ? window() : offscreen(capabilities(GLProfile.GL2));
    var drawn = new Semaphore(0);
    Listener quit =
        target -> {
          drawn.release();
          if (args[1].equals("drawing") && drawn.availablePermits() == FRAMES) {
            System.exit(STATUS);
          }
        };
    drawable.addGLEventListener(new Solids());
    drawable.addGLEventListener(quit);
    var animator = new Animator(drawable);
    animator.setRunAsFastAsPossible(true);
    animator.start();
    if (args[1].equals("main")) {
      drawn.acquire(FRAMES);
      System.exit(STATUS);
    }
    // If the exit comes to nothing, the program is still there.
    Thread.currentThread().join();
  }

  private static GLWindow window() {
    GLWindow window = GLWindow.create(capabilities(GLProfile.GL2));
    window.setSize(Drawables.WIDTH, Drawables.HEIGHT);
    window.setVisible(true);
    return window;
  }
}
