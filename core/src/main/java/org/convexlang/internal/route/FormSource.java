package org.convexlang.internal.route;

import java.util.Set;
import org.convexlang.LimitException;
import org.convexlang.internal.automata.Form;
import org.convexlang.internal.automata.Preparer;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * Where a problem's routes get the forms of their automaton, which may itself take work to build.
 */
interface FormSource extends AutoCloseable {
  /**
   * Returns the forms, or null if the automaton costs more than so many steps. The answer depends
   * on the steps alone, and not on who asked before.
   *
   * @throws LimitException if the caller's limits are reached, or the automaton cannot be built
   */
  @Nullable Preparer within(long steps, Budget caller);

  /** Returns the number of states of the automaton as it was given, or 0 if it has to be built. */
  default int stateCount() {
    return 0;
  }

  /** Gives back the memory of the forms that were left unfinished. */
  @Override
  void close();

  /** Returns the source of an automaton that is there already. */
  static FormSource of(Reduction automaton, Set<Form> permitted, Budget budget) {
    Preparer forms = new Preparer(automaton, permitted, budget);
    return new FormSource() {
      @Override
      public Preparer within(long steps, Budget caller) {
        return forms;
      }

      @Override
      public int stateCount() {
        return automaton.stateCount();
      }

      @Override
      public void close() {
        forms.close();
      }
    };
  }
}
