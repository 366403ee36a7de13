package org.convexlang.internal.route;

import org.convexlang.Engine;
import org.convexlang.Finiteness;
import org.convexlang.Verdict;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.product.Lengths;
import org.convexlang.internal.product.WitnessPath;
import org.convexlang.internal.search.BestFirstSearch;
import org.jspecify.annotations.Nullable;

/**
 * What is known about one problem. A route returns one, and two of them add up to another.
 *
 * @param witness the least one known, which a property that fails has, unless it is too long to
 *     spell
 * @param floor lengths that no witness is below
 * @param route the name of what gave the verdict
 * @param engine packed if any route but JGraphT's had a part in this
 */
public record Finding(
    Verdict verdict,
    @Nullable WitnessPath witness,
    Lengths floor,
    Finiteness finiteness,
    String route,
    Engine engine) {

  /** The route of a property that has no verdict. */
  public static final String NO_ROUTE = "none";

  static final Finding NOTHING = atLeast(Lengths.ZERO);

  static final Finding HOLDS =
      new Finding(Verdict.HOLDS, null, Lengths.UNBOUNDED, Finiteness.NONE, NO_ROUTE, Engine.GRAPH);

  /** A property that fails infinitely often, though no witness could be spelled. */
  static final Finding FAILS_WITHOUT_WITNESS =
      new Finding(Verdict.FAILS, null, Lengths.ZERO, Finiteness.INFINITE, NO_ROUTE, Engine.GRAPH);

  /** Returns the finding that no witness is below these lengths. */
  static Finding atLeast(Lengths floor) {
    return new Finding(Verdict.UNKNOWN, null, floor, Finiteness.UNKNOWN, NO_ROUTE, Engine.GRAPH);
  }

  /** Returns the finding that there is this witness. */
  static Finding fails(WitnessPath witness) {
    return new Finding(
        Verdict.FAILS, witness, Lengths.ZERO, Finiteness.UNKNOWN, NO_ROUTE, Engine.GRAPH);
  }

  /** Returns the finding that there is this witness, and no less one. */
  static Finding failsMinimally(WitnessPath witness) {
    return fails(witness).and(atLeast(witness.lengths()));
  }

  /** Returns what a search has shown, given the part of its floor that holds for the problem. */
  static Finding of(BestFirstSearch search, LetteredNfa on, Finding known, Lengths floor) {
    if (!search.floor().isBelow(Lengths.UNBOUNDED)) {
      return HOLDS;
    }
    Finding found = atLeast(floor);
    return search.bound().isBelow(known.bound())
        ? found.and(fails(new WitnessPath(search.steps().orElseThrow(), on.letters())))
        : found;
  }

  /** Returns how many witnesses there are against a property that is known to fail. */
  static Finding counted(boolean isInfinite) {
    Finiteness count = isInfinite ? Finiteness.INFINITE : Finiteness.FINITE;
    return new Finding(Verdict.UNKNOWN, null, Lengths.ZERO, count, NO_ROUTE, Engine.GRAPH);
  }

  /** Returns the same facts, credited to a route. */
  Finding by(String name, Engine used) {
    return new Finding(verdict, witness, floor, finiteness, hasVerdict() ? name : NO_ROUTE, used);
  }

  /** Returns the same facts about the words read backwards. */
  Finding reversed() {
    return new Finding(
        verdict, witness == null ? null : witness.reversed(), floor, finiteness, route, engine);
  }

  /** Returns all that both findings know. Where they are equally good, this one's facts stay. */
  Finding and(Finding later) {
    Finding first = hasVerdict() ? this : later;
    return new Finding(
        first.verdict,
        later.bound().isBelow(bound()) ? later.witness : witness,
        floor.isBelow(later.floor) ? later.floor : floor,
        finiteness == Finiteness.UNKNOWN ? later.finiteness : finiteness,
        first.route,
        engine == Engine.PACKED ? engine : later.engine);
  }

  /** Returns whether this finding has any fact that the other lacks. */
  boolean addsTo(Finding known) {
    return (hasVerdict() && !known.hasVerdict())
        || bound().isBelow(known.bound())
        || known.floor.isBelow(floor)
        || (finiteness != Finiteness.UNKNOWN && known.finiteness == Finiteness.UNKNOWN)
        || (engine == Engine.PACKED && known.engine != Engine.PACKED);
  }

  public boolean hasVerdict() {
    return verdict != Verdict.UNKNOWN;
  }

  /** Returns the lengths of the witness, or unbounded ones if there is none. */
  Lengths bound() {
    return witness == null ? Lengths.UNBOUNDED : witness.lengths();
  }

  /**
   * Returns whether the property is proved, or fails with a witness that is shown to be minimal.
   */
  public boolean isSettled() {
    return hasVerdict() && !floor.isBelow(bound());
  }

  /** Returns whether the property fails, and its witnesses have not been counted. */
  boolean needsCounting() {
    return verdict == Verdict.FAILS && finiteness == Finiteness.UNKNOWN;
  }

  /** Returns whether nothing is left to learn. */
  public boolean isComplete() {
    return isSettled() && !needsCounting();
  }
}
