package org.tepui.dropin.guest.gl;

import static org.tepui.GL.GL_DEBUG_OUTPUT;
import static org.tepui.GL.GL_INVALID_OPERATION;
import static org.tepui.GL.GL_NO_ERROR;

import com.jogamp.common.util.VersionNumber;
import com.jogamp.gluegen.runtime.ProcAddressTable;
import com.jogamp.nativewindow.AbstractGraphicsDevice;
import com.jogamp.opengl.GLBase;
import com.jogamp.opengl.GLContext;
import com.jogamp.opengl.GLException;
import com.jogamp.opengl.GLFBODrawable;
import com.jogamp.opengl.GLRendererQuirks;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import jogamp.opengl.GLContextImpl;
import jogamp.opengl.GLContextShareSet;
import jogamp.opengl.GLDebugMessageHandler;
import jogamp.opengl.GLDrawableImpl;
import jogamp.opengl.GLDynamicLookupHelper;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Settings;

/** A JOGL context over a context of the backend. */
public final class TepuiContext extends GLContextImpl {
  private static final AtomicLong HANDLES = new AtomicLong();

  private final TepuiFactory factory;
  private final Set<String> refused = new HashSet<>();
  private @Nullable BackendContext backend;
  private @Nullable EntryPoints entryPoints;
  private @Nullable Thread owner;
  private boolean refusalPending;

  TepuiContext(TepuiFactory factory, GLDrawableImpl drawable, @Nullable GLContext shareWith) {
    super(drawable, shareWith);
    this.factory = factory;
  }

  /** Tells JOGL which profiles a device has. Other factories find out by making contexts. */
  static void offerProfiles(
      AbstractGraphicsDevice device, Settings settings, GLRendererQuirks quirks) {
    if (getAvailableGLVersionsSet(device)) {
      return;
    }
    for (Profile profile : new Profile[] {settings.highest(false), settings.highest(true)}) {
      var version = new VersionNumber(profile.major(), profile.minor(), 0);
      int options = options(profile);
      int kind = options & (CTX_PROFILE_ES | CTX_PROFILE_COMPAT);
      mapAvailableGLVersion(device, 2, kind, version, options, quirks);
    }
    setAvailableGLVersionsSet(device, true);
  }

  /** This thread's context, or null. */
  public static @Nullable TepuiContext current() {
    return (TepuiContext) getCurrent();
  }

  /**
   * Where a call on one of JOGL's GL objects goes. As with any driver that is to this thread's
   * context, even if the object belongs to another.
   */
  public static EntryPoints entryPoints(GLBase gl) {
    var context = (TepuiContext) gl.getContext();
    if (Thread.currentThread().equals(context.owner)) {
      return context.entryPoints();
    }
    TepuiContext current = current();
    return current == null ? NoContext.CALLS : current.entryPoints();
  }

  public EntryPoints entryPoints() {
    return entryPoints == null ? NoContext.CALLS : entryPoints;
  }

  public Profile profile() {
    return backend().profile();
  }

  /** Marks the end of a frame in the drawable. */
  public void endFrame() {
    if (drawable instanceof GLFBODrawable) {
      backend()
          .endFrame(
              getDefaultDrawFramebuffer(), drawable.getSurfaceWidth(), drawable.getSurfaceHeight());
    } else {
      backend().endFrame();
    }
  }

  /** Raises the error for a function that the entry points do not have. */
  public void refuse(String function) {
    refusalPending = true;
    String message = "GL_INVALID_OPERATION in " + function + ": Tepui does not have this function";
    if (factory.settings().debug() == Settings.Debug.THROW) {
      throw new org.tepui.GLException(message);
    }
    if (refused.add(function)) {
      LoggerFactory.getLogger(TepuiContext.class).warn(message);
    }
  }

  /** Is glGetError. */
  public int takeError() {
    int error = entryPoints().glGetError();
    if (error != GL_NO_ERROR || !refusalPending) {
      return error;
    }
    refusalPending = false;
    return GL_INVALID_OPERATION;
  }

  /** Sends the messages of KHR_debug to JOGL's listeners, or stops that. */
  public void sendMessagesTo(@Nullable GLDebugMessageHandler handler) {
    entryPoints()
        .glDebugMessageCallback(
            handler == null ? null : JoglInternals.listenerFor(handler), Pointer.NULL);
    if (handler != null) {
      entryPoints().glEnable(GL_DEBUG_OUTPUT);
    }
  }

  @Override
  protected boolean createImpl(long sharedHandle) {
    // Slow the first time, so it is done before waiting for the head start.
    GlClasses.constructor(drawable.getGLProfile(), true);
    Profile profile = factory.settings().highest(drawable.getGLProfile().usesNativeGLES());
    boolean debug = (getContextCreationFlags() & CTX_OPTION_DEBUG) != 0;
    var share = sharedHandle == 0 ? null : (TepuiContext) GLContextShareSet.getSharedMaster(this);
    Drawable pixels = pixels(drawable);
    try {
      backend =
          factory
              .backend()
              .createContext(
                  profile,
                  pixels == null
                      ? Capabilities.config(drawable.getChosenGLCapabilities())
                      : pixels.config(),
                  debug,
                  share == null ? null : share.backend,
                  Settings.load());
    } catch (org.tepui.GLException e) {
      throw new GLException(e.getMessage(), e);
    }
    entryPoints = backend.entryPoints();
    contextHandle = HANDLES.incrementAndGet();
    makeCurrentImpl();
    JoglInternals.skipFunctionLookup(this);
    int options = options(profile) | (debug ? CTX_OPTION_DEBUG : 0);
    return setGLFunctionAvailability(true, profile.major(), profile.minor(), options, false, false);
  }

  @Override
  protected void makeCurrentImpl() {
    backend().makeCurrent(pixels(drawable), pixels(drawableRead));
    owner = Thread.currentThread();
  }

  /** JOGL calls this in place of {@link #makeCurrentImpl} if the context is current already. */
  @Override
  protected void drawableUpdatedNotify() {
    pixels(drawable);
  }

  @Override
  protected void releaseImpl() {
    // A single-buffered window may never be swapped.
    if (drawable instanceof TepuiDrawable window
        && !window.getChosenGLCapabilities().getDoubleBuffered()) {
      window.present();
    }
    owner = null;
    backend().release();
  }

  @Override
  protected void destroyImpl() {
    backend().close();
    backend = null;
    entryPoints = null;
  }

  @Override
  protected void copyImpl(GLContext source, int mask) {
    throw new GLException("Tepui cannot copy state from one context to another");
  }

  /** There is no display to wait for, so any interval is as good as another. */
  @Override
  protected Integer setSwapIntervalImpl2(int interval) {
    return interval;
  }

  @Override
  public boolean isGLReadDrawableAvailable() {
    return true;
  }

  // The rest concerns GLX, WGL and EGL, of which there is nothing here.

  @Override
  protected long createContextARBImpl(
      long share, boolean direct, int options, int major, int minor) {
    return 0;
  }

  @Override
  protected void destroyContextARBImpl(long context) {}

  @Override
  public @Nullable ProcAddressTable getPlatformExtProcAddressTable() {
    return null;
  }

  @Override
  public @Nullable Object getPlatformGLExtensions() {
    return null;
  }

  @Override
  protected Map<String, String> getFunctionNameMap() {
    return Map.of();
  }

  @Override
  protected Map<String, String> getExtensionNameMap() {
    return Map.of();
  }

  @Override
  protected void updateGLXProcAddressTable(String name, GLDynamicLookupHelper libraries) {}

  @Override
  protected StringBuilder getPlatformExtensionsStringImpl() {
    return new StringBuilder();
  }

  private BackendContext backend() {
    return Objects.requireNonNull(backend, "the context has not been created");
  }

  private static @Nullable Drawable pixels(@Nullable GLDrawableImpl drawable) {
    return drawable instanceof TepuiDrawable own ? own.pixels() : null;
  }

  private static int options(Profile profile) {
    int kind = profile.es() ? CTX_PROFILE_ES | CTX_IMPL_ES2_COMPAT : CTX_PROFILE_COMPAT;
    int framebuffers = profile.has(21, 20) ? CTX_IMPL_FBO : 0;
    return kind | framebuffers | CTX_IS_ARB_CREATED | CTX_IMPL_ACCEL_SOFT;
  }
}
