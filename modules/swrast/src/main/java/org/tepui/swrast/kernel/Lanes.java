package org.tepui.swrast.kernel;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Device;

/**
 * One thread's registers, and the arguments of the kernel that it is running. Generated code reads
 * the fields directly.
 *
 * <p>A kernel runs either over lanes or over pieces. A piece is the part of one primitive in one
 * 4x4 block of pixels; its lanes are those pixels, row by row.
 *
 * <p>Vector loads and stores may go unchecked. They touch only lanes of registers for which {@link
 * #enter} has seen room, and blocks of a tile that {@link #aim} has seen to be whole.
 */
public final class Lanes {
  /** Lanes in a batch: enough to hide the cost of a call, few enough to stay in the L1 cache. */
  public static final int COUNT = 256;

  /** Lanes in a block. */
  public static final int BLOCK = 16;

  /** Words between registers. The spare block keeps them out of each other's cache sets. */
  public static final int STRIDE = COUNT + BLOCK;

  /** Registers below this are the temporaries of kernels over pieces; ports start here. */
  public static final int FIRST_PORT = 32;

  /** Pixels in a tile. */
  static final int TILE = 256 * BLOCK;

  /** Stands for a table that is not in use. */
  private static final int[] UNUSED = new int[TILE];

  float[] floats;
  int[] ints;

  /** The {@link Pieces#words} of the pieces to run over. */
  int[] pieces = {};

  /** The arrays of the {@link PieceTable}s. */
  final int[][] tables = new int[PieceTable.values().length][];

  /** For the tables of edges and pixels, the index of their first word. */
  final int[] origins = new int[tables.length];

  /** For each block of lanes, those that hold a vertex or fragment and so may keep a loop going. */
  public final int[] live = new int[COUNT / BLOCK];

  public Device.Simd simd = Device.Simd.OFF;

  /** Where this thread's share of the register arrays starts; a multiple of {@link #BLOCK}. */
  int base;

  /** The lanes (counted from the array's start) or pieces to run over. */
  int from;

  int to;
  int[] uniforms = {};

  /**
   * For the loop of a single operation: where the registers of its operands and its result start.
   */
  final int[] operands = {offset(0), offset(0), offset(0), offset(0)};

  /** What the loops and guards of this batch have spent of the {@link Fuse#BUDGET}. */
  long work;

  final PieceWindows windows = new PieceWindows();

  /** The largest file that is worth keeping for good, and one that a very large shader needed. */
  private RegisterFile kept;

  private SoftReference<@Nullable RegisterFile> oversized = new SoftReference<>(null);
  private int capacity;
  private int lot;

  public Lanes() {
    this(RegisterFile.allocate(RegisterFile.USUAL_REGISTERS));
  }

  Lanes(RegisterFile file) {
    kept = file;
    use(file);
    floats = file.floats();
    ints = file.ints();
    release();
  }

  public float[] floats() {
    return floats;
  }

  public int[] ints() {
    return ints;
  }

  /** Points a table at an array; for edges and pixels, at the part that starts at the origin. */
  public void aim(PieceTable table, int[] words, int origin) {
    Objects.checkFromIndexSize(origin, table.holdsPixels() ? TILE : 0, words.length);
    if (tables[table.ordinal()] != words) {
      tables[table.ordinal()] = words; // Seldom, as the collector makes it costly.
    }
    origins[table.ordinal()] = origin;
  }

  /** Lets go of all tables, and lets the collector take oversized registers if it needs to. */
  public void release() {
    Arrays.fill(tables, UNUSED);
    Arrays.fill(origins, 0);
    if (capacity > kept.registers()) {
      use(kept);
    }
  }

  /** True about once in so many calls, a power of two, at no fixed interval. */
  boolean drawsLot(int odds) {
    lot = lot * 1_664_525 + 1_013_904_223;
    return (lot >>> 24 & (odds - 1)) == 0;
  }

  void enter(int registers, int[] kernelUniforms) {
    Objects.checkIndex(registers, capacity + 1);
    uniforms = kernelUniforms;
  }

  /** Makes room for so many registers. Their contents are lost if there was none. */
  public void reserve(int registers) {
    if (registers > capacity) {
      grow(registers);
    }
  }

  private void grow(int registers) {
    if (registers <= RegisterFile.MOST_KEPT_REGISTERS) {
      kept = RegisterFile.allocate(registers);
      use(kept);
      return;
    }
    RegisterFile file = oversized.get();
    if (file == null || file.registers() < registers) {
      file = RegisterFile.unaligned(registers);
      oversized = new SoftReference<>(file);
    }
    use(file);
  }

  /** The index in {@link #floats} or {@link #ints} of a register's first lane. */
  public int index(int register) {
    return base + offset(register);
  }

  static int offset(int register) {
    return RegisterFile.FIRST_WORD + register * STRIDE;
  }

  void use(RegisterFile file) {
    floats = file.floats();
    ints = file.ints();
    base = file.base();
    capacity = file.registers();
  }
}
