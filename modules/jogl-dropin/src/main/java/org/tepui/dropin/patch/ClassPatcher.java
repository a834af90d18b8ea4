package org.tepui.dropin.patch;

import static org.objectweb.asm.Opcodes.ACC_NATIVE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ASM9;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.tepui.dropin.patch.Patch.Kind;

/** Applies the patches of one class. No patch adds a branch, so stack map frames stay valid. */
final class ClassPatcher extends ClassVisitor {
  private final String patched;
  private final List<Patch> patches;
  private final Linkage linkage;
  private final Set<Patch> applied = Collections.newSetFromMap(new IdentityHashMap<>());

  private ClassPatcher(ClassWriter writer, String patched, List<Patch> patches, Linkage linkage) {
    super(ASM9, writer);
    this.patched = patched;
    this.patches = patches;
    this.linkage = linkage;
  }

  /**
   * Returns the patched class file.
   *
   * @throws IllegalStateException if a patch finds nothing to apply to
   */
  static byte[] patch(byte[] original, List<Patch> patches, Linkage linkage) {
    var reader = new ClassReader(original);
    // Given the reader, the writer copies untouched methods without parsing them.
    var writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
    reader.accept(new ClassPatcher(writer, reader.getClassName(), patches, linkage), 0);
    return writer.toByteArray();
  }

  @Override
  public @Nullable MethodVisitor visitMethod(
      int access, String name, String descriptor, String signature, String[] thrown) {
    boolean isStatic = (access & ACC_STATIC) != 0;
    Patch replacement = find(Kind.REPLACES, patched, name, descriptor, isStatic);
    if (replacement == null && (access & ACC_NATIVE) == 0) {
      MethodVisitor code = super.visitMethod(access, name, descriptor, signature, thrown);
      return edit(code, name, descriptor, isStatic);
    }
    if (replacement == null && !name.startsWith(Dispatches.PREFIX)) {
      return super.visitMethod(access, name, descriptor, signature, thrown);
    }
    MethodVisitor code =
        super.visitMethod(access & ~ACC_NATIVE, name, descriptor, signature, thrown);
    code.visitCode();
    if (replacement == null) {
      dispatch(code, name, descriptor);
    } else {
      call(code, replacement);
    }
    code.visitInsn(Type.getReturnType(descriptor).getOpcode(IRETURN));
    code.visitMaxs(0, 0);
    code.visitEnd();
    return null;
  }

  @Override
  public void visitEnd() {
    for (Patch patch : patches) {
      if (!applied.contains(patch)) {
        throw new IllegalStateException(
            patched.replace('/', '.') + " lacks the expected use of " + patch.method());
      }
    }
    linkage.finish(cv);
    super.visitEnd();
  }

  private void dispatch(MethodVisitor code, String name, String descriptor) {
    Patch standIn = Dispatches.standInFor(patched, name, descriptor);
    if (standIn != null) {
      call(code, standIn);
    } else {
      Dispatches.refuse(code, patched, name, descriptor, linkage);
    }
  }

  private MethodVisitor edit(MethodVisitor code, String name, String descriptor, boolean isStatic) {
    Patch before = find(Kind.PRECEDES, patched, name, descriptor, isStatic);
    Patch after = find(Kind.FOLLOWS, patched, name, descriptor, isStatic);
    if (before == null && after == null && !interceptsCalls()) {
      return code;
    }
    return new MethodVisitor(ASM9, code) {
      @Override
      public void visitCode() {
        super.visitCode();
        if (before != null) {
          call(code, before);
        }
      }

      @Override
      public void visitInsn(int opcode) {
        if (after != null && opcode >= IRETURN && opcode <= RETURN) {
          call(code, after);
        }
        super.visitInsn(opcode);
      }

      @Override
      public void visitMethodInsn(
          int opcode, String owner, String callee, String type, boolean onInterface) {
        Patch interception = find(Kind.INTERCEPTS, owner, callee, type, opcode == INVOKESTATIC);
        if (interception == null) {
          super.visitMethodInsn(opcode, owner, callee, type, onInterface);
        } else {
          linkage.invoke(code, interception);
        }
      }
    };
  }

  /** Passes the receiver, if any, and the arguments of the current method to a stand-in. */
  private void call(MethodVisitor code, Patch patch) {
    int slot = 0;
    for (Type argument : Type.getArgumentTypes(patch.descriptor())) {
      code.visitVarInsn(argument.getOpcode(ILOAD), slot);
      slot += argument.getSize();
    }
    linkage.invoke(code, patch);
  }

  private @Nullable Patch find(
      Kind kind, String owner, String name, String descriptor, boolean isStatic) {
    for (Patch patch : patches) {
      if (patch.kind() == kind && patch.matches(owner, name, descriptor, isStatic)) {
        applied.add(patch);
        return patch;
      }
    }
    return null;
  }

  private boolean interceptsCalls() {
    for (Patch patch : patches) {
      if (patch.kind() == Kind.INTERCEPTS) {
        return true;
      }
    }
    return false;
  }
}
