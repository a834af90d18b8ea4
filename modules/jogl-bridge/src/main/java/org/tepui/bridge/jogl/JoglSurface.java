package org.tepui.bridge.jogl;

import com.jogamp.nativewindow.AbstractGraphicsDevice;
import com.jogamp.nativewindow.CapabilitiesImmutable;
import com.jogamp.nativewindow.NativeSurface;
import com.jogamp.nativewindow.UpstreamSurfaceHook;
import com.jogamp.nativewindow.UpstreamSurfaceHookMutableSize;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLCapabilitiesChooser;
import com.jogamp.opengl.GLCapabilitiesImmutable;
import com.jogamp.opengl.GLDrawable;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLProfile;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import jogamp.opengl.GLDrawableFactoryImpl;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Config;
import org.tepui.bridge.Driver;

/** A pbuffer whose buffers are as close to the request as the system allows. */
final class JoglSurface implements Driver.Surface {
  final GLDrawable drawable;

  JoglSurface(
      GLProfile profile,
      @Nullable AbstractGraphicsDevice connection,
      Config request,
      int width,
      int height)
      throws ReflectiveOperationException {
    GLDrawableFactory factory = GLDrawableFactory.getFactory(profile);
    GLCapabilities wanted = capabilities(profile, request);
    GLCapabilitiesChooser chooser = (desired, offered, recommended) -> closest(request, offered);
    if (connection == null) {
      drawable = factory.createOffscreenDrawable(null, wanted, chooser, width, height);
    } else {
      // The public way would open a connection for each surface.
      var size = new UpstreamSurfaceHookMutableSize(width, height);
      Object surface =
          JoglDriver.hidden(
                  GLDrawableFactoryImpl.class,
                  "createMutableSurfaceImpl",
                  AbstractGraphicsDevice.class,
                  AbstractGraphicsDevice.class,
                  boolean.class,
                  GLCapabilitiesImmutable.class,
                  GLCapabilitiesImmutable.class,
                  GLCapabilitiesChooser.class,
                  UpstreamSurfaceHook.class)
              .invoke(factory, connection, connection, false, wanted, wanted, chooser, size);
      drawable = factory.createGLDrawable((NativeSurface) surface);
    }
    drawable.setRealized(true);
    if (!suffices(config(), request)) {
      close();
      throw new GLException("the closest is " + config());
    }
  }

  @Override
  public Config config() {
    return config(drawable.getChosenGLCapabilities());
  }

  @Override
  public void swap() {
    drawable.swapBuffers();
  }

  @Override
  public void close() {
    drawable.setRealized(false);
  }

  private static GLCapabilities capabilities(GLProfile profile, Config config) {
    var capabilities = new GLCapabilities(profile);
    capabilities.setOnscreen(false);
    capabilities.setPBuffer(true);
    capabilities.setDoubleBuffered(config.doubleBuffered());
    capabilities.setAlphaBits(config.alphaBits());
    capabilities.setDepthBits(config.depthBits());
    capabilities.setStencilBits(config.stencilBits());
    capabilities.setSampleBuffers(config.samples() > 0);
    capabilities.setNumSamples(config.samples());
    return capabilities;
  }

  private static Config config(GLCapabilitiesImmutable has) {
    return new Config(
        has.getAlphaBits(),
        has.getDepthBits(),
        has.getStencilBits(),
        has.getAccumRedBits(),
        has.getNumSamples(),
        has.getDoubleBuffered());
  }

  private static int closest(Config request, List<? extends CapabilitiesImmutable> offered) {
    return IntStream.range(0, offered.size())
        .boxed()
        .min(Comparator.comparing(i -> distance((GLCapabilitiesImmutable) offered.get(i), request)))
        .orElse(-1);
  }

  private static int distance(GLCapabilitiesImmutable offer, Config request) {
    Config config = config(offer);
    if (offer.getRedBits() != 8 || !suffices(config, request)) {
      return Integer.MAX_VALUE;
    }
    // Few drivers offer an accumulation buffer with every other choice, so it weighs the least.
    return (config.doubleBuffered() == request.doubleBuffered() ? 0 : 1000)
        + 2 * (config.alphaBits() + config.depthBits() + config.stencilBits() + config.samples())
        + ((config.accumBits() > 0) == (request.accumBits() > 0) ? 0 : 1);
  }

  private static boolean suffices(Config offer, Config request) {
    return offer.alphaBits() >= request.alphaBits()
        && offer.depthBits() >= request.depthBits()
        && offer.stencilBits() >= request.stencilBits()
        && offer.samples() >= request.samples();
  }
}
