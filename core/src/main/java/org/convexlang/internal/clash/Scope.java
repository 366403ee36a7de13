package org.convexlang.internal.clash;

/** Where in a text a rule of an ordered list may match. */
public enum Scope {
  /** All of the text, as {@code matches} has it. */
  WHOLE,
  /** A prefix, as {@code lookingAt} has it. */
  START,
  /** Any part, as {@code find} has it. */
  ANYWHERE;

  /**
   * Returns whether a rule has assertions, and there may be text outside its match for them to see.
   */
  boolean letsLookAround(ClashEntry rule) {
    return this != WHOLE && rule.hasAssertions();
  }
}
