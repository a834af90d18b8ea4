package org.tepui.shader.glsl;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tepui.shader.glsl.language.Options;
import org.tepui.shader.glsl.language.Stage;
import org.tepui.shader.glsl.link.LinkedProgram;
import org.tepui.shader.glsl.lower.LoweredStage;
import org.tepui.shader.glsl.tree.Unit;
import org.tepui.shader.ir.Expression;
import org.tepui.shader.ir.Statement;
import org.tepui.shader.ir.Value;

/**
 * The target for Jazzer. The two low bits of an input's first byte choose lenient mode and an ES
 * context. Then come shaders, each after "@v" or "@f", which are compiled and linked.
 */
public final class GlslFuzzer {
  private GlslFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    links(new String(input, ISO_8859_1));
  }

  /** Throws if the compiler does, if a failure has no message, or if the IR is ill formed. */
  static boolean links(String input) {
    String[] parts = input.split("@", -1);
    int mode = parts[0].isEmpty() ? 0 : parts[0].charAt(0);
    Options options = ((mode & 2) == 0 ? Shaders.DESKTOP : Shaders.ES).withLenient((mode & 1) != 0);
    List<Unit> units = new ArrayList<>();
    for (int i = 1; i < parts.length; i++) {
      Stage stage = parts[i].startsWith("v") ? Stage.VERTEX : Stage.FRAGMENT;
      String source = parts[i].substring(Math.min(1, parts[i].length()));
      Unit unit = resultOf(Glsl.compile(source, stage, options));
      if (unit == null) {
        return false;
      }
      units.add(unit);
    }
    LinkedProgram program = resultOf(Glsl.link(units, Map.of("bound", 3), options));
    if (program != null) {
      Stream.of(program.vertex(), program.fragment())
          .filter(stage -> stage != null)
          .forEach(stage -> check(stage.code()));
    }
    return program != null;
  }

  private static <T> T resultOf(Outcome<T> outcome) {
    require(outcome.result() != null || outcome.log().contains("error: "), "no reason is given");
    return outcome.result();
  }

  private static void check(LoweredStage stage) {
    Set<Value> visible = new HashSet<>();
    check(stage.program().body(), visible, stage);
    require(visible.containsAll(stage.program().outputs().values()), "an output is not visible");
    require(stage.wordsRead().length() <= stage.initialWords().length, "a word is out of range");
  }

  private static void check(List<Statement> body, Set<Value> visible, LoweredStage stage) {
    for (Statement statement : body) {
      List<Value> used;
      if (statement instanceof Value value) {
        used = value.expression().operands();
        visible.add(value);
        if (value.expression() instanceof Expression.Sample sample) {
          require(stage.samplers().get(sample.lookup().sampler()).active(), "an inactive sampler");
        }
      } else if (statement instanceof Statement.Store store) {
        used = List.of(store.index(), store.value(), store.mask());
      } else if (statement instanceof Statement.Guard guard) {
        used = List.of(guard.mask());
        check(guard.body(), visible, stage);
        guard.body().forEach(visible::remove);
      } else {
        Statement.Loop loop = (Statement.Loop) statement;
        used = List.of();
        check(loop.body(), visible, stage);
        require(visible.contains(loop.again()), "a loop's condition is not visible");
        loop.body().forEach(visible::remove);
      }
      require(visible.containsAll(used), "an operand is not visible");
    }
  }

  private static void require(boolean holds, String fault) {
    if (!holds) {
      throw new AssertionError(fault);
    }
  }
}
