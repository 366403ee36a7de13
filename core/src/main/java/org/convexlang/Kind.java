package org.convexlang;

/** The four things that a language L can be with respect to a {@link Relation} ⊴. */
public enum Kind {
  /**
   * Whatever lies between two words of L is in L. A witness has u ⊴ v ⊴ w, with only v not in L.
   */
  CONVEX,
  /** Whatever lies below a word of L is in L. A witness has v ⊴ w, with only w in L. */
  CLOSED,
  /** No word of L lies below another. A witness has v ⊴ w and v ≠ w, with both in L. */
  FREE,
  /** Whatever lies above a word of L is in L: an ideal. A witness has v ⊴ w, with only v in L. */
  CONVERSE_CLOSED
}
