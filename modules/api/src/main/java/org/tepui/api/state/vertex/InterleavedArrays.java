package org.tepui.api.state.vertex;

import static org.tepui.GL.*;

import org.tepui.api.pipe.VertexArray.Component;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.current.Attributes;
import org.tepui.api.state.frame.Choices;

/** The shorthand that sets several conventional arrays from one block (GL 2.1, section 2.8). */
public final class InterleavedArrays {
  /** The components of each array in a format of {@code glInterleavedArrays}, from table 2.5. */
  private record Interleaving(int texCoord, int byteColor, int floatColor, int normal, int vertex) {
    int bytes() {
      return byteColor + Float.BYTES * (texCoord + floatColor + normal + vertex);
    }
  }

  private static final Choices<Interleaving> FORMATS =
      Choices.<Interleaving>none()
          .with(GL_V2F, new Interleaving(0, 0, 0, 0, 2))
          .with(GL_V3F, new Interleaving(0, 0, 0, 0, 3))
          .with(GL_C4UB_V2F, new Interleaving(0, 4, 0, 0, 2))
          .with(GL_C4UB_V3F, new Interleaving(0, 4, 0, 0, 3))
          .with(GL_C3F_V3F, new Interleaving(0, 0, 3, 0, 3))
          .with(GL_N3F_V3F, new Interleaving(0, 0, 0, 3, 3))
          .with(GL_C4F_N3F_V3F, new Interleaving(0, 0, 4, 3, 3))
          .with(GL_T2F_V3F, new Interleaving(2, 0, 0, 0, 3))
          .with(GL_T4F_V4F, new Interleaving(4, 0, 0, 0, 4))
          .with(GL_T2F_C4UB_V3F, new Interleaving(2, 4, 0, 0, 3))
          .with(GL_T2F_C3F_V3F, new Interleaving(2, 0, 3, 0, 3))
          .with(GL_T2F_N3F_V3F, new Interleaving(2, 0, 0, 3, 3))
          .with(GL_T2F_C4F_N3F_V3F, new Interleaving(2, 0, 4, 3, 3))
          .with(GL_T4F_C4F_N3F_V4F, new Interleaving(4, 0, 4, 3, 4));

  private final Profile profile;
  private final VertexArrays arrays;
  private final ConventionalArrays conventional;

  public InterleavedArrays(Profile profile, VertexArrays arrays, ConventionalArrays conventional) {
    this.profile = profile;
    this.arrays = arrays;
    this.conventional = conventional;
  }

  public void glInterleavedArrays(int format, int stride, Pointer pointer) {
    arrays.requirePointer(stride, pointer);
    Interleaving sizes = FORMATS.decode(profile, "format", format);
    int step = stride == 0 ? sizes.bytes() : stride;
    for (int array :
        new int[] {
          Attributes.EDGE_FLAG,
          Attributes.COLOR_INDEX,
          Attributes.SECONDARY_COLOR,
          Attributes.FOG_COORD
        }) {
      conventional.setEnabled(array, false);
    }
    Component colors = sizes.byteColor > 0 ? Component.UNSIGNED_BYTE : Component.FLOAT;
    Pointer next = interleave(Attributes.TEX_COORD, sizes.texCoord, Component.FLOAT, step, pointer);
    next = interleave(Attributes.COLOR, sizes.byteColor + sizes.floatColor, colors, step, next);
    next = interleave(Attributes.NORMAL, sizes.normal, Component.FLOAT, step, next);
    interleave(ArrayObject.VERTEX, sizes.vertex, Component.FLOAT, step, next);
  }

  /** Enables and sets an array, or disables one of size 0. Returns where the next starts. */
  private Pointer interleave(
      int array, int size, Component component, int stride, Pointer pointer) {
    conventional.setEnabled(array, size > 0);
    if (size > 0) {
      conventional.set(array, size, component, stride, pointer);
    }
    return pointer.plus((long) size * component.bytes());
  }
}
