package org.tepui.clients.programs;

import com.jogamp.common.nio.PointerBuffer;
import com.jogamp.common.os.Platform;
import com.jogamp.openal.ALFactory;
import com.jogamp.opengl.GLProfile;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.objectweb.asm.ClassWriter;
import org.slf4j.LoggerFactory;
import org.tepui.jogl.TepuiJogl;

/** Programs with libraries, class loaders and natives of their own. */
public final class Host {
  private Host() {}

  /** Never uses GL. */
  public static final class Idle {
    public static void main(String[] args) {
      System.out.println("idle");
    }
  }

  /** Draws without the agent. */
  public static final class Installing {
    public static void main(String[] args) throws Exception {
      TepuiJogl.install();
      TepuiJogl.install();
      Offscreen.main(args);
    }
  }

  /** Installs Tepui after JOGL has started. */
  public static final class Late {
    public static void main(String[] args) {
      Platform.initSingleton();
      TepuiJogl.install();
    }
  }

  /** Draws with two copies of JOGL: one whose class loader can see Tepui, and one that cannot. */
  public static final class Plugins {
    public static void main(String[] args) throws Exception {
      List<URL> urls = new ArrayList<>();
      for (String entry : args[0].split(File.pathSeparator, -1)) {
        urls.add(Path.of(entry).toUri().toURL());
      }
      URL[] path = urls.toArray(URL[]::new);
      var hostWithoutPrograms =
          new ClassLoader(ClassLoader.getSystemClassLoader()) {
            @Override
            protected Class<?> loadClass(String name, boolean resolve)
                throws ClassNotFoundException {
              if (name.startsWith("org.tepui.clients.")) {
                throw new ClassNotFoundException(name);
              }
              return super.loadClass(name, resolve);
            }
          };
      draw(new URLClassLoader(path, hostWithoutPrograms), "fbo");
      draw(new URLClassLoader(path, ClassLoader.getPlatformClassLoader()), "newt");
    }

    private static void draw(ClassLoader loader, String kind) throws Exception {
      loader
          .loadClass("org.tepui.clients.programs.Offscreen")
          .getMethod("main", String[].class)
          .invoke(null, (Object) new String[] {kind});
    }
  }

  /** Draws, and then prints what it finds of its own libraries and of the process. */
  public static final class Observant {
    public static void main(String[] args) throws Exception {
      var before = new TreeSet<>(System.getProperties().stringPropertyNames());
      Offscreen.main(new String[] {"fbo"});
      LoggerFactory.getLogger("host").info("through Logback");
      System.out.println("asm " + ClassWriter.class.getProtectionDomain().getCodeSource());
      var added = new TreeSet<>(System.getProperties().stringPropertyNames());
      added.removeAll(before);
      System.out.println("new properties " + added);
      Path maps = Path.of("/proc/self/maps");
      System.out.println(Files.exists(maps) ? Files.readString(maps) : "");
      PointerBuffer pointers = PointerBuffer.allocateDirect(1);
      pointers.referenceBuffer(0, ByteBuffer.allocateDirect(8));
      System.out.println("GlueGen gives addresses " + (pointers.get(0) != 0));
      System.out.println("vector module " + isVectorModuleLoaded());
      System.out.println("JOAL " + (ALFactory.getALC() != null));
    }

    private static boolean isVectorModuleLoaded() {
      try {
        return Class.forName("jdk.incubator.vector.IntVector") != null;
      } catch (ClassNotFoundException e) {
        return false;
      }
    }
  }

  /** Prints the best profile. */
  public static final class BestProfile {
    public static void main(String[] args) {
      System.out.println(GLProfile.getMaximum(true).getImplName());
    }
  }
}
