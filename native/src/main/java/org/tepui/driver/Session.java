package org.tepui.driver;

import org.tepui.GLException;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.EntryPoints;

/** A C program's context: a context of the backend, and the queue that feeds it. */
record Session(BackendContext context, EntryPoints gl, CallQueue queue) implements AutoCloseable {
  /** Makes the waiting calls and returns the result of the last. One that fails stops no other. */
  long run() {
    long result = 0;
    int end = queue.take();
    for (int call = CallQueue.FIRST_CALL; call < end; ) {
      int function = queue.open(call);
      call = queue.next();
      try {
        result = Decoder.call(function, gl, queue);
      } catch (GLException e) {
        Driver.abort(e);
      } catch (RuntimeException | VirtualMachineError e) {
        result = 0;
        Driver.log().error("{} failed", Decoder.NAMES.split(" ", -1)[function], e);
      }
    }
    return result;
  }

  @Override
  public void close() {
    context.close();
  }
}
