package org.tepui.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PngTest {
  @TempDir Path folder;

  @Test
  void coloursSurviveUnderAnyAlpha() throws IOException {
    int[] colors = {0x00123456, 0x01FEDCBA, 0xFF010203};
    Path file = folder.resolve("new/folder/a.png");
    Png.write(new Frame(3, 1, colors), file);

    assertThat(Png.read(file).colors()).isEqualTo(colors);
  }

  @ParameterizedTest
  @CsvSource({BufferedImage.TYPE_BYTE_GRAY + ", 0x40", BufferedImage.TYPE_USHORT_GRAY + ", 0x4040"})
  void greyFilesAreReadWithNoGamma(int type, int sample) throws IOException {
    var image = new BufferedImage(1, 1, type);
    image.getRaster().setSample(0, 0, 0, sample);
    Path file = folder.resolve("grey.png");
    ImageIO.write(image, "png", file.toFile());

    assertThat(Png.read(file).colors()).containsExactly(0xFF404040);
  }

  @Test
  void aFileWithAnAbsurdWidthIsRefusedByName() throws IOException {
    Path file = folder.resolve("wide.png");
    Png.write(new Frame(1, 1, new int[] {-1}), file);
    int widthAt = 16;
    Files.write(
        file, ByteBuffer.wrap(Files.readAllBytes(file)).putInt(widthAt, 0x30000000).array());
    assertThatIOException()
        .isThrownBy(() -> Png.read(file))
        .withMessage(file + " is not a whole PNG file");
  }

  @Test
  void aFileThatIsCutShortIsRefusedByName() throws IOException {
    Path file = folder.resolve("cut.png");
    Png.write(new Frame(2, 2, new int[] {1, 2, 3, 4}), file);
    byte[] whole = Files.readAllBytes(file);

    for (int length : new int[] {0, 4, 20, 45}) {
      Files.write(file, Arrays.copyOf(whole, length));
      assertThatIOException()
          .isThrownBy(() -> Png.read(file))
          .withMessage(file + " is not a whole PNG file");
    }
  }
}
