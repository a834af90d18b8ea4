package org.tepui.capture.record;

import static org.tepui.GL.*;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Lengths;
import org.tepui.api.spi.Pointer;
import org.tepui.capture.format.Call;
import org.tepui.capture.format.Elements;

/**
 * Works out which vertices a draw takes from client arrays, for the system's GL, whose reads cannot
 * be watched. The calls that it follows still have their pointers.
 */
final class ExposedArrays {
  /** The longest vertex of {@code glInterleavedArrays}. */
  private static final int INTERLEAVED_BYTES = 60;

  /** Stands for all the arrays of {@code glInterleavedArrays}. */
  private static final Slot INTERLEAVED = new Slot(GL_NONE, 0);

  /** An array: its constant, and its texture unit or generic index. */
  private record Slot(int array, int index) {}

  /** Vertex {@code i} lies from {@code i * leastStep} to {@code i * mostStep + bytes}. */
  private record Array(WatchedMemory memory, long leastStep, long mostStep, int bytes) {}

  private record Saved(int mask, Map<Slot, Array> arrays, Set<Slot> enabled, int unit) {}

  private final Deque<Saved> stack = new ArrayDeque<>();
  private Map<Slot, Array> arrays = new HashMap<>();
  private Set<Slot> enabled = new HashSet<>();
  private int unit = GL_TEXTURE0;

  /** Only the default vertex array object takes client memory. */
  private boolean inObject;

  void follow(Call call) {
    switch (call.name()) {
      case "glBindVertexArray" -> inObject = call.integer(0) != 0;
      case "glClientActiveTexture" -> unit = call.integer(0);
      case "glPushClientAttrib" ->
          stack.push(
              new Saved(call.integer(0), new HashMap<>(arrays), new HashSet<>(enabled), unit));
      case "glPopClientAttrib" -> restore(stack.poll());
      case "glEnableClientState" -> enable(conventional(call.integer(0)), true);
      case "glDisableClientState" -> enable(conventional(call.integer(0)), false);
      case "glEnableVertexAttribArray" -> enable(generic(call), true);
      case "glDisableVertexAttribArray" -> enable(generic(call), false);
      case "glVertexAttribPointer" -> point(generic(call), call);
      case "glVertexPointer", "glVertexPointerEXT" -> point(GL_VERTEX_ARRAY, call);
      case "glNormalPointer", "glNormalPointerEXT" -> point(GL_NORMAL_ARRAY, call);
      case "glColorPointer", "glColorPointerEXT" -> point(GL_COLOR_ARRAY, call);
      case "glIndexPointer", "glIndexPointerEXT" -> point(GL_INDEX_ARRAY, call);
      case "glTexCoordPointer", "glTexCoordPointerEXT" -> point(GL_TEXTURE_COORD_ARRAY, call);
      case "glEdgeFlagPointer", "glEdgeFlagPointerEXT" -> point(GL_EDGE_FLAG_ARRAY, call);
      case "glSecondaryColorPointer" -> point(GL_SECONDARY_COLOR_ARRAY, call);
      case "glFogCoordPointer" -> point(GL_FOG_COORD_ARRAY, call);
      case "glInterleavedArrays" -> interleave(call);
      default -> {
        if (!arrays.isEmpty() && !inObject) {
          draw(call);
        }
      }
    }
  }

  private void draw(Call call) {
    @Nullable Object[] values = call.values();
    switch (call.name()) {
      case "glArrayElement" -> read(call.integer(0), call.integer(0));
      case "glDrawArrays" -> read(call.integer(1), call.integer(1) + (call.integer(2) - 1L));
      case "glDrawElements" -> readIndexed(call.integer(1), call.integer(2), values[3]);
      case "glDrawRangeElements" -> readIndexed(call.integer(3), call.integer(4), values[5]);
      case "glMultiDrawArrays" -> {
        if (values[1] instanceof Elements firsts && values[2] instanceof Elements counts) {
          for (int i = 0; i < Math.min(firsts.count(), counts.count()); i++) {
            long first = firsts.get(i).longValue();
            read(first, first + counts.get(i).longValue() - 1);
          }
        }
      }
      case "glMultiDrawElements" -> {
        if (values[1] instanceof Elements counts && values[3] instanceof Pointer[] indices) {
          for (int i = 0; i < Math.min(counts.count(), indices.length); i++) {
            readIndexed(counts.get(i).intValue(), call.integer(2), indices[i]);
          }
        }
      }
      default -> {}
    }
  }

  /** Indices in a buffer object are out of sight, so then all vertices count. */
  private void readIndexed(int count, int type, @Nullable Object indices) {
    int size = Lengths.typeBytes(type);
    if (!(indices instanceof WatchedMemory client)) {
      read(0, Integer.MAX_VALUE);
    } else if (count > 0 && (long) count * size <= client.size()) {
      byte[] bytes = new byte[count * size];
      client.unwatched().get(0, bytes, 0, bytes.length);
      long low = Long.MAX_VALUE;
      long high = -1;
      for (int at = 0; at < bytes.length; at += size) {
        long index = 0;
        for (int i = 0; i < size; i++) {
          index |= (bytes[at + i] & 0xFFL) << (Byte.SIZE * i);
        }
        low = Math.min(low, index);
        high = Math.max(high, index);
      }
      read(low, high);
    }
  }

  private void read(long low, long high) {
    arrays.forEach(
        (slot, array) -> {
          if (low <= high && enabled.contains(slot)) {
            long start = low * array.leastStep;
            array.memory.noteRead(start, high * array.mostStep + array.bytes - start);
          }
        });
  }

  private void point(int array, Call call) {
    point(conventional(array), call);
  }

  private void point(Slot slot, Call call) {
    int size = argument(call, "size", slot.array == GL_NORMAL_ARRAY ? 3 : 1);
    int type = argument(call, "type", GL_UNSIGNED_BYTE);
    int component = type == GL_DOUBLE ? 8 : type == GL_FIXED ? 4 : Lengths.typeBytes(type);
    int bytes = (size == GL_BGRA ? 4 : size) * component;
    set(slot, call, bytes, bytes);
  }

  private void interleave(Call call) {
    set(INTERLEAVED, call, 0, INTERLEAVED_BYTES);
    enable(INTERLEAVED, true);
    for (int array :
        new int[] {GL_VERTEX_ARRAY, GL_NORMAL_ARRAY, GL_COLOR_ARRAY, GL_TEXTURE_COORD_ARRAY}) {
      enable(conventional(array), true); // Some are in fact disabled; reading more does no harm.
    }
  }

  private void set(Slot slot, Call call, int leastBytes, int mostBytes) {
    int stride = argument(call, "stride", 0);
    if (inObject || stride < 0) {
      return;
    }
    if (call.values()[call.values().length - 1] instanceof WatchedMemory memory
        && memory.isExposed()) {
      int least = stride > 0 ? stride : leastBytes;
      arrays.put(slot, new Array(memory, least, stride > 0 ? stride : mostBytes, mostBytes));
    } else {
      arrays.remove(slot);
    }
  }

  private void enable(Slot slot, boolean on) {
    if (!inObject && on) {
      enabled.add(slot);
    } else if (!inObject) {
      enabled.remove(slot);
    }
  }

  private void restore(@Nullable Saved saved) {
    if (saved != null && (saved.mask & GL_CLIENT_VERTEX_ARRAY_BIT) != 0) {
      arrays = saved.arrays;
      enabled = saved.enabled;
      unit = saved.unit;
    }
  }

  private Slot conventional(int array) {
    return new Slot(array, array == GL_TEXTURE_COORD_ARRAY ? unit : 0);
  }

  private static Slot generic(Call call) {
    return new Slot(GL_VERTEX_ATTRIB_ARRAY_POINTER, call.integer(0));
  }

  private static int argument(Call call, String name, int otherwise) {
    int index = call.function().indexOf(name);
    return index < 0 ? otherwise : call.integer(index);
  }
}
