package org.convexlang.internal.limit;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.jspecify.annotations.Nullable;

/**
 * The limits on one piece of work, and the count of its steps. Every loop whose length depends on
 * more than the size of the input reports here, and is stopped by a {@link LimitException}. A step
 * is about the time that it takes to follow one arc. A budget is used by one thread at a time.
 */
public final class Budget {
  /** The steps that one look-up in a hash table counts for. */
  public static final int HASHED = 8;

  private static final int STEPS_BETWEEN_LOOKS = 8192;
  private static final long NANOS_BETWEEN_REPORTS = 200_000_000;

  /** Hears of progress. */
  public interface Watcher {
    void report(long states, long elapsedNanos);
  }

  /** Ends work that was given only so many steps, and has spent them. */
  public static final class OutOfSteps extends RuntimeException {
    private static final long serialVersionUID = 1;

    private OutOfSteps() {
      super(null, null, false, false);
    }
  }

  /** What all the work of one call shares. */
  private static final class Call {
    final Options options;
    volatile long startNanos = System.nanoTime();
    final long timeoutNanos;

    /** The time since the start at which work must stop: the timeout, or the end of a turn. */
    volatile long stopNanos;

    final long maxBytes;
    final AtomicLong heldBytes = new AtomicLong();
    volatile long lastReportNanos = startNanos;

    Call(Options options) {
      this.options = options;
      boolean endless = options.timeout().isEmpty() || options.timeout().get().toDays() > 100_000;
      timeoutNanos = endless ? Long.MAX_VALUE : options.timeout().get().toNanos();
      stopNanos = timeoutNanos;
      // An array that doubles is briefly there three times over, so half of the heap is kept clear.
      maxBytes = options.maxMemory().orElse(Runtime.getRuntime().maxMemory() / 2);
    }
  }

  /** What one piece of work has used. */
  private static final class Meter {
    /** Whether the work holds its memory while other work goes on, so that their sum matters. */
    final boolean isConcurrent;

    long spent;
    long nextLook;
    long mostSteps = Long.MAX_VALUE;
    long states;
    long bytes;
    volatile boolean isCancelled;

    Meter(boolean isConcurrent) {
      this.isConcurrent = isConcurrent;
    }
  }

  private final Call call;
  private final Meter meter;
  private final long maxStates;
  private final @Nullable Watcher watcher;

  private Budget(Call call, Meter meter, long maxStates, @Nullable Watcher watcher) {
    this.call = call;
    this.meter = meter;
    this.maxStates = maxStates;
    this.watcher = watcher;
  }

  /** Starts the clock. */
  public static Budget start(Options options) {
    return new Budget(
        new Call(options), new Meter(false), options.maxStates().orElse(Long.MAX_VALUE), null);
  }

  /** Lets a caller fall back on another way when one was too large, but not when time is up. */
  public static void rethrowUnlessSize(LimitException e) {
    if (e.limit() != Limit.STATES && e.limit() != Limit.MEMORY) {
      throw e;
    }
  }

  /** Runs work, and reports a full heap as the memory limit. */
  public static <T> T guard(Supplier<T> work) {
    try {
      return work.get();
    } catch (OutOfMemoryError e) {
      // A budget cannot see what else fills the heap. All that was built is garbage now.
      throw new LimitException(Limit.MEMORY);
    }
  }

  /** Returns whether the timeout is for one call, so that a later call may have all of it again. */
  boolean canRestartClock() {
    return call.timeoutNanos != Long.MAX_VALUE && !call.options.hasDeadline();
  }

  /** Sets the clock back, for a later call on a result that works lazily. A deadline stays. */
  public void restartClock(long usedNanos) {
    if (canRestartClock()) {
      call.startNanos = System.nanoTime() - usedNanos;
    }
  }

  long usedNanos() {
    return System.nanoTime() - call.startNanos;
  }

  /**
   * Runs work that cannot pause for at most a share of the timeout, and returns null if that was
   * too little. With no timeout the work runs to its end. No other work may be under way.
   *
   * @throws LimitException if a limit of the whole call is reached
   */
  public <T> @Nullable T withinShareOfTime(double share, Supplier<T> work) {
    if (call.timeoutNanos == Long.MAX_VALUE || share >= 1) {
      return work.get();
    }
    long turnNanos = (long) (share * call.timeoutNanos);
    long used = usedNanos();
    call.stopNanos = used + Math.min(turnNanos, call.timeoutNanos - used);
    try {
      return work.get();
    } catch (LimitException e) {
      if (e.limit() != Limit.TIME || usedNanos() >= call.timeoutNanos) {
        throw e;
      }
      return null;
    } finally {
      call.stopNanos = call.timeoutNanos;
    }
  }

  /** Returns the options that the call was given. */
  public Options options() {
    return call.options;
  }

  /**
   * Returns the budget for work that goes on beside other work. It counts its own steps from zero,
   * and its memory counts against a shared limit until it is {@linkplain #release released}.
   */
  public Budget fork() {
    return new Budget(call, new Meter(true), maxStates, watcher);
  }

  /**
   * Like {@link #fork}, for work that cannot pause. Soon after so many steps it gets {@link
   * OutOfSteps}.
   */
  public Budget forkUpTo(long steps) {
    Budget fork = fork();
    fork.meter.mostSteps = steps;
    return fork;
  }

  /** Gives back the memory of a fork whose work has ended. */
  public void release() {
    call.heldBytes.addAndGet(-meter.bytes);
    meter.bytes = 0;
  }

  /** Stops the work as an interrupt would. Any thread may call this. */
  public void cancel() {
    meter.isCancelled = true;
  }

  /** Returns a view of this budget that allows at most this many states. */
  public Budget capped(long cap) {
    return new Budget(call, meter, Math.min(maxStates, cap), watcher);
  }

  /** Like {@link #capped}, but a state limit that the caller chose takes the cap's place. */
  public Budget cappedByDefault(long cap) {
    return capped(call.options.maxStates().orElse(cap));
  }

  /** Returns a view of this budget that reports to another watcher. */
  public Budget watchedBy(@Nullable Watcher other) {
    return new Budget(call, meter, maxStates, other);
  }

  /** Returns the steps counted so far, which are the same on every run. */
  public long spent() {
    return meter.spent;
  }

  /** Returns the share of the memory limit that a fork holds, from 0 up. */
  public double memoryShare() {
    return (double) meter.bytes / call.maxBytes;
  }

  /** Counts work done, and every so often checks the deadline and the thread's interrupt flag. */
  public void spend(long steps) {
    meter.spent += steps;
    if (meter.spent > meter.nextLook) {
      meter.nextLook = meter.spent + STEPS_BETWEEN_LOOKS;
      checkTime();
      if (meter.spent > meter.mostSteps) {
        throw new OutOfSteps();
      }
    }
  }

  /**
   * Checks the deadline as often as {@link #spend} would, and counts no step. It is for a pass over
   * something whose making has been counted already.
   */
  public void pass(long steps) {
    meter.nextLook -= steps;
    spend(0);
  }

  /** Checks the deadline and the thread's interrupt flag, which is left set. */
  public void checkTime() {
    long now = System.nanoTime();
    if (watcher != null && now - call.lastReportNanos > NANOS_BETWEEN_REPORTS) {
      call.lastReportNanos = now;
      watcher.report(meter.states, now - call.startNanos);
    }
    if (Thread.currentThread().isInterrupted() || meter.isCancelled) {
      throw new LimitException(Limit.INTERRUPTED);
    }
    if (now - call.startNanos >= call.stopNanos) {
      throw new LimitException(Limit.TIME);
    }
  }

  /** Checks the number of states that one construction has made. */
  public void checkStates(long count) {
    meter.states = Math.max(meter.states, count);
    if (count > maxStates) {
      throw new LimitException(Limit.STATES);
    }
  }

  /** Checks the memory that one construction holds. */
  public void checkMemory(long bytes) {
    long held = bytes;
    if (meter.isConcurrent && bytes > meter.bytes) {
      // Claiming a little ahead spares most updates of the shared sum.
      long claim = bytes + bytes / 32;
      held = call.heldBytes.addAndGet(claim - meter.bytes);
      meter.bytes = claim;
    }
    if (held > call.maxBytes) {
      throw new LimitException(Limit.MEMORY);
    }
  }
}
