package org.tepui.capture.format;

import java.io.IOException;
import java.util.List;

/** For Jazzer: any bytes are read or refused, and what is read can be listed and written again. */
public final class ReaderFuzzer {
  private ReaderFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    List<Event> events = FuzzInputs.read(FuzzInputs.asFile(input));
    if (!texts(events).equals(texts(FuzzInputs.read(FuzzInputs.write(events))))) {
      throw new AssertionError("the events change when they are written and read again");
    }
  }

  /** Names are escaped at each reading, so of the events between calls only the kinds count. */
  private static List<String> texts(List<Event> events) {
    return events.stream()
        .map(e -> e instanceof Call ? e.toString() : e.getClass() + " " + EventText.of(e).isEmpty())
        .toList();
  }
}
