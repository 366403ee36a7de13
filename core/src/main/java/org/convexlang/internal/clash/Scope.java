package org.convexlang.internal.clash;

/** Where in a text a rule of an ordered list may match. */
public enum Scope {
  /** All of the text, as {@code matches} has it. */
  WHOLE,
  /** A prefix, as {@code lookingAt} has it. */
  START,
  /** Any part, as {@code find} has it. */
  ANYWHERE
}
