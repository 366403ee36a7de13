package org.convexlang.io.internal.detection;

import java.util.EnumMap;
import java.util.Map;
import org.convexlang.io.internal.formats.Sample;
import org.convexlang.io.internal.formats.Sample.Line;

/** Counts the lines of a sample by their sorts, and the marks of layout that a list lacks. */
final class Census {
  private static final Sign CLAUSE_END = new Sign(".,;:!?。，", "\\p{L}[)\"']?[.,;:!?]( |$)|[。，]");
  private static final Sign STOP = new Sign(".=-", "[^.]\\.$|^={5}|^-{5}");
  private static final Sign SENTENCE_BREAK =
      new Sign(".!?。", "\\p{Ll}{3}[.!?] +\\p{Lu}\\S* \\p{Ll}|。\\p{L}");

  private final Map<LineSort, Integer> counts = new EnumMap<>(LineSort.class);
  private final Map<LineSort, Integer> firstLines = new EnumMap<>(LineSort.class);

  /** Single words that open with #, which are hashtags or colours unless comments surround them. */
  private int hashed;

  /** Sentences that have a comma, a full stop or the like, as a passphrase or a title has not. */
  int punctuated;

  /** Sentences that run on into the next line, or share their line with another. */
  int running;

  /** Lines that end in a full stop, however short they are, and rules under titles. */
  int stops;

  /** Lines of a few words that open with a capital and end in a full stop. */
  int shortSentences;

  /** Indented lines that are neither comments nor punctuation. */
  int indented;

  /** Lines that end in an opening bracket or a colon, and have an indented line below them. */
  int blocks;

  /** Runs of blank lines, other than those that set a comment apart. */
  int gaps;

  /** Comments that follow other content, as the header of a list does not. */
  int laterComments;

  Census(Sample sample) {
    for (int i = 0; i < sample.size(); i++) {
      Line line = sample.lines.get(i);
      LineSort sort = LineSort.of(line.text());
      add(line, sort);
      if (i + 1 < sample.size()) {
        addStep(line, sort, sample.lines.get(i + 1));
      }
    }
    if (hashed < count(LineSort.COMMENT)) {
      counts.put(LineSort.WORD, count(LineSort.WORD) - hashed);
      counts.put(LineSort.COMMENT, count(LineSort.COMMENT) + hashed);
    }
  }

  private void add(Line line, LineSort sort) {
    counts.put(sort, count(sort) + 1);
    firstLines.putIfAbsent(sort, line.number());
    if (sort == LineSort.COMMENT) {
      laterComments += body() > 0 ? 1 : 0;
    }
    if (sort == LineSort.WORD && line.text().startsWith("#")) {
      hashed++;
    }
    if (sort != LineSort.COMMENT && STOP.isIn(line.text())) {
      stops++;
      shortSentences +=
          sort == LineSort.PHRASE && Character.isUpperCase(line.text().charAt(0)) ? 1 : 0;
    }
    if (sort == LineSort.SENTENCE) {
      punctuated += CLAUSE_END.isIn(line.text()) ? 1 : 0;
      running += SENTENCE_BREAK.isIn(line.text()) ? 1 : 0;
    }
    if (line.isIndented() && sort != LineSort.COMMENT && sort != LineSort.PUNCTUATION) {
      indented++;
    }
  }

  /** Counts what shows only between a line and the next. */
  private void addStep(Line line, LineSort sort, Line next) {
    char last = line.text().charAt(line.text().length() - 1);
    if (next.number() > line.number() + 1) {
      gaps += sort == LineSort.COMMENT ? 0 : 1;
    } else if ("{[(:".indexOf(last) >= 0 && next.isIndented() && !line.isIndented()) {
      blocks++;
    } else if (sort == LineSort.SENTENCE
        && ".!?".indexOf(last) < 0
        && Character.isLowerCase(next.text().codePointAt(0))) {
      running++;
    }
  }

  /** Returns how many lines are neither comments nor punctuation. */
  int body() {
    int all = 0;
    for (int count : counts.values()) {
      all += count;
    }
    return all - count(LineSort.COMMENT) - count(LineSort.PUNCTUATION);
  }

  int count(LineSort sort) {
    return counts.getOrDefault(sort, 0);
  }

  /** Returns the number of the first line of this sort, or 0. */
  int firstLine(LineSort sort) {
    return firstLines.getOrDefault(sort, 0);
  }
}
