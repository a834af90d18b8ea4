package org.tepui.api.state.vertex;

import static org.tepui.GL.*;

import org.tepui.api.pipe.VertexArray.Component;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.current.Attributes;
import org.tepui.api.state.frame.Capability;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Registry;
import org.tepui.shader.glsl.language.Limits;

/** The arrays of the fixed-function attributes (GL 2.1, section 2.8). */
public final class ConventionalArrays {
  private static final Choices<Component> COORDINATES =
      VertexArrays.TYPES.only(GL_SHORT, GL_INT, GL_FLOAT, GL_DOUBLE);
  private static final Choices<Component> NORMALS = COORDINATES.with(GL_BYTE, Component.BYTE);
  private static final Choices<Component> INDEXES =
      COORDINATES.with(GL_UNSIGNED_BYTE, Component.UNSIGNED_BYTE);
  private static final Choices<Component> COLORS =
      NORMALS
          .with(GL_UNSIGNED_BYTE, Component.UNSIGNED_BYTE)
          .with(GL_UNSIGNED_SHORT, Component.UNSIGNED_SHORT)
          .with(GL_UNSIGNED_INT, Component.UNSIGNED_INT);
  private static final Choices<Component> FOG_COORDS = VertexArrays.TYPES.only(GL_FLOAT, GL_DOUBLE);

  private final Profile profile;
  private final Registry registry;
  private final VertexArrays arrays;
  private final Cell.Ints activeTexture;
  private Choices<Switch> switches = Choices.none();

  public ConventionalArrays(Frame frame, VertexArrays arrays) {
    this.profile = frame.profile();
    this.registry = frame.registry();
    this.arrays = arrays;
    activeTexture =
        registry
            .clientGroup(GL_CLIENT_VERTEX_ARRAY_BIT)
            .ints(GL_CLIENT_ACTIVE_TEXTURE, GL_TEXTURE0);
    // ES has none of these, though KHR_debug gives it the name GL_VERTEX_ARRAY.
    if (!profile.es()) {
      declareArrays();
    }
  }

  public void glClientActiveTexture(int texture) {
    Checks.indexFrom("texture", texture, GL_TEXTURE0, Limits.TEXTURE_COORDS);
    activeTexture.set(texture);
  }

  public void glEnableClientState(int array) {
    switches.decode(profile, "array", array).set(true);
  }

  public void glDisableClientState(int array) {
    switches.decode(profile, "array", array).set(false);
  }

  public void glVertexPointer(int size, int type, int stride, Pointer pointer) {
    Checks.inRange("size", size, 2, 4);
    set(ArrayObject.VERTEX, size, decode(COORDINATES, type), stride, pointer);
  }

  public void glNormalPointer(int type, int stride, Pointer pointer) {
    set(Attributes.NORMAL, 3, decode(NORMALS, type), stride, pointer);
  }

  public void glColorPointer(int size, int type, int stride, Pointer pointer) {
    Checks.inRange("size", size, 3, 4);
    set(Attributes.COLOR, size, decode(COLORS, type), stride, pointer);
  }

  public void glSecondaryColorPointer(int size, int type, int stride, Pointer pointer) {
    if (size != 3) {
      throw GlError.invalidValue("size", size, "3");
    }
    set(Attributes.SECONDARY_COLOR, size, decode(COLORS, type), stride, pointer);
  }

  public void glIndexPointer(int type, int stride, Pointer pointer) {
    set(Attributes.COLOR_INDEX, 1, decode(INDEXES, type), stride, pointer);
  }

  public void glFogCoordPointer(int type, int stride, Pointer pointer) {
    set(Attributes.FOG_COORD, 1, decode(FOG_COORDS, type), stride, pointer);
  }

  public void glTexCoordPointer(int size, int type, int stride, Pointer pointer) {
    Checks.inRange("size", size, 1, 4);
    set(Attributes.TEX_COORD, size, decode(COORDINATES, type), stride, pointer);
  }

  public void glEdgeFlagPointer(int stride, Pointer pointer) {
    set(Attributes.EDGE_FLAG, 1, Component.UNSIGNED_BYTE, stride, pointer);
  }

  void setEnabled(int array, boolean on) {
    arrays.bound().setEnabled(select(array), on);
  }

  void set(int array, int size, Component component, int stride, Pointer pointer) {
    boolean normalized = array >= Attributes.NORMAL && array <= Attributes.SECONDARY_COLOR;
    arrays.setPointer(select(array), size, component, normalized, stride, pointer);
  }

  private Component decode(Choices<Component> types, int type) {
    return types.decode(profile, "type", type);
  }

  /** Texture coordinates are those of the client's active unit. */
  private int select(int array) {
    return array == Attributes.TEX_COORD ? array + activeTexture.get() - GL_TEXTURE0 : array;
  }

  private void declareArrays() {
    int none = Group.UNNAMED;
    declare(
        ArrayObject.VERTEX,
        GL_VERTEX_ARRAY,
        GL_VERTEX_ARRAY_SIZE,
        GL_VERTEX_ARRAY_TYPE,
        GL_VERTEX_ARRAY_STRIDE,
        GL_VERTEX_ARRAY_BUFFER_BINDING,
        GL_VERTEX_ARRAY_POINTER);
    declare(
        Attributes.NORMAL,
        GL_NORMAL_ARRAY,
        none,
        GL_NORMAL_ARRAY_TYPE,
        GL_NORMAL_ARRAY_STRIDE,
        GL_NORMAL_ARRAY_BUFFER_BINDING,
        GL_NORMAL_ARRAY_POINTER);
    declare(
        Attributes.COLOR,
        GL_COLOR_ARRAY,
        GL_COLOR_ARRAY_SIZE,
        GL_COLOR_ARRAY_TYPE,
        GL_COLOR_ARRAY_STRIDE,
        GL_COLOR_ARRAY_BUFFER_BINDING,
        GL_COLOR_ARRAY_POINTER);
    declare(
        Attributes.SECONDARY_COLOR,
        GL_SECONDARY_COLOR_ARRAY,
        GL_SECONDARY_COLOR_ARRAY_SIZE,
        GL_SECONDARY_COLOR_ARRAY_TYPE,
        GL_SECONDARY_COLOR_ARRAY_STRIDE,
        GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING,
        GL_SECONDARY_COLOR_ARRAY_POINTER);
    declare(
        Attributes.COLOR_INDEX,
        GL_INDEX_ARRAY,
        none,
        GL_INDEX_ARRAY_TYPE,
        GL_INDEX_ARRAY_STRIDE,
        GL_INDEX_ARRAY_BUFFER_BINDING,
        GL_INDEX_ARRAY_POINTER);
    declare(
        Attributes.FOG_COORD,
        GL_FOG_COORD_ARRAY,
        none,
        GL_FOG_COORD_ARRAY_TYPE,
        GL_FOG_COORD_ARRAY_STRIDE,
        GL_FOG_COORD_ARRAY_BUFFER_BINDING,
        GL_FOG_COORD_ARRAY_POINTER);
    declare(
        Attributes.TEX_COORD,
        GL_TEXTURE_COORD_ARRAY,
        GL_TEXTURE_COORD_ARRAY_SIZE,
        GL_TEXTURE_COORD_ARRAY_TYPE,
        GL_TEXTURE_COORD_ARRAY_STRIDE,
        GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING,
        GL_TEXTURE_COORD_ARRAY_POINTER);
    declare(
        Attributes.EDGE_FLAG,
        GL_EDGE_FLAG_ARRAY,
        none,
        none,
        GL_EDGE_FLAG_ARRAY_STRIDE,
        GL_EDGE_FLAG_ARRAY_BUFFER_BINDING,
        GL_EDGE_FLAG_ARRAY_POINTER);
    // The counts of EXT_vertex_array are hints, which are not kept.
    for (int pname :
        new int[] {
          GL_VERTEX_ARRAY_COUNT_EXT,
          GL_NORMAL_ARRAY_COUNT_EXT,
          GL_COLOR_ARRAY_COUNT_EXT,
          GL_INDEX_ARRAY_COUNT_EXT,
          GL_TEXTURE_COORD_ARRAY_COUNT_EXT,
          GL_EDGE_FLAG_ARRAY_COUNT_EXT
        }) {
      registry.constant(pname, 0);
    }
  }

  /** Takes the names of an array's state. EXT_vertex_array lets {@code glEnable} switch it too. */
  private void declare(
      int array, int cap, int size, int type, int stride, int binding, int pointer) {
    Switch state = new Switch(array);
    switches = switches.with(cap, state);
    registry.capability(cap, state);
    if (size != Group.UNNAMED) {
      registry.query(size, out -> out.put(state.pointer().size()));
    }
    if (type != Group.UNNAMED) {
      registry.query(type, out -> out.put(state.pointer().type()));
    }
    registry.query(stride, out -> out.put(state.pointer().stride()));
    registry.query(binding, out -> out.put(state.pointer().bufferName()));
    registry.pointer(pointer, () -> state.pointer().pointer());
  }

  /** One array of whichever object is bound. */
  private final class Switch implements Capability {
    private final int array;

    Switch(int array) {
      this.array = array;
    }

    ArrayPointer pointer() {
      return arrays.bound().pointer(select(array));
    }

    @Override
    public boolean isOn() {
      return arrays.bound().isEnabled(select(array));
    }

    @Override
    public void set(boolean on) {
      setEnabled(array, on);
    }
  }
}
