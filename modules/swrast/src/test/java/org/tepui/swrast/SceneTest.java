package org.tepui.swrast;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.tepui.api.pipe.Buffer;
import org.tepui.api.pipe.Clear;
import org.tepui.api.pipe.Device.Simd;
import org.tepui.api.pipe.Format;
import org.tepui.api.pipe.Geometry;
import org.tepui.api.pipe.Image;
import org.tepui.api.pipe.Rasterizer;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Sampler;
import org.tepui.api.pipe.Shader;
import org.tepui.api.pipe.Surface;
import org.tepui.api.pipe.Targets;
import org.tepui.api.pipe.Texture;
import org.tepui.api.pipe.Topology;
import org.tepui.api.pipe.VertexArray;

/** Commands are deferred, and must still act as if each had been carried out when it was given. */
class SceneTest {
  private static final int RED = 0xFF0000FF;
  private static final int GREEN = 0xFF00FF00;
  private static final double[] EVERYTHING = {0, 0, 400, 0, 0, 400};

  private final Canvas canvas = new Canvas(150, 70, 1, 3, Simd.OFF);

  @Test
  void aDrawSeesATextureAsItWasWhenTheDrawWasCalled() {
    Image image = canvas.image(1, 1, RED);
    sample(image);
    canvas.drawAt(Topology.TRIANGLES, EVERYTHING);
    canvas.renderer.write(new Surface(image, 0), new Rect(0, 0, 1, 1), new int[] {GREEN}, 0, 1);
    assertThat(canvas.read(canvas.color)).containsOnly(RED);
    canvas.drawAt(Topology.TRIANGLES, EVERYTHING);
    assertThat(canvas.read(canvas.color)).containsOnly(GREEN);
  }

  @Test
  void aDrawSeesWhatWasDrawnIntoItsTexture() {
    Image image = canvas.image(1, 1, 0);
    var targets =
        new Targets(1, 1, 1, List.of(new Targets.Color(new Surface(image, 0), 0, 0xF)), null, null);
    sample(image);
    for (int color : new int[] {RED, GREEN}) {
      canvas.renderer.clear(targets, canvas.area, new Clear(color, 0xF, 0, false, 0, 0));
      canvas.drawAt(Topology.TRIANGLES, EVERYTHING);
      assertThat(canvas.read(canvas.color)).containsOnly(color);
    }
  }

  @Test
  void aDrawSeesABufferAsItWasWhenTheDrawWasCalled() {
    canvas.countTouches();
    Buffer buffer = Buffer.of(new byte[2]);
    var array =
        new VertexArray(
            buffer, 0, 2, VertexArray.Component.BYTE, 2, VertexArray.Scaling.NORMALIZED);
    var point = new Geometry(Topology.POINTS, List.of(array, array, array), null, null, 0, 1);
    for (int x = -100; x < 100; x += 20) {
      buffer.edit()[0] = (byte) x;
      canvas.renderer.draw(canvas.state(), point);
    }
    assertThat(Arrays.stream(canvas.stencil()).filter(count -> count > 0)).hasSize(10);
  }

  @Test
  void aDrawTooLargeForOneSceneIsDrawnWhole() {
    canvas.countTouches();
    int layers = 40;
    double[] points = new double[2 * 150 * 70 * layers];
    for (int i = 0; i < points.length / 2; i++) {
      points[2 * i] = i % 150 + 0.5;
      points[2 * i + 1] = Math.floorDiv(i, 150) % 70 + 0.5;
    }
    canvas.drawAt(Topology.POINTS, points);
    assertThat(canvas.stencil()).containsOnly(layers);
  }

  @Test
  void aStippleRunsOnThroughAStripThatIsTooLargeForOneScene() {
    canvas.countTouches();
    var dashed = new Rasterizer.Lines(1, false, 0x00FF, 3);
    canvas.rasterizer =
        new Rasterizer(
            Rasterizer.Points.DEFAULT, dashed, Rasterizer.Polygons.DEFAULT, false, false, false);
    // To and fro over two pixels, one each way; then along the row.
    int steps = 400_010;
    double[] strip = new double[2 * (steps + 2)];
    for (int i = 0; i < steps + 2; i++) {
      strip[2 * i] = i == steps + 1 ? 148.5 : 0.5 + i % 2;
      strip[2 * i + 1] = 0.5;
    }
    canvas.drawAt(Topology.LINE_STRIP, strip);

    int[] touches = canvas.stencil();
    for (int x = 2; x < 148; x++) {
      assertThat(touches[x]).isEqualTo((steps + x) % 48 < 24 ? 1 : 0);
    }
  }

  @Test
  void aMaskedClearOfPartOfATileKeepsTheRest() {
    canvas.renderer.clear(canvas.targets, canvas.area, new Clear(RED, 0xF, 0, false, 0, 0));
    canvas.renderer.clear(
        canvas.targets, new Rect(61, 3, 70, 66), new Clear(GREEN, 0b0010, 0, false, 0, 0));
    int[] pixels = canvas.read(canvas.color);
    for (int i = 0; i < pixels.length; i++) {
      boolean inside = i % 150 >= 61 && i % 150 < 131 && i / 150 >= 3 && i / 150 < 69;
      assertThat(pixels[i]).isEqualTo(inside ? RED | GREEN : RED);
    }
  }

  @Test
  void aCopyThatResolvesGivesWhatAReadDoesWhereverItLands() {
    Canvas fine = new Canvas(150, 70, 4, 3, Simd.OFF);
    fine.multisample();
    fine.renderer.clear(fine.targets, fine.area, new Clear(RED, 0xF, 0, false, 0, 0));
    fine.drawAt(Topology.TRIANGLES, 3, 2, 120, 9, 40, 69);
    int[] resolved = fine.read(fine.color);
    assertThat(Arrays.stream(resolved).distinct()).hasSize(5);

    for (int shift : new int[] {0, 5, 64}) {
      Canvas plain = new Canvas(150 + shift, 70, 1, 1, Simd.OFF);
      plain.renderer.clear(plain.targets, plain.area, new Clear(GREEN, 0xF, 0, false, 0, 0));
      plain.renderer.finish();
      fine.renderer.copy(fine.color, fine.area, plain.color, shift, 0, -1);
      int[] pixels = plain.read(plain.color);
      for (int i = 0; i < pixels.length; i++) {
        int x = i % (150 + shift) - shift;
        assertThat(pixels[i]).isEqualTo(x < 0 ? GREEN : resolved[i / (150 + shift) * 150 + x]);
      }
    }
  }

  @Test
  void texturesThatTheProgramHasDroppedDoNotPileUp() {
    sample(Canvas.DEVICE.createImage(Format.RGBA8, 1024, 1024, 1, 1));
    var dropped = new WeakReference<>(canvas.fragment.textures().get(0).images().get(0));
    for (int draw = 0; draw < 20; draw++) {
      canvas.drawAt(Topology.POINTS, 1, 1);
      sample(Canvas.DEVICE.createImage(Format.RGBA8, 1024, 1024, 1, 1));
    }
    System.gc();
    assertThat(dropped.get()).isNull();
  }

  private void sample(Image image) {
    Sampler.Filter nearest = Sampler.Filter.NEAREST;
    Sampler.Wrap repeat = Sampler.Wrap.REPEAT;
    var sampler =
        new Sampler(
            Sampler.Shape.PLANE,
            nearest,
            Sampler.Mipmap.NONE,
            nearest,
            repeat,
            repeat,
            repeat,
            null,
            Sampler.Swizzle.IDENTITY);
    canvas.fragment =
        new Shader(
            Canvas.TEXTURED, new int[0], List.of(new Texture(sampler, List.of(image), 0, 0, 0, 0)));
  }
}
