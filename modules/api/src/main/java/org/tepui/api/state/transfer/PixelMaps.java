package org.tepui.api.state.transfer;

import static org.tepui.GL.*;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.tepui.api.spi.Pointer;
import org.tepui.api.state.format.PixelType;
import org.tepui.api.state.format.Words;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Group;
import org.tepui.api.state.frame.Registry;

/** The lookup tables of {@code glPixelMap} (GL 2.1, table 3.3). */
public final class PixelMaps {
  private static final int MAX_SIZE = 256;

  /** From GL_PIXEL_MAP_I_TO_I to GL_PIXEL_MAP_A_TO_A. */
  private static final int COUNT = 10;

  private final PixelStorage storage;
  private final double[][] tables = new double[COUNT][1];
  private final Cell.Ints[] sizes = new Cell.Ints[COUNT];

  public PixelMaps(Registry registry, PixelStorage storage) {
    this.storage = storage;
    Group unsaved = registry.group(0);
    for (int i = 0; i < COUNT; i++) {
      sizes[i] = unsaved.ints(GL_PIXEL_MAP_I_TO_I_SIZE + i, 1);
    }
    registry.constant(GL_MAX_PIXEL_MAP_TABLE, MAX_SIZE);
  }

  public void glPixelMapfv(int map, int mapsize, Pointer values) {
    set(map, mapsize, values, PixelType.FLOAT);
  }

  public void glPixelMapuiv(int map, int mapsize, Pointer values) {
    set(map, mapsize, values, PixelType.UNSIGNED_INT);
  }

  public void glPixelMapusv(int map, int mapsize, Pointer values) {
    set(map, mapsize, values, PixelType.UNSIGNED_SHORT);
  }

  public void glGetPixelMapfv(int map, Pointer values) {
    get(map, values, PixelType.FLOAT);
  }

  public void glGetPixelMapuiv(int map, Pointer values) {
    get(map, values, PixelType.UNSIGNED_INT);
  }

  public void glGetPixelMapusv(int map, Pointer values) {
    get(map, values, PixelType.UNSIGNED_SHORT);
  }

  /** What a map that takes indices gives for one. */
  double atIndex(int map, int index) {
    double[] table = tables[map - GL_PIXEL_MAP_I_TO_I];
    return table[index & table.length - 1];
  }

  /** What the map of a colour channel (red is 0) gives for a component. */
  double atComponent(int channel, double component) {
    double[] table = tables[GL_PIXEL_MAP_R_TO_R - GL_PIXEL_MAP_I_TO_I + channel];
    return table[(int) (Words.saturate(component) * (table.length - 1) + 0.5)];
  }

  private void set(int map, int mapsize, Pointer values, PixelType type) {
    int which = Checks.indexFrom("map", map, GL_PIXEL_MAP_I_TO_I, COUNT);
    Checks.inRange("mapsize", mapsize, 1, MAX_SIZE);
    if (map < GL_PIXEL_MAP_R_TO_R && Integer.bitCount(mapsize) != 1) {
      throw GlError.invalidValue("mapsize", mapsize, "a power of two, as the map takes indices");
    }
    byte[] raw = new byte[mapsize * type.bytes()];
    Pointer memory = storage.unpack().elements("values", values, raw.length, type.bytes());
    if (memory == null) {
      return;
    }
    memory.get(0, raw, 0, raw.length);
    ByteBuffer bytes = littleEndian(raw);
    double[] table = new double[mapsize];
    type.getComponents(bytes, table, mapsize);
    for (int i = 0; i < mapsize; i++) {
      if (!givesIndices(map)) {
        table[i] = Words.saturate(table[i]);
      } else if (type != PixelType.FLOAT) {
        table[i] = (double) Integer.toUnsignedLong(type.getIndex(bytes, i));
      }
    }
    tables[which] = table;
    sizes[which].set(mapsize);
  }

  private void get(int map, Pointer values, PixelType type) {
    double[] table = tables[Checks.indexFrom("map", map, GL_PIXEL_MAP_I_TO_I, COUNT)];
    byte[] raw = new byte[table.length * type.bytes()];
    Pointer memory = storage.pack().elements("values", values, raw.length, type.bytes());
    if (memory == null) {
      return;
    }
    ByteBuffer bytes = littleEndian(raw);
    type.putComponents(bytes, table, table.length);
    for (int i = 0; i < table.length && givesIndices(map); i++) {
      if (type == PixelType.FLOAT) {
        bytes.putFloat(4 * i, (float) table[i]);
      } else {
        type.putIndex(bytes, i, (int) Math.round(table[i]));
      }
    }
    memory.put(0, raw, 0, raw.length);
  }

  private static boolean givesIndices(int map) {
    return map == GL_PIXEL_MAP_I_TO_I || map == GL_PIXEL_MAP_S_TO_S;
  }

  private static ByteBuffer littleEndian(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
