package org.convexlang.internal.text;

import java.util.ArrayList;
import java.util.List;
import org.convexlang.SymbolSet;

/** Writes a set of symbols for people. */
public final class SetSpelling {
  private static final int MOST_PARTS = 16;

  private SetSpelling() {}

  /** Returns the ranges and tokens with commas between them, or what most of Unicode lacks. */
  public static String of(SymbolSet set) {
    if (set.size() - set.tokens().size() < Character.MAX_CODE_POINT / 2) {
      return set.isEmpty() ? "∅" : list(set);
    }
    SymbolSet missing = SymbolSet.allCodePoints().minus(set);
    SymbolSet tokens = SymbolSet.of(set.tokens());
    return (tokens.isEmpty() ? "" : list(tokens) + " and ")
        + "any character"
        + (missing.isEmpty() ? "" : " but " + list(missing));
  }

  /** Lists the first few parts only, if they are many. */
  private static String list(SymbolSet set) {
    List<String> parts = new ArrayList<>();
    for (SymbolSet.Range range : set.ranges()) {
      if (range.last() - range.first() > 1) {
        parts.add(letter(range.first()) + "-" + letter(range.last()));
      } else {
        for (int c = range.first(); c <= range.last(); c++) {
          parts.add(letter(c));
        }
      }
    }
    for (String token : set.tokens()) {
      // A token such as a-z must not pass for a range.
      boolean likeRange = token.codePointCount(0, token.length()) == 3;
      parts.add(SymbolSpelling.of(token, likeRange ? ",-" : ","));
    }
    if (parts.size() <= MOST_PARTS) {
      return String.join(",", parts);
    }
    return String.join(",", parts.subList(0, MOST_PARTS)) + ",…" + WordSpelling.count(set.size());
  }

  private static String letter(int codePoint) {
    return SymbolSpelling.of(Character.toString(codePoint), ",-∅");
  }
}
