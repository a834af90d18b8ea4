package org.tepui.gltest.context;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.DoubleBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.nio.ShortBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tepui.GL;
import org.tepui.GLException;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Settings;
import org.tepui.generator.table.Availability;
import org.tepui.generator.table.Constant;
import org.tepui.generator.table.Function;
import org.tepui.generator.table.Parameter;
import org.tepui.generator.table.Table;
import org.tepui.gltest.TepuiOnly;

/** Walks the entry-point table, calling each function through the backend interface. */
@TepuiOnly("it is about Tepui's table, and bad pointers would crash a native GL")
class TableTest {
  private static final Map<String, Method> METHODS =
      Stream.of(EntryPoints.class.getMethods()).collect(Collectors.toMap(Method::getName, m -> m));

  private static final Pattern ADVICE =
      Pattern.compile(": (\\w+) is .*; expected (GL_\\w+((, | or | to )GL_\\w+)*)$");

  private final Table table = Table.read(Path.of("../../src/table"));
  private final Random random = new Random(1);

  TableTest() throws IOException {}

  @ParameterizedTest
  @CsvSource({"false, 2.1", "false, 2.0", "false, 1.5", "false, 1.3", "false, 1.1", "true, 2.1"})
  void aContextHasExactlyTheFunctionsThatItAdvertises(boolean es, String cap) throws Exception {
    Settings settings = Settings.load(Map.of("tepui.version", cap, "tepui.debug", "throw"));
    Profile profile = settings.highest(es);
    Set<String> needed = new HashSet<>();
    for (Function function : table.functions()) {
      Availability since = Availability.of(function.features());
      if (profile.has(since.gl(), since.es())) {
        needed.add(table.canonical(function).name());
      }
    }
    for (Function function : table.functions()) {
      try (BackendContext context = open(profile, settings)) {
        String error = call(context, function, 0);
        assertThat(error.endsWith("has no such function"))
            .as("%s in %s: %s", function.name(), profile, error)
            .isNotEqualTo(needed.contains(table.canonical(function).name()));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void nonsenseRaisesOnlyGlErrors(boolean es) throws Exception {
    Settings settings = Settings.load(Map.of("tepui.debug", "throw"));
    Profile profile = settings.highest(es);
    int errors = 0;
    for (int round = 0; round < 20; round++) {
      try (Drawable drawable = Backend.of(settings).createDrawable(Config.DEFAULT, 8, 8, settings);
          BackendContext context = open(profile, settings)) {
        context.makeCurrent(drawable, drawable);
        for (int i = 0; i < 2000; i++) {
          Function function = table.canonical(pick(table.functions()));
          String error = call(context, function, 1);
          errors += error.isEmpty() ? 0 : 1;
          if (error.endsWith("between glBegin and glEnd")) {
            context.entryPoints().glEnd();
          }
        }
      }
    }
    assertThat(errors).isBetween(1000, 39_000);
  }

  private static BackendContext open(Profile profile, Settings settings) {
    return Backend.of(settings).createContext(profile, Config.DEFAULT, false, null, settings);
  }

  /** Calls with made-up arguments, and again with each constant that an error suggests. */
  private String call(BackendContext context, Function function, int wildness) throws Exception {
    Object[] arguments = function.parameters().stream().map(p -> argument(p, wildness)).toArray();
    List<String> names = function.parameters().stream().map(Parameter::name).toList();
    String error = invoke(context, function, arguments);
    for (int tries = 0; tries < arguments.length; tries++) {
      Matcher advice = ADVICE.matcher(error);
      int index = advice.find() ? names.indexOf(advice.group(1)) : -1;
      if (index < 0 || !(arguments[index] instanceof Integer)) {
        break;
      }
      String constant = pick(List.of(advice.group(2).split(", | or | to ", -1)));
      arguments[index] = GL.class.getField(constant).getInt(null);
      error = invoke(context, function, arguments);
    }
    return error;
  }

  /** Returns the message of the GL error, if any. Other exceptions fail the test. */
  private static String invoke(BackendContext context, Function function, Object[] arguments)
      throws Exception {
    try {
      METHODS.get(function.name()).invoke(context.entryPoints(), arguments);
      return "";
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof GLException error) {
        return error.getMessage();
      }
      throw new AssertionError(function.name() + Arrays.toString(arguments), e.getCause());
    }
  }

  private Object argument(Parameter parameter, int wildness) {
    int number = wildness * pick(List.of(0, 0, 1, 1, 1, 2, 3, 4, 8, -1, Integer.MIN_VALUE));
    int length = wildness == 0 ? 16 : pick(List.of(0, 1, 4, 16, 256, 256));
    return switch (parameter.javaType()) {
      case "int" -> parameter.cType().equals("GLenum") && wildness > 0 ? constant(number) : number;
      case "boolean" -> number > 0;
      case "byte" -> (byte) number;
      case "short" -> (short) number;
      case "long" -> (long) number;
      case "float" -> number == 3 ? Float.NaN : (float) number;
      case "double" -> number == 3 ? Double.NaN : (double) number;
      case "ByteBuffer" -> ByteBuffer.allocate(length);
      case "ShortBuffer" -> ShortBuffer.allocate(length);
      case "IntBuffer" -> IntBuffer.wrap(random.ints(length, 0, 4).toArray());
      case "FloatBuffer" -> FloatBuffer.allocate(length);
      case "DoubleBuffer" -> DoubleBuffer.allocate(length);
      case "Pointer" -> length < 4 ? Pointer.at(number) : Pointer.to(new byte[length]);
      case "Pointer[]" -> new Pointer[] {Pointer.at(number)};
      case "String" -> "name";
      case "String[]" -> new String[] {"void main() {}"};
      default -> null;
    };
  }

  private int constant(int otherwise) {
    Constant constant = pick(table.constants());
    return random.nextInt(8) == 0 ? otherwise : constant.value();
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
