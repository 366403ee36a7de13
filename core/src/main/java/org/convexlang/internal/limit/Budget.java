package org.convexlang.internal.limit;

import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Options;

/**
 * The limits on one thread's work. Every loop whose length depends on more than the size of the
 * input reports here, and is stopped by a {@link LimitException}.
 */
public final class Budget {
  /** Steps between two looks at the clock. */
  private static final int STRIDE = 4096;

  private final Options options;
  private final long startNanos;
  private final long timeoutNanos;
  private final long maxStates;
  private final long maxBytes;
  private long untilNextLook;

  private Budget(Options options, long startNanos, long maxStates, long maxBytes) {
    this.options = options;
    this.startNanos = startNanos;
    this.timeoutNanos = timeoutNanos(options);
    this.maxStates = maxStates;
    this.maxBytes = maxBytes;
  }

  /** Starts the clock. */
  public static Budget start(Options options) {
    // An array that doubles is briefly there three times over, so half of the heap is kept clear.
    long maxBytes = options.maxMemory().orElse(Runtime.getRuntime().maxMemory() / 2);
    return new Budget(
        options, System.nanoTime(), options.maxStates().orElse(Long.MAX_VALUE), maxBytes);
  }

  private static long timeoutNanos(Options options) {
    if (options.timeout().isEmpty() || options.timeout().get().toDays() > 100_000) {
      return Long.MAX_VALUE;
    }
    return options.timeout().get().toNanos();
  }

  /** Returns a budget with the same deadline, and at most this many states. */
  public Budget capped(long states) {
    return new Budget(options, startNanos, Math.min(maxStates, states), maxBytes);
  }

  /** Like {@link #capped}, but a state limit that the caller chose takes the cap's place. */
  public Budget cappedByDefault(long states) {
    return capped(options.maxStates().orElse(states));
  }

  /** Counts work done, and every so often checks the deadline and the thread's interrupt flag. */
  public void spend(long steps) {
    untilNextLook -= steps;
    if (untilNextLook < 0) {
      untilNextLook = STRIDE;
      checkTime();
    }
  }

  /** Checks the deadline and the thread's interrupt flag, which is left set. */
  public void checkTime() {
    if (Thread.currentThread().isInterrupted()) {
      throw new LimitException(Limit.INTERRUPTED);
    }
    if (System.nanoTime() - startNanos >= timeoutNanos) {
      throw new LimitException(Limit.TIME);
    }
  }

  /** Checks the number of states that one construction has made. */
  public void checkStates(long states) {
    if (states > maxStates) {
      throw new LimitException(Limit.STATES);
    }
  }

  /** Checks the memory that one construction holds. */
  public void checkMemory(long bytes) {
    if (bytes > maxBytes) {
      throw new LimitException(Limit.MEMORY);
    }
  }
}
