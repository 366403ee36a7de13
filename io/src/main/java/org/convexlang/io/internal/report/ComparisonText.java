package org.convexlang.io.internal.report;

import org.convexlang.Comparison;
import org.convexlang.Word;
import org.convexlang.internal.text.WordSpelling;

/** Words a comparison for people: the two inputs, how they relate, and what only one has. */
public final class ComparisonText {
  private ComparisonText() {}

  /** Returns whole lines, given a line about each input. */
  public static String of(String first, String second, Comparison comparison, Wording wording) {
    StringBuilder text = new StringBuilder();
    text.append("first:  ").append(first).append('\n');
    text.append("second: ").append(second).append("\n\n");
    String limit = comparison.limit().map(wording::reasonWithAdvice).orElse("");
    text.append(
        switch (comparison.containment()) {
          case EQUAL -> "✓ equal: they have the same words\n";
          case SUBSET -> "✗ subset: the second has every word of the first, and more\n";
          case SUPERSET -> "✗ superset: the first has every word of the second, and more\n";
          case INCOMPARABLE -> "✗ incomparable: each has a word that the other lacks\n";
          case UNKNOWN -> "? unknown: " + limit + "\n";
        });
    comparison.onlyFirst().ifPresent(word -> text.append(only("first", word)));
    comparison.onlySecond().ifPresent(word -> text.append(only("second", word)));
    if (!limit.isEmpty() && comparison.containment() != Comparison.Containment.UNKNOWN) {
      text.append("  There may be a shorter word: ").append(limit).append('\n');
    }
    return text.toString();
  }

  private static String only(String side, Word word) {
    return "  Only the " + side + " has " + WordSpelling.quoted(word, word) + ".\n";
  }
}
