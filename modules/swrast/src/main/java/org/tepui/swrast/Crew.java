package org.tepui.swrast;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.concurrent.atomic.AtomicReference;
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

  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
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
      POOL.execute(this::help);
    }
  }

  /** Runs the task on so many threads at most, the caller's among them, and waits for all tasks. */
  void runOnEach(int useful, Consumer<Workspace> task) {
    for (int i = 1; i < Math.min(threads, useful); i++) {
      submit(task);
    }
    enqueue(task);
    await();
  }

  private void enqueue(Consumer<Workspace> task) {
    unfinished.incrementAndGet();
    tasks.add(task);
  }

  /** Waits for all tasks, and helps with them. */
  void await() {
    try (Workspace workspace = borrowWorkspace()) {
      runWaitingTasks(workspace);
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
    Throwable thrown = failure.getAndSet(null);
    if (thrown instanceof Error error) {
      throw error;
    } else if (thrown instanceof RuntimeException exception) {
      throw exception;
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
        failure.compareAndSet(null, e);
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
