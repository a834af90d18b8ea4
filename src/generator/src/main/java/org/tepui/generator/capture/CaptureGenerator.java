package org.tepui.generator.capture;

import java.io.IOException;
import java.nio.file.Path;
import org.tepui.generator.table.Table;

/** Writes the generated classes of the capture module. */
public final class CaptureGenerator {
  private CaptureGenerator() {}

  /** Takes the folder of the table, and the root to write into. */
  public static void main(String[] args) throws IOException {
    Table table = Table.read(Path.of(args[0]));
    Path out = Path.of(args[1], "org", "tepui", "capture");
    DescriptionEmitter.emit(table).write(out.resolve("format/FunctionTable.java"));
    TapEmitter.emit(table).write(out.resolve("record/TappedCalls.java"));
    InvokerEmitter.emit(table).write(out.resolve("replay/Invoker.java"));
  }
}
