package org.convexlang.internal.route;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.RandomMembers;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.Step;
import org.convexlang.internal.product.Track;
import org.convexlang.internal.product.WitnessPath;

/**
 * Draws random words of the smaller language, and runs each on the larger. That finds a long
 * counterexample without visiting the subsets of all that is shorter. O(length × arcs) for a word.
 */
final class MemberProbeRoute extends Route {
  private final InclusionProblem inclusion;
  private final SplittableRandom random = new SplittableRandom(0);

  MemberProbeRoute(Policy.Row row, InclusionProblem problem, Plan plan) {
    super(row, problem, plan);
    this.inclusion = problem;
  }

  @Override
  boolean mayAddTo(Finding known) {
    return !known.isSettled();
  }

  @Override
  Finding resume(Finding known, long allowance) {
    LetteredNfa on = inclusion.automatonFor(this);
    if (on == null) {
      return Finding.NOTHING;
    }
    int start = inclusion.startOfSmaller(on);
    if (start == Nfa.NONE || allowance > Policy.MOST_STEPS_OF_PROBING) {
      return retire(Finding.NOTHING);
    }
    long steps = Policy.steps(this, allowance, on.nfa(), known);
    int least = Math.max(known.floor().w(), on.nfa().shortest(start));
    budget.release();
    Track outside = inclusion.product(row, on, budget).track(Track.V);
    RandomMembers members = new RandomMembers(on.nfa(), start, random, budget);
    Finding best = known;
    while (budget.spent() + least < steps && !best.isSettled()) {
      IntList drawn = new IntList();
      members.append(members.drawLength(least, best.bound().w() - 1), drawn);
      int[] word = drawn.toArray();
      budget.spend(Budget.HASHED + (long) word.length);
      if (word.length < best.bound().w()
          && outside.isSatisfied(outside.run(word, budget)[word.length])) {
        Arrays.setAll(word, place -> Step.of(word[place], Track.V));
        best = best.and(Finding.fails(new WitnessPath(word, on.letters())));
      }
    }
    return best;
  }
}
