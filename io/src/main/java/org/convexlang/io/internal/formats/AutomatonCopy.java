package org.convexlang.io.internal.formats;

import org.convexlang.Automaton;

/** Copies an automaton into a builder, so that more can be added to it. */
public final class AutomatonCopy {
  private AutomatonCopy() {}

  /** Returns a builder with the same states, under the same numbers, and the same moves. */
  public static Automaton.Builder of(Automaton source) {
    Automaton.Builder copy = Automaton.builder().alphabet(source.alphabet());
    for (int state = 0; state < source.stateCount(); state++) {
      // A state with no name goes by its number, which may be the name of an earlier one.
      if (copy.state(source.stateName(state)) < state) {
        copy.addState();
      }
      if (source.isInitial(state)) {
        copy.initial(state);
      }
      if (source.isAccepting(state)) {
        copy.accepting(state);
      }
    }
    for (Automaton.Transition move : source.transitions()) {
      if (move.isEpsilon()) {
        copy.epsilon(move.source(), move.target());
      } else {
        copy.transition(move.source(), move.symbols(), move.target());
      }
    }
    return copy;
  }

  /** Returns the automaton with one more state, which accepts ε and has no move. */
  public static Automaton withEmptyWord(Automaton source) {
    Automaton.Builder copy = of(source);
    int added = copy.state("empty") < source.stateCount() ? copy.addState() : source.stateCount();
    return copy.initial(added).accepting(added).build();
  }
}
