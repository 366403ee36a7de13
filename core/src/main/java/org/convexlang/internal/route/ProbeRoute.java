package org.convexlang.internal.route;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.convexlang.Kind;
import org.convexlang.internal.automata.LazyDfa;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.RandomMembers;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.collect.TupleIndex;
import org.convexlang.internal.product.Lengths;
import org.convexlang.internal.product.ProductNfa;
import org.convexlang.internal.product.ProductSpec;
import org.convexlang.internal.product.Track;
import org.convexlang.internal.product.WitnessPath;
import org.convexlang.internal.search.BestFirstSearch;

/**
 * Draws random words w, and searches the product of each alone for a v and a u. That finds a long
 * witness without visiting all that is shorter. It aims at the least length that is not yet ruled
 * out, so what it finds is often minimal. And a long witness whose path meets a state of the
 * product twice shows that there are infinitely many.
 */
final class ProbeRoute extends Route {
  /** One word may take one in so many of the route's steps, unless it is long. */
  private static final int SHARE_OF_A_WORD = 8;

  private static final int STEPS_PER_LETTER = 64;

  /** A word that is to show a cycle is longer than the least witness by so many letters or more. */
  private static final int PUMPING_ROOM = 8;

  private final SplittableRandom random = new SplittableRandom(0);

  private final ProductSpec spec;

  ProbeRoute(Policy.Row row, PropertyProblem problem, Plan plan) {
    super(row, problem, plan);
    this.spec = problem.spec;
  }

  @Override
  boolean mayAddTo(Finding known) {
    return !known.isComplete();
  }

  @Override
  Finding resume(Finding known, long allowance) {
    LetteredNfa on = Subject.SMALLEST.of(this, problem.source, spec.kind() != Kind.FREE);
    if (on == null) {
      return Finding.NOTHING;
    }
    Nfa nfa = on.nfa();
    if (nfa.isEmpty() || nfa.letterCount() == 0 || allowance > Policy.MOST_STEPS_OF_PROBING) {
      return retire(Finding.NOTHING);
    }
    int least = Math.max(known.floor().w(), nfa.shortest(Nfa.START));
    long steps = Policy.steps(this, allowance, nfa, known);
    if (budget.spent() >= steps || (long) STEPS_PER_LETTER * least > steps) {
      return Finding.NOTHING;
    }
    budget.release();
    ProductNfa product = spec.reduced(nfa, budget).thinned();
    RandomMembers members = new RandomMembers(nfa, Nfa.START, random, budget);
    LazyDfa dfa = new LazyDfa(nfa, budget);
    Finding best = known;
    while (budget.spent() < steps && !best.isComplete()) {
      boolean seeksCycle = best.needsCounting() && (best.isSettled() || random.nextBoolean());
      Lengths bound = seeksCycle ? Lengths.UNBOUNDED : best.bound();
      int longest = (int) Math.min(bound.w(), steps / STEPS_PER_LETTER);
      int[] w =
          draw(
              members.drawLength(seeksCycle ? least + PUMPING_ROOM : least, longest), nfa, members);
      budget.spend(STEPS_PER_LETTER + (long) w.length);
      if (w.length > bound.w() || dfa.accepts(w) == (spec.kind() == Kind.CONVERSE_CLOSED)) {
        continue;
      }
      BestFirstSearch search =
          new BestFirstSearch(product.with(Track.W, Track.spelling(w)), budget);
      long forTheWord = Math.max(steps / SHARE_OF_A_WORD, (long) STEPS_PER_LETTER * w.length);
      search.advance(budget.spent() + forTheWord, bound, UnaryOperator.identity());
      WitnessPath found =
          search.steps().map(path -> new WitnessPath(path, on.letters())).orElse(null);
      if (found != null) {
        best = best.and(Finding.fails(found));
        best =
            seeksCycle && passesAStateTwice(found, product, on)
                ? best.and(Finding.counted(true))
                : best;
      }
    }
    return best;
  }

  private static boolean passesAStateTwice(WitnessPath path, ProductNfa product, LetteredNfa on) {
    TupleIndex seen = new TupleIndex();
    List<int[]> states = product.statesAlong(path, on.letters(), Integer.MAX_VALUE);
    states.forEach(state -> seen.add(state[0], state[1], state[2], state[3]));
    return seen.size() < states.size();
  }

  /**
   * Returns a member, or two joined, or for a converse property one with other letters around it.
   */
  private int[] draw(int length, Nfa nfa, RandomMembers members) {
    IntList word = new IntList();
    if (spec.kind() == Kind.CONVERSE_CLOSED) {
      int others =
          random.nextBoolean()
              ? 1
              : 1 + random.nextInt(Math.max(1, length - nfa.shortest(Nfa.START)));
      int before = spec.isPrefix() ? 0 : spec.isSuffix() ? others : random.nextInt(others + 1);
      appendAny(before, nfa, word);
      members.append(length - others, word);
      appendAny(others - before, nfa, word);
    } else {
      if (random.nextInt(3) == 0) {
        members.append(random.nextInt(length + 1), word);
      }
      members.append(length - word.size(), word);
    }
    return word.toArray();
  }

  private void appendAny(int count, Nfa nfa, IntList word) {
    for (int i = 0; i < count; i++) {
      word.add(random.nextInt(nfa.letterCount()));
    }
  }
}
