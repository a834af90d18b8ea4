package org.tepui.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Map.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.tepui.picture.Difference;

/** Describes a report, and writes it. All strings are plain text, and may come from anywhere. */
public final class HtmlReport {
  /** How many of a program's latest calls are worth keeping for a report. */
  public static final int RECENT_CALLS = 1000;

  /** Each may use those before it. They become one script, so that the page needs no other file. */
  private static final List<String> SCRIPTS =
      List.of("buffers.js", "layers.js", "stage.js", "readout.js", "page.js");

  private static final Html FACT = new Html("<div><dt>{{name}}</dt><dd>{{value}}</dd></div>");

  private final String title;
  private final String firstName;
  private final String secondName;
  private final Difference difference;
  private final List<Html> facts = new ArrayList<>();
  private String summary;
  private List<Call> calls = List.of();

  /** The names are those of the difference's two frames, such as "expected" and "actual". */
  public HtmlReport(String title, String firstName, String secondName, Difference difference) {
    this.title = title;
    this.firstName = firstName;
    this.secondName = secondName;
    this.difference = difference;
    summary = "Pixels that differ: " + difference.counts();
  }

  /** Replaces the line under the title, which otherwise counts the pixels that differ. */
  public HtmlReport summary(String line) {
    summary = line;
    return this;
  }

  public HtmlReport fact(String name, String value) {
    facts.add(FACT.fill(Map.of("name", name, "value", value)));
    return this;
  }

  public HtmlReport calls(List<Call> around) {
    calls = List.copyOf(around);
    return this;
  }

  /** Makes the folders on the way. */
  public void write(Path file) throws IOException {
    Html style = Html.resource("page.css");
    Html script = Html.join(SCRIPTS.stream().map(Html::resource));
    Html page =
        Html.resource("page.html")
            .fill(
                Map.ofEntries(
                    entry("title", title),
                    entry("summary", summary),
                    entry("facts", Html.join(facts.stream())),
                    entry("first", firstName),
                    entry("second", secondName),
                    entry("width", difference.first().width()),
                    entry("height", difference.first().height()),
                    entry("calls", CallList.of(calls)),
                    entry("buffers", Buffers.of(difference)),
                    entry("style", style),
                    entry("style-hash", hash(style)),
                    entry("script", script),
                    entry("script-hash", hash(script))));
    Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
    Files.writeString(file, page.markup());
  }

  /** The page's content security policy admits nothing but what has these hashes. */
  private static String hash(Html source) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(source.markup().getBytes(UTF_8));
      return "sha256-" + Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
