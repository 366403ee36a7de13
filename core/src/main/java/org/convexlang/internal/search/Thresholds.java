package org.convexlang.internal.search;

import org.convexlang.internal.automata.Nfa;

/**
 * The sizes at which a decision changes route. They affect speed and never a verdict, so tests
 * lower them to send small automata down the routes of large ones. docs/architecture.md has the
 * reasons.
 *
 * @param graphSize the largest product that JGraphT searches unless it is forced to
 * @param minimisedArcs a DFA with more arcs is first searched as it is, which may well cost less
 *     than minimising it
 * @param subsets determinising an NFA counts as cheap within about this many subsets
 * @param easySize a property with a larger product waits until the easy ones of its call are done
 * @param width a search that averages this many vertices in a layer races a shorter proof
 * @param patience the effort, in edges, that a search gets at any width
 */
public record Thresholds(
    int graphSize, int minimisedArcs, int subsets, int easySize, int width, int patience) {
  public static final Thresholds DEFAULT =
      new Thresholds(5_000, 20_000, 20_000, 50_000, 64, 16_000);

  /** Returns the patience, with more for an automaton on which other routes cost more to set up. */
  long allowance(Nfa nfa) {
    return Math.min(nfa.arcCount(), 64L * patience - 64) + patience;
  }
}
