package org.tepui.picture;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.IIOException;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** The colours of a frame as a PNG file. Values are taken as stored, whatever gamma it names. */
public final class Png {
  private Png() {}

  public static Frame read(Path file) throws IOException {
    var bytes = new ByteArrayInputStream(Files.readAllBytes(file));
    ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
    try (var stream = new MemoryCacheImageInputStream(bytes)) {
      reader.setInput(stream);
      return Frame.of(reader.read(0));
    } catch (IIOException | IllegalArgumentException e) { // The second is for an absurd size.
      throw new IOException(file + " is not a whole PNG file", e);
    } finally {
      reader.dispose();
    }
  }

  /** Makes the folders on the way. The file has an alpha channel only if the frame needs one. */
  public static void write(Frame frame, Path file) throws IOException {
    int type = frame.isOpaque() ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB;
    var image = new BufferedImage(frame.width(), frame.height(), type);
    image.getRaster().setDataElements(0, 0, frame.width(), frame.height(), frame.colors());
    Files.createDirectories(file.toAbsolutePath().resolveSibling(""));
    try (OutputStream bytes = Files.newOutputStream(file);
        var stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    }
  }
}
