package org.convexlang.internal.product;

import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.collect.TupleIndex;
import org.convexlang.internal.limit.Budget;

/**
 * The words below and above a language's, as NFAs that run its automaton and a relation's pattern
 * side by side. O(phases × arcs), and for {@link #above} O(phases × states × letters).
 */
public final class Closures {
  private Closures() {}

  /**
   * Returns ↓L for a trimmed automaton with no ε-move. A letter that is dropped becomes an ε-move.
   */
  public static Nfa below(Nfa nfa, Nfa pattern, Budget budget) {
    int states = nfa.stateCount();
    boolean isEmpty = nfa.isEmpty();
    budget.checkStates((long) states * pattern.stateCount());
    Nfa.Builder below = new Nfa.Builder(nfa.letterCount());
    for (int phase = 0; phase < pattern.stateCount(); phase++) {
      for (int state = 0; state < states; state++) {
        boolean accepts = pattern.isAccepting(phase) && nfa.isAccepting(state);
        for (int move = pattern.firstArc(phase); move < pattern.endArc(phase); move++) {
          int letter = pattern.letter(move);
          int offset = pattern.target(move) * states;
          // Acceptance can be reached from every state, so dropping the rest needs no more states.
          if (letter != Patterns.KEEP && dropsTheRest(pattern, pattern.target(move))) {
            accepts |= letter == Nfa.EPSILON ? !isEmpty : nfa.endArc(state) > nfa.firstArc(state);
          } else if (letter == Nfa.EPSILON) {
            below.arc(Nfa.EPSILON, offset + state);
          } else {
            for (int arc = nfa.firstArc(state); arc < nfa.endArc(state); arc++) {
              below.arc(
                  letter == Patterns.KEEP ? nfa.letter(arc) : Nfa.EPSILON,
                  offset + nfa.target(arc));
            }
          }
        }
        below.endState(accepts);
        budget.spend(1);
        budget.checkMemory(below.bytes());
      }
    }
    return below.build();
  }

  /** Returns ↑L for an automaton with no ε-move and a deterministic pattern. */
  public static Nfa above(Nfa nfa, Nfa pattern, Budget budget) {
    // A pair is a state plus one and a phase. The pair (0, 0) accepts every word.
    TupleIndex pairs = new TupleIndex();
    pairs.add(Nfa.START + 1, Nfa.START, 0, 0);
    Nfa.Builder above = new Nfa.Builder(nfa.letterCount());
    for (int pair = 0; pair < pairs.size(); pair++) {
      int state = pairs.get(pair, 0) - 1;
      int phase = pairs.get(pair, 1);
      int dropped =
          state == Nfa.NONE
              ? pair
              : pairOf(state, pattern.step(phase, Patterns.DROP), nfa, pattern, pairs);
      for (int letter = 0; letter < nfa.letterCount() && dropped != Nfa.NONE; letter++) {
        above.arc(letter, dropped);
      }
      for (int arc = state == Nfa.NONE ? 0 : nfa.firstArc(state);
          state != Nfa.NONE && arc < nfa.endArc(state);
          arc++) {
        int kept = pairOf(nfa.target(arc), pattern.step(phase, Patterns.KEEP), nfa, pattern, pairs);
        if (kept != Nfa.NONE) {
          above.arc(nfa.letter(arc), kept);
        }
      }
      above.endState(state == Nfa.NONE || (nfa.isAccepting(state) && pattern.isAccepting(phase)));
      budget.spend(nfa.letterCount());
      budget.checkStates(pairs.size());
      budget.checkMemory(above.bytes() + pairs.bytes());
    }
    return above.build();
  }

  private static int pairOf(int state, int phase, Nfa nfa, Nfa pattern, TupleIndex pairs) {
    if (phase == Nfa.NONE || (!nfa.isAccepting(state) && dropsTheRest(pattern, phase))) {
      return Nfa.NONE;
    }
    boolean universal =
        nfa.isAccepting(state)
            && pattern.isAccepting(phase)
            && pattern.step(phase, Patterns.DROP) == phase;
    return universal ? pairs.add(0, 0, 0, 0) : pairs.add(state + 1, phase, 0, 0);
  }

  /** Whether the phase accepts, and has no move but a loop that drops. */
  private static boolean dropsTheRest(Nfa pattern, int phase) {
    int first = pattern.firstArc(phase);
    return pattern.isAccepting(phase)
        && pattern.endArc(phase) == first + 1
        && pattern.letter(first) == Patterns.DROP
        && pattern.target(first) == phase;
  }
}
