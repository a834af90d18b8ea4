package org.tepui.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListsTest {
  private static final PiglitTest A = new PiglitTest("one", "spec/a b", List.of("bin/a"));
  private static final PiglitTest B = new PiglitTest("one", "spec/a+b", List.of("bin/b"));
  private static final PiglitTest C = new PiglitTest("two", "spec/c", List.of("bin/c"));

  @Test
  void commandsKeepQuotedAndEmptyWords() {
    assertThat(PiglitTest.parse(List.of("heading", "t\tn\tbin/x 'a b' '' -auto")))
        .containsExactly(new PiglitTest("t", "n", List.of("bin/x", "a b", "", "-auto")));
  }

  @Test
  void everyKnownFailureIsOnTheListOfTests() throws IOException {
    var names =
        PiglitTest.parse(Conformance.resource("tests.tsv")).stream().map(PiglitTest::name).toList();
    var known = KnownFailures.parse(Conformance.resource("known-failures.txt"));
    assertThat(names).doesNotHaveDuplicates().containsAll(known.reasons().keySet());
  }

  @Test
  void anUnlistedFailureAndAListedPassAreBothSurprises() {
    var known = KnownFailures.parse(List.of("# note", "A reason.", "  spec/c"));
    assertThat(known.isSurprise(new Result(C, Verdict.PASS, ""))).isTrue();
    assertThat(known.isSurprise(new Result(A, Verdict.SKIP, ""))).isTrue();
    assertThat(known.isSurprise(new Result(C, Verdict.FAIL, ""))).isFalse();
    assertThat(known.isSurprise(new Result(A, Verdict.PASS, ""))).isFalse();
  }

  @Test
  void aKnownFailureNeedsAReason() {
    assertThatThrownBy(() -> KnownFailures.parse(List.of("  spec/c")))
        .hasMessageContaining("no reason");
  }

  @Test
  void testsArePickedByTierNameAndLastResult(@TempDir Path folder) throws IOException {
    var logs = new FailureLogs(folder);
    logs.record(new Result(A, Verdict.FAIL, ""));
    logs.record(new Result(B, Verdict.FAIL, ""));
    logs.record(new Result(A, Verdict.PASS, ""));
    List<PiglitTest> all = List.of(A, B, C);
    var selection = new Selection();

    selection.every = 2;
    assertThat(selection.pick(all, logs)).containsExactly(A, C);
    selection.every = 1;
    selection.tiers = List.of("one");
    assertThat(selection.pick(all, logs)).containsExactly(A, B);
    selection.failed = true;
    assertThat(selection.pick(all, logs)).containsExactly(B);
    selection.pattern = Pattern.compile("a b");
    assertThat(selection.pick(all, logs)).isEmpty();
    selection.tiers = List.of("three");
    assertThatThrownBy(() -> selection.pick(all, logs)).hasMessageContaining("one, two");
  }
}
