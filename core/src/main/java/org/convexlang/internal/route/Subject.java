package org.convexlang.internal.route;

import java.util.Optional;
import org.convexlang.internal.automata.Form;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Preparer;
import org.convexlang.internal.limit.Budget;
import org.jspecify.annotations.Nullable;

/** The automaton that a search runs on. It may change for a smaller one as allowances grow. */
enum Subject {
  /** The smallest form that is ready, where a DFA counts as smaller than it is. */
  SMALLEST,
  /** The minimal DFA, where that is too large to take the place of the NFA but may still win. */
  LARGE_DFA,
  /**
   * The automaton for the words read backwards, where the language has no small DFA. A suffix
   * question about a language is the prefix question about its reverse, and one of the two often
   * has far fewer subsets.
   */
  REVERSED;

  /**
   * Returns the automaton, or null if there is none so far.
   *
   * @param needsSubsets whether the product of an NFA runs on subsets, which a DFA would spare it
   */
  @Nullable LetteredNfa of(Route route, FormSource source, boolean needsSubsets) {
    Budget budget = route.budget;
    long steps = route.problem.preparation;
    Preparer forms = route.forms(source);
    LetteredNfa nfa = forms == null ? null : forms.get(Form.TRIMMED, steps, budget).orElse(null);
    if (forms == null || nfa == null) {
      return null;
    }
    boolean isNfa = !nfa.nfa().isDeterministic();
    long dfaSteps = isNfa ? Math.min(steps, Policy.EASY_DFA_STEPS) : steps;
    LetteredNfa dfa = forms.tryToGet(Form.MINIMAL, dfaSteps, budget).orElse(null);
    if (isNfa && (dfa == null || !isBetter(dfa, nfa, needsSubsets))) {
      Optional<LetteredNfa> reduced =
          forms.tryToGet(Form.REDUCED, Policy.WEIGHT_OF_SIMULATION * steps, budget);
      nfa = reduced.orElse(nfa);
      if (dfa == null) {
        Form form = reduced.isEmpty() ? Form.MINIMAL : Form.REDUCED_MINIMAL;
        dfa = forms.tryToGet(form, Policy.stepsForAHardDfa(steps), budget).orElse(null);
      }
    }
    LetteredNfa smallest = dfa != null && isBetter(dfa, nfa, needsSubsets) ? dfa : nfa;
    return switch (this) {
      case SMALLEST -> smallest;
      case LARGE_DFA -> needsSubsets && !smallest.nfa().isDeterministic() ? dfa : null;
      case REVERSED ->
          isWorthReversing(smallest) ? reversed(forms, steps, needsSubsets, budget) : null;
    };
  }

  /** Returns whether simulation has been done, and has left an NFA. */
  static boolean isWorthReversing(LetteredNfa smallest) {
    return !smallest.nfa().isDeterministic() && smallest.nfa().order() != null;
  }

  private static @Nullable LetteredNfa reversed(
      Preparer forms, long steps, boolean needsSubsets, Budget budget) {
    LetteredNfa nfa = forms.tryToGet(Form.REVERSED, steps, budget).orElse(null);
    if (nfa == null) {
      return null;
    }
    LetteredNfa dfa =
        forms.tryToGet(Form.REVERSED_MINIMAL, Policy.stepsForAHardDfa(steps), budget).orElse(null);
    return dfa != null && isBetter(dfa, nfa, needsSubsets) ? dfa : nfa;
  }

  /** To change automata is to start again, which a small saving does not pay for. */
  private static boolean isBetter(LetteredNfa dfa, LetteredNfa other, boolean needsSubsets) {
    long states = dfa.nfa().stateCount();
    long otherStates = other.nfa().stateCount();
    if (other.nfa().isDeterministic()) {
      return 10 * states < 9 * otherStates;
    }
    return states
        <= (needsSubsets ? Policy.WORTH_OF_A_DFA : Policy.WORTH_OF_A_DFA_WITHOUT_SUBSETS)
            * otherStates;
  }
}
