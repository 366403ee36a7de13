package org.convexlang.internal.route;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.List;
import org.convexlang.Limit;
import org.convexlang.internal.limit.Workers;
import org.jspecify.annotations.Nullable;

/**
 * Decides problems by giving their routes turns, with allowances that double. So nothing easy waits
 * behind anything hard, and a result costs a small multiple of its best route. The planner knows
 * neither what a problem asks nor how a route works.
 *
 * <p>The routes of one round all start from what was known when it began, and their findings are
 * taken in the order of the turns. So they can share the threads, and no answer depends on how many
 * there are.
 */
public final class Planner {
  /** Hears how the work goes on the problems that were asked. It may be called from any thread. */
  public interface Observer {
    /** Hears once that a problem has its verdict. */
    default void onVerdict(Problem problem) {}

    /** Hears once that nothing more will be learnt about a problem. */
    default void onEnd(Problem problem) {}
  }

  private final Plan plan;
  private final int threads;
  private final Observer observer;

  private final List<Problem> problems = new ArrayList<>();
  private final List<Turn> turns = new ArrayList<>();
  private final List<Turn> crowdedOut = new ArrayList<>();

  /** The time limit or the interrupt that has ended all work. */
  private @Nullable Limit stop;

  // The state of the round in hand: how many turns have been taken in, and whether any had news.
  private int taken;
  private boolean hasNews;

  Planner(Plan plan, int threads, Observer observer) {
    this.plan = plan;
    this.threads = threads;
    this.observer = observer;
  }

  /** Decides these different problems, which have their first look in this order. */
  void decide(List<Problem> given) {
    problems.addAll(given);
    List<Turn> waiting = open();
    if (stop == null && countOpen() > 0) {
      turns.addAll(waiting);
      addHelpers(given);
      for (Problem problem : problems) {
        for (Policy.Row row : Policy.LATER) {
          enter(problem, row);
        }
      }
      playRounds();
      retryAlone();
    }
    // The budget may go on to other work, which needs the memory of the routes that were stopped.
    waiting.forEach(Turn::leave);
    turns.forEach(Turn::leave);
    for (Problem problem : given) {
      end(problem);
    }
  }

  private int countOpen() {
    int open = 0;
    for (Problem problem : problems) {
      open += problem.isAsked() && problem.isOpen() ? 1 : 0;
    }
    return open;
  }

  /**
   * Gives the opening routes a head start, one problem after another, and returns the turns that
   * are not done. Each problem has two turns. The first seeks the verdict, in the given order,
   * since a stronger property proves the weaker. The second counts the witnesses, in the opposite
   * order, since infinitely many against a weaker property are also against the stronger.
   */
  private List<Turn> open() {
    List<List<Turn>> byProblem = new ArrayList<>();
    for (Problem problem : problems) {
      for (Policy.Row row : Policy.OPENING) {
        enter(problem, row);
      }
      byProblem.add(playOpening(List.of()));
    }
    List<Turn> waiting = new ArrayList<>();
    for (List<Turn> left : Lists.reverse(byProblem)) {
      waiting.addAll(0, playOpening(left));
    }
    return waiting;
  }

  /**
   * Plays one round of the head start with these turns too, and returns those that stay. An
   * automaton with more states than JGraphT's product may have vertices gets no head start.
   */
  private List<Turn> playOpening(List<Turn> more) {
    turns.addAll(more);
    turns.removeIf(Turn::leaveIfDone);
    if (stop == null
        && !turns.isEmpty()
        && turns.get(0).problem.source.stateCount() <= plan.graphVertices()) {
      playRound(plan.openingSteps(), 1);
    }
    List<Turn> staying = List.copyOf(turns);
    turns.clear();
    return staying;
  }

  private void addHelpers(List<Problem> given) {
    for (Problem asked : given) {
      if (!asked.isAsked() || !asked.isOpen()) {
        continue;
      }
      for (Problem helper : asked.helpers(plan)) {
        if (helper.isAsked()) {
          problems.add(helper);
        }
        helper.serves.add(asked);
        gather(helper);
      }
    }
  }

  private void enter(Problem problem, Policy.Row row) {
    Route route =
        problem.isOpen() && plan.usesRoute().test(row.name()) ? problem.route(row, plan) : null;
    if (route != null && route.mayAddTo(problem.finding)) {
      turns.add(new Turn(route));
    }
  }

  private void playRounds() {
    for (long steps = plan.firstSteps();
        stop == null && !turns.isEmpty() && steps < plan.lastSteps(); ) {
      long preparation = Policy.stepsForPreparation(steps, countOpen());
      for (Problem problem : problems) {
        problem.preparation = Math.max(problem.preparation, preparation);
      }
      // What was learnt may give a route something to do with the allowance that it has already.
      if (!playRound(steps, steps < Policy.THREADED_STEPS ? 1 : threads)) {
        steps *= 2;
      }
    }
  }

  /** A route that ran out of memory beside others may yet succeed with all of it to itself. */
  private void retryAlone() {
    for (Turn turn : List.copyOf(crowdedOut)) {
      if (stop == null && turn.problem.isAsked()) {
        enter(turn.problem, turn.row);
        playRounds();
      }
    }
  }

  /** Gives each route one turn, and returns whether a verdict or a witness was found. */
  private boolean playRound(long allowance, int maxThreads) {
    taken = 0;
    hasNews = false;
    turns.forEach(Turn::beginRound);
    Workers.forEach(
        turns,
        maxThreads,
        turn -> {
          turn.play(allowance);
          takeIn(turn);
        });
    turns.removeIf(Turn::leaveIfDone);
    return hasNews;
  }

  /** Takes in the findings of all the turns that have been played with none missing before them. */
  private synchronized void takeIn(Turn played) {
    played.isPlayed = true;
    for (; taken < turns.size() && turns.get(taken).isPlayed; taken++) {
      Turn turn = turns.get(taken);
      if (turn.isWanted()) {
        noteLimit(turn);
        learn(turn.problem, turn.result);
      }
    }
  }

  private void noteLimit(Turn turn) {
    if (turn.limit == Limit.TIME || turn.limit == Limit.INTERRUPTED) {
      stop = turn.limit;
    } else if (turn.limit != null) {
      turn.problem.limit = turn.limit;
      if (turn.wasCrowdedOut) {
        crowdedOut.add(turn);
      }
    }
  }

  private void learn(Problem problem, Finding found) {
    if (!update(problem, found)) {
      return;
    }
    gather(problem);
    spread(problem);
    for (Turn turn : turns) {
      if (!turn.isWanted()) {
        turn.cancel();
      }
    }
  }

  /**
   * Adds what follows from one problem for all the others, and from those for any that they serve.
   */
  private void spread(Problem from) {
    for (Problem other : problems) {
      if (!other.equals(from) && other.isOpen() && update(other, other.impliedBy(from))) {
        for (Problem served : other.serves) {
          if (served.isOpen()) {
            update(served, served.impliedBy(other));
          }
        }
      }
    }
  }

  /** Adds what follows for one problem from all the others. */
  private void gather(Problem problem) {
    for (Problem other : problems) {
      if (!other.equals(problem) && problem.isOpen()) {
        update(problem, problem.impliedBy(other));
      }
    }
  }

  /** Returns whether the finding was news. */
  private boolean update(Problem problem, Finding found) {
    Finding before = problem.finding;
    if (!found.addsTo(before)) {
      return false;
    }
    Finding after = before.and(found);
    problem.finding = after;
    hasNews |= after.verdict() != before.verdict() || after.bound().isBelow(before.bound());
    if (problem.isAsked() && after.verdict() != before.verdict()) {
      observer.onVerdict(problem);
    }
    if (!problem.isOpen()) {
      end(problem);
    }
    return true;
  }

  private void end(Problem problem) {
    if (problem.isAsked() && !problem.isAnnounced) {
      problem.isAnnounced = true;
      problem.limit = stop != null ? stop : problem.limit;
      observer.onEnd(problem);
    }
  }
}
