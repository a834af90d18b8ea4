package org.tepui.api.state.pixel;

import java.util.List;
import org.tepui.api.pipe.Device;
import org.tepui.api.pipe.Format;
import org.tepui.api.pipe.Image;
import org.tepui.api.pipe.Rect;
import org.tepui.api.pipe.Renderer;
import org.tepui.api.pipe.Sampler;
import org.tepui.api.pipe.Shader;
import org.tepui.api.pipe.Surface;
import org.tepui.api.pipe.Targets;
import org.tepui.api.pipe.Texture;
import org.tepui.api.state.format.BaseFormat;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.framebuffer.Plane;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Lookup;
import org.tepui.shader.ir.Program;
import org.tepui.shader.ir.Slot;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;

/** Scales colours with a linear filter, by a draw that has the source as its texture. */
final class LinearBlit {
  private static final Program PROGRAM = program();

  private final Device device;
  private final Renderer renderer;
  private final Rectangles rectangles;

  LinearBlit(Frame frame) {
    device = frame.device();
    renderer = frame.renderer();
    rectangles = new Rectangles(renderer);
  }

  void run(Plane from, Stretch stretch, Targets to) {
    Texture texture = new Texture(sampler(from.format()), List.of(sampled(from, to)), 0, 0, 0, 0);
    int[] uniforms = new int[6];
    put(uniforms, 0, stretch.x());
    put(uniforms, 3, stretch.y());
    rectangles.replaceColors(
        stretch.destination(), new Shader(PROGRAM, uniforms, List.of(texture)), to);
  }

  /** The source's own image if it can be sampled as it is, and otherwise a copy. */
  private Image sampled(Plane from, Targets to) {
    Image image = from.surface().image();
    boolean usable = image.format() == Format.RGBA8 && image.layers() == 1;
    for (Targets.Color color : to.colors()) {
      usable &= !color.surface().image().equals(image);
    }
    if (usable) {
      return image;
    }
    Image copy = device.createImage(Format.RGBA8, image.width(), image.height(), 1, 1);
    Rect all = new Rect(0, 0, image.width(), image.height());
    renderer.copy(from.surface(), all, new Surface(copy, 0), 0, 0, Planes.ALL);
    return copy;
  }

  private static Sampler sampler(BaseFormat format) {
    Sampler.Wrap edge = Sampler.Wrap.CLAMP_TO_EDGE;
    return new Sampler(
        Sampler.Shape.RECTANGLE,
        Sampler.Filter.LINEAR,
        Sampler.Mipmap.NONE,
        Sampler.Filter.LINEAR,
        edge,
        edge,
        edge,
        null,
        format.read());
  }

  private static void put(int[] uniforms, int at, Span span) {
    uniforms[at] = Float.floatToRawIntBits(span.start() + 0.5f);
    uniforms[at + 1] = Float.floatToRawIntBits((float) span.step());
    uniforms[at + 2] = Float.floatToRawIntBits((float) span.first());
  }

  private static Program program() {
    Builder builder = new Builder();
    List<Value> at = List.of(coordinate(builder, 0), coordinate(builder, 1));
    List<Value> color = builder.sample(Lookup.of(0, at));
    for (int c = 0; c < 4; c++) {
      builder.output(Slot.Kind.FRAG_COLOR.at(c), color.get(c));
    }
    return builder.build();
  }

  private static Value coordinate(Builder builder, int axis) {
    Value start = builder.uniform(Type.FLOAT, 3 * axis);
    Value step = builder.uniform(Type.FLOAT, 3 * axis + 1);
    Value first = builder.uniform(Type.FLOAT, 3 * axis + 2);
    return builder.input(Slot.Kind.FRAG_COORD.at(axis)).sub(start).mul(step).add(first);
  }
}
