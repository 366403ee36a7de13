package org.convexlang.internal.automata;

import org.convexlang.internal.collect.Groups;
import org.convexlang.internal.collect.Partition;
import org.convexlang.internal.limit.Budget;

/**
 * Minimises a partial DFA by Valmari and Lehtinen's algorithm, in which a partition of the states
 * and one of the arcs refine each other. O(arcs × log states), whatever the size of the alphabet.
 */
final class Minimisation {
  private Minimisation() {}

  /** Takes a DFA with no dead state. The result's states are numbered breadth first. */
  static Nfa minimise(Nfa dfa, Budget budget) {
    assert dfa.isDeterministic();
    budget.checkMemory(44L * dfa.arcCount() + 36L * dfa.stateCount());
    Partition blocks = equivalentStates(dfa, budget);
    Renumbering states = new Renumbering(blocks.blockCount(), blocks.blockOf(Nfa.START));
    Nfa.Builder minimal = new Nfa.Builder(dfa.letterCount());
    for (int state = 0; state < states.size(); state++) {
      int model = blocks.element(blocks.first(states.original(state)));
      for (int arc = dfa.firstArc(model); arc < dfa.endArc(model); arc++) {
        minimal.arc(dfa.letter(arc), states.add(blocks.blockOf(dfa.target(arc))));
      }
      minimal.endState(dfa.isAccepting(model));
    }
    return minimal.build();
  }

  private static Partition equivalentStates(Nfa dfa, Budget budget) {
    int[] sources = new int[dfa.arcCount()];
    int[] letters = new int[sources.length];
    int[] targets = new int[sources.length];
    Partition blocks = new Partition(dfa.stateCount());
    for (int state = 0; state < dfa.stateCount(); state++) {
      for (int arc = dfa.firstArc(state); arc < dfa.endArc(state); arc++) {
        sources[arc] = state;
        letters[arc] = dfa.letter(arc);
        targets[arc] = dfa.target(arc);
      }
      if (dfa.isAccepting(state)) {
        blocks.mark(state);
      }
    }
    blocks.split();
    Partition bundles = new Partition(sources.length);
    Groups byLetter = new Groups(letters, dfa.letterCount());
    for (int letter = 1; letter < dfa.letterCount(); letter++) {
      markGroup(byLetter, letter, bundles);
      bundles.split();
    }
    Groups byTarget = new Groups(targets, dfa.stateCount());
    // Block 0 need not split the bundles: its arcs are those that the other blocks leave.
    int block = 1;
    for (int bundle = 0; bundle < bundles.blockCount(); bundle++) {
      budget.spend(bundles.end(bundle) - bundles.first(bundle));
      for (int at = bundles.first(bundle); at < bundles.end(bundle); at++) {
        blocks.mark(sources[bundles.element(at)]);
      }
      blocks.split();
      for (; block < blocks.blockCount(); block++) {
        for (int at = blocks.first(block); at < blocks.end(block); at++) {
          markGroup(byTarget, blocks.element(at), bundles);
        }
        bundles.split();
      }
    }
    return blocks;
  }

  private static void markGroup(Groups groups, int key, Partition partition) {
    for (int at = groups.first(key); at < groups.end(key); at++) {
      partition.mark(groups.member(at));
    }
  }
}
