package org.tepui.api.state.transfer;

import org.tepui.api.state.buffer.Buffers;
import org.tepui.api.state.frame.Frame;

/** The parts of the way between client memory and images. */
public record PixelPath(PixelStorage storage, PixelTransfer transfer, Conveyor conveyor) {
  /** Creates and installs the topics. */
  public static PixelPath install(Frame frame, Buffers buffers) {
    var storage = frame.install(new PixelStorage(frame, buffers));
    var maps = frame.install(new PixelMaps(frame.registry(), storage));
    var transfer = frame.install(new PixelTransfer(frame, maps));
    return new PixelPath(storage, transfer, new Conveyor(transfer));
  }

  public ClientMemory pack() {
    return storage.pack();
  }

  public ClientMemory unpack() {
    return storage.unpack();
  }
}
