package org.tepui.junit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.slf4j.LoggerFactory;
import org.tepui.picture.Difference;
import org.tepui.picture.Frame;
import org.tepui.picture.Png;
import org.tepui.report.HtmlReport;

/** What a failed assertion leaves to be looked at: three pictures and a report. */
record FailureFiles(Path folder, String name) {
  private static final String EXPECTED = "-expected.png";
  private static final String ACTUAL = "-actual.png";
  private static final String DIFFERENCE = "-difference.png";
  private static final String REPORT = ".html";

  static FailureFiles cleared(Path folder, String name) {
    var files = new FailureFiles(folder, name);
    for (String suffix : List.of(EXPECTED, ACTUAL, DIFFERENCE, REPORT)) {
      try {
        Files.deleteIfExists(files.file(suffix));
      } catch (IOException e) {
        LoggerFactory.getLogger(Screenshot.class).debug("An old failure's file stays", e);
      }
    }
    return files;
  }

  /** Returns the end of the failure's message: where to look, or why there is nothing to see. */
  String write(Mismatch mismatch, Supplier<Evidence> evidence) {
    try {
      Png.write(mismatch.actual(), file(ACTUAL));
      Frame expected = mismatch.expected();
      if (expected == null) {
        return "see " + file(ACTUAL).toUri();
      }
      Evidence found = evidence.get();
      Difference difference =
          mismatch.allowance().compare(expected, found.addTo(mismatch.actual()));
      Png.write(expected, file(EXPECTED));
      Png.write(difference.picture(), file(DIFFERENCE));
      new HtmlReport(name.substring(name.indexOf('/') + 1), "expected", "actual", difference)
          .summary(mismatch.summary())
          .fact("Picture", shortened(mismatch.file()).toString())
          .fact("To accept the frame", "run with tepui.accept=true")
          .calls(found.calls())
          .write(file(REPORT));
      return "see " + file(REPORT).toUri();
    } catch (IOException e) {
      return "nothing could be written (" + e + "), so set tepui.out to another folder";
    }
  }

  /** A report is often read on another machine, where this one's folders mean nothing. */
  private static Path shortened(Path file) {
    Path here = Path.of("").toAbsolutePath();
    return file.startsWith(here) ? here.relativize(file) : file;
  }

  private Path file(String suffix) {
    return folder.resolve(name + suffix);
  }
}
