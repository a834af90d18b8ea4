package org.tepui.swrast;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Device;

/**
 * The threads that work for one renderer: its caller, and helpers on loan from a pool of daemon
 * threads that all renderers share. A failure in any task reaches the caller.
 */
final class Crew {
  /** How long a thread looks for work before it sleeps: a few times the cost of waking it. */
  private static final long PATIENCE = TimeUnit.MICROSECONDS.toNanos(200);

  private static final Executor POOL = Executors.newCachedThreadPool(Crew::newThread);

  private final int threads;
  private final Device.Simd simd;
  private final Queue<Consumer<Workspace>> tasks = new ConcurrentLinkedQueue<>();
  private final AtomicInteger unfinished = new AtomicInteger();
  private final AtomicInteger helpers = new AtomicInteger();

  /** 1 for each seat that a helper has. Seat 0 is the caller's. */
  private final AtomicIntegerArray seats;

  private final Runnable helper = this::help;
  private volatile @Nullable Throwable failure;
  private volatile @Nullable Thread waiter;

  Crew(int threads, Device.Simd simd) {
    this.threads = threads;
    this.simd = simd;
    seats = new AtomicIntegerArray(threads);
  }

  int threads() {
    return threads;
  }

  /** For the caller. */
  Workspace borrowWorkspace() {
    return Workspace.borrow(simd, 0);
  }

  /**
   * Starts a task in the background if a helper is free; otherwise it waits for one, or the caller.
   */
  void submit(Consumer<Workspace> task) {
    enqueue(task);

    if (helpers.get() < Math.min(threads - 1, unfinished.get())) {
      helpers.incrementAndGet();
      try {
        POOL.execute(helper);
      } catch (OutOfMemoryError noThread) {
        helpers.decrementAndGet();
      }
    }
  }

  /**
   * Runs the task on so many threads at most, the caller's among them, and waits for all tasks.
   * Throws the first failure since the last call.
   */
  void runOnEach(int useful, Consumer<Workspace> task) {
    for (int i = 1; i < Math.min(threads, useful); i++) {
      submit(task);
    }
    enqueue(task);
    settle();
    Throwable thrown = failure;
    failure = null;
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  private void enqueue(Consumer<Workspace> task) {
    unfinished.incrementAndGet();
    try {
      tasks.add(task);
    } catch (OutOfMemoryError e) {
      fail(e);
      unfinished.decrementAndGet();
    }
  }

  /**
   * Waits for all tasks, and helps with them. A failure is kept for the next {@link #runOnEach}.
   */
  void settle() {
    try (Workspace workspace = borrowWorkspace()) {
      runWaitingTasks(workspace);
    } catch (OutOfMemoryError e) {
      fail(e);
    }
    dropTasks();
  }

  /** Forgets all tasks and failures. When it returns, no thread is at work. */
  void abandon() {
    dropTasks();
    failure = null;
  }

  private void dropTasks() {
    while (tasks.poll() != null) {
      unfinished.decrementAndGet();
    }
    waiter = Thread.currentThread();
    long start = System.nanoTime();
    while (unfinished.get() > 0) {
      if (System.nanoTime() - start < PATIENCE) {
        Thread.onSpinWait();
      } else {
        LockSupport.park(this);
      }
    }
    waiter = null;
  }

  /** Allocates nothing, as the heap may be full. */
  private synchronized void fail(Throwable thrown) {
    if (failure == null) {
      failure = thrown;
    }
  }

  private void help() {
    int seat = 1;
    while (!seats.compareAndSet(seat, 0, 1)) {
      seat = seat % (threads - 1) + 1;
    }
    try (Workspace workspace = Workspace.borrow(simd, seat)) {
      long idleSince = System.nanoTime();
      while (System.nanoTime() - idleSince < PATIENCE || !tasks.isEmpty()) {
        if (runWaitingTasks(workspace)) {
          idleSince = System.nanoTime();
        }
        Thread.onSpinWait();
      }
    } catch (OutOfMemoryError noWorkspace) {
      // The caller does the tasks that are left.
    } finally {
      seats.set(seat, 0);
      helpers.decrementAndGet();
    }
  }

  private boolean runWaitingTasks(Workspace workspace) {
    boolean any = false;
    for (Consumer<Workspace> task = tasks.poll(); task != null; task = tasks.poll()) {
      any = true;
      try {
        task.accept(workspace);
      } catch (RuntimeException | Error e) {
        workspace.forgetWork();
        fail(e);
      }
      if (unfinished.decrementAndGet() == 0) {
        LockSupport.unpark(waiter);
      }
    }
    return any;
  }

  private static Thread newThread(Runnable work) {
    Thread thread = new Thread(null, work, "tepui-worker", 0, false);
    thread.setDaemon(true);
    thread.setContextClassLoader(null);
    return thread;
  }
}
