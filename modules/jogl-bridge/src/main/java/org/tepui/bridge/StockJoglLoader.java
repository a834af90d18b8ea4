package org.tepui.bridge;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Holds a JOGL of the bridge's own, together with the package {@code bridge.jogl} that uses it. The
 * host's JOGL will not do: it may be absent, of another version, or patched to call Tepui.
 */
final class StockJoglLoader extends URLClassLoader {
  /** The agent knows this name, and patches nothing here. */
  private static final String NAME = "tepui-system-gl";

  private static final String DRIVER_PACKAGE = "org.tepui.bridge.jogl.";

  /** Without this class JOGL takes AWT for absent, and neither starts it nor links against it. */
  private static final String AWT_SUPPORT = "com.jogamp.nativewindow.awt.AWTGraphicsDevice";

  static {
    registerAsParallelCapable();
  }

  private StockJoglLoader(URL[] jars) {
    super(NAME, jars, StockJoglLoader.class.getClassLoader());
  }

  /** Loads JOGL, which connects to the window system. */
  static Driver openDriver() throws IOException, ReflectiveOperationException {
    List<Path> jars = JoglJars.locate();
    URL[] urls = new URL[jars.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = jars.get(i).toUri().toURL();
    }
    return new StockJoglLoader(urls)
        .loadClass(DRIVER_PACKAGE + "JoglDriver")
        .asSubclass(Driver.class)
        .getConstructor()
        .newInstance();
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    boolean jogl = name.startsWith("com.jogamp.") || name.startsWith("jogamp.");
    if (!jogl && !name.startsWith(DRIVER_PACKAGE)) {
      return super.loadClass(name, resolve);
    }
    if (name.equals(AWT_SUPPORT)) {
      throw new ClassNotFoundException(name);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      return jogl ? findClass(name) : defineAnew(name);
    }
  }

  /** JOGL looks for its natives beside the jar that this names for one of its classes. */
  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : super.getResource(name);
  }

  private Class<?> defineAnew(String name) throws ClassNotFoundException {
    try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
