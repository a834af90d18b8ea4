package org.tepui.clients.programs;

import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLOffscreenAutoDrawable;
import com.jogamp.opengl.GLProfile;
import com.jogamp.opengl.util.awt.AWTGLReadBufferUtil;
import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;

/** What the programs share. Like them, it knows nothing of Tepui. */
final class Drawables {
  static final int WIDTH = 320;
  static final int HEIGHT = 240;

  private Drawables() {}

  static GLCapabilities capabilities(String profile) {
    var capabilities = new GLCapabilities(GLProfile.get(profile));
    capabilities.setDepthBits(24);
    capabilities.setStencilBits(8);
    return capabilities;
  }

  static GLOffscreenAutoDrawable offscreen(GLCapabilities capabilities) {
    capabilities.setOnscreen(false);
    return GLDrawableFactory.getFactory(capabilities.getGLProfile())
        .createOffscreenAutoDrawable(null, capabilities, null, WIDTH, HEIGHT);
  }

  /** Displays one frame and saves it as {@code name.png}. */
  static void shoot(GLAutoDrawable drawable, String name) {
    Listener camera =
        target -> {
          if (target.getChosenGLCapabilities().getSampleBuffers()) {
            target.swapBuffers(); // Resolves the samples.
          }
          var reader = new AWTGLReadBufferUtil(target.getGLProfile(), false);
          save(reader.readPixelsToBufferedImage(target.getGL(), true), name);
        };
    drawable.addGLEventListener(camera);
    drawable.display();
    drawable.removeGLEventListener(camera);
  }

  static void save(BufferedImage image, String name) {
    try {
      ImageIO.write(image, "png", new File(name + ".png"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
