package org.convexlang.internal.collect;

/** The numbers from 0 up, grouped by a small key, in increasing order within a group. */
public final class Groups {
  /** The members with key k are in [first[k], first[k + 1]). */
  private final int[] first;

  private final int[] members;

  /** Groups each index of {@code keys} by its key, with a counting sort. */
  public Groups(int[] keys, int keyCount) {
    first = new int[keyCount + 1];
    members = new int[keys.length];
    for (int key : keys) {
      first[key]++;
    }
    for (int key = 0; key < keyCount; key++) {
      first[key + 1] += first[key];
    }
    for (int index = keys.length - 1; index >= 0; index--) {
      members[--first[keys[index]]] = index;
    }
  }

  /** Returns the position of the group's first member. */
  public int first(int key) {
    return first[key];
  }

  /** Returns the position after the group's last member. */
  public int end(int key) {
    return first[key + 1];
  }

  public int member(int position) {
    return members[position];
  }
}
