package org.tepui.dropin.patch;

import static org.objectweb.asm.Opcodes.AASTORE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;

/** How a patched class reaches a stand-in. */
enum Linkage {
  /** JOGL and Tepui share a class loader, so a plain call will do. */
  DIRECT {
    @Override
    void invoke(MethodVisitor code, Patch patch) {
      code.visitMethodInsn(INVOKESTATIC, patch.standIn(), patch.name(), patch.descriptor(), false);
    }

    @Override
    void finish(ClassVisitor patched) {}
  },

  /**
   * JOGL has a class loader of its own, which may not see Tepui at all. The call is an {@code
   * invokedynamic} that mentions no class of Tepui, and that {@link GuestLinker} links.
   */
  DYNAMIC {
    @Override
    void invoke(MethodVisitor code, Patch patch) {
      var bootstrap = new Handle(H_INVOKESTATIC, patch.patched(), BOOTSTRAP, BOOTSTRAP_TYPE, false);
      code.visitInvokeDynamicInsn(patch.name(), patch.descriptor(), bootstrap, patch.standIn());
    }

    /** Adds the bootstrap method, which hands its arguments to a new {@link GuestLinker}. */
    @Override
    void finish(ClassVisitor patched) {
      int access = ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC;
      MethodVisitor code = patched.visitMethod(access, BOOTSTRAP, BOOTSTRAP_TYPE, null, null);
      code.visitCode();
      code.visitMethodInsn(
          INVOKESTATIC, LOADER, "getSystemClassLoader", "()L" + LOADER + ";", false);
      code.visitLdcInsn(GuestLinker.class.getName());
      code.visitMethodInsn(
          INVOKEVIRTUAL, LOADER, "loadClass", "(Ljava/lang/String;)Ljava/lang/Class;", false);
      code.visitMethodInsn(
          INVOKEVIRTUAL, "java/lang/Class", "newInstance", "()" + OBJECT_TYPE, false);
      code.visitTypeInsn(CHECKCAST, FUNCTION);
      code.visitInsn(ICONST_0 + BOOTSTRAP_ARGUMENTS);
      code.visitTypeInsn(ANEWARRAY, "java/lang/Object");
      for (int i = 0; i < BOOTSTRAP_ARGUMENTS; i++) {
        code.visitInsn(DUP);
        code.visitInsn(ICONST_0 + i);
        code.visitVarInsn(ALOAD, i);
        code.visitInsn(AASTORE);
      }
      code.visitMethodInsn(
          INVOKEINTERFACE, FUNCTION, "apply", "(" + OBJECT_TYPE + ")" + OBJECT_TYPE, true);
      code.visitTypeInsn(CHECKCAST, "java/lang/invoke/CallSite");
      code.visitInsn(ARETURN);
      code.visitMaxs(0, 0);
      code.visitEnd();
    }
  };

  private static final String BOOTSTRAP = "linkToTepui";
  private static final String BOOTSTRAP_TYPE =
      "(Ljava/lang/invoke/MethodHandles$Lookup;Ljava/lang/String;Ljava/lang/invoke/MethodType;"
          + "Ljava/lang/String;)Ljava/lang/invoke/CallSite;";
  private static final int BOOTSTRAP_ARGUMENTS = 4;
  private static final String LOADER = "java/lang/ClassLoader";
  private static final String FUNCTION = "java/util/function/Function";
  private static final String OBJECT_TYPE = "Ljava/lang/Object;";

  /** Calls the stand-in with the arguments that are on the stack. */
  abstract void invoke(MethodVisitor code, Patch patch);

  /** Adds what the calls need to the patched class. */
  abstract void finish(ClassVisitor patched);
}
