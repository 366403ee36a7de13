package org.convexlang.internal.product;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.convexlang.Kind;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.graph.GrowingGraph;
import org.convexlang.internal.limit.Budget;
import org.jspecify.annotations.Nullable;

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

  /** For a property {@linkplain #onBlocks of blocks}, the same property of single letters. */
  private final @Nullable ProductSpec model;

  /** Whether this is the model's closure for every v but ε. */
  private final boolean sparesEmptyWord;

  private final Supplier<Modes> pairModes;
  private final Supplier<Modes> tripleModes;
  private final Supplier<Modes> oneStepModes;
  private final Supplier<Modes> belowModes;

  private ProductSpec(Nfa relation, Kind kind) {
    this(relation, kind, null, false);
  }

  private ProductSpec(
      Nfa relation, Kind kind, @Nullable ProductSpec model, boolean sparesEmptyWord) {
    this.model = model;
    this.sparesEmptyWord = sparesEmptyWord;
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

  /**
   * Returns this property for words in which each symbol is written as a block of so many letters.
   * It is not classic, but implies what this one does.
   */
  public ProductSpec onBlocks(int width) {
    return new ProductSpec(Patterns.onBlocks(relation, width), kind, this, false);
  }

  /**
   * Returns closure {@linkplain #onBlocks on blocks} for every v but ε. That still implies
   * convexity, where u lies strictly inside v.
   */
  public ProductSpec closureSparingEmptyWord(int width) {
    Nfa pattern = Patterns.onBlocks(Patterns.keepingSome(relation), width);
    return new ProductSpec(pattern, Kind.CLOSED, withKind(Kind.CLOSED), true);
  }

  /** Returns the property of single letters that this one asks of blocks, or else this one. */
  public ProductSpec model() {
    return model != null ? model : this;
  }

  public boolean sparesEmptyWord() {
    return sparesEmptyWord;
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

  public boolean isOutfix() {
    return relation.equals(Patterns.OUTFIX);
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
    if (model != null && other.model != null) {
      return model.implies(other.model)
          && !other.sparesEmptyWord
          && (!sparesEmptyWord || other.kind == Kind.CONVEX);
    }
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

  /** Returns the property of another kind for the same relation. */
  public ProductSpec withKind(Kind other) {
    return other == kind ? this : of(relation, other);
  }

  /** Orders properties so that each comes before any other that it implies. */
  public static int strongerFirst(ProductSpec left, ProductSpec right) {
    return left.strength() != right.strength()
        ? right.strength() - left.strength()
        : left.kind.compareTo(right.kind);
  }

  private int strength() {
    return model != null
        ? model.strength()
        : rank + (kind == Kind.CONVEX ? 0 : CLASSIC_RELATIONS.size());
  }

  /**
   * Returns whether the {@linkplain #oneStep one-step product} spells witnesses, and is smaller
   * than the reduced one. The prefixes of a word share its run, so on a DFA theirs is linear
   * already.
   */
  public boolean gainsFromOneStep(Nfa nfa) {
    return kind == Kind.CONVEX && isClassic() && !(isPrefix() && nfa.isDeterministic());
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

  /**
   * Returns the product for the words that an automaton accepts from one state and not from
   * another. For {@link Nfa#NONE} it accepts nothing.
   */
  public static ProductNfa difference(Nfa nfa, int accepting, int rejecting, Budget budget) {
    Track inside =
        accepting == Nfa.NONE
            ? Track.accepting(Nfa.empty(nfa.letterCount()))
            : new AcceptingTrack(nfa, accepting);
    return sideBySide(inside, Track.rejecting(nfa, rejecting, budget), nfa.letterCount(), budget);
  }

  /**
   * Returns an automaton for the words that two automata both accept. It needs no subsets, so it
   * takes O(arcs × arcs) at worst.
   */
  public static Nfa commonWords(Nfa first, Nfa second, Budget budget) {
    int letters = first.letterCount();
    GrowingGraph pairs =
        new GrowingGraph(
            sideBySide(Track.accepting(first), Track.accepting(second), letters, budget), budget);
    pairs.expandUntil(Long.MAX_VALUE, Integer.MAX_VALUE);
    return Step.words(pairs, letters);
  }

  private static ProductNfa sideBySide(Track first, Track second, int letterCount, Budget budget) {
    return new ProductNfa(SideBySide.MODES, new Track[] {first, second}, letterCount, budget);
  }

  /** The modes of two tracks that read the same word. They are made when first needed. */
  private static final class SideBySide {
    static final Modes MODES = Modes.reduced(Patterns.EQUAL, false);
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
