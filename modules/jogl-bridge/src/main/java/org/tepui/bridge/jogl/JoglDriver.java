package org.tepui.bridge.jogl;

import com.jogamp.common.jvm.JNILibLoaderBase;
import com.jogamp.common.nio.Buffers;
import com.jogamp.common.os.Platform;
import com.jogamp.common.os.Platform.OSType;
import com.jogamp.nativewindow.AbstractGraphicsDevice;
import com.jogamp.nativewindow.NativeWindowFactory;
import com.jogamp.nativewindow.x11.X11GraphicsDevice;
import com.jogamp.opengl.GL;
import com.jogamp.opengl.GLDrawableFactory;
import com.jogamp.opengl.GLProfile;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import jogamp.nativewindow.NWJNILibLoader;
import jogamp.nativewindow.x11.X11Lib;
import jogamp.nativewindow.x11.X11Util;
import jogamp.opengl.GLDrawableFactoryImpl;
import org.jspecify.annotations.Nullable;
import org.tepui.GLException;
import org.tepui.api.spi.Config;
import org.tepui.bridge.Driver;

/** Opens the system's GL on the default display. */
public final class JoglDriver implements Driver {
  private final GLProfile desktop;

  /** The receiver of JOGL's natives. They ignore it, so one serves every context. */
  private final GL natives;

  private final Method addressOf;
  private final Method memoryAt;

  /**
   * On X11, the one connection for everything: a context works only with drawables of its own. It
   * has no lock, because JOGL would hold that for as long as any context is current.
   */
  private final @Nullable AbstractGraphicsDevice connection;

  public JoglDriver() throws ReflectiveOperationException {
    connection = connect();
    desktop = GLProfile.get(GLProfile.GL2);
    var factory = (GLDrawableFactoryImpl) GLDrawableFactory.getFactory(desktop);
    natives = factory.getOrCreateSharedContext(factory.getDefaultDevice()).getGL().getRootGL();
    addressOf = hidden(Buffers.class, "getDirectBufferAddressImpl", Object.class);
    memoryAt = hidden(natives.getClass(), "newDirectByteBuffer", long.class, long.class);
    if (connection != null) {
      keepErrorHandlerAtExit();
    }
  }

  /**
   * Mesa causes a harmless X error whenever it flushes a pbuffer that has alpha. JOGL's handler
   * swallows those, but JOGL removes it at exit, and Xlib's own would then end a program that is
   * still drawing with status 1. JOGL leaves the handler alone if it believes that it never
   * started.
   */
  private static void keepErrorHandlerAtExit() throws ReflectiveOperationException {
    Field started = X11Util.class.getDeclaredField("isInit");
    started.setAccessible(true);
    started.setBoolean(null, false);
  }

  /** Comes before any use of GL, which would print stack traces for a display that is not there. */
  private static @Nullable AbstractGraphicsDevice connect() {
    Platform.initSingleton();
    JNILibLoaderBase.addNativeJarLibsJoglCfg(new Class<?>[] {NativeWindowFactory.class});
    if (Platform.getOSType() == OSType.WINDOWS || Platform.getOSType() == OSType.MACOS) {
      return null;
    }
    // JOGL opens and closes the display as it starts. A server that loses its last client, as under
    // xvfb-run, resets and drops those that arrive meanwhile, so this connection is made first.
    NWJNILibLoader.loadNativeWindow("x11");
    long display = X11Lib.XOpenDisplay(null);
    if (display == 0) {
      throw new GLException("the display cannot be opened");
    }
    NativeWindowFactory.initSingleton();
    return new X11GraphicsDevice(
        display,
        AbstractGraphicsDevice.DEFAULT_UNIT,
        NativeWindowFactory.getNullToolkitLock(),
        false);
  }

  @Override
  public JoglSurface createSurface(boolean es, Config config, int width, int height) {
    try {
      return es
          ? new JoglSurface(GLProfile.get(GLProfile.GLES2), null, config, width, height)
          : new JoglSurface(desktop, connection, config, width, height);
    } catch (ReflectiveOperationException | com.jogamp.opengl.GLException e) {
      throw new GLException(
          "the system's OpenGL%s has no %sx%s pbuffer with %s"
              .formatted(es ? " ES" : "", width, height, config),
          e);
    }
  }

  @Override
  public Context createContext(boolean es, Config config, boolean debug, @Nullable Context share) {
    JoglSurface home = createSurface(es, config, 1, 1);
    try {
      return new JoglContext(home, debug, (JoglContext) share);
    } catch (com.jogamp.opengl.GLException e) {
      home.close();
      throw new GLException("the system's GL gave no context: " + e.getMessage(), e);
    }
  }

  @Override
  public MethodHandle trampoline(String name, MethodType type) {
    try {
      return MethodHandles.privateLookupIn(natives.getClass(), MethodHandles.lookup())
          .bind(natives, name, type);
    } catch (ReflectiveOperationException e) {
      throw new GLException("the bridge needs JOGL 2.6, but this JOGL has no " + name, e);
    }
  }

  @Override
  public long addressOf(Buffer direct) {
    return (Long) invoke(addressOf, null, direct);
  }

  @Override
  public ByteBuffer memoryAt(long address, long length) {
    return ((ByteBuffer) invoke(memoryAt, natives, address, length)).order(ByteOrder.nativeOrder());
  }

  /** A method that JOGL does not make public. */
  static Method hidden(Class<?> owner, String name, Class<?>... parameters)
      throws NoSuchMethodException {
    Method method = owner.getDeclaredMethod(name, parameters);
    method.setAccessible(true);
    return method;
  }

  private static Object invoke(Method method, @Nullable Object receiver, Object... arguments) {
    try {
      return method.invoke(receiver, arguments);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(method.toString(), e);
    }
  }
}
