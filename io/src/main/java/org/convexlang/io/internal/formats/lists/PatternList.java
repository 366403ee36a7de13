package org.convexlang.io.internal.formats.lists;

import java.util.ArrayList;
import java.util.List;
import org.convexlang.Language;
import org.convexlang.RegexSyntax;
import org.convexlang.Word;
import org.convexlang.io.internal.formats.Content;

/** A file of patterns, which can say which of them match a word. */
final class PatternList implements Content {
  private final Language union;
  private final List<String> patterns;
  private final int[] lineNumbers;
  private final RegexSyntax syntax;

  /** Each pattern on its own, compiled when a word is first asked about. */
  private final List<Language> languages = new ArrayList<>();

  PatternList(List<String> patterns, int[] lineNumbers, RegexSyntax syntax) {
    union = Language.regex(patterns, syntax);
    this.patterns = patterns;
    this.lineNumbers = lineNumbers;
    this.syntax = syntax;
  }

  @Override
  public Language language() {
    return union;
  }

  @Override
  public synchronized List<Integer> linesOf(Word word) {
    List<Integer> lines = new ArrayList<>();
    for (int i = 0; i < lineNumbers.length; i++) {
      if (i == languages.size()) {
        languages.add(lineNumbers.length == 1 ? union : Language.regex(patterns.get(i), syntax));
      }
      if (languages.get(i).contains(word)) {
        lines.add(lineNumbers[i]);
      }
    }
    return List.copyOf(lines);
  }
}
