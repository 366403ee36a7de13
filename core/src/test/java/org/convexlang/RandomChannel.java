package org.convexlang;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/** A random transducer, with the plainest way to tell whether it can turn one text into another. */
final class RandomChannel {
  /** Each side is one letter, or empty. */
  private record Arc(int source, String read, String written, int target) {}

  private final List<Arc> arcs = new ArrayList<>();
  private final Set<Integer> initial = new HashSet<>();
  private final Set<Integer> accepting = new HashSet<>();
  private final Channel.Builder builder = Channel.builder();
  private boolean drifts;

  RandomChannel(Random random, String letters) {
    int states = 1 + random.nextInt(4);
    for (int left = 1 + random.nextInt(2); left > 0; left--) {
      initial.add(random.nextInt(states));
      accepting.add(random.nextInt(states));
    }
    initial.forEach(builder::initial);
    accepting.forEach(builder::accepting);
    for (int left = 2 + random.nextInt(3 * states); left > 0; left--) {
      add(random.nextInt(states), random.nextInt(states), random, letters);
    }
  }

  private void add(int source, int target, Random random, String letters) {
    SymbolSet read = some(random, letters);
    SymbolSet written = some(random, letters);
    switch (random.nextInt(8)) {
      case 0 -> {
        builder.epsilon(source, target);
        arcs.add(new Arc(source, "", "", target));
      }
      case 1 -> {
        builder.delete(source, read, target);
        read.forEach(letter -> arcs.add(new Arc(source, letter, "", target)));
        drifts = true;
      }
      case 2 -> {
        builder.insert(source, written, target);
        written.forEach(letter -> arcs.add(new Arc(source, "", letter, target)));
        drifts = true;
      }
      case 3, 4 -> {
        builder.change(source, read, written, target);
        for (String letter : read) {
          written
              .minus(SymbolSet.of(letter))
              .forEach(other -> arcs.add(new Arc(source, letter, other, target)));
        }
      }
      default -> {
        builder.keep(source, read, target);
        read.forEach(letter -> arcs.add(new Arc(source, letter, letter, target)));
      }
    }
  }

  private static SymbolSet some(Random random, String letters) {
    List<String> chosen = new ArrayList<>();
    for (int left = 1 + random.nextInt(2 * letters.length()); left > 0; left--) {
      chosen.add(String.valueOf(letters.charAt(random.nextInt(letters.length()))));
    }
    return SymbolSet.of(chosen);
  }

  ClashTest test() {
    return ClashTest.channel("random", builder.build());
  }

  /** Returns whether some move has a letter on one side only. */
  boolean drifts() {
    return drifts;
  }

  boolean turns(String x, String y) {
    boolean[][][] seen = new boolean[4][x.length() + 1][y.length() + 1];
    return initial.stream().anyMatch(state -> turns(state, x, 0, y, 0, seen));
  }

  private boolean turns(int state, String x, int i, String y, int j, boolean[][][] seen) {
    if (seen[state][i][j]) {
      return false;
    }
    seen[state][i][j] = true;
    for (Arc arc : arcs) {
      if (arc.source() == state
          && x.startsWith(arc.read(), i)
          && y.startsWith(arc.written(), j)
          && turns(arc.target(), x, i + arc.read().length(), y, j + arc.written().length(), seen)) {
        return true;
      }
    }
    return i == x.length() && j == y.length() && accepting.contains(state);
  }

  @Override
  public String toString() {
    return initial + " " + arcs + " " + accepting;
  }
}
