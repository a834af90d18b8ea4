package org.tepui.packager;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.LongToDoubleFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;

/** Uses each kind of lambda and of record component, and lists the results. */
public final class Specimen implements Supplier<List<Object>> {
  record Mixed(boolean z, byte b, char c, short s, int i, long j, float f, double d, String text) {
    static Mixed of(float f, String text) {
      return new Mixed(true, (byte) -1, 'c', (short) 2, 3, 1L << 40, f, 0.5, text);
    }
  }

  record Empty() {}

  interface Greeter {
    private String name() {
      return "interface";
    }

    default Supplier<String> greeting() {
      return () -> "from " + name();
    }
  }

  private static final class Secret implements Greeter {
    private final int value;

    private Secret(int value) {
      this.value = value;
    }

    private int value() {
      return value;
    }
  }

  private final List<Object> results = new ArrayList<>();

  @Override
  public List<Object> get() {
    lambdas(1L << 35, 0.25);
    references();
    records();
    return results;
  }

  private void lambdas(long wide, double fraction) {
    DoubleSupplier capturing = () -> wide + fraction + results.size();
    results.add(capturing.getAsDouble());
    results.add(new Secret(0).greeting().get());
    Set<Runnable> instances = new HashSet<>();
    for (int i = 0; i < 2; i++) {
      instances.add(() -> {});
    }
    results.add(instances.size());
  }

  private void references() {
    Function<Integer, Secret> unboxing = Secret::new;
    ToLongFunction<Secret> widening = Secret::value;
    Function<Secret, Object> boxing = Secret::value;
    ToLongFunction<Integer> unboxingResult = List.of(7, 8)::get;
    LongToDoubleFunction wideningArgument = Math::sqrt;
    BiFunction<List<String>, Integer, String> onInterface = List::get;
    IntFunction<int[]> array = int[]::new;
    Consumer<Object> discarding = results::add;

    discarding.accept(widening.applyAsLong(unboxing.apply(4)));
    discarding.accept(boxing.apply(new Secret(5)));
    discarding.accept(unboxingResult.applyAsLong(1));
    discarding.accept(wideningArgument.applyAsDouble(9));
    discarding.accept(onInterface.apply(List.of("a", "b"), 1));
    discarding.accept(array.apply(6).length);
  }

  private void records() {
    List<Object> values =
        List.of(
            Mixed.of(0f, "a"),
            Mixed.of(0f, "a"),
            Mixed.of(-0f, "a"),
            Mixed.of(Float.NaN, "a"),
            Mixed.of(0f, null),
            new Empty());
    for (Object value : values) {
      results.add(value.hashCode());
      results.add(value.toString());
      values.forEach(other -> results.add(value.equals(other)));
    }
  }
}
