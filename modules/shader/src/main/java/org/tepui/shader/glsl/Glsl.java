package org.tepui.shader.glsl;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.tepui.shader.glsl.language.GlslException;
import org.tepui.shader.glsl.language.Options;
import org.tepui.shader.glsl.language.Stage;
import org.tepui.shader.glsl.link.LinkedProgram;
import org.tepui.shader.glsl.link.Linker;
import org.tepui.shader.glsl.parse.Parser;
import org.tepui.shader.glsl.text.Preprocessor;
import org.tepui.shader.glsl.tree.Unit;

/** Compiles and links shaders. Safe to call from any thread. */
public final class Glsl {
  private Glsl() {}

  /**
   * A shader is always tried strictly first, so a valid one means the same under both settings.
   * Only one that fails is tried leniently: to use the result, or to say that there would be one.
   */
  public static Outcome<Unit> compile(String source, Stage stage, Options options) {
    return DeepStack.call(
        () -> {
          List<String> log = new ArrayList<>();
          try {
            return outcome(parse(source, stage, options.withLenient(false), log), log);
          } catch (GlslException fault) {
            if (fault.isExcess()) {
              log.add(fault.asError());
              return outcome(null, log);
            }
            return retry(source, stage, options, fault, log);
          }
        });
  }

  private static Outcome<Unit> retry(
      String source, Stage stage, Options options, GlslException fault, List<String> strictLog) {
    List<String> log = new ArrayList<>();
    Unit unit = null;
    boolean overlooked = true;
    try {
      unit = parse(source, stage, options.withLenient(true), log);
    } catch (GlslException other) {
      log.add(other.asError());
      overlooked = other.isElsewhere(fault);
    }
    if (!options.lenient()) {
      strictLog.add(fault.asError() + (overlooked ? " (" + Options.LENIENT_HINT + ")" : ""));
      return outcome(null, strictLog);
    }
    if (overlooked) {
      log.add(0, fault.asWarning());
    }
    return outcome(unit, log);
  }

  private static Unit parse(String source, Stage stage, Options options, List<String> log) {
    Preprocessor.Result text = Preprocessor.run(source, stage, options);
    log.addAll(text.warnings());
    return Parser.parse(text);
  }

  /** {@code bindings} has the locations that the application chose for attributes. */
  public static Outcome<LinkedProgram> link(
      List<Unit> units, Map<String, Integer> bindings, Options options) {
    return DeepStack.call(
        () -> {
          List<String> log = new ArrayList<>();
          try {
            return outcome(new Linker(options, log).link(units, bindings), log);
          } catch (GlslException fault) {
            log.add(fault.asError());
            return outcome(null, log);
          }
        });
  }

  private static <T> Outcome<T> outcome(@Nullable T result, List<String> log) {
    return new Outcome<>(result, log.isEmpty() ? "" : String.join("\n", log) + "\n");
  }
}
