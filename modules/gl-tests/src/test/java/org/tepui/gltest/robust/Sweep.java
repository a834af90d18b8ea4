package org.tepui.gltest.robust;

import static org.tepui.GL.*;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tepui.Context;
import org.tepui.GL;
import org.tepui.GLException;
import org.tepui.generator.table.Function;
import org.tepui.generator.table.Parameter;
import org.tepui.generator.table.Table;

/**
 * Calls every method of {@link GL} with made-up arguments. To get past validation it follows the
 * advice in error messages, and varies calls that have been accepted. Nothing but a GL error may
 * come of a call, and after each round of calls the contexts must still draw.
 */
final class Sweep {
  private static final int CALLS_IN_A_ROUND = 300;
  private static final int REMEMBERED = 24;
  private static final Pattern ADVICE =
      Pattern.compile(": (\\w+) is .*; expected (GL_\\w+((, | or | to )GL_\\w+)*)$");

  /** An overload, with some arguments that it has accepted. */
  private record Entry(Method method, Function function, List<Object[]> accepted) {}

  private final Random random;
  private final Arguments arguments;
  private final Map<String, Integer> constants = new HashMap<>();
  private final List<Entry> entries = new ArrayList<>();

  /** The mechanical variants are most of the methods, but little of the code. */
  private final List<Entry> substantial = new ArrayList<>();

  private final Set<Method> called = new HashSet<>();
  private final List<String> history = Collections.synchronizedList(new ArrayList<>());
  private int turn;
  private long calls;
  private long errors;
  private long slowestNanos;
  private String slowest = "";

  Sweep(Table table, long seed) {
    random = new Random(seed);
    arguments = new Arguments(random, table);
    table.constants().forEach(constant -> constants.put(constant.name(), constant.value()));
    Method[] methods = GL.class.getDeclaredMethods();
    Arrays.sort(methods, Comparator.comparing(Method::toString));
    for (Method method : methods) {
      table
          .find(method.getName())
          .ifPresent(f -> entries.add(new Entry(method, f, new ArrayList<>())));
    }
    entries.stream().filter(entry -> entry.function.lowering() == null).forEach(substantial::add);
  }

  /** One round, in two fresh contexts that share their objects. */
  void round() {
    history.clear();
    boolean es = random.nextInt(6) == 0;
    boolean throwing = random.nextInt(4) > 0;
    boolean otherEs = random.nextBoolean();
    try (Context main = builder(es, throwing).open();
        Context other = builder(otherEs, throwing).shareWith(main).open()) {
      for (Situation situation : Situation.values()) {
        if (random.nextInt(situation.compareTo(Situation.SELECTING) < 0 ? 3 : 8) == 0) {
          history.add(situation.name());
          situation.arrange(main.gl());
        }
      }
      for (int i = 0; i < CALLS_IN_A_ROUND; i++) {
        boolean aside = random.nextInt(20) == 0;
        step(aside ? other.gl() : main.gl(), aside ? "other." : "", throwing);
      }
      history.add("recovery");
      Recovery.assertDraws(main, es);
      Recovery.assertDraws(other, otherEs);
    }
  }

  /** What the latest round has done so far. */
  String history() {
    return String.join("\n", List.copyOf(history));
  }

  boolean hasCalledEverything() {
    return called.size() == entries.size();
  }

  double shareOfErrors() {
    return (double) errors / calls;
  }

  @Override
  public String toString() {
    long accepted = entries.stream().filter(entry -> !entry.accepted.isEmpty()).count();
    return "%d calls of %d methods, of which %d accepted some; %d errors thrown; the slowest took %d ms: %s"
        .formatted(calls, called.size(), accepted, errors, slowestNanos / 1_000_000, slowest);
  }

  private Context.Builder builder(boolean es, boolean throwing) {
    int samples = random.nextInt(5) == 0 ? 4 : 0;
    history.add("es " + es + ", samples " + samples + ", throwing " + throwing);
    Context.Builder builder =
        Context.builder(70, 20)
            .samples(samples)
            .property("tepui.debug", throwing ? "throw" : "off");
    return es ? builder.es(2, 0) : builder;
  }

  private void step(GL gl, String prefix, boolean throwing) {
    Entry entry = random.nextInt(4) == 0 ? entries.get(turn++ % entries.size()) : pick(substantial);
    Object[] values = propose(entry);
    String error = call(gl, prefix, entry, values);
    for (int tries = 0; tries < values.length && followAdvice(entry, values, error); tries++) {
      error = call(gl, prefix, entry, values);
    }
    if (throwing && error.isEmpty() && !isCompiling(gl)) {
      remember(entry, values);
    }
    if (random.nextInt(8) == 0) {
      history.add(prefix + "glEnd, and a draw");
      Recovery.mayFail(gl::glEnd);
      draw(gl);
    }
    if (random.nextInt(50) == 0) {
      history.add(prefix + "glEndList, glCallList(1)");
      Recovery.mayFail(gl::glEndList);
      Recovery.mayFail(() -> gl.glCallList(1));
    }
  }

  /** A list takes any call, so that says nothing about its arguments. */
  private static boolean isCompiling(GL gl) {
    int[] list = new int[1];
    Recovery.mayFail(() -> gl.glGetIntegerv(GL_LIST_INDEX, list));
    return list[0] != 0;
  }

  private Object[] propose(Entry entry) {
    Class<?>[] types = entry.method.getParameterTypes();
    boolean fresh = entry.accepted.isEmpty() || random.nextInt(4) == 0;
    Object[] values = fresh ? new Object[types.length] : pick(entry.accepted).clone();
    for (int i = 0; i < values.length; i++) {
      boolean chosen = random.nextInt(values.length + 1) == 0;
      if (fresh || chosen) {
        boolean wild = chosen && random.nextInt(3) > 0;
        values[i] = arguments.of(types[i], entry.function.parameters().get(i), wild);
      }
    }
    return values;
  }

  private void remember(Entry entry, Object[] values) {
    if (entry.accepted.size() == REMEMBERED) {
      entry.accepted.remove(random.nextInt(REMEMBERED));
    }
    entry.accepted.add(values);
  }

  /** Replaces the argument that an error blames with a constant that it suggests, if it does. */
  private boolean followAdvice(Entry entry, Object[] values, String error) {
    Matcher advice = ADVICE.matcher(error);
    List<String> names = entry.function.parameters().stream().map(Parameter::name).toList();
    int index = advice.find() ? names.indexOf(advice.group(1)) : -1;
    if (index < 0 || !(values[index] instanceof Integer)) {
      return false;
    }
    values[index] = constants.get(pick(List.of(advice.group(2).split(", | or | to ", -1))));
    return true;
  }

  /** Returns the message of the GL error, if one is thrown. */
  private String call(GL gl, String prefix, Entry entry, Object[] values) {
    String text = prefix + entry.method.getName() + Arrays.toString(values);
    history.add(text);
    called.add(entry.method);
    calls++;
    long start = System.nanoTime();
    try {
      entry.method.invoke(gl, values);
      return "";
    } catch (InvocationTargetException e) {
      if (!(e.getCause() instanceof GLException error)) {
        throw new AssertionError(text, e);
      }
      errors++;
      history.remove(history.size() - 1);
      history.add("  refused: " + text);
      return error.getMessage();
    } catch (IllegalAccessException e) {
      throw new LinkageError(text, e);
    } finally {
      long nanos = System.nanoTime() - start;
      slowest = nanos > slowestNanos ? text : slowest;
      slowestNanos = Math.max(nanos, slowestNanos);
    }
  }

  /** Makes the renderer use whatever state has come about. */
  private void draw(GL gl) {
    int mode = random.nextInt(GL_POLYGON + 1);
    boolean wild = random.nextBoolean();
    float[] numbers = new float[4 * 6];
    for (int i = 0; i < numbers.length; i++) {
      boolean plainW = i % 4 == 3 && !wild;
      numbers[i] = plainW ? 1 : (float) arguments.real(wild && random.nextInt(6) == 0);
    }
    history.add("  mode " + mode + " " + Arrays.toString(numbers));
    if (random.nextBoolean()) {
      Recovery.mayFail(
          () -> {
            gl.glBegin(mode);
            for (int i = 0; i < numbers.length; i += 4) {
              gl.glTexCoord4fv(FloatBuffer.wrap(numbers, (i + 5) % 20, 4));
              gl.glColor4fv(FloatBuffer.wrap(numbers, (i + 10) % 20, 4));
              gl.glVertex4fv(FloatBuffer.wrap(numbers, i, 4));
            }
            gl.glEnd();
          });
    } else {
      Recovery.mayFail(
          () -> gl.glVertexAttribPointer(0, 4, GL_FLOAT, false, 0, FloatBuffer.wrap(numbers)));
      Recovery.mayFail(() -> gl.glEnableVertexAttribArray(0));
      Recovery.mayFail(() -> gl.glDrawArrays(mode, 0, 6));
    }
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
