package org.convexlang.internal.search;

/**
 * The sizes at which a decision changes route. They affect speed and never a verdict, so tests
 * lower them to send small automata down the routes of large ones. docs/architecture.md has the
 * reasons.
 *
 * @param graphSize the largest product that JGraphT searches unless it is forced to
 * @param minimisedArcs a DFA with more arcs is first searched as it is, which may well cost less
 *     than minimising it
 * @param subsets determinising an NFA counts as cheap within about this many subsets
 */
public record Thresholds(int graphSize, int minimisedArcs, int subsets) {
  public static final Thresholds DEFAULT = new Thresholds(5_000, 20_000, 20_000);
}
