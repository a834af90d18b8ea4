package org.tepui.generator.driver;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tepui.generator.table.Table;

/** The build step of {@code native/}. */
public final class DriverGenerator {
  private DriverGenerator() {}

  /** Takes the folders of the table, the C sources and the build, and whether warnings fail. */
  public static void main(String[] args) throws IOException, InterruptedException {
    Table table = Table.read(Path.of(args[0]));
    Path sources = Path.of(args[1]);
    Path target = Path.of(args[2]);
    Path generated = target.resolve("generated-sources/c");
    Path packed = target.resolve("driver/META-INF/tepui/linux-" + System.getProperty("os.arch"));

    List<Call> calls = Call.allOf(table);
    DecoderEmitter.emit(calls)
        .write(target.resolve("generated-sources/table/org/tepui/driver/Decoder.java"));
    ThunkEmitter.emit(calls).write(generated.resolve("thunks.c"));
    FortranEmitter.binding(table).write(generated.resolve("fgl.c"));

    var compiler = new CCompiler(sources, target.resolve("objects"), Boolean.parseBoolean(args[3]));
    String obstacle = compiler.obstacle();
    if (obstacle != null) {
      System.out.println("Building without the native driver, which " + obstacle + ".");
      return;
    }
    FortranEmitter.include(table).write(packed.resolve("fgl.h"));
    compiler.buildDriver(generated.resolve("thunks.c"), packed.resolve("libGLX_tepui.so.0"));
    compiler.buildBinding(generated.resolve("fgl.c"), packed.resolve("libfgl.so"));
  }
}
