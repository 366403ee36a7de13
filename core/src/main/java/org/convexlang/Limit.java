package org.convexlang;

/** What stopped work before it had an answer. More limits may be added. */
public enum Limit {
  /** The {@linkplain Options#withTimeout timeout} passed. */
  TIME,
  /** A product or a subset construction needed {@linkplain Options#withMaxStates more states}. */
  STATES,
  /** The work needed {@linkplain Options#withMaxMemory more memory}. */
  MEMORY,
  /** The thread was interrupted. Its interrupt flag is left set. */
  INTERRUPTED,
  /**
   * The question is undecidable for grammars, and the search of the words up to {@link
   * Options#maxLength} did not settle it.
   */
  LENGTH
}
