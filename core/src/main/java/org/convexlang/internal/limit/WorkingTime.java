package org.convexlang.internal.limit;

import com.google.common.collect.AbstractIterator;
import java.util.Iterator;
import org.jspecify.annotations.Nullable;

/**
 * Counts against a timeout only the time that a lazy list spends on making its elements, and not
 * the time for which its reader leaves it idle.
 */
public final class WorkingTime<E> extends AbstractIterator<E> {
  private final Iterator<E> elements;
  private final Budget budget;
  private long usedNanos;

  private WorkingTime(Iterator<E> elements, Budget budget) {
    this.elements = elements;
    this.budget = budget;
    this.usedNanos = budget.usedNanos();
  }

  /** Takes elements that are made on this budget, whose time so far counts too. */
  public static <E> Iterator<E> of(Iterator<E> elements, Budget budget) {
    return budget.canRestartClock() ? new WorkingTime<>(elements, budget) : elements;
  }

  @Override
  protected @Nullable E computeNext() {
    budget.restartClock(usedNanos);
    try {
      return elements.hasNext() ? elements.next() : endOfData();
    } finally {
      usedNanos = budget.usedNanos();
    }
  }
}
