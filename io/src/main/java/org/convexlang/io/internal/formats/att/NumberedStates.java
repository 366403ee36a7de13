package org.convexlang.io.internal.formats.att;

import java.util.Arrays;
import org.convexlang.Automaton;

/**
 * Turns the state numbers of a file into the states of a builder, with the numbers as names. The
 * cost does not depend on how large the numbers are.
 */
final class NumberedStates {
  /** The distinct numbers, in the order in which they were first seen. */
  private long[] numbers = new long[256];

  // Both tables hold an index into numbers plus one, or 0 for none. Small numbers, which most files
  // have, are looked up by position, and only the others by hashing.
  private final int[] small;
  private int[] hashed = new int[256];

  private int count;
  private int hashedCount;
  private long largest = -1;

  /** Sets aside a table for the numbers below {@code smallBound}. Any other number works too. */
  NumberedStates(int smallBound) {
    small = new int[smallBound];
  }

  /** Returns how many distinct numbers were seen before this one first was. */
  int index(long number) {
    boolean isSmall = number < small.length;
    int[] table = isSmall ? small : hashed;
    int slot = isSmall ? (int) number : slotOf(number);
    if (table[slot] == 0) {
      if (count == numbers.length) {
        numbers = Arrays.copyOf(numbers, 2 * count);
      }
      numbers[count++] = number;
      table[slot] = count;
      largest = Math.max(largest, number);
      if (!isSmall && 2 * ++hashedCount > hashed.length) {
        rehash();
      }
    }
    return table[slot] - 1;
  }

  private int slotOf(long number) {
    int mask = hashed.length - 1;
    int slot = (int) ((number * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(mask));
    while (hashed[slot] != 0 && numbers[hashed[slot] - 1] != number) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void rehash() {
    hashed = new int[2 * hashed.length];
    for (int i = 0; i < count; i++) {
      if (numbers[i] >= small.length) {
        hashed[slotOf(numbers[i])] = i + 1;
      }
    }
  }

  /** Adds the states to a builder that has none, and returns the state for each index. */
  int[] addTo(Automaton.Builder builder) {
    // A state with no name goes by its number, so a file that skips no number needs no strings.
    boolean consecutive = largest == count - 1;
    int[] states = new int[count];
    for (int i = 0; i < count; i++) {
      if (consecutive) {
        builder.addState();
        states[i] = (int) numbers[i];
      } else {
        states[i] = builder.state(Long.toString(numbers[i]));
      }
    }
    return states;
  }
}
