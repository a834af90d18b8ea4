package org.tepui.dropin.guest.gl;

import com.jogamp.nativewindow.AbstractGraphicsDevice;
import com.jogamp.nativewindow.AbstractGraphicsScreen;
import com.jogamp.nativewindow.DefaultGraphicsDevice;
import com.jogamp.nativewindow.DefaultGraphicsScreen;
import com.jogamp.nativewindow.GenericUpstreamSurfacelessHook;
import com.jogamp.nativewindow.MutableGraphicsConfiguration;
import com.jogamp.nativewindow.NativeSurface;
import com.jogamp.nativewindow.NativeWindowFactory;
import com.jogamp.nativewindow.ProxySurface;
import com.jogamp.nativewindow.UpstreamSurfaceHook;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLCapabilitiesChooser;
import com.jogamp.opengl.GLCapabilitiesImmutable;
import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLDrawable;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLProfile;
import com.jogamp.opengl.GLRendererQuirks;
import java.util.List;
import jogamp.nativewindow.WrappedSurface;
import jogamp.opengl.GLContextImpl;
import jogamp.opengl.GLDrawableFactoryImpl;
import jogamp.opengl.GLDrawableImpl;
import jogamp.opengl.GLDynamicLibraryBundleInfo;
import jogamp.opengl.GLDynamicLookupHelper;
import jogamp.opengl.SharedResourceRunner;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.Settings;
import org.tepui.dropin.guest.awt.CanvasSupport;
import org.tepui.dropin.patch.HeadStart;

/** JOGL's way in. It serves every device, and both desktop OpenGL and OpenGL ES. */
public final class TepuiFactory extends GLDrawableFactoryImpl {
  private final AbstractGraphicsDevice defaultDevice = newDevice();
  private final GLDynamicLookupHelper libraries = new GLDynamicLookupHelper(new NoLibraries());
  private final GLRendererQuirks quirks = new GLRendererQuirks();

  // Found at first use, because JOGL swallows whatever a factory's constructor throws.
  private @Nullable Settings settings;
  private @Nullable Backend backend;

  public TepuiFactory() {
    if (NativeWindowFactory.isAWTAvailable()) {
      CanvasSupport.register();
    }
  }

  /** An open device that needs no locking. All of them count as the same one. */
  public static AbstractGraphicsDevice newDevice() {
    return new DefaultGraphicsDevice(
        NativeWindowFactory.getNativeWindowType(true),
        "tepui",
        AbstractGraphicsDevice.DEFAULT_UNIT,
        1,
        NativeWindowFactory.getNullToolkitLock());
  }

  synchronized Settings settings() {
    settings = settings != null ? settings : Settings.load();
    return settings;
  }

  synchronized Backend backend() {
    HeadStart.await();
    backend = backend != null ? backend : Backend.of(settings());
    return backend;
  }

  @Override
  protected boolean isComplete() {
    return true;
  }

  @Override
  protected void shutdownImpl() {}

  @Override
  protected @Nullable Thread getSharedResourceThread() {
    return null;
  }

  @Override
  public AbstractGraphicsDevice getDefaultDevice() {
    return defaultDevice;
  }

  @Override
  public boolean getIsDeviceCompatible(AbstractGraphicsDevice device) {
    return true;
  }

  @Override
  public boolean hasOpenGLDesktopSupport() {
    return true;
  }

  @Override
  public boolean hasOpenGLESSupport() {
    return true;
  }

  @Override
  public boolean hasMajorMinorCreateContextARB() {
    return true;
  }

  @Override
  public GLDynamicLookupHelper getGLDynamicLookupHelper(int majorVersion, int contextOptions) {
    return libraries;
  }

  @Override
  protected SharedResourceRunner.Resource getOrCreateSharedResourceImpl(
      AbstractGraphicsDevice device) {
    TepuiContext.offerProfiles(device, settings(), quirks);
    return new Resource(device, quirks);
  }

  @Override
  protected List<GLCapabilitiesImmutable> getAvailableCapabilitiesImpl(
      AbstractGraphicsDevice device) {
    return Capabilities.available(new GLCapabilities(GLProfile.getDefault(device)));
  }

  @Override
  protected GLDrawableImpl createOnscreenDrawableImpl(NativeSurface surface) {
    return new TepuiDrawable(this, surface);
  }

  @Override
  protected GLDrawableImpl createOffscreenDrawableImpl(NativeSurface surface) {
    return new TepuiDrawable(this, surface);
  }

  @Override
  public boolean canCreateGLPbuffer(AbstractGraphicsDevice device, GLProfile profile) {
    return true;
  }

  @Override
  protected ProxySurface createMutableSurfaceImpl(
      AbstractGraphicsDevice requestedDevice,
      AbstractGraphicsDevice device,
      boolean createNewDevice,
      GLCapabilitiesImmutable chosen,
      GLCapabilitiesImmutable requested,
      @Nullable GLCapabilitiesChooser chooser,
      UpstreamSurfaceHook size) {
    var screen = new DefaultGraphicsScreen(createNewDevice ? newDevice() : device, 0);
    var configuration =
        new MutableGraphicsConfiguration(screen, Capabilities.choose(chosen, chooser), requested);
    return new WrappedSurface(configuration, 0, size, createNewDevice);
  }

  /** Most dummies are parents of framebuffer objects, and need no pixels. */
  @Override
  public ProxySurface createDummySurfaceImpl(
      AbstractGraphicsDevice requestedDevice,
      AbstractGraphicsDevice device,
      boolean createNewDevice,
      GLCapabilitiesImmutable chosen,
      GLCapabilitiesImmutable requested,
      @Nullable GLCapabilitiesChooser chooser,
      int width,
      int height) {
    return createSurfacelessImpl(
        requestedDevice, device, createNewDevice, chosen, requested, chooser, width, height);
  }

  @Override
  public ProxySurface createSurfacelessImpl(
      AbstractGraphicsDevice requestedDevice,
      AbstractGraphicsDevice device,
      boolean createNewDevice,
      GLCapabilitiesImmutable chosen,
      GLCapabilitiesImmutable requested,
      @Nullable GLCapabilitiesChooser chooser,
      int width,
      int height) {
    var size = new GenericUpstreamSurfacelessHook(width, height);
    return createMutableSurfaceImpl(
        requestedDevice, device, createNewDevice, chosen, requested, chooser, size);
  }

  @Override
  protected ProxySurface createProxySurfaceImpl(
      AbstractGraphicsDevice device,
      int screen,
      long window,
      GLCapabilitiesImmutable requested,
      GLCapabilitiesChooser chooser,
      UpstreamSurfaceHook hook) {
    throw foreign("draw into a native window of another toolkit");
  }

  @Override
  protected GLContext createExternalGLContextImpl() {
    throw foreign("adopt a context that native code has made");
  }

  @Override
  protected GLDrawable createExternalGLDrawableImpl() {
    throw foreign("adopt a drawable that native code has made");
  }

  @Override
  public boolean canCreateExternalGLDrawable(AbstractGraphicsDevice device) {
    return false;
  }

  private static GLException foreign(String what) {
    return new GLException(
        "JOGL on Tepui cannot " + what + ". On Linux, use: java -jar tepui.jar exec -- java ...");
  }

  /** Other factories keep a context here, for finding out what the device can do. */
  private record Resource(AbstractGraphicsDevice device, GLRendererQuirks quirks)
      implements SharedResourceRunner.Resource {
    @Override
    public boolean isAvailable() {
      return true;
    }

    @Override
    public AbstractGraphicsDevice getDevice() {
      return device;
    }

    @Override
    public AbstractGraphicsScreen getScreen() {
      return new DefaultGraphicsScreen(device, 0);
    }

    @Override
    public @Nullable GLDrawableImpl getDrawable() {
      return null;
    }

    @Override
    public @Nullable GLContextImpl getContext() {
      return null;
    }

    @Override
    public GLRendererQuirks getRendererQuirks(GLProfile profile) {
      return quirks;
    }
  }

  private static final class NoLibraries extends GLDynamicLibraryBundleInfo {
    @Override
    public List<List<String>> getToolLibNames() {
      return List.of();
    }

    @Override
    public List<String> getGlueLibNames() {
      return List.of();
    }

    @Override
    public @Nullable List<String> getToolGetProcAddressFuncNameList() {
      return null;
    }

    @Override
    public long toolGetProcAddress(long handle, String function) {
      return 0;
    }

    @Override
    public boolean useToolGetProcAdressFirst(String function) {
      return false;
    }
  }
}
