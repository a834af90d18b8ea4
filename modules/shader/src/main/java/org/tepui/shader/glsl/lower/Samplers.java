package org.tepui.shader.glsl.lower;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tepui.shader.glsl.tree.Basic;
import org.tepui.shader.glsl.tree.Expr;
import org.tepui.shader.glsl.tree.GlslType;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Lookup;
import org.tepui.shader.ir.Value;

/** Lowers texture lookups, and numbers the samplers that they use. */
final class Samplers {
  private final Builder builder;

  /** The type of every sampler of the stage, by the position of its uniform word. */
  private final Map<Integer, Basic> declared = new LinkedHashMap<>();

  private final Map<Integer, Integer> numbers = new LinkedHashMap<>();

  Samplers(Builder builder) {
    this.builder = builder;
  }

  void declare(GlslType uniform, int firstWord) {
    for (int i = 0; uniform.hasSampler() && i < uniform.size(); i++) {
      if (uniform.basicAt(i).isSampler()) {
        declared.put(firstWord + i, uniform.basicAt(i));
      }
    }
  }

  Value[] sample(Expr.Sample call, Value[][] arguments) {
    Value word = arguments[0][0];
    if (word.isConstant()) {
      return sample(call, word.constantBits(), arguments);
    }
    // The IR cannot choose a sampler as it runs, so this reads all that it might be.
    Value[] result = new Value[4];
    Arrays.fill(result, builder.constant(0f));
    for (Map.Entry<Integer, Basic> sampler : declared.entrySet()) {
      if (sampler.getValue() == call.arguments().get(0).type()) {
        Value[] texel = sample(call, sampler.getKey(), arguments);
        for (int i = 0; i < result.length; i++) {
          result[i] = word.eq(sampler.getKey()).select(texel[i], result[i]);
        }
      }
    }
    return result;
  }

  private Value[] sample(Expr.Sample call, int word, Value[][] arguments) {
    List<Value> coordinates = new ArrayList<>();
    for (Value coordinate : arguments[1]) {
      Value divisor = arguments[1][arguments[1].length - 1];
      coordinates.add(call.projective() ? coordinate.div(divisor) : coordinate);
    }
    List<Value> levelArguments = new ArrayList<>();
    for (int i = 2; i < arguments.length; i++) {
      Collections.addAll(levelArguments, arguments[i]);
    }
    Integer earlier = numbers.putIfAbsent(word, numbers.size());
    Lookup lookup =
        new Lookup(
            earlier == null ? numbers.size() - 1 : earlier,
            List.copyOf(coordinates.subList(0, call.dimensions())),
            call.shadow() ? coordinates.get(2) : null,
            call.level(),
            levelArguments);
    return builder.sample(lookup).toArray(new Value[0]);
  }

  /** The samplers in the order of their numbers, given the numbers that the program still reads. */
  List<LoweredStage.Sampler> list(BitSet read) {
    List<LoweredStage.Sampler> list = new ArrayList<>();
    for (int word : numbers.keySet()) {
      Basic type = Objects.requireNonNull(declared.get(word));
      list.add(new LoweredStage.Sampler(type, word, read.get(list.size())));
    }
    return list;
  }
}
