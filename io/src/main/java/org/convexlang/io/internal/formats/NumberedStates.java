package org.convexlang.io.internal.formats;

import java.util.Arrays;
import org.convexlang.Automaton;

/**
 * Turns the state numbers of a file into the states of a builder, in increasing order and with the
 * numbers as names. The cost follows how often states are mentioned, not how large the numbers are.
 */
final class NumberedStates {
  private long[] mentions = new long[1024];
  private int count;
  private long largest = -1;

  /** Notes a state number, and returns the index of this mention. */
  int mention(long number) {
    if (count == mentions.length) {
      mentions = Arrays.copyOf(mentions, 2 * count);
    }
    mentions[count] = number;
    largest = Math.max(largest, number);
    return count++;
  }

  /** Adds the states to a builder that has none, and returns the state of each mention. */
  int[] addTo(Automaton.Builder builder) {
    return largest < 2L * count ? byTable(builder) : bySorting(builder);
  }

  private int[] byTable(Automaton.Builder builder) {
    int[] table = new int[(int) largest + 1];
    for (int i = 0; i < count; i++) {
      table[(int) mentions[i]] = 1;
    }
    int rank = 0;
    for (int number = 0; number < table.length; number++) {
      if (table[number] == 1) {
        table[number] = add(builder, number, rank++);
      }
    }
    int[] states = new int[count];
    for (int i = 0; i < count; i++) {
      states[i] = table[(int) mentions[i]];
    }
    return states;
  }

  private int[] bySorting(Automaton.Builder builder) {
    long[] numbers = Arrays.copyOf(mentions, count);
    Arrays.sort(numbers);
    int rank = 0;
    for (int i = 0; i < count; i++) {
      if (rank == 0 || numbers[i] != numbers[rank - 1]) {
        numbers[rank] = numbers[i];
        add(builder, numbers[i], rank++);
      }
    }
    int[] states = new int[count];
    for (int i = 0; i < count; i++) {
      states[i] = Arrays.binarySearch(numbers, 0, rank, mentions[i]);
    }
    return states;
  }

  /** A state with no name goes by its rank, which spares a string where that is its number. */
  private static int add(Automaton.Builder builder, long number, int rank) {
    return number == rank ? builder.addState() : builder.state(Long.toString(number));
  }
}
