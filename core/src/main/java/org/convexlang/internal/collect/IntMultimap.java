package org.convexlang.internal.collect;

import java.util.Arrays;

/**
 * Lists of ints under small keys, at eight bytes a value. The lists are linked through one paged
 * store, so adding takes constant time however many values there are, and nothing is ever copied.
 */
public final class IntMultimap {
  private static final int END = -1;

  /** For each key, the place in {@link #links} of its newest value. */
  private final int[] newest;

  /** Two ints for each value: the value, and the place of the one added before it to its key. */
  private final PagedInts links = new PagedInts();

  /** Takes the keys from 0 up to, and not including, the count. */
  public IntMultimap(int keyCount) {
    newest = new int[keyCount];
    Arrays.fill(newest, END);
  }

  public void put(int key, int value) {
    int place = links.extend(2);
    links.set(place, value);
    links.set(place + 1, newest[key]);
    newest[key] = place;
  }

  public boolean containsKey(int key) {
    return newest[key] != END;
  }

  /** Returns the values of a key, in increasing order. */
  public int[] sorted(int key) {
    IntList values = new IntList();
    for (int place = newest[key]; place != END; place = links.get(place + 1)) {
      values.add(links.get(place));
    }
    int[] sorted = values.toArray();
    Arrays.sort(sorted);
    return sorted;
  }
}
