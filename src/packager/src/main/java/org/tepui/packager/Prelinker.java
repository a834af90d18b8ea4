package org.tepui.packager;

import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Replaces the {@code invokedynamic} of lambdas and records with plain bytecode. */
final class Prelinker {
  private static final String SUFFIX = ".class";

  private final Map<String, ClassNode> classes = new TreeMap<>();
  private final Map<String, ClassNode> changed = new TreeMap<>();

  private Prelinker() {}

  /** Takes files by their paths, and returns the class files that are changed or new. */
  static Map<String, byte[]> link(Map<String, byte[]> files) {
    var linker = new Prelinker();
    files.forEach(linker::read);
    linker.classes.values().forEach(linker::link);
    Map<String, byte[]> linked = new TreeMap<>();
    linker.changed.forEach((name, type) -> linked.put(name + SUFFIX, bytes(type)));
    return linked;
  }

  private void read(String path, byte[] contents) {
    if (path.endsWith(SUFFIX)) {
      var type = new ClassNode();
      new ClassReader(contents).accept(type, ClassReader.EXPAND_FRAMES);
      // An older class has no nest, through which a lambda's class could reach its private body.
      if ((type.version & 0xFFFF) >= Opcodes.V11) {
        classes.put(type.name, type);
      }
    }
  }

  private void link(ClassNode type) {
    int lambdas = 0;
    for (MethodNode method : type.methods) {
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (!(instruction instanceof InvokeDynamicInsnNode site)) {
          continue;
        }
        if (LambdaClass.canReplace(site)) {
          var lambda = new LambdaClass(type.name + "$$Lambda" + lambdas++, site);
          method.instructions.set(site, lambda.creation());
          joinNest(lambda.generate(type.version), type);
          changed.put(type.name, type);
        } else if (RecordMethods.canReplace(site)) {
          RecordMethods.replace(type, method, site);
          changed.put(type.name, type);
        }
      }
    }
  }

  private void joinNest(ClassNode newcomer, ClassNode member) {
    ClassNode host =
        member.nestHostClass == null
            ? member
            : Objects.requireNonNull(classes.get(member.nestHostClass), member.nestHostClass);
    newcomer.visitNestHost(host.name);
    host.visitNestMember(newcomer.name);
    changed.put(newcomer.name, newcomer);
    changed.put(host.name, host);
  }

  private static byte[] bytes(ClassNode type) {
    var writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }
}
