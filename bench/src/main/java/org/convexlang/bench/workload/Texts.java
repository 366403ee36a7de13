package org.convexlang.bench.workload;

import dk.brics.automaton.Automaton;
import dk.brics.automaton.RegExp;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Automata;

/** Random word lists and regexes, as the minimal DFAs that every contender can start from. */
final class Texts {
  private static final List<String> ENDINGS = List.of("", "s", "ed", "ing", "er", "ly");

  private Texts() {}

  /** So many words, each a stem of syllables and an ending, which share parts as real words do. */
  static Acceptor words(int count, Random random) {
    Set<BytesRef> words = new TreeSet<>();
    while (words.size() < count) {
      StringBuilder stem = new StringBuilder();
      for (int syllables = random.nextInt(2, 5); syllables > 0; syllables--) {
        stem.append(pick("bcdfghklmnprstvw", random)).append(pick("aeiou", random));
      }
      for (String ending : ENDINGS) {
        if (random.nextBoolean() && words.size() < count) {
          words.add(new BytesRef(stem + ending));
        }
      }
    }
    var dfa = Automata.makeStringUnion(words);
    return Exploration.explore(
        "abcdefghiklmnoprstuvwy",
        0,
        (state, letter) -> {
          int target = dfa.step(state, letter);
          return target < 0 ? null : target;
        },
        dfa::isAccept);
  }

  /** So many regexes of 4 to 12 letters. */
  static List<Acceptor> regexes(int count, Random random) {
    List<Acceptor> batch = new ArrayList<>();
    while (batch.size() < count) {
      Automaton dfa = new RegExp(regex(random.nextInt(4, 13), random)).toAutomaton();
      dfa.minimize();
      batch.add(
          Exploration.explore(
              "abc",
              dfa.getInitialState(),
              (state, letter) -> state.step(letter),
              state -> state.isAccept()));
    }
    return batch;
  }

  private static String regex(int letters, Random random) {
    String repeat = random.nextInt(4) == 0 ? pick("*+?", random) : "";
    if (letters == 1) {
      return pick("abc", random) + repeat;
    }
    int left = random.nextInt(1, letters);
    String operator = random.nextInt(3) == 0 ? "|" : "";
    return "(" + regex(left, random) + operator + regex(letters - left, random) + ")" + repeat;
  }

  private static String pick(String choices, Random random) {
    return String.valueOf(choices.charAt(random.nextInt(choices.length())));
  }
}
