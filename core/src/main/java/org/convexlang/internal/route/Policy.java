package org.convexlang.internal.route;

import com.google.common.primitives.Ints;
import java.util.List;
import org.convexlang.internal.automata.Nfa;

/**
 * Says in which order the routes play, and how much of each round they get. A route knows its own
 * method and nothing of the others, so all that weighs one against another stands here. None of it
 * can change a verdict. {@code bench/run routes} measures what each route earns, and
 * docs/performance.md has the figures.
 */
final class Policy {
  /**
   * A way to learn something about a problem, and the multiple of a round's allowance that it gets.
   */
  enum Method {
    SOURCE_SCAN("source-scan", 1),
    GRAPH("graph", 1),
    PUMPING("pumping", 1),
    OPTIONAL_LETTERS("optional-letters", 1),
    PREFIX_SCAN("prefix-scan", 1),
    DESCENT("descent", 1),
    // All the problems of a language share its one table, and each would pay for a search alone.
    INCLUSION_ORDER("inclusion-order", 256),
    FINITE_LANGUAGE("finite-language", 1),
    PACKED("packed", 1),
    // These two can only prove that a DFA is convex. They get more, since a DFA for which the other
    // routes have long found no witness is most likely convex.
    DOWN_SETS("down-sets", 16),
    BELOW_MEMBERS("below-members", 8),
    EMPTINESS("emptiness", 1),
    ONE_STEP("one-step", 1),
    CYCLE("cycle", 1),
    PROBE("probe", 1);

    final String routeName;
    private final int weight;

    Method(String routeName, int weight) {
      this.routeName = routeName;
      this.weight = weight;
    }
  }

  /** A place in the order of play: a method, and the automaton that it runs on. */
  record Row(Method method, Subject subject) {
    Row(Method method) {
      this(method, Subject.SMALLEST);
    }

    String name() {
      return subject == Subject.REVERSED ? "reversed-" + method.routeName : method.routeName;
    }
  }

  /** The routes that have the first look, which is all that a small input needs. */
  static final List<Row> OPENING =
      List.of(new Row(Method.SOURCE_SCAN), new Row(Method.GRAPH), new Row(Method.PUMPING));

  /**
   * The routes that join in if a problem is still open. An earlier one plays earlier in a round.
   */
  static final List<Row> LATER =
      List.of(
          new Row(Method.OPTIONAL_LETTERS),
          new Row(Method.PREFIX_SCAN),
          new Row(Method.DESCENT),
          new Row(Method.INCLUSION_ORDER),
          new Row(Method.FINITE_LANGUAGE),
          new Row(Method.PACKED),
          new Row(Method.DOWN_SETS),
          new Row(Method.BELOW_MEMBERS),
          new Row(Method.EMPTINESS),
          new Row(Method.ONE_STEP),
          new Row(Method.CYCLE),
          new Row(Method.PACKED, Subject.LARGE_DFA),
          new Row(Method.DOWN_SETS, Subject.LARGE_DFA),
          new Row(Method.BELOW_MEMBERS, Subject.LARGE_DFA),
          new Row(Method.EMPTINESS, Subject.LARGE_DFA),
          new Row(Method.ONE_STEP, Subject.LARGE_DFA),
          new Row(Method.CYCLE, Subject.LARGE_DFA),
          new Row(Method.PACKED, Subject.REVERSED),
          new Row(Method.ONE_STEP, Subject.REVERSED),
          new Row(Method.CYCLE, Subject.REVERSED),
          new Row(Method.PROBE));

  /** The allowance of the first look, and that of the first round after it. */
  static final long OPENING_STEPS = 8_000_000;

  static final long FIRST_STEPS = 1 << 15;

  /** A round with a smaller allowance than this is over before a thread has started. */
  static final long THREADED_STEPS = 1 << 17;

  /** An automaton whose arcs grow so many times without its ε-moves is also studied with them. */
  static final long COSTLY_GROWTH_OF_ARCS = 64;

  /** A DFA spares a product its subsets, which is worth so many times the states. */
  static final long WORTH_OF_A_DFA = 8;

  /** A product with no subsets gains less from a DFA, which only spares it pairs of runs. */
  static final long WORTH_OF_A_DFA_WITHOUT_SUBSETS = 2;

  /** A DFA that takes longer than this is better made from the reduced NFA, once that is there. */
  static final long EASY_DFA_STEPS = 500_000;

  /**
   * Simulation is polynomial and helps nearly always, so it gets this multiple of the other forms'
   * steps.
   */
  static final long WEIGHT_OF_SIMULATION = 4;

  /**
   * Drawing words never ends by itself, so it stops at an allowance that only the hardest inputs
   * reach.
   */
  static final long MOST_STEPS_OF_PROBING = 1L << 27;

  /**
   * A search with a shorter queue is going down a few long paths, which no other route does better.
   */
  private static final int NARROW_QUEUE = 64;

  private static final int WEIGHT_WHILE_NARROW = 32;

  /** Past this length of w, a search of an NFA's subsets seldom gets there before a probe does. */
  private static final int DEEP_WITNESS = 256;

  /**
   * The most that JGraphT gets for an NFA in the first look, where one vertex can cost a large
   * subset.
   */
  private static final long GRAPH_STEPS_ON_AN_NFA = 500_000;

  private Policy() {}

  /** Returns the steps that a route may spend on an automaton, out of a round's allowance. */
  static long steps(Route route, long allowance, Nfa on, Finding known) {
    long steps = route.row.method().weight * allowance;
    return switch (route.row.method()) {
      case GRAPH ->
          on.isDeterministic() || route.plan.isGraphAlone()
              ? steps
              : Math.min(steps, Math.max(GRAPH_STEPS_ON_AN_NFA, steps / 16));
      // Until convexity has a witness, the smaller product of the one-step route is the better bet.
      case PACKED -> !known.hasVerdict() && hasOneStepRival(route, on) ? steps / 8 : steps;
      case PROBE ->
          on.isDeterministic()
              ? steps / 4
              : Math.max(known.floor().w(), on.shortest(Nfa.START)) < DEEP_WITNESS
                  ? steps
                  : 4 * steps;
      default -> steps;
    };
  }

  private static boolean hasOneStepRival(Route route, Nfa on) {
    return route.problem instanceof PropertyProblem property
        && property.specFor(route.row).gainsFromOneStep(on);
  }

  /** Returns the steps that a best-first search may spend while it has so many vertices waiting. */
  static long stepsWithQueue(int waiting, long allowance) {
    return waiting < NARROW_QUEUE ? WEIGHT_WHILE_NARROW * allowance : 0;
  }

  /**
   * Returns the steps with which JGraphT's route seeks the minimal DFA, before it takes the NFA.
   */
  static long stepsForTheGraphsDfa(long allowance, Plan plan) {
    return plan.isGraphAlone() ? allowance : allowance / 16;
  }

  /** Returns the steps for a DFA that was not easy, which may well be too large. */
  static long stepsForAHardDfa(long preparation) {
    return preparation / 2;
  }

  /**
   * Returns the steps for each form of an automaton. Forms serve all the problems that are open.
   */
  static long stepsForPreparation(long allowance, int openProblems) {
    return allowance * Ints.constrainToRange(openProblems, 3, 16);
  }

  /**
   * Returns the allowance of a problem that nobody asked. One that may settle an asked problem by
   * holding gets half. One that helps only by failing gets less, since witnesses are mostly found
   * early or never.
   */
  static long stepsOfAHelper(long allowance, boolean helpsByHolding) {
    return allowance / (helpsByHolding ? 2 : 8);
  }
}
