package org.convexlang.internal.text;

import java.util.StringJoiner;
import org.convexlang.SymbolSet;

/** Writes a set of symbols for people. */
public final class SetSpelling {
  private SetSpelling() {}

  /** Returns the ranges and tokens, with commas between them. */
  public static String of(SymbolSet set) {
    StringJoiner parts = new StringJoiner(",");
    for (SymbolSet.Range range : set.ranges()) {
      String first = Character.toString(range.first());
      parts.add(range.first() == range.last() ? first : first + "-" + Character.toString(range.last()));
    }
    set.tokens().forEach(parts::add);
    return parts.toString();
  }
}
