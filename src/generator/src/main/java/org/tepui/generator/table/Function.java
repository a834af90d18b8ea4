package org.tepui.generator.table;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A GL function.
 *
 * @param result described like a parameter
 * @param recorded display lists record it
 * @param draws it may change the pixels of the draw framebuffer
 * @param lowering for a mechanical variant, the call that it stands for
 */
public record Function(
    String name,
    Parameter result,
    List<Parameter> parameters,
    List<Feature> features,
    boolean recorded,
    boolean legalInBeginEnd,
    boolean draws,
    List<String> aliases,
    @Nullable String lowering) {

  public boolean isVoid() {
    return result.cType().equals("void");
  }

  /** The type that {@code EntryPoints} returns. A pointer may be null. */
  public String javaResult() {
    if (!result.isPointer()) {
      return result.javaType();
    }
    return result.baseType().equals("void") ? "ByteBuffer" : "String";
  }

  /** The head of the method in {@code EntryPoints}, without modifiers or annotations. */
  public String signature() {
    return javaResult() + " " + name + "(" + join(p -> p.javaType() + " " + p.name()) + ")";
  }

  /** The first line of a method that implements it, with the nullness that its overrides need. */
  public String implementationHead() {
    return "public " + annotatedSignature() + " {";
  }

  /** The {@link #signature} with its nullness. */
  public String annotatedSignature() {
    return "%s%s %s(%s)"
        .formatted(
            result.isPointer() ? "@Nullable " : "",
            javaResult(),
            name,
            join(p -> p.declaration(p.javaType())));
  }

  /** A call that passes each parameter on. */
  public String call() {
    return name + "(" + join(Parameter::name) + ")";
  }

  /** A text for each parameter, with commas between. */
  public String join(java.util.function.Function<Parameter, String> text) {
    return parameters.stream().map(text).collect(Collectors.joining(", "));
  }
}
