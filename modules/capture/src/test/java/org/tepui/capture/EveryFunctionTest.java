package org.tepui.capture;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tepui.DebugCallback;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.ProgramLocations;
import org.tepui.api.spi.Queries;
import org.tepui.api.spi.Settings;
import org.tepui.capture.format.Function;
import org.tepui.capture.format.Parameter;
import org.tepui.capture.record.CaptureLayer;
import org.tepui.capture.replay.Capture;
import org.tepui.capture.replay.Replayer;

/** Sends each function of the table through a capture, to a backend that notes what it gets. */
class EveryFunctionTest {
  private static final int BYTES = 1024;

  private final Random random = new Random(1);

  @TempDir Path folder;

  @Test
  void eachFunctionReachesTheReplayWithItsArguments() throws Exception {
    Path file = folder.resolve("every-function.tcap");
    Map<String, List<String>> given = new TreeMap<>();
    record(file, given);

    Map<String, List<String>> replayed = new TreeMap<>();
    Capture capture = Capture.open(file);
    try (var replayer = new Replayer(capture, noting(replayed))) {
      replayer.runTo(capture.calls());
    }
    assertThat(given).hasSize(EntryPoints.class.getMethods().length);
    assertThat(replayed).isEqualTo(given);
    assertThat(Captures.listing(file))
        .filteredOn(line -> line.matches("\\d+ gl.*"))
        .hasSize(given.size());
  }

  /** A change to the table that this file does not survive would break users' captures too. */
  @Test
  void theStoredCaptureOfEveryFunctionAndEventStillReplays() throws Exception {
    Capture capture = Capture.open(Captures.STORED.resolve("every-function.tcap"));
    Map<String, List<String>> replayed = new TreeMap<>();
    try (var replayer = new Replayer(capture, noting(replayed))) {
      replayer.runTo(Long.MAX_VALUE);
    }
    assertThat(capture.isCut()).isFalse();
    assertThat(replayed).hasSize(607).hasSize((int) capture.calls());
  }

  private void record(Path file, Map<String, List<String>> given) throws Exception {
    Settings settings = Captures.into(file);
    Backend backend = new CaptureLayer().over(noting(given), settings);
    try (Drawable drawable = backend.createDrawable(Config.DEFAULT, 4, 4, settings);
        BackendContext context =
            backend.createContext(Profile.GL_2_1, Config.DEFAULT, false, null, settings)) {
      context.makeCurrent(drawable, drawable);
      List<Method> methods = new ArrayList<>(List.of(EntryPoints.class.getMethods()));
      methods.sort(Comparator.comparing(Method::getName));
      for (Method method : methods) {
        Object[] arguments = Stream.of(method.getParameterTypes()).map(this::argument).toArray();
        method.invoke(context.entryPoints(), arguments);
      }
      context.reportMissing("glDispatchCompute");
      context.endFrame();
      context.endFrame(1, 4, 4);
      drawable.readFront(IntBuffer.allocate(16), 4);
      drawable.swap();
      drawable.resize(8, 8);
      context.release();
    }
  }

  /** Counts are from 1 to 3, so that every array has at least one element and enough. */
  private Object argument(Class<?> type) {
    byte[] noise = new byte[BYTES];
    random.nextBytes(noise);
    ByteBuffer bytes = ByteBuffer.wrap(noise).order(ByteOrder.LITTLE_ENDIAN);
    return Map.<Class<?>, Object>ofEntries(
            Map.entry(boolean.class, random.nextBoolean()),
            Map.entry(byte.class, noise[0]),
            Map.entry(short.class, bytes.getShort(0)),
            Map.entry(int.class, 1 + random.nextInt(3)),
            Map.entry(long.class, random.nextLong()),
            Map.entry(float.class, bytes.getFloat(0)),
            Map.entry(double.class, bytes.getDouble(0)),
            Map.entry(ByteBuffer.class, bytes.duplicate().position(1)),
            Map.entry(ShortBuffer.class, bytes.asShortBuffer().position(1)),
            Map.entry(IntBuffer.class, bytes.asIntBuffer().position(1)),
            Map.entry(FloatBuffer.class, bytes.asFloatBuffer().position(1)),
            Map.entry(DoubleBuffer.class, bytes.asDoubleBuffer().position(1)),
            Map.entry(String.class, "é\n" + random.nextInt()),
            Map.entry(String[].class, new String[] {"a", null, "" + random.nextInt()}),
            Map.entry(Pointer.class, Pointer.to(noise)),
            Map.entry(
                Pointer[].class, new Pointer[] {Pointer.to(noise), Pointer.at(8), Pointer.NULL}),
            Map.entry(DebugCallback.class, (DebugCallback) (a, b, c, d, e) -> {}))
        .get(type);
  }

  /** Notes the arguments of each call, but for the questions that a capture itself asks. */
  private static Backend noting(Map<String, List<String>> calls) {
    return Captures.altered(
        unused ->
            (EntryPoints)
                Proxy.newProxyInstance(
                    EntryPoints.class.getClassLoader(),
                    new Class<?>[] {EntryPoints.class},
                    (proxy, method, arguments) -> {
                      if (!isQuestion()) {
                        calls.put(method.getName(), describe(method.getName(), arguments));
                      }
                      Class<?> result = method.getReturnType();
                      return result == int.class
                          ? (Object) 0
                          : result == boolean.class ? false : null;
                    }));
  }

  private static boolean isQuestion() {
    Set<String> askers = Set.of(Queries.class.getName(), ProgramLocations.class.getName());
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> askers.contains(frame.getClassName())));
  }

  private static List<String> describe(String function, Object[] arguments) {
    List<String> texts = new ArrayList<>();
    for (int i = 0; arguments != null && i < arguments.length; i++) {
      Parameter parameter = Function.named(function).values().get(i);
      boolean unread =
          parameter.role() == Parameter.Role.OUTPUT || parameter.name().equals("points");
      texts.add(unread ? "given" : describe(arguments[i]));
    }
    return texts;
  }

  private static String describe(Object argument) {
    if (argument instanceof Buffer buffer) {
      Buffer first = buffer.duplicate().limit(buffer.position() + 1);
      return hex(Pointer.to(first), (int) Pointer.to(first).size());
    } else if (argument instanceof Pointer pointer) {
      return pointer.hasMemory() ? pointer.size() + hex(pointer, 40) : "+" + pointer.offset();
    } else if (argument instanceof Object[] items) {
      return Arrays.stream(items).map(EveryFunctionTest::describe).toList().toString();
    }
    return argument instanceof DebugCallback ? "callback" : String.valueOf(argument);
  }

  private static String hex(Pointer memory, int length) {
    byte[] bytes = new byte[length];
    memory.get(0, bytes, 0, length);
    return HexFormat.of().formatHex(bytes);
  }
}
