package org.convexlang.internal.automata;

import org.convexlang.internal.collect.Groups;
import org.convexlang.internal.limit.Budget;

/**
 * Builds the minimal DFA of all subwords of a language. The states of a strongly connected
 * component have the same subwords: any word over the component's letters, and then a subword from
 * one of its exits. So the components are taken from the last to the first, as {@link DownSets}.
 * The result can be exponentially larger, but unlike the subset construction this never tells equal
 * languages apart.
 */
public final class SubwordClosure {
  private SubwordClosure() {}

  /** Takes an automaton with no ε-move. */
  public static Nfa of(Nfa source, Budget budget) {
    Nfa nfa = Trimming.trim(source);
    if (nfa.isEmpty()) {
      return nfa;
    }
    Components components = new Components(nfa);
    Groups members = components.members();
    DownSets sets = new DownSets(nfa.letterCount(), budget);
    int[] closures = new int[components.count()];
    for (int component = 0; component < closures.length; component++) {
      int[] row = new int[nfa.letterCount()];
      int exits = DownSets.EMPTY;
      for (int at = members.first(component); at < members.end(component); at++) {
        int state = members.member(at);
        for (int arc = nfa.firstArc(state); arc < nfa.endArc(state); arc++) {
          int letter = nfa.letter(arc);
          int next = components.of(nfa.target(arc));
          if (next == component) {
            row[letter] = DownSets.SELF;
          } else {
            exits = sets.union(exits, closures[next]);
            if (row[letter] != DownSets.SELF) {
              row[letter] = sets.union(row[letter], closures[next]);
            }
          }
        }
      }
      // The letter of an exit may be dropped, so the word may also begin past it.
      for (int letter = 0; letter < row.length; letter++) {
        if (row[letter] != DownSets.SELF) {
          row[letter] = sets.union(row[letter], sets.quotient(exits, letter));
        }
      }
      budget.spend(row.length);
      closures[component] = sets.of(row);
    }
    return toDfa(sets, closures[components.of(Nfa.START)], nfa.letterCount());
  }

  private static Nfa toDfa(DownSets sets, int start, int letterCount) {
    Renumbering states = new Renumbering(sets.size(), start);
    Nfa.Builder dfa = new Nfa.Builder(letterCount);
    for (int state = 0; state < states.size(); state++) {
      for (int letter = 0; letter < letterCount; letter++) {
        int target = sets.quotient(states.original(state), letter);
        if (target != DownSets.EMPTY) {
          dfa.arc(letter, states.add(target));
        }
      }
      dfa.endState(true);
    }
    return dfa.build();
  }
}
