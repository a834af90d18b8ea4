package org.tepui.dropin.patch;

import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.FCONST_0;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.LCONST_0;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.tepui.dropin.patch.Patch.Kind;

/**
 * The stand-ins for JOGL's {@code dispatch_glXxx} methods, the natives in which each of its GL
 * overloads ends. They are matched by name rather than by annotation, as there are thousands.
 */
final class Dispatches {
  static final String PREFIX = "dispatch_";

  private static final String GENERATED = Patches.STAND_INS + "GlDispatch";
  private static final String WRITTEN = Patches.STAND_INS + "GlNatives";
  private static final String RECEIVER = "(Lcom/jogamp/opengl/GLBase;";

  /** The name and descriptor of each generated stand-in. */
  private static final Set<String> METHODS = readMethods();

  private Dispatches() {}

  /** The generated stand-in for a native, or null if Tepui lacks the GL function. */
  static @Nullable Patch standInFor(String patched, String name, String descriptor) {
    String withReceiver = RECEIVER.concat(descriptor.substring(1));
    return METHODS.contains(name.concat(withReceiver))
        ? new Patch(Kind.REPLACES, patched, patched, name, GENERATED, name, withReceiver)
        : null;
  }

  /** Emits code that reports that the function is missing and leaves a zero. */
  static void refuse(
      MethodVisitor code, String patched, String name, String descriptor, Linkage linkage) {
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitLdcInsn(name);
    String report = RECEIVER + "Ljava/lang/String;)V";
    linkage.invoke(
        code, new Patch(Kind.REPLACES, patched, patched, name, WRITTEN, "missing", report));
    switch (Type.getReturnType(descriptor).getSort()) {
      case Type.VOID -> {}
      case Type.LONG -> code.visitInsn(LCONST_0);
      case Type.FLOAT -> code.visitInsn(FCONST_0);
      case Type.DOUBLE -> code.visitInsn(DCONST_0);
      case Type.OBJECT, Type.ARRAY -> code.visitInsn(ACONST_NULL);
      default -> code.visitInsn(ICONST_0);
    }
  }

  private static Set<String> readMethods() {
    Set<String> methods = new HashSet<>();
    var collector =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public @Nullable MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            methods.add(name.concat(descriptor));
            return null;
          }
        };
    new ClassReader(ClassFiles.own(GENERATED)).accept(collector, ClassReader.SKIP_CODE);
    return methods;
  }
}
