package org.convexlang.internal.collect;

import java.util.Arrays;

/** A growing list of ints, which also serves as a stack or a queue. */
public final class IntList {
  private static final int MAX_SIZE = Integer.MAX_VALUE - 8;

  private int[] values = new int[16];
  private int size;

  /** Appends a value. */
  public void add(int value) {
    if (size == values.length) {
      grow();
    }
    values[size++] = value;
  }

  private void grow() {
    if (size == MAX_SIZE) {
      throw new OutOfMemoryError("more values than an array holds");
    }
    values = Arrays.copyOf(values, (int) Math.min(2L * size, MAX_SIZE));
  }

  public int get(int index) {
    assert index < size;
    return values[index];
  }

  public void set(int index, int value) {
    assert index < size;
    values[index] = value;
  }

  /** Removes the last value and returns it. */
  public int pop() {
    return values[--size];
  }

  public int size() {
    return size;
  }

  public boolean isEmpty() {
    return size == 0;
  }

  /** Keeps the first {@code count} values. */
  public void truncate(int count) {
    assert count <= size;
    size = count;
  }

  public void clear() {
    size = 0;
  }

  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }

  /** Returns the heap that the list holds on to. */
  public long bytes() {
    return 4L * values.length;
  }
}
