package org.tepui.api.state.buffer;

import static org.tepui.GL.*;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Buffer;
import org.tepui.api.spi.Constants;
import org.tepui.api.spi.Pointer;
import org.tepui.api.spi.Profile;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.Frame;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Names;
import org.tepui.api.state.frame.Registry;
import org.tepui.api.state.frame.Saveable;

/** Buffer objects (GL 2.1, section 2.9): their names, bindings and contents. */
public final class Buffers {
  private static final Choices<Integer> USAGES =
      Choices.of(
          GL_STREAM_DRAW,
          GL_STREAM_READ,
          GL_STREAM_COPY,
          GL_STATIC_DRAW,
          GL_STATIC_READ,
          GL_STATIC_COPY,
          GL_DYNAMIC_DRAW,
          GL_DYNAMIC_READ,
          GL_DYNAMIC_COPY);

  /** Holds buffer objects in other places than the binding points. */
  public interface Holder {
    void unbind(BufferObject deleted);
  }

  private final Profile profile;
  private final Names<BufferObject> names;
  private final Binding array = new Binding();
  private final Binding elements = new Binding();
  private final Binding pack = new Binding();
  private final Binding unpack = new Binding();
  private final Choices<Binding> targets =
      Choices.of(
          new Binding[] {array, elements, pack, unpack},
          GL_ARRAY_BUFFER,
          GL_ELEMENT_ARRAY_BUFFER,
          GL_PIXEL_PACK_BUFFER,
          GL_PIXEL_UNPACK_BUFFER);
  private final List<Holder> holders = new ArrayList<>();

  public Buffers(Frame frame) {
    profile = frame.profile();
    names = frame.names().of(GL_BUFFER);
    Registry registry = frame.registry();
    registry.query(GL_ARRAY_BUFFER_BINDING, array);
    registry.query(GL_ELEMENT_ARRAY_BUFFER_BINDING, elements);
    registry.query(GL_PIXEL_PACK_BUFFER_BINDING, pack);
    registry.query(GL_PIXEL_UNPACK_BUFFER_BINDING, unpack);
    registry.clientGroup(GL_CLIENT_VERTEX_ARRAY_BIT).saves(new Saved(array));
    registry.clientGroup(GL_CLIENT_PIXEL_STORE_BIT).saves(new Saved(pack));
    registry.clientGroup(GL_CLIENT_PIXEL_STORE_BIT).saves(new Saved(unpack));
  }

  public Binding array() {
    return array;
  }

  public Binding elements() {
    return elements;
  }

  public Binding pack() {
    return pack;
  }

  public Binding unpack() {
    return unpack;
  }

  public void addHolder(Holder holder) {
    holders.add(holder);
  }

  /** A buffer that was saved on an attribute stack, or null if it has been deleted since. */
  public @Nullable BufferObject ifAlive(@Nullable BufferObject buffer) {
    return buffer != null && buffer.equals(names.get(buffer.name())) ? buffer : null;
  }

  public void glGenBuffers(int n, IntBuffer buffers) {
    names.generate(n, buffers);
  }

  public boolean glIsBuffer(int buffer) {
    return names.get(buffer) != null;
  }

  public void glBindBuffer(int target, int buffer) {
    Binding binding = targets.decode(profile, "target", target);
    BufferObject object = names.get(buffer);
    binding.set(
        object != null || buffer == 0 ? object : names.put(buffer, new BufferObject(buffer)));
  }

  public void glDeleteBuffers(int n, IntBuffer buffers) {
    for (BufferObject deleted : names.delete(n, buffers)) {
      deleted.unmap();
      for (Binding binding : List.of(array, elements, pack, unpack)) {
        if (deleted.equals(binding.get())) {
          binding.set(null);
        }
      }
      for (Holder holder : holders) {
        holder.unbind(deleted);
      }
    }
  }

  public void glBufferData(int target, long size, Pointer data, int usage) {
    BufferObject buffer = bound(target);
    Checks.notNegative("size", size);
    USAGES.decode(profile, "usage", usage);
    if (!data.isNull()) {
      Checks.holds("data", data, size);
    }
    byte[] contents = Checks.allocate(size);
    if (!data.isNull()) {
      data.get(0, contents, 0, contents.length);
    }
    buffer.replace(contents, usage);
  }

  public void glBufferSubData(int target, long offset, long size, Pointer data) {
    Buffer store = range(target, offset, size).store();
    if (size > 0 && !data.isNull()) {
      Checks.holds("data", data, size);
      data.get(0, store.edit(), (int) offset, (int) size);
    }
  }

  public void glGetBufferSubData(int target, long offset, long size, Pointer data) {
    Buffer store = range(target, offset, size).store();
    Checks.holds("data", data, size);
    data.put(0, store.bytes(), (int) offset, (int) size);
  }

  BufferObject bound(int target) {
    BufferObject buffer = targets.decode(profile, "target", target).get();
    if (buffer == null) {
      throw GlError.invalidOperation("no buffer is bound to " + Constants.name(target));
    }
    return buffer;
  }

  /** The bound buffer, checked to contain a range. */
  BufferObject range(int target, long offset, long size) {
    BufferObject buffer = bound(target);
    Checks.inRange("offset", offset, 0, buffer.size());
    Checks.inRange("size", size, 0, buffer.size() - offset);
    return buffer;
  }

  private final class Saved implements Saveable {
    private final Binding binding;

    Saved(Binding binding) {
      this.binding = binding;
    }

    @Override
    public Runnable save() {
      BufferObject saved = binding.get();
      return () -> binding.set(ifAlive(saved));
    }
  }
}
