package org.convexlang.io.internal.formats;

import java.util.ArrayList;
import java.util.List;
import org.convexlang.Language;
import org.convexlang.RegexException;
import org.convexlang.internal.collect.IntList;
import org.convexlang.io.Diagnostic;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.text.Lines;
import org.convexlang.io.internal.text.Text;

/** Reads one pattern a line, as their union. Blank lines are dropped; other spaces count. */
final class RegexReader {
  private RegexReader() {}

  static Language read(Text text) throws InputException {
    List<String> patterns = new ArrayList<>();
    IntList lineNumbers = new IntList();
    boolean warned = false;
    for (Lines lines = text.lines(); lines.next(); ) {
      String trimmed = lines.trimmed();
      if (trimmed.isEmpty()) {
        continue;
      }
      String pattern = lines.text();
      patterns.add(pattern);
      lineNumbers.add(lines.number());
      String meant = trimmed.endsWith("\\") ? trimmed + " " : trimmed;
      if (!warned && pattern.length() > meant.length()) {
        text.warn(lines.number(), "the white space at the start or end is part of the pattern");
        warned = true;
      }
    }
    if (patterns.isEmpty()) {
      text.warn("no pattern, so the language is empty");
    }
    try {
      return Language.regex(patterns);
    } catch (RegexException e) {
      String cause = e.reason() + " at position " + e.position();
      throw new InputException(
          Diagnostic.of(text.name(), lineNumbers.get(e.patternIndex()), cause), e);
    }
  }
}
