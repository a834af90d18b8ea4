package org.tepui.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PicturesTest {
  @TempDir Path folder;

  @Test
  void countsPixelsWithAnyChannelMoreThanFourApart() throws IOException {
    Path grey = save("grey.png", 0x808080, 0x808080, 0x808080, 0x808080);
    Path other = save("other.png", 0x847C84, 0x858080, 0x807B80, 0x808085);

    assertThat(Pictures.differingShare(grey, other)).isEqualTo(0.75);
  }

  private Path save(String name, int... row) throws IOException {
    var image = new BufferedImage(row.length, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(0, 0, row.length, 1, row, 0, row.length);
    ImageIO.write(image, "png", folder.resolve(name).toFile());
    return folder.resolve(name);
  }
}
