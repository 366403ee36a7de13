package org.convexlang.internal.route;

import java.util.function.Function;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.internal.automata.Preparer;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * The forms of an automaton whose construction cannot pause. It is given up once it has used its
 * steps, and begun again when twice as many are allowed, so at most half of the work is lost.
 */
final class BuiltSource implements FormSource {
  private final Function<Budget, Reduction> construction;
  private final Plan plan;
  private final Budget budget;

  private @Nullable Preparer forms;
  private @Nullable Limit failure;

  /** The steps that the last attempt spent, whether it succeeded, failed or was given up. */
  private long cost = -1;

  BuiltSource(Function<Budget, Reduction> construction, Plan plan, Budget budget) {
    this.construction = construction;
    this.plan = plan;
    this.budget = budget;
  }

  @Override
  public synchronized @Nullable Preparer within(long steps, Budget caller) {
    long allowed = Long.highestOneBit(steps);
    if (forms == null && failure == null && allowed > cost) {
      build(allowed);
    }
    if (failure != null && cost <= allowed) {
      throw new LimitException(failure);
    }
    return cost <= allowed ? forms : null;
  }

  private void build(long allowed) {
    Budget own = budget.forkUpTo(allowed);
    try {
      forms = new Preparer(Budget.guard(() -> construction.apply(own)), plan.forms(), budget);
      cost = own.spent();
    } catch (Budget.OutOfSteps e) {
      cost = allowed;
    } catch (LimitException e) {
      failure = e.limit();
      cost = own.spent();
    } finally {
      own.release();
    }
  }

  @Override
  public synchronized void close() {
    if (forms != null) {
      forms.close();
    }
  }
}
