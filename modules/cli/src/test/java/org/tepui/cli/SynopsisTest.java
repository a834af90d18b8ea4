package org.tepui.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Scripts depend on these words, so a release may add to them, but never change or drop one. */
class SynopsisTest {
  /** In brackets is what may be left out, and a value follows each "=". */
  private static final String RELEASED =
      """
      tepui [-h|--help] [-V|--version]
      info [--extensions] [-h|--help]
      demo [shadow-volumes|outline|decals|solid-geometry|mirror|paths] [--out=] [-h|--help]
      bench [shadows|paths|lists|evaluators|terrain|sprites|triangles|chart|draws|lighting|blur|\
      raymarch|multisample] [--peer=llvmpipe|softpipe|none] [--threads=] [--warm-up=] [--seconds=] \
      [--repeats=] [-J=] [--out=] [-h|--help]
      replay FILE [--png=] [--list] [--frame=] [--call=] [-h|--help]
      diff FILE [--tolerance=] [--depth-tolerance=] [--budget=] [--every-draw] [--html=] [-h|--help]
      inspect FILE --pixel= [--frame=] [--framebuffer=] [--sample=] [-h|--help]
      env [-h|--help]
      exec PROGRAM [-h|--help]
      """;

  private final CommandSpec root = new CommandLine(Main.class).getCommandSpec();

  @Test
  void theCommandsTakeWhatTheyWereReleasedWith() {
    assertThat(commands().map(SynopsisTest::synopsis))
        .containsExactlyElementsOf(RELEASED.lines().toList());
  }

  @Test
  void theManualHasEveryOption() throws IOException {
    Path docs = Path.of("../../docs");
    assertThat(
            Files.readString(docs.resolve("cli.md"))
                + Files.readString(docs.resolve("debugging.md")))
        .contains(
            commands().flatMap(c -> c.options().stream()).map(OptionSpec::longestName).toList());
  }

  private Stream<CommandSpec> commands() {
    return Stream.concat(
        Stream.of(root), root.subcommands().values().stream().map(CommandLine::getCommandSpec));
  }

  private static String synopsis(CommandSpec command) {
    Stream<String> arguments =
        Stream.<ArgSpec>concat(command.positionalParameters().stream(), command.options().stream())
            .map(argument -> argument.required() ? text(argument) : "[" + text(argument) + "]");
    return Stream.concat(Stream.of(command.name()), arguments).collect(joining(" "));
  }

  private static String text(ArgSpec argument) {
    List<String> words = new ArrayList<>();
    if (argument.completionCandidates() != null) {
      argument.completionCandidates().forEach(words::add);
    }
    String choices = String.join("|", words);
    if (argument instanceof OptionSpec option) {
      return String.join("|", option.names()) + (option.arity().max() > 0 ? "=" + choices : "");
    }
    return choices.isEmpty() ? argument.paramLabel() : choices;
  }
}
