package org.tepui.packager;

import static org.objectweb.asm.Opcodes.F_NEW;
import static org.objectweb.asm.commons.GeneratorAdapter.ADD;
import static org.objectweb.asm.commons.GeneratorAdapter.EQ;
import static org.objectweb.asm.commons.GeneratorAdapter.MUL;
import static org.objectweb.asm.commons.GeneratorAdapter.NE;

import java.util.List;
import java.util.Objects;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.RecordComponentNode;

/**
 * The {@code equals} and {@code hashCode} that {@link java.lang.runtime.ObjectMethods} would give a
 * record, with the same results.
 */
final class RecordMethods {
  private static final Type OBJECT = Type.getType(Object.class);
  private static final Type OBJECTS = Type.getType(Objects.class);

  private final ClassNode type;
  private final Type self;
  private final GeneratorAdapter code;

  private RecordMethods(ClassNode type, MethodNode method) {
    this.type = type;
    self = Type.getObjectType(type.name);
    code = new GeneratorAdapter(method, method.access, method.name, method.desc);
  }

  static boolean canReplace(InvokeDynamicInsnNode site) {
    return site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
        && !site.name.equals("toString");
  }

  /** Gives a new body to a method that has nothing but the site. */
  static void replace(ClassNode type, MethodNode method, InvokeDynamicInsnNode site) {
    method.instructions.clear();
    method.localVariables = null;
    var methods = new RecordMethods(type, method);
    if (site.name.equals("equals")) {
      methods.emitEquals();
    } else {
      methods.emitHashCode();
    }
  }

  private void emitEquals() {
    Label different = new Label();
    code.loadArg(0);
    code.instanceOf(self);
    code.ifZCmp(EQ, different);
    for (RecordComponentNode component : components()) {
      Type held = Type.getType(component.descriptor);
      code.loadThis();
      code.getField(self, component.name, held);
      code.loadArg(0);
      code.checkCast(self);
      code.getField(self, component.name, held);
      jumpIfDifferent(held, different);
    }
    code.push(true);
    code.returnValue();

    code.mark(different);
    code.visitFrame(F_NEW, 0, new Object[0], 0, new Object[0]);
    code.push(false);
    code.returnValue();
  }

  private void jumpIfDifferent(Type held, Label target) {
    switch (held.getSort()) {
      case Type.OBJECT, Type.ARRAY -> {
        code.invokeStatic(OBJECTS, Method.getMethod("boolean equals(Object, Object)"));
        code.ifZCmp(EQ, target);
      }
      case Type.FLOAT, Type.DOUBLE -> {
        code.invokeStatic(
            helperOf(held), new Method("compare", Type.INT_TYPE, new Type[] {held, held}));
        code.ifZCmp(NE, target);
      }
      default -> code.ifCmp(held, NE, target);
    }
  }

  private void emitHashCode() {
    code.push(0);
    for (RecordComponentNode component : components()) {
      Type held = Type.getType(component.descriptor);
      code.push(31);
      code.math(MUL, Type.INT_TYPE);
      code.loadThis();
      code.getField(self, component.name, held);
      Type hashed = held.getSort() < Type.ARRAY ? held : OBJECT;
      code.invokeStatic(helperOf(held), new Method("hashCode", Type.INT_TYPE, new Type[] {hashed}));
      code.math(ADD, Type.INT_TYPE);
    }
    code.returnValue();
  }

  private Iterable<RecordComponentNode> components() {
    return Objects.requireNonNullElse(type.recordComponents, List.of());
  }

  /** The class with the static methods for values of a type. */
  private static Type helperOf(Type held) {
    return Type.getType(
        switch (held.getSort()) {
          case Type.BOOLEAN -> Boolean.class;
          case Type.CHAR -> Character.class;
          case Type.BYTE -> Byte.class;
          case Type.SHORT -> Short.class;
          case Type.INT -> Integer.class;
          case Type.LONG -> Long.class;
          case Type.FLOAT -> Float.class;
          case Type.DOUBLE -> Double.class;
          default -> Objects.class;
        });
  }
}
