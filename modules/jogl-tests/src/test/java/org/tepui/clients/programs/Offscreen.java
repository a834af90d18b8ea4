package org.tepui.clients.programs;

import static org.tepui.clients.programs.Drawables.capabilities;
import static org.tepui.clients.programs.Drawables.offscreen;
import static org.tepui.clients.programs.Drawables.shoot;

import com.jogamp.newt.opengl.GLWindow;
import com.jogamp.opengl.GL;
import com.jogamp.opengl.GL2;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLEventListener;
import com.jogamp.opengl.GLOffscreenAutoDrawable;
import com.jogamp.opengl.GLProfile;
import com.jogamp.opengl.awt.GLJPanel;
import com.jogamp.opengl.util.Animator;
import com.jogamp.opengl.util.AnimatorBase;
import com.jogamp.opengl.util.FPSAnimator;
import java.awt.EventQueue;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.concurrent.CountDownLatch;

/** Saves a picture from each kind of drawable that is named on the command line. */
public final class Offscreen {
  private Offscreen() {}

  public static void main(String[] kinds) throws Exception {
    for (String kind : kinds) {
      GLCapabilities wanted = capabilities(kind.equals("es") ? GLProfile.GLES2 : GLProfile.GL2);
      wanted.setPBuffer(kind.endsWith("pbuffer"));
      wanted.setSampleBuffers(kind.equals("multisampled"));
      wanted.setNumSamples(4);
      switch (kind) {
        case "fbo" -> once((GLOffscreenAutoDrawable.FBO) offscreen(wanted), new Solids(), kind);
        case "pbuffer", "multisampled" -> once(offscreen(wanted), new Solids(), kind);
        case "resized-fbo", "resized-pbuffer" -> resized(offscreen(wanted), kind);
        case "es", "glsl" -> once(offscreen(wanted), new ShadedDisc(), kind);
        case "utilities", "text" ->
            once(offscreen(wanted), new Utilities(kind.equals("text")), kind);
        case "shared" -> shared(wanted);
        case "panel" -> EventQueue.invokeAndWait(() -> panel(wanted));
        case "newt" -> animatedWindow(wanted);
        default -> throw new IllegalArgumentException(kind);
      }
    }
  }

  private static void once(GLAutoDrawable drawable, GLEventListener scene, String name) {
    drawable.addGLEventListener(scene);
    shoot(drawable, name);
    drawable.destroy();
  }

  private static void resized(GLOffscreenAutoDrawable drawable, String name) {
    drawable.display();
    drawable.setSurfaceSize(401, 203);
    once(drawable, new Solids(), name);
  }

  /** Draws a display list that another context has made. */
  private static void shared(GLCapabilities wanted) {
    GLAutoDrawable master =
        GLDrawableFactory.getFactory(wanted.getGLProfile())
            .createDummyAutoDrawable(null, true, wanted, null);
    master.display();
    master.invoke(
        true,
        drawable -> {
          GL2 gl = drawable.getGL().getGL2();
          gl.glNewList(5, GL2.GL_COMPILE);
          gl.glClear(GL.GL_COLOR_BUFFER_BIT);
          gl.glColor3f(1, 1, 0);
          gl.glRectf(-1, 0, 0, 1);
          gl.glEndList();
          return true;
        });
    GLOffscreenAutoDrawable user = offscreen(wanted);
    user.setSharedAutoDrawable(master);
    once(user, (Listener) drawable -> drawable.getGL().getGL2().glCallList(5), "shared");
    master.destroy();
  }

  private static void panel(GLCapabilities wanted) {
    var panel = new GLJPanel(wanted);
    panel.addGLEventListener(new Solids());
    panel.addNotify();
    panel.setSize(Drawables.WIDTH, Drawables.HEIGHT);
    var image = new BufferedImage(Drawables.WIDTH, Drawables.HEIGHT, BufferedImage.TYPE_INT_RGB);
    panel.paint(image.createGraphics());
    Drawables.save(image, "panel");
    panel.destroy();
  }

  private static void animatedWindow(GLCapabilities wanted) throws InterruptedException {
    GLWindow window = GLWindow.create(wanted);
    window.setSize(100, 100);
    window.setVisible(true);
    window.setSize(Drawables.WIDTH, Drawables.HEIGHT);
    for (AnimatorBase animator : List.of(new Animator(window), new FPSAnimator(60))) {
      var frames = new CountDownLatch(3);
      window.addGLEventListener((Listener) drawable -> frames.countDown());
      if (animator instanceof FPSAnimator) {
        animator.add(window);
      }
      animator.start();
      frames.await();
      animator.stop();
      animator.remove(window);
    }
    once(window, new Solids(), "newt");
  }
}
