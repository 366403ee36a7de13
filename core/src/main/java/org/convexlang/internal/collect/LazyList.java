package org.convexlang.internal.collect;

import com.google.common.collect.Iterators;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An unmodifiable list of elements that are made on demand. Iterating keeps none of them, and
 * {@link #get} keeps those up to the one that is asked for. Safe to share between threads.
 */
public final class LazyList<E> extends AbstractList<E> {
  private final Iterable<E> elements;
  private final int size;
  private final List<E> made = new ArrayList<>();
  private @Nullable Iterator<E> rest;

  /** Takes elements that come in the same order every time, and their number. */
  public LazyList(Iterable<E> elements, int size) {
    this.elements = elements;
    this.size = size;
  }

  @Override
  public synchronized E get(int index) {
    Objects.checkIndex(index, size);
    if (rest == null) {
      rest = iterator();
    }
    while (made.size() <= index) {
      made.add(rest.next());
    }
    return made.get(index);
  }

  @Override
  public Iterator<E> iterator() {
    return Iterators.unmodifiableIterator(elements.iterator());
  }

  @Override
  public int size() {
    return size;
  }
}
