package org.convexlang.internal.product;

import static org.convexlang.internal.product.PairModes.CHANGE;
import static org.convexlang.internal.product.PairModes.DROP;
import static org.convexlang.internal.product.PairModes.INSERT;
import static org.convexlang.internal.product.PairModes.KEEP;
import static org.convexlang.internal.product.PairModes.NEXT_PART;
import static org.convexlang.internal.product.PairModes.NONE;

import java.util.function.IntPredicate;
import org.convexlang.internal.automata.LetterEdges;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.collect.TupleIndex;
import org.convexlang.internal.graph.ImplicitGraph;
import org.convexlang.internal.limit.Budget;

/**
 * The product for freeness (§2.1.2), with an automaton of its own for each of the two words, and
 * with the further moves of {@link PairModes}. A vertex is a mode, a state for y, a state for x,
 * and a letter that is barred, so there are O(modes × states of y × states of x) of them, times the
 * letters for edits. Each letter must be one symbol, so that letters differ when symbols do.
 */
public sealed class PairProduct implements ImplicitGraph permits ChannelProduct {
  private final PairModes modes;
  private final Nfa ys;
  private final EntryUnion xs;
  private final IntPredicate isWanted;
  final boolean isThin;
  final Budget budget;

  final LetterEdges ofY;
  final LetterEdges ofX;

  /** The two letters of each change that has a label. */
  final TupleIndex changes = new TupleIndex();

  /**
   * Returns the product for a test, given automata with no ε-move and no dead state.
   *
   * @param isWanted says which entries x may belong to
   * @param isThin whether to leave out the moves that lead to no least pair of words
   */
  public static PairProduct of(
      PairModes modes,
      Nfa ys,
      EntryUnion xs,
      IntPredicate isWanted,
      boolean isThin,
      Budget budget) {
    return modes.channel() == null
        ? new PairProduct(modes, ys, xs, isWanted, isThin, budget)
        : new ChannelProduct(modes, ys, xs, isWanted, isThin, budget);
  }

  PairProduct(
      PairModes modes,
      Nfa ys,
      EntryUnion xs,
      IntPredicate isWanted,
      boolean isThin,
      Budget budget) {
    this.modes = modes;
    this.ys = ys;
    this.xs = xs;
    this.isWanted = isWanted;
    this.isThin = isThin;
    this.budget = budget;
    this.ofY = new LetterEdges(ys, budget);
    this.ofX = xs.edges();
  }

  /** Returns the move that a label stands for. */
  public static int move(int label) {
    return label & 3;
  }

  /** Returns the letter that y reads on an edge, or {@link Nfa#EPSILON}. */
  public int letterOfY(int label) {
    return move(label) == INSERT
        ? Nfa.EPSILON
        : move(label) == CHANGE ? changes.get(label >> 2, 0) : label >> 2;
  }

  /** Returns the letter that x reads on an edge, or {@link Nfa#EPSILON}. */
  public int letterOfX(int label) {
    return move(label) == DROP
        ? Nfa.EPSILON
        : move(label) == CHANGE ? changes.get(label >> 2, 1) : label >> 2;
  }

  @Override
  public int start(int part) {
    return 0;
  }

  @Override
  public boolean isAccepting(int mode, int y, int x, int barred) {
    return modes.isAccepting(mode) && ys.isAccepting(y) && xs.accepts(x, isWanted);
  }

  /**
   * Takes a barred letter as 2 × letter + 1 if x may not read it next, as that + 1 if y may not, or
   * 0.
   */
  @Override
  public void moves(int mode, int y, int x, int barred, Moves out) {
    int notForX = barred % 2 == 1 ? barred / 2 : NONE;
    int notForY = barred % 2 == 0 ? barred / 2 - 1 : NONE;
    boolean bars =
        modes.isUnchanged(mode) && modes.difference() == PairModes.Difference.AT_FIRST_EDIT;
    int dropped = modes.next(mode, DROP);
    for (int edge = ofY.firstEdge(y); edge < ofY.endEdge(y); edge++) {
      if (separates(ofY, edge)) {
        nextPart(modes.next(mode, NEXT_PART), edge, x, out);
        continue;
      }
      if (dropped != NONE && isPromising(dropped, ofY.target(edge), x)) {
        int letter = ofY.nextLetter(edge, 0, notForY);
        for (int left = isThin ? lettersThatMatter(bars) : Integer.MAX_VALUE;
            letter != NONE && left > 0;
            left--) {
          out.add(
              letter << 2 | DROP,
              dropped,
              ofY.target(edge),
              x,
              bars ? 2 * letter + 1 : notForX == NONE ? 0 : barred);
          letter = ofY.nextLetter(edge, letter + 1, notForY);
        }
      }
      for (int other = ofX.firstEdge(x); other < ofX.endEdge(x); other++) {
        if (!separates(ofX, other)) {
          keep(modes.next(mode, KEEP), edge, other, Math.max(notForX, notForY), out);
          change(modes.next(mode, CHANGE), edge, other, notForY, notForX, out);
        }
      }
    }
    int inserted = modes.next(mode, INSERT);
    for (int edge = ofX.firstEdge(x); inserted != NONE && edge < ofX.endEdge(x); edge++) {
      int letter =
          !separates(ofX, edge) && isPromising(inserted, y, ofX.target(edge))
              ? ofX.nextLetter(edge, 0, notForX)
              : NONE;
      for (int left = lettersThatMatter(bars); letter != NONE && left > 0; left--) {
        out.add(
            letter << 2 | INSERT,
            inserted,
            y,
            ofX.target(edge),
            bars ? 2 * letter + 2 : notForY == NONE ? 0 : barred);
        letter = ofX.nextLetter(edge, letter + 1, notForX);
      }
    }
    budget.spend(
        (1L + ofY.endEdge(y) - ofY.firstEdge(y)) * (1L + ofX.endEdge(x) - ofX.firstEdge(x)));
  }

  /**
   * An edge's least letter is the best, unless a later one must differ from it; then the next may
   * be.
   */
  private static int lettersThatMatter(boolean bars) {
    return bars ? 2 : 1;
  }

  /**
   * An edge that reads the separator reads no other letter, since it leads from one part to the
   * next.
   */
  private boolean separates(LetterEdges edges, int edge) {
    return modes.separator() != NONE && edges.reads(edge, modes.separator());
  }

  private void nextPart(int mode, int edge, int x, Moves out) {
    for (int other = ofX.firstEdge(x); other < ofX.endEdge(x); other++) {
      if (separates(ofX, other)) {
        keep(mode, edge, other, NONE, out);
      }
    }
  }

  private boolean endsPart(LetterEdges edges, int state) {
    for (int edge = edges.firstEdge(state);
        modes.hasParts() && edge < edges.endEdge(state);
        edge++) {
      if (separates(edges, edge)) {
        return true;
      }
    }
    return false;
  }

  private void keep(int mode, int edge, int other, int barred, Moves out) {
    int letter = mode == NONE ? NONE : ofY.nextShared(edge, ofX, other, 0, barred);
    if (letter != NONE && isPromising(mode, ofY.target(edge), ofX.target(other))) {
      for (;
          letter != NONE;
          letter = isThin ? NONE : ofY.nextShared(edge, ofX, other, letter + 1, barred)) {
        out.add(letter << 2 | KEEP, mode, ofY.target(edge), ofX.target(other), 0);
      }
    }
  }

  private void change(int mode, int edge, int other, int notForY, int notForX, Moves out) {
    if (mode == NONE || !isPromising(mode, ofY.target(edge), ofX.target(other))) {
      return;
    }
    int least = ofX.nextLetter(other, 0, notForX);
    for (int letter = ofY.nextLetter(edge, 0, notForY);
        letter != NONE;
        letter = ofY.nextLetter(edge, letter + 1, notForY)) {
      int instead = least == letter ? ofX.nextLetter(other, least + 1, notForX) : least;
      if (instead != NONE) {
        out.add(
            changes.add(letter, instead, 0, 0) << 2 | CHANGE,
            mode,
            ofY.target(edge),
            ofX.target(other),
            0);
        if (isThin) {
          return;
        }
      }
    }
  }

  /** A word that has read its last letter must be accepted there, or go on to its next part. */
  private boolean isPromising(int mode, int y, int x) {
    return mayBeWanted(x)
        && (!modes.hasEndedX(mode) || xs.accepts(x, isWanted) || endsPart(ofX, x))
        && (!modes.hasEndedY(mode) || ys.isAccepting(y) || endsPart(ofY, y));
  }

  /** Returns whether a state for x is shared, or belongs to an entry that is wanted. */
  final boolean mayBeWanted(int x) {
    return xs.entryOf(x) == NONE || isWanted.test(xs.entryOf(x));
  }

  @Override
  public long bytes() {
    return changes.bytes();
  }
}
