package org.convexlang.internal.route;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.convexlang.Engine;
import org.convexlang.internal.automata.Form;
import org.convexlang.internal.graph.ShortestWalk;

/**
 * What the planner may use. A plan affects speed and never a verdict, so tests narrow it to send
 * small automata down one route alone.
 *
 * @param usesRoute says by its name whether a route takes part
 * @param forms the forms of the automaton that may be prepared
 * @param graphVertices the largest product that JGraphT answers
 * @param openingSteps the allowance for the first look at an automaton of ordinary size
 * @param firstSteps the allowance in the first round of turns
 * @param lastSteps the allowance at which the rounds end
 * @param asksOthers whether properties that were not asked are decided for the sake of those that
 *     were
 * @param goal how much is to be learnt about each property or inclusion that is asked
 */
public record Plan(
    Predicate<String> usesRoute,
    Set<Form> forms,
    int graphVertices,
    long openingSteps,
    long firstSteps,
    long lastSteps,
    boolean asksOthers,
    Goal goal) {

  /**
   * No machine can do so many steps. A route that is still there at this allowance is idle, and is
   * waiting for a form or a fact that will not come, so the rounds end.
   */
  private static final long LAST_STEPS = 1L << 52;

  /** Makes a plan whose rounds go on for as long as any route has work. */
  public Plan(
      Predicate<String> usesRoute,
      Set<Form> forms,
      int graphVertices,
      long openingSteps,
      long firstSteps,
      boolean asksOthers) {
    this(
        usesRoute,
        forms,
        graphVertices,
        openingSteps,
        firstSteps,
        LAST_STEPS,
        asksOthers,
        Goal.COUNT);
  }

  /** Returns the plan for the caller's choice of engine. */
  public static Plan of(Engine engine) {
    boolean isGraph = engine == Engine.GRAPH;
    // Pumping searches no product, so no choice of engine leaves it out.
    return new Plan(
        name ->
            engine == Engine.AUTO
                || name.equals(Policy.Method.PUMPING.routeName)
                || name.equals(Policy.Method.GRAPH.routeName) == isGraph,
        EnumSet.allOf(Form.class),
        isGraph ? Integer.MAX_VALUE : ShortestWalk.GRAPH_VERTICES,
        Policy.OPENING_STEPS,
        Policy.FIRST_STEPS,
        !isGraph);
  }

  /** Returns the names of all routes, in the order of their turns. */
  public static List<String> routeNames() {
    return Stream.concat(Policy.OPENING.stream(), Policy.LATER.stream())
        .map(Policy.Row::name)
        .distinct()
        .toList();
  }

  /** Returns the same plan with another goal. */
  public Plan withGoal(Goal wanted) {
    return new Plan(
        usesRoute, forms, graphVertices, openingSteps, firstSteps, lastSteps, asksOthers, wanted);
  }

  /** Returns the same plan without the routes of some names. */
  public Plan without(Predicate<String> isLeftOut) {
    return new Plan(
        usesRoute.and(isLeftOut.negate()),
        forms,
        graphVertices,
        openingSteps,
        firstSteps,
        lastSteps,
        asksOthers,
        goal);
  }

  /**
   * Returns whether JGraphT takes products of every size, so that it need leave no steps to others.
   */
  boolean isGraphAlone() {
    return graphVertices == Integer.MAX_VALUE;
  }

  /** How much is wanted of a problem. Each goal includes those before it. */
  public enum Goal {
    VERDICT,
    MINIMAL_WITNESS,
    COUNT;

    boolean isMetBy(Finding finding) {
      return this == COUNT
          ? finding.isComplete()
          : this == VERDICT ? finding.hasVerdict() : finding.isSettled();
    }
  }
}
