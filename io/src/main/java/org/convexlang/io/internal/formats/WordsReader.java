package org.convexlang.io.internal.formats;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.convexlang.Language;
import org.convexlang.io.internal.text.Lines;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads one word a line, by code point. Blank lines and surrounding spaces are dropped. */
final class WordsReader {
  private static final int MOST_REPEATS_NAMED = 5;

  private WordsReader() {}

  static Language read(Text text) {
    Set<String> seen = new LinkedHashSet<>();
    int repeats = 0;
    boolean damaged = false;
    for (Lines lines = text.lines(); lines.next(); ) {
      String word = lines.trimmed();
      if (!word.isEmpty() && !seen.add(word) && ++repeats <= MOST_REPEATS_NAMED) {
        text.warn(lines.number(), "the word " + Text.quote(word) + " is repeated");
      }
      if (!damaged && word.indexOf('\uFFFD') >= 0) {
        text.warn(lines.number(), Text.quote(word) + " has U+FFFD, the mark of a lost character");
        damaged = true;
      }
    }
    if (repeats > MOST_REPEATS_NAMED) {
      text.warn(repeats + " lines in all repeat an earlier word");
    }
    List<String> words = new ArrayList<>(seen);
    String columns = columns(words.subList(0, Math.min(words.size(), 1000)));
    if (columns != null) {
      text.warn("the lines have " + columns + ", and each whole line is read as one word");
    }
    if (words.isEmpty()) {
      text.warn("no word, so the language is empty");
    }
    return Language.words(words);
  }

  /**
   * Says how the lines are split into columns, if most are. Read whole, a numbered list is
   * prefix-free whatever its words.
   */
  static @Nullable String columns(List<String> lines) {
    String separators = "\t,;=:|";
    int[] split = new int[separators.length()];
    int numbered = 0;
    int codes = 0;
    for (String line : lines) {
      for (int i = 0; i < split.length; i++) {
        int at = line.indexOf(separators.charAt(i));
        split[i] += at > 0 && at < line.length() - 1 && !line.startsWith("://", at) ? 1 : 0;
      }
      int space = line.indexOf(' ');
      if (space > 0) {
        numbered +=
            Character.isDigit(line.charAt(0)) && madeOf(line, 0, space, "0123456789.)-") ? 1 : 0;
        codes += madeOf(line, space, line.length(), " 0123456789.-") ? 1 : 0;
      }
    }
    // A header or a title may stand above the table.
    int most = Math.max(2, lines.size() * 2 / 3 + 1);
    for (int i = 0; i < split.length; i++) {
      if (split[i] >= most) {
        return "columns split by " + (i == 0 ? "tabs" : "'" + separators.charAt(i) + "'");
      }
    }
    return numbered >= most ? "numbers in front" : codes >= most ? "a column of codes" : null;
  }

  private static boolean madeOf(String line, int from, int to, String characters) {
    for (int at = from; at < to; at++) {
      if (characters.indexOf(line.charAt(at)) < 0) {
        return false;
      }
    }
    return true;
  }
}
