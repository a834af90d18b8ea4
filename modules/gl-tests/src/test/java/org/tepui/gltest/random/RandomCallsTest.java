package org.tepui.gltest.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tepui.generator.table.Function;

/** {@code -Dcalls.first} and {@code -Dcalls.sequences} choose the seeds. */
@Tag("peers")
@EnabledIfSystemProperty(named = "tepui.backend", matches = "jogl")
class RandomCallsTest {
  @Test
  void tepuiAgreesWithLlvmpipe(@TempDir Path folder) throws Exception {
    var supervisor = new Supervisor(folder);
    supervisor.run(Long.getLong("calls.first", 0), Long.getLong("calls.sequences", 20));
    Tally tally = supervisor.tally;
    System.out.println(tally);

    assertThat(String.join("\n", supervisor.disagreements)).isEmpty();
    assertThat(tally.get(Tally.CALLS)).isGreaterThan(20 * tally.get(Tally.UNSAFE));
    assertThat(tally.get(Tally.SEQUENCES)).isGreaterThan(10 * tally.get(Tally.LOST));
  }

  @Test
  void theSequencesHaveEveryFunctionButThoseThatWatchThem() {
    Set<String> missing =
        new HashSet<>(Resources.TABLE.functions().stream().map(Function::name).toList());
    LongStream.range(0, 1000)
        .takeWhile(seed -> missing.size() > 1)
        .forEach(seed -> Sequence.of(seed).calls().forEach(call -> missing.remove(call.name())));

    assertThat(missing).containsExactly("glDebugMessageCallback");
  }

  @ParameterizedTest
  @CsvSource({
    "glDepthFunc, 0xBAD0, INVALID_ENUM",
    "glLineWidth, 3, result1[0] is 3 <> 2",
    "glColor3f, 0.53, red[0] is 135 <> 128",
    "glClearDepth, 0.51, depth[0] is",
    "glClearStencil, 2, stencil[0] is 2 <> 1"
  })
  void aPlantedFaultIsFoundAndShrunk(String function, String argument, String complaint) {
    String calls =
        "glDepthFunc LESS ; glLineWidth 2 ; glGetFloatv LINE_WIDTH ; glHint FOG_HINT NICEST ;"
            + " glColor3f 0.500 0 0 ; glRectf -3 -3 3 3 ; glClearDepth 0.500 ; glClearStencil 1 ;"
            + " glClear DEPTH_BUFFER_BIT+STENCIL_BUFFER_BIT ;";
    var sequence = new Sequence(true, Call.parse(List.of(calls.split(" ", -1))));
    UnaryOperator<Call> fault =
        call -> call.name().equals(function) ? call.with(0, argument) : call;

    Duel.Disagreement found = Duel.run(sequence, fault, new Tally()).orElseThrow();

    assertThat(Shrinker.shrink(sequence, found, fault))
        .contains(function, complaint)
        .doesNotContain("glHint");
  }
}
