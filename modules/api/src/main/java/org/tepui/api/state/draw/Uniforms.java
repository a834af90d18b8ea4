package org.tepui.api.state.draw;

import static org.tepui.GL.*;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.state.lighting.Light;
import org.tepui.api.state.lighting.Lighting;
import org.tepui.api.state.raster.Points;
import org.tepui.api.state.transform.Matrix;
import org.tepui.api.state.transform.Transforms;
import org.tepui.shader.ir.Builder;
import org.tepui.shader.ir.Type;
import org.tepui.shader.ir.Value;

/** The layout of a fixed-function vertex program's uniforms: only the state that it reads. */
final class Uniforms {
  /** A kind of state, with the number of its floats. */
  enum Kind {
    MODELVIEW_PROJECTION(16),
    MODELVIEW(16),
    /** With the factor of GL_RESCALE_NORMAL in it, when that is enabled. */
    NORMAL_MATRIX(9),
    /** By unit. */
    TEXTURE_MATRIX(16),
    /** By four times the unit plus the coordinate, like the next. */
    OBJECT_PLANE(4),
    EYE_PLANE(4),
    /** By attribute. */
    MATERIAL(4),
    SCENE_AMBIENT(4),
    /** By light, like the next five. */
    LIGHT_AMBIENT(4),
    LIGHT_DIFFUSE(4),
    LIGHT_SPECULAR(4),
    LIGHT_POSITION(4),
    /** The three coefficients. */
    ATTENUATION(3),
    /** The direction, the cosine of the cutoff, and the exponent. */
    SPOT(5),
    /** The three coefficients of attenuation, and the size. */
    POINT(4);

    private final int size;

    Kind(int size) {
      this.size = size;
    }
  }

  private record Block(Kind kind, int index, int offset) {}

  private final List<Block> blocks = new ArrayList<>();
  private int size;

  /** Reads some state in a program that is being built, giving it a place if it has none. */
  Vector read(Builder builder, Kind kind, int index) {
    int offset = place(kind, index);
    Value[] values = new Value[kind.size];
    for (int i = 0; i < values.length; i++) {
      values[i] = builder.uniform(Type.FLOAT, offset + i);
    }
    return new Vector(values);
  }

  int size() {
    return size;
  }

  /** Writes the state that seldom changes: all but what {@link #fillMoving} writes. */
  void fillSettled(VertexState state, float[] to) {
    for (Block block : blocks) {
      float[] values = settled(state, block.kind, block.index);
      if (values != null) {
        System.arraycopy(values, 0, to, block.offset, values.length);
      }
    }
  }

  /** Writes the state that programs change from draw to draw: the view and the materials. */
  void fillMoving(VertexState state, float[] to) {
    Transforms transforms = state.transforms();
    Matrix modelview = transforms.modelview();
    for (Block block : blocks) {
      int at = block.offset;
      switch (block.kind) {
        case MODELVIEW_PROJECTION -> transforms.projection().times(modelview, to, at);
        case MODELVIEW -> System.arraycopy(modelview.columns(), 0, to, at, 16);
        case NORMAL_MATRIX -> normalMatrix(transforms, to, at);
        case MATERIAL -> System.arraycopy(state.current().all(), 4 * block.index, to, at, 4);
        default -> {}
      }
    }
  }

  private int place(Kind kind, int index) {
    for (Block block : blocks) {
      if (block.kind == kind && block.index == index) {
        return block.offset;
      }
    }
    blocks.add(new Block(kind, index, size));
    size += kind.size;
    return size - kind.size;
  }

  private static float @Nullable [] settled(VertexState state, Kind kind, int index) {
    Transforms transforms = state.transforms();
    Lighting lighting = state.lighting();
    return switch (kind) {
      case MODELVIEW_PROJECTION, MODELVIEW, NORMAL_MATRIX, MATERIAL -> null;
      case TEXTURE_MATRIX -> transforms.texture(index).columns();
      case OBJECT_PLANE -> state.texGen().objectPlane(index / 4, index % 4);
      case EYE_PLANE -> state.texGen().eyePlane(index / 4, index % 4);
      case SCENE_AMBIENT -> lighting.ambient();
      case LIGHT_AMBIENT -> lighting.light(index).get(GL_AMBIENT);
      case LIGHT_DIFFUSE -> lighting.light(index).get(GL_DIFFUSE);
      case LIGHT_SPECULAR -> lighting.light(index).get(GL_SPECULAR);
      case LIGHT_POSITION -> lighting.light(index).get(GL_POSITION);
      case ATTENUATION -> attenuation(lighting.light(index));
      case SPOT -> spot(lighting.light(index));
      case POINT -> point(state.points());
    };
  }

  private static void normalMatrix(Transforms transforms, float[] to, int at) {
    transforms.modelview().normalMatrix(to, at);
    if (transforms.rescales()) {
      float scale = transforms.modelview().normalScale();
      for (int i = 0; i < Kind.NORMAL_MATRIX.size; i++) {
        to[at + i] *= scale;
      }
    }
  }

  private static float[] attenuation(Light light) {
    return new float[] {
      light.get(GL_CONSTANT_ATTENUATION)[0],
      light.get(GL_LINEAR_ATTENUATION)[0],
      light.get(GL_QUADRATIC_ATTENUATION)[0]
    };
  }

  private static float[] spot(Light light) {
    float[] d = light.get(GL_SPOT_DIRECTION);
    return new float[] {d[0], d[1], d[2], light.cosCutoff(), light.get(GL_SPOT_EXPONENT)[0]};
  }

  private static float[] point(Points points) {
    float[] k = points.attenuation();
    return new float[] {k[0], k[1], k[2], points.size()};
  }
}
