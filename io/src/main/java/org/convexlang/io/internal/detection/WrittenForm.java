package org.convexlang.io.internal.detection;

import java.util.HashSet;
import java.util.Set;
import org.convexlang.io.internal.text.Lines;
import org.convexlang.io.internal.text.Text;

/**
 * The form in which Convex writes a list of words: no blank line, no blanks around a line, no line
 * twice, and LF after each. Whatever it wrote should open again, and the words may be any text.
 */
final class WrittenForm {
  /** A program or a document that keeps the form for so long keeps it to its end. */
  private static final int MOST_LINES = 10_000;

  private WrittenForm() {}

  static boolean isKeptBy(Text text) {
    Set<String> seen = new HashSet<>();
    for (Lines lines = text.lines(); seen.size() < MOST_LINES && lines.next(); ) {
      String line = lines.text();
      boolean endsInLf = lines.end() < lines.bytes().length && lines.bytes()[lines.end()] == '\n';
      if (!endsInLf || line.isEmpty() || !line.equals(Lines.trim(line)) || !seen.add(line)) {
        return false;
      }
    }
    return true;
  }
}
