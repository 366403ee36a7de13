package org.convexlang.internal.collect;

import java.util.Arrays;

/** Numbers tuples of four ints from 0 up, in the order first seen. Open addressing. */
public final class TupleIndex {
  private static final int FIRST_CAPACITY = 16;
  private static final int MAX_TUPLES = 1 << 28;

  /** The tuple numbered n is at 4n to 4n + 3. */
  private int[] tuples = new int[2 * FIRST_CAPACITY];

  /**
   * Zero where free; otherwise the hash in the high half and the number plus one in the low half.
   * With the hash at hand, neither a collision nor a rehash has to visit {@link #tuples}.
   */
  private long[] slots = new long[FIRST_CAPACITY];

  private int size;

  /** Returns the tuple's number, which is the old {@link #size} if the tuple is new. */
  public int add(int a, int b, int c, int d) {
    long mixed = (((long) a << 32) | b) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ (mixed >>> 32)) + (((long) c << 32) | d) * 0xC2B2AE3D27D4EB4FL;
    int hash = (int) (((mixed ^ (mixed >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 32);
    int mask = slots.length - 1;
    int slot = hash & mask;
    for (; slots[slot] != 0; slot = (slot + 1) & mask) {
      if ((int) (slots[slot] >>> 32) == hash) {
        int at = 4 * ((int) slots[slot] - 1);
        if (tuples[at] == a && tuples[at + 1] == b && tuples[at + 2] == c && tuples[at + 3] == d) {
          return at / 4;
        }
      }
    }
    int at = 4 * size;
    tuples[at] = a;
    tuples[at + 1] = b;
    tuples[at + 2] = c;
    tuples[at + 3] = d;
    slots[slot] = ((long) hash << 32) | ++size;
    if (2 * size == slots.length) {
      grow();
    }
    return size - 1;
  }

  private void grow() {
    if (size == MAX_TUPLES) {
      throw new OutOfMemoryError("more tuples than an array holds");
    }
    long[] larger = new long[2 * slots.length];
    int mask = larger.length - 1;
    for (long entry : slots) {
      if (entry != 0) {
        int slot = (int) (entry >>> 32) & mask;
        while (larger[slot] != 0) {
          slot = (slot + 1) & mask;
        }
        larger[slot] = entry;
      }
    }
    slots = larger;
    tuples = Arrays.copyOf(tuples, 2 * larger.length);
  }

  /** Returns one of the four parts of a tuple. */
  public int get(int number, int part) {
    return tuples[4 * number + part];
  }

  public int size() {
    return size;
  }

  /** Forgets every tuple, in constant time. */
  public void clear() {
    size = 0;
    if (slots.length == FIRST_CAPACITY) {
      Arrays.fill(slots, 0);
    } else {
      slots = new long[FIRST_CAPACITY];
    }
  }

  /** Returns the heap that the index holds on to. */
  public long bytes() {
    return 4L * tuples.length + 8L * slots.length;
  }
}
