package org.tepui.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.tepui.picture.Difference;
import org.tepui.picture.Frame;
import org.tepui.picture.Plane;
import org.tepui.picture.Tolerance;

/** Checks of what the programs draw. */
final class Pictures {
  private Pictures() {}

  static BufferedImage read(Path folder, String name) throws IOException {
    return ImageIO.read(folder.resolve(name + ".png").toFile());
  }

  static int rgb(BufferedImage image, int x, int y) {
    return image.getRGB(x, y) & 0xFFFFFF;
  }

  static long colorCount(BufferedImage image) {
    return IntStream.of(Frame.of(image).colors()).distinct().count();
  }

  /** At most 0.5% of the pixels are more than 4 of 255 apart, and the reference is not blank. */
  static void assertClose(String name, BufferedImage ours, BufferedImage reference) {
    assertThat(colorCount(reference)).as("colours in llvmpipe's %s", name).isGreaterThan(1);
    assertThat(size(ours)).as("size of %s, against llvmpipe's", name).isEqualTo(size(reference));
    assertThat(percentApart(ours, reference)).as("%% of %s apart", name).isLessThanOrEqualTo(0.5);
  }

  private static String size(BufferedImage image) {
    return image.getWidth() + "x" + image.getHeight();
  }

  static double percentApart(BufferedImage ours, BufferedImage reference) {
    Frame shown = Frame.of(ours).opaque();
    return 100
        * new Difference(shown, Frame.of(reference).opaque(), Tolerance.ROUNDING)
            .share(Plane.COLOR);
  }

  /** The picture is that of {@code Solids}, the right way up and filling its drawable. */
  static void assertSolids(BufferedImage image) {
    int width = image.getWidth();
    int height = image.getHeight();
    assertThat(rgb(image, 0, 0)).as("the corner").isEqualTo(0xFFFF00);
    assertThat(rgb(image, width / 4 - 2, height / 4 - 2)).as("the corner").isEqualTo(0xFFFF00);
    assertThat(rgb(image, width / 4 + 2, 0)).as("beside the corner").isEqualTo(0x003366);
    assertThat(rgb(image, width - 1, height - 1)).as("the background").isEqualTo(0x003366);
    int teapot = rgb(image, width / 2, height / 2);
    assertThat(teapot >> 16).as("the teapot's red").isGreaterThan(2 * (teapot & 0xFF) + 50);
  }
}
