package org.tepui;

import org.jspecify.annotations.Nullable;
import org.tepui.api.spi.BackendContext;
import org.tepui.api.spi.Drawable;
import org.tepui.api.spi.EntryPoints;

/** Hands the parts of a {@link Context} to the one thread that may use them, until it is closed. */
final class Ownership {
  /** What a backend has made for a context. */
  record Parts(BackendContext context, Drawable drawable, EntryPoints calls) {}

  /** Null once closed, so that a closed context holds no memory. */
  private @Nullable Parts parts;

  /**
   * Changes under the lock, but may be compared without: a living thread alone makes itself the
   * owner or ceases to be it, so it is never wrong about that.
   */
  private @Nullable Thread owner = Thread.currentThread();

  Ownership(Parts parts) {
    this.parts = parts;
  }

  /** Comes before every GL call. */
  EntryPoints calls() {
    return parts().calls;
  }

  /** Throws unless this thread is the owner. */
  @SuppressWarnings("ReferenceEquality") // A thread's class may define equality as it likes.
  Parts parts() {
    Parts open = parts;
    if (owner != Thread.currentThread() || open == null) {
      throw refusal();
    }
    return open;
  }

  /** For any thread. Throws if the context is closed. */
  synchronized BackendContext backend() {
    if (parts == null) {
      throw refusal();
    }
    return parts.context;
  }

  /** Makes this thread the owner, unless another that is still alive is. */
  synchronized Parts acquire() {
    if (owner == null || !owner.isAlive()) {
      owner = Thread.currentThread();
    }
    return parts();
  }

  synchronized boolean isReleased() {
    return owner == null && parts != null;
  }

  synchronized void release() {
    owner = null;
  }

  /** Gives the parts up, under the rule of {@link #acquire}. Null if it has done so before. */
  synchronized @Nullable Parts close() {
    Parts last = parts == null ? null : acquire();
    parts = null;
    owner = null;
    return last;
  }

  private synchronized IllegalStateException refusal() {
    if (parts == null) {
      return new IllegalStateException("the context is closed");
    }
    return new IllegalStateException(
        owner == null || !owner.isAlive()
            ? "the context is not current on this thread; call makeCurrent() first"
            : "the context is current on the thread \""
                + owner.getName()
                + "\"; call release() there, and then makeCurrent() here");
  }
}
