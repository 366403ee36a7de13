package org.convexlang.internal.collect;

import java.util.Arrays;

/**
 * A partition of the numbers from 0 up that is refined by marking some and splitting them off
 * (Valmari and Lehtinen). A split costs no more than the marks that led to it.
 */
public final class Partition {
  /** The elements, block by block, with the marked ones first in each. */
  private final int[] elements;

  private final int[] position;
  private final int[] blockOf;

  /** A block's elements are at [first, end), and its marked ones at [first, first + marked). */
  private final int[] first;

  private final int[] end;
  private final int[] marked;
  private final IntList touched = new IntList();
  private int blockCount;

  /** Starts with all elements in block 0, or with no block if there is no element. */
  public Partition(int size) {
    elements = new int[size];
    for (int element = 0; element < size; element++) {
      elements[element] = element;
    }
    position = Arrays.copyOf(elements, size);
    blockOf = new int[size];
    first = new int[size];
    end = new int[size];
    marked = new int[size];
    if (size > 0) {
      end[blockCount++] = size;
    }
  }

  public int blockCount() {
    return blockCount;
  }

  public int blockOf(int element) {
    return blockOf[element];
  }

  /** Returns the position of the block's first element. */
  public int first(int block) {
    return first[block];
  }

  /** Returns the position after the block's last element. */
  public int end(int block) {
    return end[block];
  }

  public int element(int at) {
    return elements[at];
  }

  /** Marks an element that is not marked yet. */
  public void mark(int element) {
    int block = blockOf[element];
    int from = position[element];
    int to = first[block] + marked[block];
    assert from >= to;
    elements[from] = elements[to];
    position[elements[from]] = from;
    elements[to] = element;
    position[element] = to;
    if (marked[block]++ == 0) {
      touched.add(block);
    }
  }

  /** Parts the marked elements from the others. The smaller part becomes the new block. */
  public void split() {
    while (!touched.isEmpty()) {
      int block = touched.pop();
      int middle = first[block] + marked[block];
      marked[block] = 0;
      if (middle == end[block]) {
        continue;
      }
      int fresh = blockCount++;
      if (middle - first[block] <= end[block] - middle) {
        first[fresh] = first[block];
        end[fresh] = middle;
        first[block] = middle;
      } else {
        first[fresh] = middle;
        end[fresh] = end[block];
        end[block] = middle;
      }
      for (int at = first[fresh]; at < end[fresh]; at++) {
        blockOf[elements[at]] = fresh;
      }
    }
  }
}
