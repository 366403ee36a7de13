package org.convexlang.internal.automata;

import java.math.BigInteger;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.convexlang.LimitException;
import org.convexlang.internal.limit.Budget;
import org.jspecify.annotations.Nullable;

/** One automaton, and those of its {@link Form}s that some call has finished. Safe to share. */
public final class Reduction {
  /** The share of the memory limit that a form may take while it is only one way among others. */
  static final double MEMORY_SHARE = 0.4;

  /** The steps for which a minimal DFA counts as cheap, and as many again for each 5,000 states. */
  private static final long CHEAP_STEPS = 8_000_000;

  /** A form, and the steps that it took. */
  record Prepared(LetteredNfa automaton, long cost) {}

  /** Null if the automaton was given in its trimmed form. */
  private final @Nullable SourceNfa source;

  private final int stateCount;
  private final int arcCount;
  private final Map<Form, Prepared> finished = new ConcurrentHashMap<>();
  private volatile boolean isMinimalCostly;

  public Reduction(SourceNfa source) {
    this(source, source.stateCount(), source.arcCount());
  }

  private Reduction(@Nullable SourceNfa source, int stateCount, int arcCount) {
    this.source = source;
    this.stateCount = stateCount;
    this.arcCount = arcCount;
  }

  /** Takes an automaton that is packed already, and has no ε-move. */
  public static Reduction of(LetteredNfa packed, Budget budget) {
    Nfa nfa = Trimming.trim(packed.nfa());
    Reduction reduction = new Reduction(null, nfa.stateCount(), nfa.arcCount());
    reduction.keep(Form.TRIMMED, new Prepared(LetterMerging.merge(packed.with(nfa), budget), 0));
    return reduction;
  }

  /** Returns the automaton as it was built, unless it was given packed. */
  public SourceNfa source() {
    return Objects.requireNonNull(source);
  }

  /** Returns the number of states as they were given. */
  public int stateCount() {
    return stateCount;
  }

  int arcCount() {
    return arcCount;
  }

  @Nullable Prepared prepared(Form form) {
    return finished.get(form);
  }

  /** Keeps a form, and returns the equal one that was kept first if two calls have made it. */
  Prepared keep(Form form, Prepared made) {
    return Objects.requireNonNullElse(finished.putIfAbsent(form, made), made);
  }

  /** Returns the automaton with no ε-move, no dead state and no two letters alike. */
  public LetteredNfa trimmed(Budget budget) {
    try (Preparer forms = new Preparer(this, EnumSet.allOf(Form.class), budget)) {
      return forms.trimmed(budget);
    }
  }

  /** Returns the minimal DFA if it is cheap and within the limits, or else {@link #trimmed}. */
  public LetteredNfa smallest(Budget budget) {
    LetteredNfa trimmed = trimmed(budget);
    Nfa nfa = trimmed.nfa();
    if (isMinimalCostly) {
      return trimmed;
    }
    long allowance =
        nfa.isDeterministic() ? Long.MAX_VALUE : CHEAP_STEPS * (1L + nfa.stateCount() / 5_000);
    try (Preparer forms = new Preparer(this, EnumSet.allOf(Form.class), budget)) {
      Optional<LetteredNfa> minimal = forms.get(Form.MINIMAL, allowance, budget);
      isMinimalCostly = minimal.isEmpty();
      return minimal.orElse(trimmed);
    } catch (LimitException e) {
      Budget.rethrowUnlessSize(e);
      return trimmed;
    }
  }

  /** Returns the number of words, or nothing if they are infinitely many. */
  public Optional<BigInteger> count(Budget budget) {
    return trimmed(budget).nfa().isFinite()
        ? Optional.of(Counting.words(minimal(budget), budget))
        : Optional.empty();
  }

  /** Lists the words lazily, shortest first. */
  public Iterator<List<String>> words(Budget budget) {
    return new Enumeration(smallest(budget), budget);
  }

  /** Returns the minimal DFA, whatever it costs within the budget. */
  public LetteredNfa minimal(Budget budget) {
    Prepared known = prepared(Form.MINIMAL);
    if (known != null) {
      return known.automaton();
    }
    LetteredNfa from = trimmed(budget);
    return LetterMerging.merge(from.with(Determinisation.minimalDfa(from.nfa(), budget)), budget);
  }
}
