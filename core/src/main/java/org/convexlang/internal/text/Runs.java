package org.convexlang.internal.text;

import java.util.List;

/**
 * A cursor over the runs of one symbol in a word. A word of millions of symbols is mostly a few
 * runs, and is printed once, before the JIT has warmed up; so its letters pass only through the one
 * small loop here. Two neighbouring runs may have equal symbols.
 */
public final class Runs {
  private final String[] symbols;
  private int start;
  private int end;

  /** Stands before the first run. */
  public Runs(List<String> symbols) {
    this.symbols = symbols.toArray(new String[0]);
  }

  /** Moves to the next run, and returns whether there is one. */
  @SuppressWarnings("ReferenceEquality") // A witness has one string for each letter.
  public boolean next() {
    String[] word = symbols;
    if (end == word.length) {
      return false;
    }
    String symbol = word[end];
    int at = end + 1;
    while (at < word.length && word[at] == symbol) {
      at++;
    }
    start = end;
    end = at;
    return true;
  }

  public String symbol() {
    return symbols[start];
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }
}
