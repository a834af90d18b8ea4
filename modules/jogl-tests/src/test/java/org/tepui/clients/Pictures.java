package org.tepui.clients;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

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
    return IntStream.of(pixels(image)).distinct().count();
  }

  /** At most 0.5% of the pixels are more than 4 of 255 apart, and the reference is not blank. */
  static void assertClose(String name, BufferedImage ours, BufferedImage reference) {
    assertThat(colorCount(reference)).as("colours in llvmpipe's %s", name).isGreaterThan(1);
    assertThat(percentApart(ours, reference)).as("%% of %s apart", name).isLessThanOrEqualTo(0.5);
  }

  static double percentApart(BufferedImage ours, BufferedImage reference) {
    assertThat(ours.getWidth() + "x" + ours.getHeight())
        .isEqualTo(reference.getWidth() + "x" + reference.getHeight());
    int[] a = pixels(ours);
    int[] b = pixels(reference);
    long apart =
        IntStream.range(0, a.length)
            .filter(
                i ->
                    IntStream.of(0, 8, 16)
                        .anyMatch(s -> Math.abs((a[i] >> s & 0xFF) - (b[i] >> s & 0xFF)) > 4))
            .count();
    return 100.0 * apart / a.length;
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

  private static int[] pixels(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }
}
