package org.convexlang.bench.extremal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.convexlang.Automaton;

/**
 * A complete DFA whose initial state is 0, with the size of its minimal witness.
 *
 * @param targets where state s goes on letter a, at s × letters + a
 * @param accepting bit s is set if state s accepts
 * @param size the length of w, or 0 if the property holds
 */
public record Dfa(List<Integer> targets, long accepting, int size) {
  /** Stands for having found nothing. */
  static final Dfa NONE = new Dfa(List.of(), 0, 0);

  static Dfa of(int[] targets, long accepting, int size) {
    return new Dfa(Arrays.stream(targets).boxed().toList(), accepting, size);
  }

  /** Returns the one with the longer witness, or this one of two equals. */
  Dfa better(Dfa other) {
    return other.size > size ? other : this;
  }

  public Automaton toAutomaton(int letters) {
    Automaton.Builder dfa = Automaton.builder();
    int states = targets.size() / letters;
    IntStream.range(0, states).forEach(unused -> dfa.addState());
    IntStream.range(0, states)
        .filter(state -> (accepting >> state & 1) == 1)
        .forEach(dfa::accepting);
    for (int at = 0; at < targets.size(); at++) {
      dfa.transition(at / letters, Character.toString('a' + at % letters), targets.get(at));
    }
    return dfa.initial(0).build();
  }
}
