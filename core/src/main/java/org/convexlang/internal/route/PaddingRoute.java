package org.convexlang.internal.route;

import org.convexlang.Finiteness;
import org.convexlang.Kind;
import org.convexlang.internal.automata.AcceptingRun;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.RemainingLengths;
import org.convexlang.internal.product.Lengths;
import org.convexlang.internal.product.ProductSpec;
import org.convexlang.internal.product.Track;
import org.convexlang.internal.product.WitnessPath;

/**
 * Proves from one witness that there are infinitely many, with no product. If the run on w passes a
 * cycle of the automaton at a place where the relation may drop any letters, then w can be padded
 * there, and v and u stay as they are. O(states + arcs + |w|) for a DFA.
 */
final class PaddingRoute extends Route {
  /** The steps for each letter of w that must be allowed before its run is followed. */
  private static final long STEPS_PER_LETTER = 4;

  private Lengths tried = Lengths.UNBOUNDED;

  private final ProductSpec spec;

  PaddingRoute(Policy.Row row, PropertyProblem problem, Plan plan) {
    super(row, problem, plan);
    this.spec = problem.spec;
  }

  @Override
  boolean mayAddTo(Finding known) {
    return known.finiteness() == Finiteness.UNKNOWN
        && spec.kind() != Kind.CONVERSE_CLOSED
        && spec.isClassic();
  }

  @Override
  Finding resume(Finding known, long allowance) {
    WitnessPath witness = known.witness();
    if (witness == null
        || !witness.lengths().isBelow(tried)
        || allowance < STEPS_PER_LETTER * witness.lengths().w()) {
      return Finding.NOTHING;
    }
    LetteredNfa trimmed = trimmed();
    if (trimmed == null) {
      return Finding.NOTHING;
    }
    tried = witness.lengths();
    Nfa nfa = trimmed.nfa();
    int[] run = AcceptingRun.on(nfa, witness.word(Track.W, trimmed.letters()), budget);
    return canBePadded(witness, run, nfa) ? Finding.counted(true) : Finding.NOTHING;
  }

  private boolean canBePadded(WitnessPath witness, int[] run, Nfa nfa) {
    int length = run.length - 1;
    if (spec.mayDrop(false, true) && nfa.longest(run[length]) == RemainingLengths.UNBOUNDED) {
      return true;
    }
    int readOfV = 0;
    for (int place = 0; place < length; place++) {
      if (spec.mayDrop(readOfV == 0, readOfV == witness.lengths().v())
          && nfa.components().isOnCycle(run[place])) {
        return true;
      }
      readOfV += witness.reader(place) >= Track.V ? 1 : 0;
    }
    return false;
  }
}
