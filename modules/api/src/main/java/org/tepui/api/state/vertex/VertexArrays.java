package org.tepui.api.state.vertex;

import static org.tepui.GL.*;

import java.nio.IntBuffer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.VertexArray.Component;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.buffer.BufferObject;
import org.tepui.api.state.buffer.Buffers;
import org.tepui.api.state.current.Attributes;
import org.tepui.api.state.current.CurrentValues;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Names;
import org.tepui.api.state.frame.Registry;
import org.tepui.api.state.frame.Results;
import org.tepui.shader.glsl.language.Limits;

/** Vertex array objects, and the generic arrays of the one that is bound. */
public final class VertexArrays implements Buffers.Holder {
  /** Every type of component, of which each kind of array takes some. */
  static final Choices<Component> TYPES =
      Choices.of(
          Component.values(),
          GL_BYTE,
          GL_UNSIGNED_BYTE,
          GL_SHORT,
          GL_UNSIGNED_SHORT,
          GL_INT,
          GL_UNSIGNED_INT,
          GL_FIXED,
          GL_FLOAT,
          GL_DOUBLE);

  private static final Choices<Component> ES_TYPES =
      TYPES.only(GL_BYTE, GL_UNSIGNED_BYTE, GL_SHORT, GL_UNSIGNED_SHORT, GL_FIXED, GL_FLOAT);
  private static final Choices<Integer> PARAMETERS =
      Choices.of(
          GL_VERTEX_ATTRIB_ARRAY_ENABLED,
          GL_VERTEX_ATTRIB_ARRAY_SIZE,
          GL_VERTEX_ATTRIB_ARRAY_STRIDE,
          GL_VERTEX_ATTRIB_ARRAY_TYPE,
          GL_VERTEX_ATTRIB_ARRAY_NORMALIZED,
          GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING,
          GL_CURRENT_VERTEX_ATTRIB);
  private static final Choices<Integer> POINTERS = Choices.of(GL_VERTEX_ATTRIB_ARRAY_POINTER);

  private final Profile profile;
  private final Buffers buffers;
  private final CurrentValues current;
  private final Names<ArrayObject> names;
  private final ArrayObject initial = new ArrayObject(0);
  private ArrayObject bound = initial;

  public VertexArrays(Frame frame, Buffers buffers, CurrentValues current) {
    this.profile = frame.profile();
    this.buffers = buffers;
    this.current = current;
    names = frame.names().of(GL_VERTEX_ARRAY);
    buffers.addHolder(this);
    Registry registry = frame.registry();
    registry.constant(GL_MAX_VERTEX_ATTRIBS, Limits.VERTEX_ATTRIBS);
    registry.query(GL_VERTEX_ARRAY_BINDING, out -> out.put(bound.name()));
    registry.clientGroup(GL_CLIENT_VERTEX_ARRAY_BIT).saves(this::save);
  }

  public void glGenVertexArrays(int n, IntBuffer arrays) {
    names.generate(n, arrays);
  }

  public boolean glIsVertexArray(int array) {
    return names.get(array) != null;
  }

  public void glBindVertexArray(int array) {
    if (array != 0 && !names.isUsed(array)) {
      throw GlError.invalidOperation(
          "array is " + array + ", which glGenVertexArrays has not given");
    }
    ArrayObject object = find(array);
    bind(object != null ? object : names.put(array, new ArrayObject(array)));
  }

  public void glDeleteVertexArrays(int n, IntBuffer arrays) {
    if (names.delete(n, arrays).contains(bound)) {
      bind(initial);
    }
  }

  public void glVertexAttribPointer(
      int index, int size, int type, boolean normalized, int stride, Pointer pointer) {
    int array = generic(index);
    Checks.inRange("size", size, 1, 4);
    Component component = (profile.es() ? ES_TYPES : TYPES).decode(profile, "type", type);
    setPointer(array, size, component, normalized, stride, pointer);
  }

  public void glEnableVertexAttribArray(int index) {
    bound.setEnabled(generic(index), true);
  }

  public void glDisableVertexAttribArray(int index) {
    bound.setEnabled(generic(index), false);
  }

  public void glGetVertexAttrib(int index, int pname, Results out) {
    ArrayPointer array = bound.pointer(generic(index));
    switch (PARAMETERS.decode(profile, "pname", pname)) {
      case GL_VERTEX_ATTRIB_ARRAY_ENABLED -> out.put(bound.isEnabled(index));
      case GL_VERTEX_ATTRIB_ARRAY_SIZE -> out.put(array.size());
      case GL_VERTEX_ATTRIB_ARRAY_STRIDE -> out.put(array.stride());
      case GL_VERTEX_ATTRIB_ARRAY_TYPE -> out.put(array.type());
      case GL_VERTEX_ATTRIB_ARRAY_NORMALIZED -> out.put(array.normalized());
      case GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING -> out.put(array.bufferName());
      default -> {
        if (index == Attributes.POSITION && !profile.es()) {
          throw GlError.invalidOperation("attribute 0 is the position, which has no current value");
        }
        out.put(current.get(index));
      }
    }
  }

  public void glGetVertexAttribPointerv(int index, int pname, Pointer[] pointer) {
    ArrayPointer array = bound.pointer(generic(index));
    POINTERS.decode(profile, "pname", pname);
    pointer[0] = array.pointer();
  }

  @Override
  public void unbind(BufferObject deleted) {
    bound.detach(deleted);
  }

  /** Checks the index of a generic attribute, which is also its number. */
  static int generic(int index) {
    Checks.inRange("index", Integer.toUnsignedLong(index), 0, Limits.VERTEX_ATTRIBS - 1);
    return index;
  }

  ArrayObject bound() {
    return bound;
  }

  @Nullable BufferObject elements() {
    return buffers.elements().get();
  }

  void setPointer(
      int array, int size, Component component, boolean normalized, int stride, Pointer pointer) {
    requirePointer(stride, pointer);
    bound.setPointer(
        array,
        new ArrayPointer(size, component, normalized, stride, pointer, buffers.array().get()));
  }

  void requirePointer(int stride, Pointer pointer) {
    Checks.notNegative("stride", stride);
    BufferObject buffer = buffers.array().get();
    if (buffer != null) {
      buffer.requireOffset(pointer);
    } else if (bound.name() != 0 && !pointer.isNull()) {
      throw GlError.invalidOperation(
          "a vertex array object takes no client memory; bind a buffer first");
    }
  }

  private @Nullable ArrayObject find(int name) {
    return name == 0 ? initial : names.get(name);
  }

  private void bind(ArrayObject object) {
    bound.elements = buffers.elements().get();
    bound = object;
    buffers.elements().set(object.elements);
  }

  /** An object that is deleted in the meantime does not come back. */
  private Runnable save() {
    ArrayObject owner = bound;
    BufferObject elements = elements();
    ArrayObject saved = new ArrayObject(owner.name());
    saved.assign(owner, buffers);
    return () -> {
      if (owner.equals(find(owner.name()))) {
        bind(owner);
        owner.assign(saved, buffers);
        buffers.elements().set(buffers.ifAlive(elements));
      }
    };
  }
}
