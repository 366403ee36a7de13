package org.convexlang.internal.product;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.convexlang.Kind;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.graph.GrowingGraph;
import org.convexlang.internal.limit.Budget;

/**
 * A property as data. Its relation gives the modes, its kind says which tracks must accept, and
 * together they turn any automaton into a product. There is one instance for each of the sixteen
 * classic properties.
 */
public final class ProductSpec {
  private static final List<Nfa> CLASSIC_RELATIONS =
      List.of(Patterns.PREFIX, Patterns.SUFFIX, Patterns.FACTOR, Patterns.SUBWORD);

  private static final List<ProductSpec> SIXTEEN = sixteen();

  private final Nfa relation;
  private final Kind kind;

  /** The relation's place in {@link #CLASSIC_RELATIONS}, or -1. */
  private final int rank;

  private final Supplier<Modes> pairModes;
  private final Supplier<Modes> tripleModes;
  private final Supplier<Modes> oneStepModes;
  private final Supplier<Modes> belowModes;

  private ProductSpec(Nfa relation, Kind kind) {
    this.relation = relation;
    this.kind = kind;
    this.rank = CLASSIC_RELATIONS.indexOf(relation);
    pairModes = modes(() -> Patterns.proper(relation));
    tripleModes = modes(() -> Patterns.nest(Patterns.proper(relation), Patterns.proper(relation)));
    oneStepModes =
        modes(
            () ->
                kind == Kind.CONVEX
                    ? Patterns.nest(Patterns.proper(relation), Patterns.oneStep(relation))
                    : Patterns.oneStep(relation));
    belowModes = modes(() -> Patterns.nest(Patterns.EQUAL, Patterns.oneStep(relation)));
  }

  private Supplier<Modes> modes(Supplier<Nfa> pattern) {
    return Suppliers.memoize(() -> Modes.reduced(pattern.get(), isSubword()));
  }

  private static List<ProductSpec> sixteen() {
    List<ProductSpec> all = new ArrayList<>();
    for (Nfa relation : CLASSIC_RELATIONS) {
      for (Kind kind : Kind.values()) {
        all.add(new ProductSpec(relation, kind));
      }
    }
    return List.copyOf(all);
  }

  /** Returns the property of this kind for a relation, which is a pattern of {@link Patterns}. */
  public static ProductSpec of(Nfa relation, Kind kind) {
    for (ProductSpec known : SIXTEEN) {
      if (known.relation.equals(relation) && known.kind == kind) {
        return known;
      }
    }
    return new ProductSpec(relation, kind);
  }

  /** Returns the sixteen properties of the classic relations. */
  public static List<ProductSpec> classic() {
    return SIXTEEN;
  }

  public Kind kind() {
    return kind;
  }

  /**
   * Returns whether the relation is one of the four that are transitive, and lead from a word to
   * any word inside it by dropping one letter at a time. Most shortcuts hold for those alone.
   */
  public boolean isClassic() {
    return rank >= 0;
  }

  public boolean isPrefix() {
    return relation.equals(Patterns.PREFIX);
  }

  public boolean isSuffix() {
    return relation.equals(Patterns.SUFFIX);
  }

  public boolean isSubword() {
    return relation.equals(Patterns.SUBWORD);
  }

  /**
   * Returns whether every language with this property is known to have the other. Among the classic
   * relations, a free, closed or converse-closed language is convex, and a property carries over to
   * a smaller relation.
   */
  public boolean implies(ProductSpec other) {
    return isClassic()
        && other.isClassic()
        && (kind == other.kind || other.kind == Kind.CONVEX)
        && (rank == other.rank || (rank > other.rank && !isSuffix()));
  }

  /**
   * Returns the property that the reverse of a language has when the language has this classic one.
   */
  public ProductSpec mirrored() {
    return isPrefix() ? of(Patterns.SUFFIX, kind) : isSuffix() ? of(Patterns.PREFIX, kind) : this;
  }

  /** Returns a number that is greater than that of any other property that this one implies. */
  public int strength() {
    return rank + (kind == Kind.CONVEX ? 0 : CLASSIC_RELATIONS.size());
  }

  /**
   * Returns whether any letters may be added to w at a place before v, after it, or else inside.
   */
  public boolean mayDrop(boolean beforeV, boolean afterV) {
    return isSubword() || (isClassic() && ((beforeV && !isPrefix()) || (afterV && !isSuffix())));
  }

  /** Returns the paper's product. Freeness tracks that a letter was dropped, which it omits. */
  public ProductNfa full(Nfa nfa, Budget budget) {
    Nfa pattern =
        switch (kind) {
          case CONVEX -> Patterns.nest(relation, relation);
          case FREE -> Patterns.proper(relation);
          case CLOSED, CONVERSE_CLOSED -> relation;
        };
    return product(Modes.full(pattern), nfa, budget);
  }

  /**
   * Returns the reduced product. Neighbouring words of a witness always differ, so each inner track
   * must drop a letter.
   */
  public ProductNfa reduced(Nfa nfa, Budget budget) {
    return product(kind == Kind.CONVEX ? tripleModes.get() : pairModes.get(), nfa, budget);
  }

  /**
   * Returns the product in which the innermost word is one letter shorter than the next. It takes a
   * classic relation and a kind other than freeness, and is empty exactly when the reduced one is.
   * For take any witness, and go from the inner word to the outer a letter at a time: some step
   * enters or leaves the language as the kind forbids.
   *
   * <p>For convexity the first step that leaves the language has a v that is no longer. So that
   * product accepts the same words w as the reduced one, with the same shortest v.
   */
  public ProductNfa oneStep(Nfa nfa, Budget budget) {
    return product(oneStepModes.get(), nfa, budget);
  }

  /**
   * Returns a product that is empty exactly when a DFA is convex for a classic relation, though it
   * spells no witness. Convexity does not need w itself, only that v lies below some member: so all
   * the states that w could be in become one subset of the automaton for ↓L.
   */
  public ProductNfa belowMembers(Nfa dfa, Budget budget) {
    Track[] tracks = {
      new ClosureTrack(Closures.below(dfa, relation, budget), budget),
      Track.rejecting(dfa, budget),
      Track.accepting(dfa)
    };
    return new ProductNfa(belowModes.get(), tracks, dfa.letterCount(), budget);
  }

  /** Returns the product for the words that one automaton accepts and another does not. */
  public static ProductNfa difference(Nfa accepting, Nfa rejecting, Budget budget) {
    return sideBySide(accepting, Track.rejecting(rejecting, budget), budget);
  }

  /** Returns the product for the words that two automata both accept. */
  private static ProductNfa intersection(Nfa first, Nfa second, Budget budget) {
    return sideBySide(first, Track.accepting(second), budget);
  }

  /**
   * Returns an automaton for those words. It needs no subsets, so it takes O(arcs × arcs) at worst.
   */
  public static Nfa commonWords(Nfa first, Nfa second, Budget budget) {
    GrowingGraph pairs = new GrowingGraph(intersection(first, second, budget), budget);
    pairs.expandUntil(Long.MAX_VALUE, Integer.MAX_VALUE);
    return Step.words(pairs, first.letterCount());
  }

  private static ProductNfa sideBySide(Nfa nfa, Track other, Budget budget) {
    Track[] tracks = {Track.accepting(nfa), other};
    return new ProductNfa(Modes.reduced(Patterns.EQUAL, false), tracks, nfa.letterCount(), budget);
  }

  /** Returns the part of a classic relation that drops exactly one letter, as a DFA. */
  public Nfa oneStepPattern() {
    return of(relation, Kind.CLOSED).oneStepModes.get().pattern();
  }

  /**
   * Returns the relation without equality, as a DFA over {@link Patterns#DROP} and {@link
   * Patterns#KEEP}.
   */
  public Nfa properPattern() {
    return pairModes.get().pattern();
  }

  private ProductNfa product(Modes modes, Nfa nfa, Budget budget) {
    Track in = Track.accepting(nfa);
    Track[] tracks =
        switch (kind) {
          case CONVEX -> new Track[] {in, Track.rejecting(nfa, budget), in};
          case CLOSED -> new Track[] {in, Track.rejecting(nfa, budget)};
          case FREE -> new Track[] {in, in};
          case CONVERSE_CLOSED -> new Track[] {Track.rejecting(nfa, budget), in};
        };
    return new ProductNfa(modes, tracks, nfa.letterCount(), budget);
  }
}
