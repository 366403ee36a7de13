package org.convexlang.cli;

import java.util.List;
import java.util.StringJoiner;
import org.convexlang.Word;

/**
 * The lines of a word list or a file of patterns that put a word of a witness in the language.
 *
 * @param role u, v or w
 */
record Origin(String role, Word word, List<Integer> lines) {
  private static final int MOST_LINES_SHOWN = 8;

  /** Returns, for instance, {@code lines 3, 7}. */
  String place() {
    StringJoiner numbers = new StringJoiner(", ", lines.size() > 1 ? "lines " : "line ", "");
    for (int i = 0; i < Math.min(lines.size(), MOST_LINES_SHOWN); i++) {
      numbers.add(lines.get(i).toString());
    }
    return numbers + (lines.size() > MOST_LINES_SHOWN ? ", …" : "");
  }
}
