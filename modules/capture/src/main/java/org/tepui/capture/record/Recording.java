package org.tepui.capture.record;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.tepui.capture.format.Call;
import org.tepui.capture.format.Event;

/**
 * All that this process writes into one capture file, from any thread. The file is open while some
 * context or drawable is, and complete in between. A failure ends the recording, not the program.
 */
final class Recording {
  private static final Map<String, Recording> BY_FILE = new ConcurrentHashMap<>();

  /** Calls after which a program may take its drawing as done. */
  private static final Set<String> COMPLETING = Set.of("glFinish", "glFlush", "glReadPixels");

  private final String file;
  private final AtomicLong blocks = new AtomicLong();
  private @Nullable Segment segment;
  private long length;
  private int contexts;
  private int drawables;
  private int open;
  private boolean over;

  private Recording(String file) {
    this.file = file;
  }

  static Recording into(String file) {
    String key;
    try {
      key = Path.of(file).toAbsolutePath().normalize().toString();
    } catch (InvalidPathException e) {
      key = file; // Opening it gives the message.
    }
    return BY_FILE.computeIfAbsent(key, Recording::new);
  }

  /** The number of a new context, whose {@link Event.CloseContext} goes to {@link #closed}. */
  synchronized int openContext() {
    opened();
    return ++contexts;
  }

  synchronized int openDrawable() {
    opened();
    return ++drawables;
  }

  long nextBlock() {
    return blocks.incrementAndGet();
  }

  synchronized void closed(Event last) {
    write(last);
    if (--open == 0) {
      endSegment();
    }
  }

  /** Writes a call right after the memory that it read. */
  synchronized void write(List<WatchedMemory> read, Call call) {
    try {
      for (int i = 0; segment != null && i < read.size(); i++) {
        read.get(i).drain(this::write);
      }
    } catch (OutOfMemoryError e) {
      fail(e);
    }
    write(call);
    if (COMPLETING.contains(call.name())) {
      flush();
    }
  }

  synchronized void write(Event event) {
    try {
      if (segment != null) {
        segment.writer().write(event);
      }
    } catch (IOException | OutOfMemoryError e) {
      fail(e);
    }
  }

  /** Writes an event such as a swap, and makes sure that all up to it outlives a crash. */
  synchronized void commit(Event event) {
    write(event);
    flush();
  }

  synchronized void flush() {
    try {
      if (segment != null) {
        segment.writer().flush();
      }
    } catch (IOException | OutOfMemoryError e) {
      fail(e);
    }
  }

  /** Completes the capture as the process ends. What other threads still do is left out. */
  synchronized void finish() {
    endSegment();
    over = true;
  }

  /** Tells the user, even one whose program has no logger. */
  static void complain(String message) {
    Logger log = LoggerFactory.getLogger(Recording.class);
    if (log.isErrorEnabled()) {
      log.error(message);
    } else {
      System.err.println("tepui: " + message);
    }
  }

  private void opened() {
    if (open++ == 0 && !over) {
      try {
        segment = Segment.open(file, length, this);
      } catch (IOException e) {
        fail(e);
      }
    }
  }

  private void endSegment() {
    Segment ending = segment;
    if (ending != null) {
      try {
        length = ending.writer().end();
        segment = null;
        ending.close();
      } catch (IOException e) {
        fail(e);
      }
    }
  }

  private void fail(Throwable cause) {
    Segment failed = segment;
    segment = null;
    over = true;
    // The message of a file that will not open is its name, and the reason in brackets.
    String reason = String.valueOf(cause.getMessage()).replace(file + " (", "");
    complain(
        "tepui.capture: cannot write %s (%s); the program goes on without being recorded"
            .formatted(file, reason.replaceFirst("\\)$", "")));
    try {
      if (failed != null) {
        failed.close();
      }
    } catch (IOException e) {
      LoggerFactory.getLogger(Recording.class).debug("{} did not close either", file, e);
    }
  }
}
