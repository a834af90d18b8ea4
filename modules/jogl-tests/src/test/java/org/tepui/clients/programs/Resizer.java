package org.tepui.clients.programs;

import com.jogamp.newt.event.WindowAdapter;
import com.jogamp.newt.event.WindowEvent;
import com.jogamp.newt.opengl.GLWindow;
import com.jogamp.opengl.GLProfile;

/** Widens a window titled "resizer" in quick steps, and prints each width that it hears of. */
public final class Resizer {
  public static final int FIRST_WIDTH = 100;
  public static final int LAST_WIDTH = 400;

  private Resizer() {}

  public static void main(String[] args) throws InterruptedException {
    GLWindow window = GLWindow.create(Drawables.capabilities(GLProfile.GL2));
    window.setTitle("resizer");
    window.setSize(FIRST_WIDTH, Drawables.HEIGHT);
    window.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowResized(WindowEvent event) {
            System.out.println(window.getWidth());
          }
        });
    window.setVisible(true);
    for (int width = FIRST_WIDTH; width <= LAST_WIDTH; width++) {
      window.setSize(width, Drawables.HEIGHT);
    }
    Thread.currentThread().join();
  }
}
