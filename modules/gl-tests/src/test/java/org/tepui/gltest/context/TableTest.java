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
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tepui.GLException;
import org.tepui.api.spi.Backend;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Config;
import org.tepui.api.spi.EntryPoints;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.spi.Settings;
import org.tepui.generator.table.Availability;
import org.tepui.generator.table.Function;
import org.tepui.generator.table.Parameter;
import org.tepui.generator.table.Table;
import org.tepui.gltest.TepuiOnly;

/** Walks the entry-point table, calling each function through the backend interface. */
@TepuiOnly("it is about Tepui's table, and bad pointers would crash a native GL")
class TableTest {
  private static final Map<String, Method> METHODS =
      Stream.of(EntryPoints.class.getMethods()).collect(Collectors.toMap(Method::getName, m -> m));

  private final Table table = Table.read(Path.of("../../src/table"));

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
    try (BackendContext context = open(profile, settings)) {
      for (Function function : table.functions()) {
        String error = call(context, function);
        if (function.name().equals("glBegin") && error.isEmpty()) {
          context.entryPoints().glEnd();
        }
        assertThat(error.endsWith("has no such function"))
            .as("%s in %s: %s", function.name(), profile, error)
            .isNotEqualTo(needed.contains(table.canonical(function).name()));
      }
    }
  }

  private static BackendContext open(Profile profile, Settings settings) {
    return Backend.of(settings).createContext(profile, Config.DEFAULT, false, null, settings);
  }

  /** Calls with zeros, and returns the message of the GL error, if any. */
  private static String call(BackendContext context, Function function) throws Exception {
    Object[] arguments = function.parameters().stream().map(TableTest::argument).toArray();
    try {
      METHODS.get(function.name()).invoke(context.entryPoints(), arguments);
      return "";
    } catch (InvocationTargetException e) {
      if (e.getCause() instanceof GLException error) {
        return error.getMessage();
      }
      throw new AssertionError(function.name(), e);
    }
  }

  private static Object argument(Parameter parameter) {
    int length = 16;
    return switch (parameter.javaType()) {
      case "boolean" -> false;
      case "ByteBuffer" -> ByteBuffer.allocate(length);
      case "ShortBuffer" -> ShortBuffer.allocate(length);
      case "IntBuffer" -> IntBuffer.allocate(length);
      case "FloatBuffer" -> FloatBuffer.allocate(length);
      case "DoubleBuffer" -> DoubleBuffer.allocate(length);
      case "Pointer" -> Pointer.to(new byte[length]);
      case "Pointer[]" -> new Pointer[] {Pointer.NULL};
      case "String" -> "name";
      case "String[]" -> new String[] {"void main() {}"};
      case "DebugCallback" -> null;
      default -> (byte) 0; // Reflection widens it to any number.
    };
  }
}
