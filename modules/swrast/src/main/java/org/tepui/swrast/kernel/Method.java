package org.tepui.swrast.kernel;

import static org.objectweb.asm.Opcodes.*;

import java.lang.invoke.MethodHandles;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** A thin typed layer over ASM for writing the one method of a {@link Group.Loop}. */
final class Method {
  /** A local variable, and the opcode that loads it. */
  record Local(int slot, int load) {}

  static final String SCALARS = nameOf(Scalars.class);
  private static final String LANES = nameOf(Lanes.class);
  private static final String LOOP = nameOf(Group.Loop.class);

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final MethodVisitor code;
  private int nextSlot = 2;

  Method(String form) {
    writer.visit(V17, ACC_FINAL | ACC_SUPER, LOOP + form, null, LOOP, null);
    MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, LOOP, "<init>", "()V", false);
    constructor.visitInsn(RETURN);
    constructor.visitMaxs(0, 0);
    code = writer.visitMethod(0, "run", "(L" + LANES + ";)V", null, null);
  }

  /** Ends the method and defines a hidden class, which is unloaded with its last instance. */
  Group.Loop instantiate() {
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
    try {
      Class<?> loop =
          MethodHandles.lookup().defineHiddenClass(writer.toByteArray(), true).lookupClass();
      return (Group.Loop) loop.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot define a generated loop", e);
    }
  }

  Method op(int opcode) {
    code.visitInsn(opcode);
    return this;
  }

  Method push(int value) {
    if (value == (short) value) {
      code.visitIntInsn(SIPUSH, value);
    } else {
      code.visitLdcInsn(value);
    }
    return this;
  }

  Method push(float value) {
    code.visitLdcInsn(value);
    return this;
  }

  Method push(Local local) {
    code.visitVarInsn(local.load(), local.slot());
    return this;
  }

  Method plus(int value) {
    return value == 0 ? this : push(value).op(IADD);
  }

  Method plus(Local local) {
    return push(local).op(IADD);
  }

  /** Pushes a field of the {@link Lanes} argument. */
  Method field(String name, String descriptor) {
    code.visitVarInsn(ALOAD, 1);
    code.visitFieldInsn(GETFIELD, LANES, name, descriptor);
    return this;
  }

  Method constant(String owner, String name, String descriptor) {
    code.visitFieldInsn(GETSTATIC, owner, name, descriptor);
    return this;
  }

  Method callStatic(String owner, String name, String descriptor) {
    code.visitMethodInsn(INVOKESTATIC, owner, name, descriptor, false);
    return this;
  }

  Method call(String owner, String name, String descriptor) {
    code.visitMethodInsn(INVOKEVIRTUAL, owner, name, descriptor, false);
    return this;
  }

  Method cast(String type) {
    code.visitTypeInsn(CHECKCAST, type);
    return this;
  }

  Local keepInt() {
    return keep(ILOAD);
  }

  Local keepObject() {
    return keep(ALOAD);
  }

  /** Pops into a new local. */
  Local keep(int load) {
    Local local = new Local(nextSlot++, load);
    assign(local);
    return local;
  }

  void assign(Local local) {
    code.visitVarInsn(local.load() + ISTORE - ILOAD, local.slot());
  }

  /** {@code for (; counter < end; counter += step) body}. */
  void count(Local counter, Local end, int step, Runnable body) {
    repeat(
        () -> push(counter).push(end),
        IF_ICMPGE,
        () -> {
          body.run();
          code.visitIincInsn(counter.slot(), step);
        });
  }

  /** Runs the body until the jump, applied to what {@code test} pushes, is taken. */
  void repeat(Runnable test, int exitJump, Runnable body) {
    Label top = new Label();
    Label exit = new Label();
    code.visitLabel(top);
    test.run();
    code.visitJumpInsn(exitJump, exit);
    body.run();
    code.visitJumpInsn(GOTO, top);
    code.visitLabel(exit);
  }

  static String nameOf(Class<?> type) {
    return type.getName().replace('.', '/');
  }
}
