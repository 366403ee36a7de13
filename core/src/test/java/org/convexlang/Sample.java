package org.convexlang;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;

/** A small automaton over the first letters of the Latin alphabet, in the plainest form. */
record Sample(
    int states, int letters, List<Arc> arcs, Set<Integer> initial, Set<Integer> accepting) {
  static final char EPSILON = 'ε';

  record Arc(int source, char letter, int target) {}

  /** Some are partial, and some have no cycle and so a finite language. */
  static Sample randomDfa(Random random, int maxStates, int maxLetters) {
    int states = 1 + random.nextInt(maxStates);
    int letters = 1 + random.nextInt(maxLetters);
    double density = random.nextBoolean() ? 1 : 0.5 + random.nextDouble() / 2;
    double backwards = random.nextInt(3) / 2.0 * random.nextDouble();
    List<Arc> arcs = new ArrayList<>();
    for (int state = 0; state < states; state++) {
      for (char letter = 'a'; letter < 'a' + letters; letter++) {
        int target =
            random.nextDouble() < backwards
                ? random.nextInt(states)
                : state + 1 + random.nextInt(2);
        if (target < states && random.nextDouble() < density) {
          arcs.add(new Arc(state, letter, target));
        }
      }
    }
    return new Sample(states, letters, arcs, Set.of(0), some(random, states, random.nextDouble()));
  }

  static Sample randomNfa(Random random, int maxStates, int maxLetters) {
    int states = 1 + random.nextInt(maxStates);
    int letters = 1 + random.nextInt(maxLetters);
    boolean mostlyForwards = random.nextBoolean();
    List<Arc> arcs = new ArrayList<>();
    for (int count = states + random.nextInt(states * letters + 1); count > 0; count--) {
      char letter = random.nextInt(8) == 0 ? EPSILON : (char) ('a' + random.nextInt(letters));
      int source = random.nextInt(states);
      int target = mostlyForwards ? source + random.nextInt(3) : random.nextInt(states);
      if (target < states) {
        arcs.add(new Arc(source, letter, target));
      }
    }
    Set<Integer> initial = some(random, states, 0.1);
    Set<Integer> accepting = some(random, states, 0.2);
    initial.add(0);
    accepting.add(states - 1);
    return new Sample(states, letters, arcs, initial, accepting);
  }

  /** Returns enough short words to be taken one by one, and not through a product. */
  static Set<String> longList(Random random) {
    Set<String> words = new HashSet<>();
    while (words.size() < 900) {
      words.add(
          random
              .ints(2 + random.nextInt(5), 'a', 'i')
              .mapToObj(Character::toString)
              .collect(Collectors.joining()));
    }
    return words;
  }

  /** Returns every complete DFA over a and b with this many states. */
  static List<Sample> everyBinaryDfa(int states) {
    List<Sample> all = new ArrayList<>();
    for (int code = 0; code < Math.pow(states, 2 * states) * (1 << states); code++) {
      List<Arc> arcs = new ArrayList<>();
      Set<Integer> accepting = new HashSet<>();
      int rest = code >> states;
      for (int state = 0; state < states; state++) {
        if ((code >> state & 1) == 1) {
          accepting.add(state);
        }
        for (char letter = 'a'; letter <= 'b'; letter++, rest /= states) {
          arcs.add(new Arc(state, letter, rest % states));
        }
      }
      all.add(new Sample(states, 2, arcs, Set.of(0), accepting));
    }
    return all;
  }

  private static Set<Integer> some(Random random, int states, double chance) {
    Set<Integer> chosen = new HashSet<>();
    for (int state = 0; state < states; state++) {
      if (random.nextDouble() < chance) {
        chosen.add(state);
      }
    }
    return chosen;
  }

  Language language() {
    Automaton.Builder builder = Automaton.builder();
    for (char letter = 'a'; letter < 'a' + letters; letter++) {
      builder.alphabet(SymbolSet.of("" + letter));
    }
    for (int state = 0; state < states; state++) {
      builder.addState();
    }
    for (Arc arc : arcs) {
      if (arc.letter == EPSILON) {
        builder.epsilon(arc.source, arc.target);
      } else {
        builder.transition(arc.source, "" + arc.letter, arc.target);
      }
    }
    initial.forEach(builder::initial);
    accepting.forEach(builder::accepting);
    return Language.of(builder.build());
  }
}
