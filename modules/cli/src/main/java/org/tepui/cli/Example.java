package org.tepui.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import org.tepui.GLException;
import org.tepui.examples.Decals;
import org.tepui.examples.Mirror;
import org.tepui.examples.Outline;
import org.tepui.examples.Paths;
import org.tepui.examples.ShadowVolumes;
import org.tepui.examples.SolidGeometry;

/** The example programs, and the child JVM's entry point that runs them for {@code demo}. */
enum Example {
  SHADOW_VOLUMES,
  OUTLINE,
  DECALS,
  SOLID_GEOMETRY,
  MIRROR,
  PATHS;

  /** Arguments: a folder, then names of constants. Prints each picture's path when it is done. */
  public static void main(String[] args) {
    try {
      for (int i = 1; i < args.length; i++) {
        Example example = valueOf(args[i]);
        Path picture = Path.of(args[0], example + ".png");
        example.run(picture.toString());
        System.out.println(picture);
      }
    } catch (IOException | GLException e) {
      fail(e);
    } catch (RuntimeException e) {
      // JOGL has its own exception, which cannot be named here: the parent JVM has no JOGL.
      if (!(e.getCause() instanceof GLException cause)) {
        throw e;
      }
      fail(cause);
    }
  }

  private static void fail(Exception trouble) {
    System.err.println("tepui: " + trouble.getMessage());
    System.exit(1);
  }

  private void run(String... args) throws IOException {
    switch (this) {
      case SHADOW_VOLUMES -> ShadowVolumes.main(args);
      case OUTLINE -> Outline.main(args);
      case DECALS -> Decals.main(args);
      case SOLID_GEOMETRY -> SolidGeometry.main(args);
      case MIRROR -> Mirror.main(args);
      case PATHS -> Paths.main(args);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
