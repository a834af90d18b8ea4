package org.tepui.dropin.patch;

import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.NEW;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.slf4j.LoggerFactory;

/** What is to become of the JOGL in one class loader: it is patched, refused or left alone. */
public abstract sealed class JoglCopy {
  private static final String SUPPORTED_VERSION = "2.6";
  private static final String PROFILE = "com/jogamp/opengl/GLProfile";

  /** The name of the class loader in which the bridge keeps a stock JOGL. */
  private static final String BRIDGE_LOADER = "tepui-system-gl";

  private static final Map<ClassLoader, JoglCopy> COPIES = new WeakHashMap<>();

  /** Decides at the first call for a loader. */
  public static JoglCopy in(ClassLoader loader) {
    if (BRIDGE_LOADER.equals(loader.getName())) {
      return new Stock();
    }
    synchronized (COPIES) {
      JoglCopy copy = COPIES.get(loader);
      if (copy == null) {
        copy = examine(loader);
        COPIES.put(loader, copy);
      }
      return copy;
    }
  }

  /** Returns the class file to define in place of the given one, or null to keep it. */
  public abstract byte @Nullable [] transform(String name, byte[] bytes);

  private static JoglCopy examine(ClassLoader loader) {
    URL profile = loader.getResource(PROFILE + ".class");
    if (profile == null) {
      return new Stock(); // GlueGen alone, for JOAL or JOCL.
    }
    String version = declaredVersion(profile);
    if (version != null && !version.equals(SUPPORTED_VERSION)) {
      return new Refused("JOGL " + version);
    }
    HeadStart.begin();
    var patches = new Patches();
    for (String name : patches.classes()) {
      // A repackaged JOGL has lost its manifest. JOGL without AWT or NEWT is still good.
      boolean optional = name.contains("/jawt/") || name.contains("/newt/");
      if (!optional && loader.getResource(name + ".class") == null) {
        return new Refused("a JOGL without " + name.replace('/', '.'));
      }
    }
    if (HardwareJogl.isBetter(loader)) {
      return new Stock();
    }
    return new Patched(patches, loader == ClassFiles.TEPUI ? Linkage.DIRECT : Linkage.DYNAMIC);
  }

  /** The major and minor version in the manifest of JOGL's own jar, if that is where it is. */
  private static @Nullable String declaredVersion(URL classFile) {
    try {
      Manifest manifest =
          classFile.openConnection() instanceof JarURLConnection jar ? jar.getManifest() : null;
      Attributes main = manifest == null ? new Attributes() : manifest.getMainAttributes();
      return "com.jogamp.opengl".equals(main.getValue(Attributes.Name.EXTENSION_NAME))
          ? main.getValue(Attributes.Name.SPECIFICATION_VERSION)
          : null;
    } catch (IOException e) {
      return null;
    }
  }

  private static String refusal(String found) {
    return "Tepui supports JOGL %s, but this program has %s. Use jogl-all and gluegen-rt %s.0."
        .formatted(SUPPORTED_VERSION, found, SUPPORTED_VERSION);
  }

  /** Runs as it is. */
  static final class Stock extends JoglCopy {
    @Override
    public byte @Nullable [] transform(String name, byte[] bytes) {
      return null;
    }
  }

  /** Runs on Tepui. */
  static final class Patched extends JoglCopy {
    final Patches patches;
    private final Linkage linkage;

    Patched(Patches patches, Linkage linkage) {
      this.patches = patches;
      this.linkage = linkage;
    }

    @Override
    public byte @Nullable [] transform(String name, byte[] bytes) {
      if (!patches.classes().contains(name)) {
        return null;
      }
      try {
        return ClassPatcher.patch(bytes, patches.of(name), linkage);
      } catch (RuntimeException e) {
        // The JVM drops what a transformer throws.
        LoggerFactory.getLogger(JoglCopy.class).error(refusal("a JOGL in which " + e.getMessage()));
        throw e;
      }
    }
  }

  /** Fails at its first use, so that a program never runs on another driver unawares. */
  static final class Refused extends JoglCopy {
    final String message;

    Refused(String found) {
      message = refusal(found);
    }

    @Override
    public byte @Nullable [] transform(String name, byte[] bytes) {
      if (!name.equals(PROFILE)) {
        return null;
      }
      var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      var failingInitializer =
          new ClassVisitor(ASM9, writer) {
            @Override
            public @Nullable MethodVisitor visitMethod(
                int access, String method, String descriptor, String signature, String[] thrown) {
              MethodVisitor code = super.visitMethod(access, method, descriptor, signature, thrown);
              if (!method.equals("<clinit>")) {
                return code;
              }
              throwRefusal(code);
              return null;
            }
          };
      new ClassReader(bytes).accept(failingInitializer, 0);
      return writer.toByteArray();
    }

    private void throwRefusal(MethodVisitor code) {
      String error = "java/lang/LinkageError";
      code.visitCode();
      code.visitTypeInsn(NEW, error);
      code.visitInsn(DUP);
      code.visitLdcInsn(message);
      code.visitMethodInsn(INVOKESPECIAL, error, "<init>", "(Ljava/lang/String;)V", false);
      code.visitInsn(ATHROW);
      code.visitMaxs(0, 0);
      code.visitEnd();
    }
  }
}
