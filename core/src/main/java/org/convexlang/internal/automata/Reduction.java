package org.convexlang.internal.automata;

import java.util.Optional;
import org.convexlang.LimitException;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.limit.Shared;

/** The smaller forms of one automaton. Each is made when first needed, once for all properties. */
public final class Reduction {
  /** The arcs that a cheap determinisation may follow for each subset that it is allowed. */
  private static final long WORK_PER_SUBSET = 1000;

  private final LabelledNfa source;
  private final int cheapSubsets;

  private final Shared<LetteredNfa> trimmed =
      new Shared<>() {
        @Override
        protected LetteredNfa compute(Budget budget) {
          LetteredNfa packed = LetteredNfa.of(source, budget);
          Nfa nfa = packed.nfa();
          Nfa free = nfa.isDeterministic() ? nfa : EpsilonRemoval.remove(nfa, budget);
          return LetterMerging.merge(packed.with(Trimming.trim(free)));
        }
      };

  private final Shared<Optional<LetteredNfa>> cheapMinimal =
      new Shared<>() {
        @Override
        protected Optional<LetteredNfa> compute(Budget budget) {
          LetteredNfa from = trimmed(budget);
          // A large NFA is allowed more: the same again for each 5,000 states.
          long maxSubsets = cheapSubsets * (1L + from.nfa().stateCount() / 5_000);
          long maxWork = WORK_PER_SUBSET * maxSubsets;
          Optional<Nfa> dfa =
              Determinisation.minimalDfaWithin(from.nfa(), maxSubsets, maxWork, budget);
          return dfa.isEmpty()
              ? Optional.empty()
              : Optional.of(LetterMerging.merge(from.with(dfa.get())));
        }
      };

  public Reduction(LabelledNfa source, int cheapSubsets) {
    this.cheapSubsets = cheapSubsets;
    this.source = source;
  }

  /** Returns the automaton with no ε-move, no dead state and no two letters alike. */
  public LetteredNfa trimmed(Budget budget) {
    return trimmed.get(budget);
  }

  /** Returns the minimal DFA if it is cheap and within the limits, or else {@link #trimmed}. */
  public LetteredNfa smallest(Budget budget) {
    LetteredNfa fallback = trimmed(budget);
    try {
      return cheapMinimal.get(budget).orElse(fallback);
    } catch (LimitException e) {
      Budget.rethrowUnlessSize(e);
      return fallback;
    }
  }

  /** Returns the minimal DFA, whatever it costs within the budget. */
  public LetteredNfa minimal(Budget budget) {
    Optional<LetteredNfa> cheap = cheapMinimal.get(budget);
    if (cheap.isPresent()) {
      return cheap.get();
    }
    LetteredNfa from = trimmed(budget);
    return LetterMerging.merge(from.with(Determinisation.minimalDfa(from.nfa(), budget)));
  }
}
