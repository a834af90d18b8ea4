package org.tepui.packager;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/** The class that {@link java.lang.invoke.LambdaMetafactory} would make for one call site. */
final class LambdaClass {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final String INSTANCE = "INSTANCE";
  private static final Map<Type, Type> PRIMITIVES =
      Map.of(
          Type.getType(Boolean.class), Type.BOOLEAN_TYPE,
          Type.getType(Character.class), Type.CHAR_TYPE,
          Type.getType(Byte.class), Type.BYTE_TYPE,
          Type.getType(Short.class), Type.SHORT_TYPE,
          Type.getType(Integer.class), Type.INT_TYPE,
          Type.getType(Long.class), Type.LONG_TYPE,
          Type.getType(Float.class), Type.FLOAT_TYPE,
          Type.getType(Double.class), Type.DOUBLE_TYPE);

  private final ClassNode node = new ClassNode();
  private final Type self;
  private final Type[] captured;
  private final Method factory;
  private final Method constructor;

  /** The interface's method, as it is declared. */
  private final Method erased;

  /** The same, with the type arguments of this site. */
  private final Type instantiated;

  private final Handle body;

  LambdaClass(String name, InvokeDynamicInsnNode site) {
    self = Type.getObjectType(name);
    captured = Type.getArgumentTypes(site.desc);
    factory = new Method("create$", site.desc);
    constructor = new Method("<init>", Type.VOID_TYPE, captured);
    erased = new Method(site.name, ((Type) site.bsmArgs[0]).getDescriptor());
    body = (Handle) site.bsmArgs[1];
    instantiated = (Type) site.bsmArgs[2];
  }

  /** Lambdas that are serializable or need bridges have another bootstrap method. */
  static boolean canReplace(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && site.bsm.getName().equals("metafactory");
  }

  /** The instruction that takes the place of the site. */
  MethodInsnNode creation() {
    return new MethodInsnNode(
        INVOKESTATIC, self.getInternalName(), factory.getName(), factory.getDescriptor());
  }

  ClassNode generate(int version) {
    node.visit(
        version,
        ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC,
        self.getInternalName(),
        null,
        OBJECT.getInternalName(),
        new String[] {factory.getReturnType().getInternalName()});
    addConstructor();
    if (captured.length == 0) {
      addSingleton();
    } else {
      addFactory();
    }
    addCall();
    return node;
  }

  private void addConstructor() {
    GeneratorAdapter code = method(ACC_PRIVATE, constructor);
    code.loadThis();
    code.invokeConstructor(OBJECT, Method.getMethod("void <init>()"));
    for (int i = 0; i < captured.length; i++) {
      node.visitField(ACC_PRIVATE | ACC_FINAL, field(i), captured[i].getDescriptor(), null, null);
      code.loadThis();
      code.loadArg(i);
      code.putField(self, field(i), captured[i]);
    }
    code.returnValue();
  }

  private void addFactory() {
    GeneratorAdapter code = method(ACC_STATIC, factory);
    construct(code);
    code.returnValue();
  }

  private void addSingleton() {
    node.visitField(ACC_STATIC | ACC_FINAL, INSTANCE, self.getDescriptor(), null, null);
    GeneratorAdapter initializer = method(ACC_STATIC, Method.getMethod("void <clinit>()"));
    construct(initializer);
    initializer.putStatic(self, INSTANCE, self);
    initializer.returnValue();

    GeneratorAdapter code = method(ACC_STATIC, factory);
    code.getStatic(self, INSTANCE, self);
    code.returnValue();
  }

  private void construct(GeneratorAdapter code) {
    code.newInstance(self);
    code.dup();
    code.loadArgs();
    code.invokeConstructor(self, constructor);
  }

  /** The interface's method, which passes the captured values and its arguments to the body. */
  private void addCall() {
    GeneratorAdapter code = method(ACC_PUBLIC, erased);
    Type owner = Type.getObjectType(body.getOwner());
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
    Type result = Type.getReturnType(body.getDesc());
    int opcode = body.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
    switch (body.getTag()) {
      case H_INVOKESTATIC -> opcode = INVOKESTATIC;
      case H_NEWINVOKESPECIAL -> {
        code.newInstance(owner);
        code.dup();
        opcode = INVOKESPECIAL;
        result = owner;
      }
      default -> parameters.add(0, owner);
    }

    for (int i = 0; i < captured.length; i++) {
      code.loadThis();
      code.getField(self, field(i), captured[i]);
    }
    Iterator<Type> wanted = parameters.listIterator(captured.length);
    for (int i = 0; wanted.hasNext(); i++) {
      Type actual = instantiated.getArgumentTypes()[i];
      code.loadArg(i);
      convert(code, erased.getArgumentTypes()[i], actual);
      convert(code, actual, wanted.next());
    }
    code.visitMethodInsn(
        opcode, body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
    if (!erased.getReturnType().equals(Type.VOID_TYPE)) {
      convert(code, result, instantiated.getReturnType());
    }
    code.returnValue();
  }

  /** Casts, widens, boxes or unboxes the value on the stack. */
  private static void convert(GeneratorAdapter code, Type from, Type to) {
    if (isPrimitive(to)) {
      Type unboxed = isPrimitive(from) ? from : PRIMITIVES.getOrDefault(from, to);
      if (!isPrimitive(from)) {
        code.unbox(unboxed);
      }
      code.cast(unboxed, to);
    } else if (isPrimitive(from)) {
      code.valueOf(from);
    } else if (!from.equals(to)) {
      code.checkCast(to);
    }
  }

  private static boolean isPrimitive(Type type) {
    return type.getSort() < Type.ARRAY;
  }

  private static String field(int index) {
    return "captured" + index;
  }

  private GeneratorAdapter method(int access, Method method) {
    return new GeneratorAdapter(access, method, null, null, node);
  }
}
