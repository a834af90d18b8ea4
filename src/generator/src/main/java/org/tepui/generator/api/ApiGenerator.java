package org.tepui.generator.api;

import java.io.IOException;
import java.nio.file.Path;
import org.tepui.generator.table.Table;

/** Writes the generated classes of the api module. */
public final class ApiGenerator {
  private ApiGenerator() {}

  /** Takes the folder of the table, the module's source root, and the root to write into. */
  public static void main(String[] args) throws IOException {
    Table table = Table.read(Path.of(args[0]));
    Path out = Path.of(args[2], "org", "tepui");
    EntryPointsEmitter.emit(table).write(out.resolve("api/spi/EntryPoints.java"));
    ConstantsEmitter.emit(table).write(out.resolve("api/spi/ConstantTable.java"));
    DispatcherEmitter.emit(table, new Topics(Path.of(args[1])))
        .write(out.resolve("api/state/Dispatcher.java"));
    FacadeEmitter.emit(table).write(out.resolve("GL.java"));
  }
}
