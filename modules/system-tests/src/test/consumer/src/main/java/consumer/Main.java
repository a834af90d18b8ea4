package consumer;

import java.nio.file.Path;
import org.tepui.Context;

public class Main {
  public static void main(String[] args) throws Exception {
    try (Context context = Context.open(64, 64)) {
      context.gl().glColor3f(0, 1, 0);
      context.gl().glRectf(-1, -1, 0, 1);
      context.writePng(Path.of("left-half.png"));
    }
  }
}
