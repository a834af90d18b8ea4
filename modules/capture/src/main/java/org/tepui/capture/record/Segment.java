package org.tepui.capture.record;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.tepui.capture.format.CaptureWriter;

/** A capture file while it is open, with the threads that see to it when the program does not. */
final class Segment implements AutoCloseable {
  /** The longest that a call waits in memory, and so the most that a crash can lose. */
  private static final long FLUSH_NANOS = TimeUnit.MILLISECONDS.toNanos(50);

  private final CaptureWriter writer;
  private final Thread atExit;
  private volatile boolean closed;

  private Segment(CaptureWriter writer, Recording recording) {
    this.writer = writer;
    atExit = new Thread(recording::finish, "tepui-capture-exit");
    var flusher = new Thread(() -> flushUntilClosed(recording), "tepui-capture");
    flusher.setDaemon(true);
    flusher.start();
    unlessExiting(() -> Runtime.getRuntime().addShutdownHook(atExit));
  }

  /**
   * Goes on with a file that is as this process left it, and starts any other afresh.
   *
   * @param length how long this process left it; 0 at first
   */
  static Segment open(String name, long length, Recording recording) throws IOException {
    // A stream, since a channel would close itself when the program interrupts a thread.
    var file = new FileOutputStream(name, true);
    try {
      FileChannel channel = file.getChannel();
      lock(channel);
      boolean goesOn = channel.size() == length;
      if (!goesOn && channel.size() > 0) {
        channel.truncate(0);
      }
      return new Segment(new CaptureWriter(file, goesOn ? length : 0), recording);
    } catch (IOException e) {
      file.close();
      throw e;
    }
  }

  CaptureWriter writer() {
    return writer;
  }

  @Override
  public void close() throws IOException {
    closed = true;
    unlessExiting(() -> Runtime.getRuntime().removeShutdownHook(atExit));
    writer.close();
  }

  /** Child processes inherit the setting. The lock is past the end, so that it stops no reader. */
  private static void lock(FileChannel channel) throws IOException {
    try {
      if (channel.tryLock(Long.MAX_VALUE - 1, 1, false) == null) {
        throw new IOException("another process is recording into it");
      }
    } catch (OverlappingFileLockException e) {
      throw new IOException("this process is recording into it under another name", e);
    }
  }

  private void flushUntilClosed(Recording recording) {
    while (!closed && !Thread.currentThread().isInterrupted()) {
      LockSupport.parkNanos(FLUSH_NANOS);
      recording.flush();
    }
  }

  private static void unlessExiting(Runnable changeOfHooks) {
    try {
      changeOfHooks.run();
    } catch (IllegalStateException exiting) {
      // The hooks are running, and can no longer change.
    }
  }
}
