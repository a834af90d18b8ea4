package org.tepui.generator.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The text of one generated file, in any language whose blocks are braces. */
public final class Source {
  private final StringBuilder text = new StringBuilder();
  private int depth;

  /** Starts a Java file in a package. */
  public static Source java(String packageName, String... imports) {
    Source source = new Source();
    source.line("// Generated from src/table. Do not edit.");
    source.line("package %s;", packageName).line("");
    for (String name : imports) {
      source.line("import %s;", name);
    }
    return source.line("");
  }

  /** Adds a line, formatted if there are arguments, and indented by the braces before it. */
  @SuppressWarnings("AnnotateFormatMethod") // A template with no arguments is taken literally.
  public Source line(String template, Object... arguments) {
    String line = arguments.length == 0 ? template : template.formatted(arguments);
    depth -= line.startsWith("}") ? 1 : 0;
    text.append(line.isEmpty() ? "" : "  ".repeat(depth)).append(line).append('\n');
    depth += line.endsWith("{") ? 1 : 0;
    return this;
  }

  /** Writes the file only if it would change, so that nothing is compiled again needlessly. */
  public void write(Path file) throws IOException {
    if (!Files.exists(file) || !Files.readString(file).contentEquals(text)) {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.writeString(file, text);
    }
  }
}
