package org.tepui.shader.glsl.tree;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A function that a shader declares. Its definition may be in another shader of the stage. */
public final class Function {
  private final String name;
  private final GlslType result;
  private final Precision precision;
  private final List<GlslType> parameterTypes = new ArrayList<>();
  private final String signature;
  private final Set<Function> callees = new LinkedHashSet<>();
  private List<Symbol> parameters;
  private @Nullable Stmt body;

  public Function(String name, GlslType result, Precision precision, List<Symbol> parameters) {
    this.name = name;
    this.result = result;
    this.precision = precision;
    this.parameters = parameters;
    for (Symbol parameter : parameters) {
      parameterTypes.add(parameter.type());
    }
    signature = signature(name, parameterTypes);
  }

  /** Such as {@code mix(vec3, vec3, float)}. */
  public static String signature(String name, List<GlslType> types) {
    StringBuilder text = new StringBuilder(name).append('(');
    for (int i = 0; i < types.size(); i++) {
      text.append(i == 0 ? "" : ", ").append(types.get(i));
    }
    return text.append(')').toString();
  }

  /** What identifies it among the shaders of a stage. */
  public String signature() {
    return signature;
  }

  public String name() {
    return name;
  }

  public GlslType result() {
    return result;
  }

  public Precision precision() {
    return precision;
  }

  public List<Symbol> parameters() {
    return parameters;
  }

  public List<GlslType> parameterTypes() {
    return parameterTypes;
  }

  /** Null if this shader has only a prototype. */
  public @Nullable Stmt body() {
    return body;
  }

  /** The functions that the body calls. The parser fills the set. */
  public Set<Function> callees() {
    return callees;
  }

  public void define(List<Symbol> namedParameters, Stmt statements) {
    parameters = namedParameters;
    body = statements;
  }

  /** Whether another declaration of the same signature has the same result and qualifiers. */
  public boolean agreesWith(Function other) {
    boolean same = result.matches(other.result) && precision == other.precision;
    for (int i = 0; same && i < parameters.size(); i++) {
      Symbol mine = parameters.get(i);
      Symbol theirs = other.parameters.get(i);
      same = mine.qualifier() == theirs.qualifier() && mine.type().matches(theirs.type());
    }
    return same;
  }
}
