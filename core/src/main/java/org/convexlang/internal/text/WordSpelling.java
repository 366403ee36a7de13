package org.convexlang.internal.text;

import org.convexlang.Word;

/** Writes a word for people. */
public final class WordSpelling {
  private WordSpelling() {}

  /** Returns the word's text, or ε. */
  public static String of(Word word) {
    return word.length() == 0 ? "ε" : word.text();
  }
}
