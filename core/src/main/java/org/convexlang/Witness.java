package org.convexlang;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.convexlang.internal.automata.LetterIndex;
import org.convexlang.internal.product.Step;
import org.convexlang.internal.product.Track;
import org.convexlang.internal.product.WitnessPath;
import org.convexlang.internal.text.WitnessSentence;
import org.jspecify.annotations.Nullable;

/**
 * The words that show that a property fails: v inside w, and for convexity u inside v. The {@link
 * Kind} says which of them are in the language.
 */
public final class Witness {
  private final Property property;
  private final String[] symbolsOfW;
  private final Word w;
  private final BitSet positionsOfV;
  private final BitSet positionsOfU;
  private final boolean minimal;

  private Witness(
      Property property,
      String[] symbolsOfW,
      BitSet positionsOfV,
      BitSet positionsOfU,
      boolean minimal) {
    this.minimal = minimal;
    this.property = property;
    this.symbolsOfW = symbolsOfW;
    this.w = wordOf(symbolsOfW);
    this.positionsOfV = positionsOfV;
    this.positionsOfU = positionsOfU;
  }

  static Witness of(Property property, WitnessPath path, boolean minimal) {
    String[] symbols = new String[path.lengths().w()];
    BitSet v = new BitSet(symbols.length);
    BitSet u = new BitSet(symbols.length);
    // Run by run, since a word of millions of symbols is mostly one run.
    for (int from = 0, to; from < symbols.length; from = to) {
      to = path.endOfRun(from);
      Arrays.fill(symbols, from, to, path.symbol(from));
      if (path.reader(from) >= Track.V) {
        v.set(from, to);
      }
      if (path.reader(from) >= Track.U) {
        u.set(from, to);
      }
    }
    return new Witness(property, symbols, v, u, minimal);
  }

  /** Takes an accepting path on a given word, whose symbols need not be its letters' examples. */
  static Witness of(Property property, Word w, WitnessPath path, @Nullable Witness least) {
    Witness found = of(property, path, false);
    boolean minimal = least != null && least.minimal && found.lengths().equals(least.lengths());
    return new Witness(
        property,
        w.symbols().toArray(new String[0]),
        found.positionsOfV,
        found.positionsOfU,
        minimal);
  }

  /** Returns the steps of the path that spells this witness in a product. */
  int[] steps(LetterIndex index) {
    int[] steps = index.lettersOf(w.symbols());
    Arrays.setAll(
        steps,
        i ->
            Step.of(
                steps[i], positionsOfU.get(i) ? Track.U : positionsOfV.get(i) ? Track.V : Track.W));
    return steps;
  }

  private List<Integer> lengths() {
    return List.of(symbolsOfW.length, positionsOfV.cardinality(), positionsOfU.cardinality());
  }

  private static Word wordOf(String[] symbols) {
    return new Word(Collections.unmodifiableList(Arrays.asList(symbols)));
  }

  /** Returns the property that fails. */
  public Property property() {
    return property;
  }

  /**
   * Returns whether the witness is known to be minimal. A {@link Decision}'s is, unless a limit
   * came first, or it is the pumped one against the subword-freeness of an infinite {@link
   * Grammar}.
   */
  public boolean isMinimal() {
    return minimal;
  }

  /** Returns the shortest word, which only a witness against convexity has. */
  public Optional<Word> u() {
    return property.kind() == Kind.CONVEX ? Optional.of(select(positionsOfU)) : Optional.empty();
  }

  /** Returns the word that lies inside w. */
  public Word v() {
    return select(positionsOfV);
  }

  /** Returns the longest word. */
  public Word w() {
    return w;
  }

  /** Returns which symbols of w make v, counted from 0. */
  public BitSet positionsOfV() {
    return (BitSet) positionsOfV.clone();
  }

  /** Returns which symbols of w make u, counted from 0; none if there is no u. */
  public BitSet positionsOfU() {
    return (BitSet) positionsOfU.clone();
  }

  private Word select(BitSet positions) {
    String[] symbols = new String[positions.cardinality()];
    int filled = 0;
    // Run by run, since a word of millions of symbols is mostly one run.
    for (int from = positions.nextSetBit(0); from >= 0; ) {
      int to = positions.nextClearBit(from);
      System.arraycopy(symbolsOfW, from, symbols, filled, to - from);
      filled += to - from;
      from = positions.nextSetBit(to);
    }
    return wordOf(symbols);
  }

  /** Witnesses are equal if they have the same property and the same words. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Witness that
        && property.equals(that.property)
        && w.equals(that.w)
        && v().equals(that.v())
        && u().equals(that.u());
  }

  @Override
  public int hashCode() {
    return Objects.hash(property, w, v(), u());
  }

  /** Returns the witness as a sentence for people. Its form may change. */
  @Override
  public String toString() {
    return WitnessSentence.of(this);
  }
}
