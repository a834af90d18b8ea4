package org.tepui.api.state.transfer;

import static org.tepui.GL.*;

import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.Pointer;
import org.tepui.api.state.buffer.Binding;
import org.tepui.api.state.buffer.BufferObject;
import org.tepui.api.state.format.PixelLayout;
import org.tepui.api.state.frame.Cell;
import org.tepui.api.state.frame.Checks;
import org.tepui.api.state.frame.Choices;
import org.tepui.api.state.frame.GlError;
import org.tepui.api.state.frame.Group;

/** What a pointer to pixels means in one direction: the storage modes, and the pixel buffer. */
public final class ClientMemory {
  private final boolean packing;
  private final Binding buffer;
  private final Group group;
  private final Cell.Flag swapBytes;
  private final Cell.Flag lsbFirst;
  private final Cell.Ints rowLength;
  private final Cell.Ints skipRows;
  private final Cell.Ints skipPixels;
  private final Cell.Ints alignment;
  private final Cell.Ints imageHeight;
  private final Cell.Ints skipImages;
  private Choices<Cell> modes = Choices.none();
  private boolean replaying;

  ClientMemory(Group group, Binding buffer, boolean packing) {
    this.packing = packing;
    this.buffer = buffer;
    this.group = group;
    swapBytes = flag(packing ? GL_PACK_SWAP_BYTES : GL_UNPACK_SWAP_BYTES);
    lsbFirst = flag(packing ? GL_PACK_LSB_FIRST : GL_UNPACK_LSB_FIRST);
    rowLength = count(packing ? GL_PACK_ROW_LENGTH : GL_UNPACK_ROW_LENGTH, 0);
    skipRows = count(packing ? GL_PACK_SKIP_ROWS : GL_UNPACK_SKIP_ROWS, 0);
    skipPixels = count(packing ? GL_PACK_SKIP_PIXELS : GL_UNPACK_SKIP_PIXELS, 0);
    alignment = count(packing ? GL_PACK_ALIGNMENT : GL_UNPACK_ALIGNMENT, 4);
    imageHeight = count(packing ? GL_PACK_IMAGE_HEIGHT : GL_UNPACK_IMAGE_HEIGHT, 0);
    skipImages = count(packing ? GL_PACK_SKIP_IMAGES : GL_UNPACK_SKIP_IMAGES, 0);
  }

  /** The two-dimensional image at a pointer; null if it is empty or there is no memory. */
  public @Nullable ClientImage image(PixelLayout layout, int width, int height, Pointer pixels) {
    return image(2, layout, width, height, 1, pixels);
  }

  /** The image of 1, 2 or 3 dimensions at a pointer; null if it is empty or there is no memory. */
  public @Nullable ClientImage image(
      int dimensions, PixelLayout layout, int width, int height, int depth, Pointer pixels) {
    Addressing addressing =
        replaying
            ? Addressing.tight(layout, width, height)
            : addressing(dimensions, layout, width, height);
    long extent = addressing.extent(width, height, depth);
    Pointer memory = elements("pixels", pixels, extent, layout.type().bytes());
    return memory == null ? null : new ClientImage(memory, addressing, width, height, depth);
  }

  /** Bytes that the modes do not lay out; null if there are none or there is no memory. */
  public @Nullable Pointer elements(String argument, Pointer data, long bytes, int elementBytes) {
    BufferObject bound = replaying ? null : buffer.get();
    if (bound == null) {
      if (data.isNull() || bytes == 0) {
        return null;
      }
      Checks.holds(argument, data, bytes);
      return data;
    }
    if (data.offset() % elementBytes != 0) {
      throw GlError.invalidOperation(
          argument
              + " is the offset "
              + data.offset()
              + "; expected a multiple of "
              + elementBytes);
    }
    return bytes == 0 ? null : bound.memory(data, bytes, packing);
  }

  /** The modes, by their names. */
  Choices<Cell> modes() {
    return modes;
  }

  /** Runs a call on memory that a display list captured: tightly packed, and in no buffer. */
  void replay(Runnable call) {
    replaying = true;
    try {
      call.run();
    } finally {
      replaying = false;
    }
  }

  private Addressing addressing(int dimensions, PixelLayout layout, int width, int height) {
    long row = Addressing.rowBytes(layout, rowLength.get() > 0 ? rowLength.get() : width);
    long rowStride = (row + alignment.get() - 1) & -alignment.get();
    long imageStride =
        Addressing.times(rowStride, imageHeight.get() > 0 ? imageHeight.get() : height);
    long start =
        Addressing.times(rowStride, skipRows.get())
            + Addressing.times(imageStride, dimensions == 3 ? skipImages.get() : 0);
    return new Addressing(
        layout, start, skipPixels.get(), rowStride, imageStride, swapBytes.isOn(), lsbFirst.isOn());
  }

  private Cell.Flag flag(int pname) {
    Cell.Flag flag = group.flag(pname, false);
    modes = modes.with(pname, flag);
    return flag;
  }

  private Cell.Ints count(int pname, int initial) {
    Cell.Ints count = group.ints(pname, initial);
    modes = modes.with(pname, count);
    return count;
  }
}
