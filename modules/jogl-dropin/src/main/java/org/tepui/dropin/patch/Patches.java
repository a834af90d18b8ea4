package org.tepui.dropin.patch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.tepui.dropin.patch.Patch.Kind;

/** Every patch, read from the class files of the stand-ins without loading them. */
final class Patches {
  /** The package of the stand-ins. */
  static final String STAND_INS = "org/tepui/dropin/guest/standin/";

  private static final List<String> CLASSES =
      List.of("Steering", "NativeLibrary", "SystemClock", "WindowSystem", "Contexts", "GlNatives");

  private static final Map<String, Kind> KINDS =
      Map.of(
          Type.getDescriptor(StandIn.Replaces.class), Kind.REPLACES,
          Type.getDescriptor(StandIn.Intercepts.class), Kind.INTERCEPTS,
          Type.getDescriptor(StandIn.Precedes.class), Kind.PRECEDES,
          Type.getDescriptor(StandIn.Follows.class), Kind.FOLLOWS);

  private final Map<String, List<Patch>> byClass = new HashMap<>();

  Patches() {
    for (String simpleName : CLASSES) {
      read(STAND_INS + simpleName);
    }
  }

  /** The classes of JOGL that are patched. */
  Set<String> classes() {
    return byClass.keySet();
  }

  List<Patch> of(String joglClass) {
    return byClass.getOrDefault(joglClass, List.of());
  }

  private void read(String standIn) {
    var methods =
        new ClassVisitor(Opcodes.ASM9) {
          @Override
          public MethodVisitor visitMethod(
              int access, String name, String descriptor, String signature, String[] thrown) {
            return new MethodVisitor(api) {
              @Override
              public @Nullable AnnotationVisitor visitAnnotation(String type, boolean visible) {
                Kind kind = KINDS.get(type);
                return kind == null ? null : new Use(kind, standIn, name, descriptor);
              }
            };
          }
        };
    new ClassReader(ClassFiles.own(standIn)).accept(methods, ClassReader.SKIP_CODE);
  }

  /** Collects the classes that one annotation names. */
  private final class Use extends AnnotationVisitor {
    private final Kind kind;
    private final String standIn;
    private final String name;
    private final String descriptor;
    private String callee = "";
    private String method;
    private final List<String> patched = new ArrayList<>();

    Use(Kind kind, String standIn, String name, String descriptor) {
      super(Opcodes.ASM9);
      this.kind = kind;
      this.standIn = standIn;
      this.name = name;
      method = name;
      this.descriptor = descriptor;
    }

    @Override
    public void visit(@Nullable String element, Object value) {
      String joglClass = value.toString().replace('.', '/');
      if ("callsTo".equals(element)) {
        callee = joglClass;
      } else if ("method".equals(element)) {
        method = value.toString();
      } else {
        patched.add(joglClass);
      }
    }

    @Override
    public AnnotationVisitor visitArray(String element) {
      return new AnnotationVisitor(api) {
        @Override
        public void visit(@Nullable String unnamed, Object value) {
          Use.this.visit(element, value);
        }
      };
    }

    @Override
    public void visitEnd() {
      for (String joglClass : patched) {
        String owner = kind == Kind.INTERCEPTS ? callee : joglClass;
        List<Patch> patches = byClass.getOrDefault(joglClass, new ArrayList<>());
        patches.add(new Patch(kind, joglClass, owner, method, standIn, name, descriptor));
        byClass.put(joglClass, patches);
      }
    }
  }
}
