package org.convexlang;

import java.util.List;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.product.Patterns;

/**
 * A way in which one word lies inside another. It is a pattern that says which letters of the
 * longer word are kept to make the shorter one, and which are dropped.
 */
public final class Relation {
  /** The beginning of a word: {@code keep* drop*}. */
  public static final Relation PREFIX = new Relation("prefix", Patterns.PREFIX);

  /** The end of a word: {@code drop* keep*}. */
  public static final Relation SUFFIX = new Relation("suffix", Patterns.SUFFIX);

  /** A contiguous block: {@code drop* keep* drop*}. */
  public static final Relation FACTOR = new Relation("factor", Patterns.FACTOR);

  /** A subsequence: {@code (keep|drop)*}. */
  public static final Relation SUBWORD = new Relation("subword", Patterns.SUBWORD);

  private final String name;
  private final Nfa pattern;

  private Relation(String name, Nfa pattern) {
    this.name = name;
    this.pattern = pattern;
  }

  /** Returns prefix, suffix, factor and subword, in that order. */
  public static List<Relation> classic() {
    return List.of(PREFIX, SUFFIX, FACTOR, SUBWORD);
  }

  /** Returns the name, such as {@code prefix}. */
  public String name() {
    return name;
  }

  /** Returns whether every pair of words in the other relation is known to be in this one. */
  boolean includes(Relation other) {
    return equals(other)
        || equals(SUBWORD)
        || (equals(FACTOR) && (other.equals(PREFIX) || other.equals(SUFFIX)));
  }

  Nfa pattern() {
    return pattern;
  }

  @Override
  public String toString() {
    return name;
  }
}
