package org.convexlang.internal.automata;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.limit.Resumable;
import org.jspecify.annotations.Nullable;

/**
 * Prepares the forms of an automaton for one call, by turns and for all its threads. A form is
 * given to whoever allows as many steps as it cost, and to no one else. So what a route sees
 * depends neither on who paid for the form, nor on what earlier calls have left in the {@link
 * Reduction}.
 */
public final class Preparer implements AutoCloseable {
  /** The steps after which a thread that is preparing looks at its own limits. */
  private static final long SLICE = 1 << 16;

  /** Trimming always gets these steps for each arc, since reading the input has cost as much. */
  private static final long FREE_STEPS_PER_ARC = 16;

  /**
   * The form that another is made from may cost this multiple of the steps allowed for the other.
   * It is usually there already.
   */
  private static final long BASE_SHARE = 8;

  private final Reduction reduction;
  private final Budget budget;
  private final Set<Form> permitted;
  private final Map<Form, Preparation> preparations = new EnumMap<>(Form.class);

  /** Takes the forms that may be used, of which {@link Form#TRIMMED} must be one. */
  public Preparer(Reduction reduction, Set<Form> permitted, Budget budget) {
    this.reduction = reduction;
    this.permitted = permitted;
    this.budget = budget;
    for (Form form : Form.values()) {
      preparations.put(form, new Preparation(form));
    }
  }

  /** Returns the automaton as it was built. */
  public SourceNfa source() {
    return reduction.source();
  }

  /**
   * Returns the form if it costs no more than the allowance.
   *
   * @throws LimitException if the caller's limits are reached, or the form is too large
   */
  public Optional<LetteredNfa> get(Form form, long allowance, Budget caller) {
    return permitted.contains(form)
        ? Objects.requireNonNull(preparations.get(form)).within(allowance, caller)
        : Optional.empty();
  }

  /** Returns {@link Form#TRIMMED}, whatever it costs within the caller's limits. */
  public LetteredNfa trimmed(Budget caller) {
    return get(Form.TRIMMED, Long.MAX_VALUE, caller).orElseThrow();
  }

  /** Like {@link #get}, for a form that can be done without if it is too large. */
  public Optional<LetteredNfa> tryToGet(Form form, long allowance, Budget caller) {
    try {
      return get(form, allowance, caller);
    } catch (LimitException e) {
      Budget.rethrowUnlessSize(e);
      return Optional.empty();
    }
  }

  /** Gives back the memory of the forms that were left unfinished. */
  @Override
  public void close() {
    preparations.values().forEach(Preparation::end);
  }

  private static Resumable<LetteredNfa> start(Form form, LetteredNfa base, Budget own) {
    Resumable<Nfa> work = form.from(base.nfa(), own);
    return steps ->
        work.advance(steps).map(nfa -> LetterMerging.merge(base.with(Trimming.trim(nfa)), own));
  }

  /** One form: not begun, under way, done, or found to be too large. */
  private final class Preparation {
    private final Form form;
    private final ReentrantLock lock = new ReentrantLock();
    private volatile Reduction.@Nullable Prepared result;
    private volatile @Nullable LetteredNfa base;
    private @Nullable Budget own;
    private @Nullable Resumable<LetteredNfa> work;
    private @Nullable Limit failure;

    /** The steps that the work has been given so far. */
    private long given = -1;

    Preparation(Form form) {
      this.form = form;
      this.result = reduction.prepared(form);
    }

    Optional<LetteredNfa> within(long allowance, Budget caller) {
      if (form != Form.TRIMMED) {
        LetteredNfa from =
            get(form.base(), BASE_SHARE * Math.min(allowance, Long.MAX_VALUE / 32), caller)
                .orElse(null);
        if (from == null || form.entryCost(from.nfa()) > allowance) {
          return Optional.empty();
        }
        base = from;
      }
      long free = form == Form.TRIMMED ? FREE_STEPS_PER_ARC * (reduction.arcCount() + 1L) : 0;
      long steps = Math.min(allowance, Long.MAX_VALUE / 2) + free;
      if (result == null) {
        acquire(caller);
        try {
          prepare(steps, caller);
        } finally {
          lock.unlock();
        }
      }
      Reduction.Prepared done = result;
      return done != null && done.cost() <= steps
          ? Optional.of(done.automaton())
          : Optional.empty();
    }

    /**
     * The steps are given in amounts that do not depend on the caller, and so neither does the
     * cost.
     */
    private void prepare(long steps, Budget caller) {
      while (result == null && next() <= steps) {
        if (failure != null) {
          throw new LimitException(failure);
        }
        caller.checkTime();
        try {
          advance(next());
        } catch (LimitException e) {
          fail(e.limit());
        } catch (OutOfMemoryError e) {
          fail(Limit.MEMORY);
        }
      }
    }

    private long next() {
      return given + 1 + Math.min(given + 1, Math.max(SLICE, given / 16));
    }

    private void advance(long steps) {
      Budget spending = own == null ? budget.fork() : own;
      own = spending;
      if (work == null) {
        LetteredNfa from = base;
        work = start(form, from == null ? LetteredNfa.of(source(), spending) : from, spending);
      }
      Optional<LetteredNfa> automaton = work.advance(steps);
      if (automaton.isPresent()) {
        result = reduction.keep(form, new Reduction.Prepared(automaton.get(), steps));
        end();
      } else if (form != Form.TRIMMED && spending.memoryShare() > Reduction.MEMORY_SHARE) {
        fail(Limit.MEMORY);
      } else {
        given = steps;
      }
    }

    private void fail(Limit limit) {
      failure = limit;
      end();
    }

    private void end() {
      work = null;
      if (own != null) {
        own.release();
      }
    }

    private void acquire(Budget caller) {
      try {
        while (!lock.tryLock(10, TimeUnit.MILLISECONDS)) {
          caller.checkTime();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new LimitException(Limit.INTERRUPTED);
      }
    }
  }
}
