package org.tepui.generator.jogl;

import java.io.IOException;
import java.nio.file.Path;
import org.tepui.generator.table.Table;

/** Writes the generated classes of the two JOGL modules. */
public final class JoglGenerator {
  private JoglGenerator() {}

  /**
   * Takes {@code bridge} or {@code dropin}, the folder of the table, and the root to write into.
   */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    Table table = Table.read(Path.of(args[1]));
    Path out = Path.of(args[2], "org", "tepui");
    if (args[0].equals("bridge")) {
      BridgeEmitter.emit(table, JoglNative.in(table, JoglNative.DESKTOP))
          .write(out.resolve("bridge/ForwardedCalls.java"));
      CompareEmitter.emit(table).write(out.resolve("compare/PairedCalls.java"));
    } else {
      Path standIns = out.resolve("dropin/guest/standin");
      DropinEmitter.dispatches(JoglNative.in(table, JoglNative.DESKTOP, JoglNative.EMBEDDED))
          .write(standIns.resolve("GlDispatch.java"));
      DropinEmitter.availability(table).write(standIns.resolve("GlFunctions.java"));
    }
  }
}
