package org.tepui.api.state.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Constants;
import org.tepui.api.spi.Profile;

/**
 * The GL constants that an argument accepts, and what each means. A constant that a context's
 * version and extensions lack is not accepted there. Immutable.
 */
public final class Choices<T> {
  private final int[] constants;
  private final List<T> meanings;

  /** For the constants from 0 up, whose values have several names. */
  private final List<String> firstNames;

  private Choices(int[] constants, List<T> meanings, List<String> firstNames) {
    this.constants = constants;
    this.meanings = meanings;
    this.firstNames = firstNames;
  }

  /** Constants that stand for themselves. */
  public static Choices<Integer> of(int... constants) {
    Integer[] meanings = new Integer[constants.length];
    for (int i = 0; i < constants.length; i++) {
      meanings[i] = constants[i];
    }
    return of(meanings, constants);
  }

  /** One constant for each meaning, in order. */
  public static <T> Choices<T> of(T[] meanings, int... constants) {
    if (meanings.length != constants.length) {
      throw new IllegalArgumentException("not one constant for each of " + List.of(meanings));
    }
    return new Choices<>(constants, List.of(meanings), List.of("GL_ZERO", "GL_ONE"));
  }

  /** No choice yet; see {@link #with}. */
  public static <T> Choices<T> none() {
    return new Choices<>(new int[0], List.of(), List.of("GL_ZERO", "GL_ONE"));
  }

  /** These choices and one more. */
  public Choices<T> with(int constant, T meaning) {
    int[] moreConstants = Arrays.copyOf(constants, constants.length + 1);
    moreConstants[constants.length] = constant;
    List<T> moreMeanings = new ArrayList<>(meanings);
    moreMeanings.add(meaning);
    return new Choices<>(moreConstants, moreMeanings, firstNames);
  }

  /** Some of these choices. */
  public Choices<T> only(int... some) {
    List<T> kept = new ArrayList<>();
    for (int constant : some) {
      kept.add(meanings.get(indexOf(constant)));
    }
    return new Choices<>(some, kept, firstNames);
  }

  /** These choices, with other names in messages for the values 0, 1 and so on. */
  public Choices<T> naming(String... firstNames) {
    return new Choices<>(constants, meanings, List.of(firstNames));
  }

  /** The meaning of an argument; throws GL_INVALID_ENUM, listing the choices, if it has none. */
  public T decode(Profile profile, String argument, int constant) {
    T meaning = find(profile, constant);
    if (meaning == null) {
      throw GlError.invalidEnum(argument, constant, list(profile));
    }
    return meaning;
  }

  /** The meaning of a constant, if it has one. */
  public @Nullable T find(Profile profile, int constant) {
    int index = indexOf(constant);
    return index >= 0 && Constants.exists(constant, profile) ? meanings.get(index) : null;
  }

  /** The first constant with a meaning. */
  public int encode(T meaning) {
    return constants[meanings.indexOf(meaning)];
  }

  /** The accepted constants, for a message. */
  public String list(Profile profile) {
    List<String> names = new ArrayList<>();
    for (int constant : constants) {
      if (Constants.exists(constant, profile)) {
        names.add(
            constant < firstNames.size() ? firstNames.get(constant) : Constants.name(constant));
      }
    }
    String last = names.isEmpty() ? "nothing" : names.remove(names.size() - 1);
    return names.isEmpty() ? last : String.join(", ", names) + " or " + last;
  }

  private int indexOf(int constant) {
    for (int i = 0; i < constants.length; i++) {
      if (constants[i] == constant) {
        return i;
      }
    }
    return -1;
  }
}
