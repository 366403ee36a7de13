package org.convexlang.internal.product;

import org.convexlang.Kind;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.limit.Budget;
import org.jspecify.annotations.Nullable;

/**
 * A property as data. Its relation gives the modes, its kind says which tracks must accept, and
 * together they turn any automaton into a product.
 */
public final class Blueprint {
  private final Nfa relation;
  private final Kind kind;

  // Made when first needed; two threads may both do so, with equal results.
  private volatile @Nullable Modes pairModes;
  private volatile @Nullable Modes tripleModes;
  private volatile @Nullable Modes oneStepModes;

  public Blueprint(Nfa relation, Kind kind) {
    this.relation = relation;
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  /** Returns the paper's product. Freeness tracks that a letter was dropped, which it omits. */
  public ProductNfa full(Nfa nfa, Budget budget) {
    Nfa pattern =
        switch (kind) {
          case CONVEX -> Patterns.nest(relation, relation);
          case FREE -> Patterns.proper(relation);
          case CLOSED, CONVERSE_CLOSED -> relation;
        };
    return product(Modes.full(pattern), kind, nfa, budget);
  }

  /**
   * Returns the reduced product. Neighbouring words of a witness always differ, so each inner track
   * must drop a letter.
   */
  public ProductNfa reduced(Nfa nfa, Budget budget) {
    return product(kind == Kind.CONVEX ? tripleModes() : pairModes(), kind, nfa, budget);
  }

  /**
   * Returns the convexity product in which v is u and one letter. It accepts the same words w as
   * the reduced one, with the same shortest v. For take any witness, and go from u to v a letter at
   * a time: the first step that leaves the language is such a witness, and its v is no longer.
   */
  public ProductNfa oneStep(Nfa nfa, Budget budget) {
    Modes modes = oneStepModes;
    if (modes == null) {
      modes = Modes.reduced(Patterns.nest(Patterns.proper(relation), Patterns.oneStep(relation)));
      oneStepModes = modes;
    }
    return product(modes, Kind.CONVEX, nfa, budget);
  }

  /** Returns the product for the two inner words of convexity alone, as its w and v. */
  public ProductNfa innerPair(Nfa nfa, Budget budget) {
    return product(pairModes(), Kind.CONVERSE_CLOSED, nfa, budget);
  }

  private Modes pairModes() {
    Modes modes = pairModes;
    if (modes == null) {
      modes = Modes.reduced(Patterns.proper(relation));
      pairModes = modes;
    }
    return modes;
  }

  private Modes tripleModes() {
    Modes modes = tripleModes;
    if (modes == null) {
      modes = Modes.reduced(Patterns.nest(Patterns.proper(relation), Patterns.proper(relation)));
      tripleModes = modes;
    }
    return modes;
  }

  private static ProductNfa product(Modes modes, Kind kind, Nfa nfa, Budget budget) {
    Track in = Track.accepting(nfa);
    Track[] tracks =
        switch (kind) {
          case CONVEX -> new Track[] {in, Track.rejecting(nfa, budget), in};
          case CLOSED -> new Track[] {in, Track.rejecting(nfa, budget)};
          case FREE -> new Track[] {in, in};
          case CONVERSE_CLOSED -> new Track[] {Track.rejecting(nfa, budget), in};
        };
    return new ProductNfa(modes, tracks, nfa.letterCount());
  }
}
