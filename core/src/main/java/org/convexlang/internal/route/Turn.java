package org.convexlang.internal.route;

import org.convexlang.Engine;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.jspecify.annotations.Nullable;

/** One route's place in the rounds of a {@link Planner}, and what came of its last turn. */
final class Turn {
  final Problem problem;
  final Policy.Row row;

  /** Null once it has left, so that its memory is free. */
  private volatile @Nullable Route route;

  /** What was known when the round began. */
  private Finding known = Finding.NOTHING;

  private boolean mayStart;
  private volatile boolean isCancelled;

  Finding result = Finding.NOTHING;
  @Nullable Limit limit;
  boolean wasCrowdedOut;
  boolean isPlayed;

  Turn(Route route) {
    this.problem = route.problem;
    this.row = route.row;
    this.route = route;
  }

  /** Returns whether the route is still there, and what it may find is still wanted. */
  boolean isWanted() {
    Route present = route;
    return present != null && problem.isOpen() && present.mayAddTo(problem.finding);
  }

  void beginRound() {
    known = problem.finding;
    mayStart = problem.mayStart();
    result = Finding.NOTHING;
    isPlayed = false;
  }

  /** Lets the route go on. This is the one method that runs beside the planner's own work. */
  void play(long allowance) {
    Route playing = route;
    if (playing == null || isCancelled || !mayStart) {
      return;
    }
    try {
      playing.budget.checkTime();
      result = playing.resume(known, problem.share(allowance));
      limit = playing.limit();
    } catch (LimitException e) {
      limit = e.limit();
    } catch (OutOfMemoryError e) {
      // A budget cannot see what else fills the heap. All that the route held is garbage now.
      limit = Limit.MEMORY;
    }
    // A route whose own memory was still within the limit is worth another try on its own.
    wasCrowdedOut = limit == Limit.MEMORY && playing.budget.memoryShare() <= 1;
    boolean hasSearched = playing.budget.spent() > 0 || result.hasVerdict();
    result = result.by(row.name(), hasSearched ? playing.engine() : Engine.GRAPH);
    if (limit != null) {
      playing.budget.release();
    }
  }

  /** Stops a route that is no longer wanted, even in the middle of its turn. */
  void cancel() {
    Route playing = route;
    if (playing != null) {
      isCancelled = true;
      playing.budget.cancel();
    }
  }

  /** Lets go of a route that has ended or is not wanted, and returns whether it has left. */
  boolean leaveIfDone() {
    Route present = route;
    if (present != null && (limit != null || present.isRetired() || !isWanted())) {
      leave();
    }
    return route == null;
  }

  /** Lets go of the route, and gives its memory back. */
  void leave() {
    Route present = route;
    if (present != null) {
      present.budget.release();
      route = null;
    }
  }
}
