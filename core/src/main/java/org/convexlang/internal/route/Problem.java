package org.convexlang.internal.route;

import java.util.ArrayList;
import java.util.List;
import org.convexlang.Limit;
import org.convexlang.internal.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * One thing for the {@link Planner} to decide, and what is known of it so far. A problem says which
 * routes apply to it, and what follows for it from other problems. It belongs to one call.
 *
 * <p>A problem is either <em>asked</em> by the caller, or is a <em>helper</em> that is decided only
 * for the sake of those that it serves.
 */
public abstract class Problem {
  final FormSource source;
  final Budget budget;
  final Plan.Goal goal;

  /** The problems that this one is decided for. None if it was asked. */
  final List<Problem> serves = new ArrayList<>();

  Finding finding = Finding.NOTHING;

  /** The last limit that one of its routes met. */
  @Nullable Limit limit;

  boolean isAnnounced;

  /** The steps for each form. They are raised between rounds, so a round's routes see the same. */
  volatile long preparation;

  Problem(FormSource source, Budget budget, Plan.Goal goal) {
    this.source = source;
    this.budget = budget;
    this.goal = goal;
  }

  /** Returns a new route for a row of the policy, or null if its method does not apply. */
  abstract @Nullable Route route(Policy.Row row, Plan plan);

  /** Returns what another problem's finding adds to this one's. */
  Finding impliedBy(Problem other) {
    return Finding.NOTHING;
  }

  /** Returns the problems that may settle this one, if the first look has not. */
  List<? extends Problem> helpers(Plan plan) {
    return List.of();
  }

  /** Returns whether its routes may begin, since whatever they wait for has happened. */
  boolean mayStart() {
    return true;
  }

  /** Returns whether all that is wanted of the problem is known. */
  boolean isSolved() {
    return goal.isMetBy(finding);
  }

  /** Returns the part of a round's allowance that its routes get. */
  long share(long allowance) {
    return allowance;
  }

  /** Returns what is known. */
  public Finding finding() {
    return finding;
  }

  /** Returns the limit that left the finding short of what was wanted. */
  public @Nullable Limit limit() {
    return isSolved() ? null : limit;
  }

  /** Returns a length within which a problem with no verdict has no witness, or 0. */
  public int searchedLength() {
    return 0;
  }

  final boolean isAsked() {
    return serves.isEmpty();
  }

  /** Returns whether more is wanted. A helper is wanted while one that it serves lacks its goal. */
  final boolean isOpen() {
    if (isSolved()) {
      return false;
    }
    for (Problem served : serves) {
      if (!served.isSolved() && !goal.isMetBy(served.finding)) {
        return true;
      }
    }
    return isAsked();
  }
}
