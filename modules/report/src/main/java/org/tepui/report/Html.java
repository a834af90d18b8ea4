package org.tepui.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Markup. Whatever is put into it is escaped, unless that is markup itself. */
record Html(String markup) {
  private static final Pattern SLOT = Pattern.compile("\\{\\{([\\w-]+)}}");

  /** A resource of this package, with the line ends that a browser would see. */
  static Html resource(String name) {
    try (InputStream in = Objects.requireNonNull(Html.class.getResourceAsStream(name), name)) {
      return new Html(new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Html join(Stream<Html> parts) {
    return new Html(parts.map(Html::markup).collect(Collectors.joining("\n")));
  }

  /** Fills each {@code {{slot}}} in one pass, so that no value is searched for slots in turn. */
  Html fill(Map<String, ?> values) {
    return new Html(
        SLOT.matcher(markup)
            .replaceAll(
                slot -> {
                  Object value = Objects.requireNonNull(values.get(slot.group(1)), slot.group());
                  return Matcher.quoteReplacement(
                      value instanceof Html html ? html.markup : escape(value.toString()));
                }));
  }

  private static String escape(String text) {
    var escaped = new StringBuilder();
    text.replace("\r\n", "\n").codePoints().forEach(c -> escaped.append(escape(c)));
    return escaped.toString();
  }

  private static String escape(int character) {
    return switch (character) {
      case '&', '<', '>', '"', '\'' -> "&#" + character + ";";
      case '\n', '\t' -> Character.toString(character);
      default ->
          isInvisible(character)
              ? String.format(Locale.ROOT, "\\u%04X", character)
              : Character.toString(character);
    };
  }

  /** A browser would drop these, or reorder the text around them. */
  private static boolean isInvisible(int character) {
    int type = Character.getType(character);
    return type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE;
  }
}
