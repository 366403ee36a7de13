package org.convexlang.internal.automata;

import java.util.Optional;
import org.convexlang.internal.limit.Budget;

/** Runs the subset construction to its end. It can take time exponential in the states. */
public final class Determinisation {
  private Determinisation() {}

  /** Returns the minimal DFA of any automaton. */
  public static Nfa minimalDfa(Nfa nfa, Budget budget) {
    return minimalDfaWithin(nfa, Long.MAX_VALUE, Long.MAX_VALUE, budget).orElseThrow();
  }

  /** Returns the minimal DFA, or nothing if that takes more subsets or more arcs followed. */
  static Optional<Nfa> minimalDfaWithin(Nfa nfa, long maxSubsets, long maxWork, Budget budget) {
    if (nfa.isDeterministic()) {
      return Optional.of(Minimisation.minimise(Trimming.trim(nfa), budget));
    }
    Subsets subsets = new Subsets(nfa, budget);
    Nfa.Builder dfa = new Nfa.Builder(nfa.letterCount());
    // The empty subset is left out, so the start subset, which follows it, becomes state 0.
    for (int subset = subsets.start(); subset < subsets.size(); subset++) {
      if (subsets.size() > maxSubsets || subsets.work() > maxWork) {
        return Optional.empty();
      }
      for (int letter = 0; letter < nfa.letterCount(); letter++) {
        int target = subsets.step(subset, letter);
        if (target != Subsets.EMPTY) {
          dfa.arc(letter, target - 1);
        }
      }
      dfa.endState(subsets.isAccepting(subset));
      budget.checkMemory(subsets.bytes() + dfa.bytes());
    }
    return Optional.of(Minimisation.minimise(Trimming.trim(dfa.build()), budget));
  }
}
