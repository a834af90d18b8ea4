package org.tepui.swrast.kernel;

import static org.objectweb.asm.Opcodes.*;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** A thin typed layer over ASM for writing a class of one method. */
final class Method {
  /** A local variable, and the opcode that loads it. */
  record Local(int slot, int load) {}

  /** The element of an array at an index plus a constant. */
  record Address(Local array, Local index, int offset) {
    Address plus(int more) {
      return new Address(array, index, offset + more);
    }
  }

  static final String SCALARS = nameOf(Scalars.class);
  static final String LANES = nameOf(Lanes.class);
  private static final String LOOP = nameOf(Group.Loop.class);

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
  private final MethodVisitor code;
  private final List<Local> arguments = new ArrayList<>();
  private int nextSlot = 1;

  /**
   * The locals as the verifier is told of them at the head and exit of a loop. ASM could work that
   * out, but its code for it takes C2 longer than thirty kernels do.
   */
  private final List<Object> frame = new ArrayList<>(List.of(TOP));

  private Method(
      String name, String parent, String[] interfaces, String method, String descriptor) {
    writer.visit(V17, ACC_FINAL | ACC_SUPER, name, null, parent, interfaces);
    MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(ALOAD, 0);
    constructor.visitMethodInsn(INVOKESPECIAL, parent, "<init>", "()V", false);
    constructor.visitInsn(RETURN);
    constructor.visitMaxs(0, 0);
    code = writer.visitMethod(ACC_PUBLIC, method, descriptor, null, null);
    for (Type argument : Type.getArgumentTypes(descriptor)) {
      arguments.add(new Local(nextSlot, argument.getOpcode(ILOAD)));
      nextSlot += argument.getSize();
      frame.add(argument.getSort() == Type.OBJECT ? argument.getInternalName() : TOP);
    }
  }

  /** Starts a {@link Group.Loop}. */
  static Method ofLoop(String form) {
    return new Method(LOOP + form, LOOP, new String[0], "run", "(L" + LANES + ";)V");
  }

  /** Starts an implementation of a functional interface. */
  static Method implementing(Class<?> function) {
    for (var method : function.getMethods()) {
      if (Modifier.isAbstract(method.getModifiers())) {
        return new Method(
            nameOf(Method.class) + function.getSimpleName(),
            nameOf(Object.class),
            new String[] {nameOf(function)},
            method.getName(),
            Type.getMethodDescriptor(method));
      }
    }
    throw new IllegalArgumentException(function + " has no abstract method");
  }

  /** Ends the method and defines a hidden class, which is unloaded with its last instance. */
  Object instantiate(@Nullable Local result) {
    if (result == null) {
      op(RETURN);
    } else {
      push(result).op(ARETURN);
    }
    code.visitMaxs(0, 0);
    try {
      Class<?> defined =
          MethodHandles.lookup().defineHiddenClass(writer.toByteArray(), true).lookupClass();
      return defined.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("cannot define a generated class", e);
    }
  }

  Method argument(int position) {
    return push(arguments.get(position));
  }

  Method op(int opcode) {
    code.visitInsn(opcode);
    return this;
  }

  Method push(int value) {
    if (value == (byte) value) {
      code.visitIntInsn(BIPUSH, value);
    } else if (value == (short) value) {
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

  /** Pushes the array and the index. */
  Method push(Address address) {
    return push(address.array).push(address.index).plus(address.offset);
  }

  Method plus(int value) {
    return value == 0 ? this : push(value).op(IADD);
  }

  Method plus(Local local) {
    return push(local).op(IADD);
  }

  /** Pushes a field of the {@link Lanes} argument. */
  Method field(String name, String descriptor) {
    argument(0);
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
    return keep(ILOAD, INTEGER);
  }

  /** Pops an object, which may not outlive a round of any loop. */
  Local keepObject() {
    return keep(ALOAD, TOP);
  }

  Local keepArray(String descriptor) {
    return keep(ALOAD, descriptor);
  }

  Local keepFloat() {
    return keep(FLOAD, FLOAT);
  }

  /** Pops an int, as it is or as the float with its bits. */
  Local keepWord(boolean asFloat) {
    return asFloat
        ? callStatic("java/lang/Float", "intBitsToFloat", "(I)F").keepFloat()
        : keepInt();
  }

  /** Pops into a new local. */
  private Local keep(int load, Object type) {
    frame.add(type);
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

  /**
   * Runs the body until the jump, applied to what {@code test} pushes, is taken. Its locals end
   * with it.
   */
  void repeat(Runnable test, int exitJump, Runnable body) {
    Label top = new Label();
    Label exit = new Label();
    Object[] outside = frame.toArray();
    mark(top, outside);
    test.run();
    code.visitJumpInsn(exitJump, exit);
    body.run();
    code.visitJumpInsn(GOTO, top);
    mark(exit, outside);
    frame.subList(outside.length, frame.size()).clear();
    nextSlot = outside.length;
  }

  /** No two frames may be at one place, so each is followed by an instruction. */
  private void mark(Label label, Object[] locals) {
    code.visitLabel(label);
    code.visitFrame(F_NEW, locals.length, locals, 0, new Object[0]);
    op(NOP);
  }

  static String nameOf(Class<?> type) {
    return type.getName().replace('.', '/');
  }
}
