package org.tepui.swrast.kernel;

import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.tepui.api.pipe.Device;

/**
 * One fused loop, in the form that suits the moment. Cold vector code is tens of times slower than
 * cold scalar code, so a group starts {@link Stepwise} or scalar, and goes to the {@link Warmer} if
 * it is used much.
 */
final class Group implements Step {
  /** A way to run a group; the generated classes extend it. */
  abstract static class Loop {
    abstract void run(Lanes lanes);
  }

  /** Lanes after which generated code is likely to repay its warm-up. */
  private static final int HOT = 1 << 15;

  /** The same for the first vector code, which also pays for loading the Vector API. */
  private static final int FIRST_HOT = 1 << 19;

  /** The same within one frame: a program that draws just one is better off without. */
  private static final int HOT_IN_ONE_FRAME = 1 << 28;

  /** One run in so many is counted, as threads slow each other down by writing the count. */
  private static final int SAMPLED = 16;

  /** What a call costs in a cold form, counted in lanes. */
  private static final int CALL = 64;

  private static final Cache<GroupCode, Group> CACHE = new Cache<>(4096);
  private static final AtomicInteger BOXED = new AtomicInteger();

  private final GroupCode code;
  private final @Nullable Stepwise stepwise;
  private volatile @Nullable Loop scalar;
  private volatile @Nullable Loop vector;
  private volatile @Nullable Loop warm;
  private volatile boolean queued;
  private volatile boolean boxed;

  /** Lanes run while cold. Updates may be lost; it only decides when to change form. */
  private long heat;

  /** The {@link Vectors#frames} when it was last found too cold to be the first. */
  private int coldInFrame = Vectors.frames();

  private Group(GroupCode code) {
    this.code = code;
    stepwise = code.overPieces() || code.isSingleOperation() ? null : Stepwise.of(code);
  }

  static Group of(GroupCode code) {
    return CACHE.get(code, Group::new);
  }

  @Override
  public void run(Lanes lanes, Kernel.Bound bound) {
    run(lanes);
  }

  void run(Lanes lanes) {
    Loop loop = warm;
    if (loop == null || lanes.simd == Device.Simd.OFF) {
      loop = coldLoop(lanes);
    }
    loop.run(lanes);
  }

  private Loop coldLoop(Lanes lanes) {
    if (lanes.simd == Device.Simd.ON) {
      return vector();
    }
    boolean vectorsAhead = lanes.simd == Device.Simd.AUTO && !boxed && !Warmer.isHopeless();
    if ((vectorsAhead || heat <= HOT) && lanes.drawsLot(SAMPLED)) {
      heat += SAMPLED * (CALL + (lanes.to - lanes.from) * (code.overPieces() ? Lanes.BLOCK : 1L));
      if (vectorsAhead && !queued && isWorthWarming()) {
        queued = true;
        Warmer.add(this);
      }
    }
    return stepwise != null && (vectorsAhead || heat <= HOT) ? stepwise : scalar();
  }

  private boolean isWorthWarming() {
    if (Warmer.hasBegun()) {
      return heat > HOT;
    }
    if (heat <= FIRST_HOT) {
      coldInFrame = Vectors.frames();
    }
    return coldInFrame != Vectors.frames() || heat > HOT_IN_ONE_FRAME;
  }

  private Loop scalar() {
    Loop loop = scalar;
    return loop != null ? loop : generateScalar();
  }

  private synchronized Loop generateScalar() {
    if (scalar == null) {
      scalar = new ScalarLoop(code);
    }
    return scalar;
  }

  Loop vector() {
    Loop loop = vector;
    return loop != null ? loop : generateVector();
  }

  private Loop generateVector() {
    synchronized (code) {
      if (vector == null) {
        vector = new VectorEmitter(code).generate();
      }
      return vector;
    }
  }

  /** The warmer has dropped it. It asks again once it has been hot for a second time. */
  void leaveQueue() {
    heat = 0;
    queued = false;
  }

  GroupCode code() {
    return code;
  }

  long heat() {
    return heat;
  }

  /** How many groups have been found too large for C2. */
  static int boxedCount() {
    return BOXED.get();
  }

  boolean isBoxed() {
    return boxed;
  }

  void markBoxed() {
    boxed = true;
    BOXED.incrementAndGet();
  }

  void promote() {
    warm = vector();
  }
}
