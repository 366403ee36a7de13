package org.convexlang.internal.limit;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/**
 * A value that is computed once for all threads. A thread that waits for it keeps to its own
 * budget, and a computation that meets a limit leaves the value for the next caller to try.
 */
public abstract class Shared<T> {
  private static final long PATIENCE_MILLIS = 10;

  private final ReentrantLock lock = new ReentrantLock();
  private volatile @Nullable T value;

  /** Computes the value. */
  protected abstract T compute(Budget budget);

  /** Returns the value, computing it if no thread has yet. */
  public final T get(Budget budget) {
    T known = value;
    if (known != null) {
      return known;
    }
    while (!tryLock()) {
      budget.checkTime();
    }
    try {
      known = value;
      if (known == null) {
        known = compute(budget);
        value = known;
      }
      return known;
    } finally {
      lock.unlock();
    }
  }

  private boolean tryLock() {
    try {
      return lock.tryLock(PATIENCE_MILLIS, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }
}
