package org.convexlang.internal.route;

import java.util.ArrayList;
import java.util.List;
import org.convexlang.Kind;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.internal.grammar.GrammarAutomata;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.Lengths;
import org.convexlang.internal.product.ProductSpec;
import org.convexlang.internal.product.Track;
import org.convexlang.internal.product.WitnessPath;
import org.jspecify.annotations.Nullable;

/**
 * Whether the language of a grammar has a property. Only subword-freeness has a route of its own.
 * All else is learnt from its parts, which ask the property of regular languages.
 *
 * <p>The words up to a length form a finite language. No word of a witness is longer than its w, so
 * within that length the two languages have the same witnesses, and the same minimal one.
 */
final class GrammarProblem extends Problem {
  final ProductSpec spec;
  final List<PropertyProblem> parts = new ArrayList<>();

  private final GrammarAutomata grammar;
  private final Limit lastLimit;

  /** The part about the whole language, if there is one. */
  private @Nullable PropertyProblem whole;

  GrammarProblem(
      ProductSpec spec,
      GrammarAutomata grammar,
      FormSource source,
      Limit lastLimit,
      Budget budget) {
    super(source, budget, Plan.Goal.COUNT);
    this.spec = spec;
    this.grammar = grammar;
    this.lastLimit = lastLimit;
  }

  void addShortWords(int length, LanguageProblems words) {
    add(new ShortWords(length, words, parts.isEmpty() ? null : parts.get(parts.size() - 1)));
  }

  void addWhole(LanguageProblems language) {
    whole = new PropertyProblem(spec, language, source, budget, Plan.Goal.COUNT);
    add(whole);
  }

  private void add(PropertyProblem part) {
    part.serves.add(this);
    parts.add(part);
  }

  /** An infinite language is never subword-free, and pumping shows that at once. */
  private boolean isPumped() {
    return spec.isSubword() && spec.kind() == Kind.FREE && !grammar.isFinite();
  }

  @Override
  @Nullable Route route(Policy.Row row, Plan plan) {
    return row.method() == Policy.Method.PUMPING && isPumped()
        ? new PumpingRoute(row, this, grammar, plan)
        : null;
  }

  @Override
  Finding impliedBy(Problem other) {
    if (other.equals(whole)) {
      return other.finding;
    }
    return other instanceof ShortWords part && parts.contains(part)
        ? part.forAllWords()
        : Finding.NOTHING;
  }

  /**
   * Counting the witnesses needs an automaton for the whole language, so without one it is not
   * awaited.
   */
  @Override
  boolean isSolved() {
    return whole != null
        ? finding.isComplete()
        : isPumped() ? finding.hasVerdict() : finding.isSettled();
  }

  @Override
  public @Nullable Limit limit() {
    if (isPumped() && finding.hasVerdict()) {
      return finding.witness() == null ? limit : null;
    }
    if (finding.isComplete()) {
      return null;
    }
    Limit reached = limit;
    for (Problem part : parts) {
      reached = reached == null ? part.limit() : reached;
    }
    return reached == null ? lastLimit : reached;
  }

  @Override
  public int searchedLength() {
    int length = 0;
    for (Problem part : parts) {
      length = part instanceof ShortWords words && words.isClear() ? words.length : length;
    }
    return finding.hasVerdict() ? 0 : length;
  }

  /** The property of the words up to a length. It starts once the shorter words have no witness. */
  private final class ShortWords extends PropertyProblem {
    final int length;
    private final @Nullable Problem shorter;

    ShortWords(int length, LanguageProblems words, @Nullable Problem shorter) {
      super(
          GrammarProblem.this.spec,
          words,
          words.source,
          GrammarProblem.this.budget,
          Plan.Goal.MINIMAL_WITNESS);
      this.length = length;
      this.shorter = shorter;
    }

    /**
     * Returns whether no witness is within the length. A longer one says nothing of the grammar.
     */
    boolean isClear() {
      return finding.floor().w() > length;
    }

    @Override
    boolean isSolved() {
      return isClear() || super.isSolved();
    }

    @Override
    boolean mayStart() {
      return !isPumped()
          && (shorter == null || (shorter instanceof ShortWords words && words.isClear()));
    }

    /** Has a parser of the original rules check a witness, unless it brings nothing new. */
    private boolean isConfirmed(WitnessPath witness) {
      if (!witness.lengths().isBelow(GrammarProblem.this.finding.bound())) {
        return true;
      }
      try {
        boolean hasMemberV = spec.kind() == Kind.FREE || spec.kind() == Kind.CONVERSE_CLOSED;
        if (derives(witness, Track.W) != hasMembersForWitnesses()
            || derives(witness, Track.V) != hasMemberV
            || (spec.kind() == Kind.CONVEX && !derives(witness, Track.U))) {
          throw new IllegalStateException("the parser denies a witness among the short words");
        }
        return true;
      } catch (LimitException e) {
        GrammarProblem.this.limit = e.limit();
        return false;
      }
    }

    private boolean derives(WitnessPath witness, int track) {
      Budget parsing = budget.fork();
      try {
        return grammar.derives(witness.word(track, grammar.letters()), parsing);
      } finally {
        parsing.release();
      }
    }

    /** Returns the part of the finding that holds for the grammar's whole language. */
    Finding forAllWords() {
      if (isClear()) {
        return Finding.atLeast(new Lengths(length + 1, 0, 0));
      }
      Finding found = Finding.atLeast(finding.floor());
      WitnessPath witness = finding.witness();
      if (witness == null || witness.lengths().w() > length || !isConfirmed(witness)) {
        return found;
      }
      found = found.and(Finding.fails(witness));
      // In a finite language, w has finitely many choices if it must be a member.
      return (grammar.isFinite() && hasMembersForWitnesses()
              ? found.and(Finding.counted(false))
              : found)
          .by(finding.route(), finding.engine());
    }
  }
}
