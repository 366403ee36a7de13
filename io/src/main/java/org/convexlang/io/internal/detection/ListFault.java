package org.convexlang.io.internal.detection;

import java.util.List;
import org.convexlang.io.internal.formats.Sample;
import org.convexlang.io.internal.formats.lists.WordsFormat;
import org.jspecify.annotations.Nullable;

/**
 * Finds signs that a text holds a language, but not as one word a line: it may be a broken
 * automaton, a table, or patterns.
 */
final class ListFault {
  /** What one line with this sign makes of the whole text. */
  private record Fragment(String name, Sign sign) {}

  private static final List<Fragment> FRAGMENTS =
      List.of(
          new Fragment("a Walnut automaton that is cut short", new Sign("_", "^[ml]sd_(\\d|fib)")),
          new Fragment(
              "a part of an automaton",
              new Sign("%@{<", "^(%(Initial|Final)\\b|@[ND]FA\\b|digraph\\s.*\\{|<(state|node) )")),
          new Fragment(
              "a grammar or a table of moves",
              new Sign(">→=", "^[\\w<][^\t]*?(\\s(->|→|::=)\\s*\\S)|^[A-Z]\\w*(->|→|::=).")),
          new Fragment(
              "an automaton with named states",
              new Sign(" \t", "^([qs])\\d+\\s+(\\1\\d+\\s+\\S|\\S+\\s+\\1\\d+$)")));

  private static final Sign SHEET_HEAD =
      new Sign("=[", "\"?sep=.|\\[\\w[\\w ]+][,;\t]*\n.*\\w[,;\t=]");
  private static final Sign SHEET_ROW = new Sign("\",;\t", "^\"|[,;\t]");
  private static final Sign ROW = new Sign(",;\t ", "[^,;\t][,;\t].|\\S +\\S+ +\\S");
  private static final Sign PATTERN =
      new Sign(
          "\\[*+?|{^",
          "\\\\[dwsp.]|\\[.+]|[\\w.)][*+?]($|[^*+])|\\w\\|\\w|\\(.+\\|.*\\)|\\{\\d+(,\\d*)?}"
              + "|^\\^.+\\$$");

  private static final String PATTERNS_OR_WORDS = "use {Format REGEX} or {Format WORDS}";

  private ListFault() {}

  /** Returns the gravest fault, if there is one. */
  static @Nullable Objection of(Sample sample, String extension) {
    Objection fragment = fragment(sample);
    if (fragment != null) {
      return fragment;
    }
    int first = sample.firstLine();
    boolean isSheet = extension.equals("csv") || extension.equals("tsv");
    if (SHEET_HEAD.opens(sample.opening) || (isSheet && !SHEET_ROW.linesOf(sample).isEmpty())) {
      return Objection.refusal(
          first,
          "the lines have the form of a table",
          "choose the words with {Column}, or " + Objection.WHOLE_LINES);
    }
    List<Integer> patterns = PATTERN.linesOf(sample);
    if (2 * patterns.size() >= sample.size()) {
      return Objection.refusal(
          patterns.get(0), "this could be a pattern or a word", PATTERNS_OR_WORDS);
    }
    String columns = WordsFormat.columnsOf(sample.text);
    if (columns != null) {
      return Objection.refusal(
          first,
          "the lines have " + columns,
          "choose the words with {Column}, as in {Column 2}, split them into tokens with"
              + " {Separator}, or "
              + Objection.WHOLE_LINES);
    }
    if (isSheet) {
      return Objection.warning(
          first,
          "the first row is read as a word",
          "if it is a heading, give it to {Column}, and if not, say {Column 1} or {Format WORDS}");
    }
    if (!patterns.isEmpty()) {
      return Objection.warning(patterns.get(0), WordsFormat.LIKE_A_PATTERN, PATTERNS_OR_WORDS);
    }
    return sample.size() == 1 && ROW.isIn(sample.opening)
        ? Objection.warning(
            first,
            "the only line is read as one word, though it looks like a row of several",
            "put each word on a line of its own, or " + Objection.WHOLE_LINES)
        : null;
  }

  private static @Nullable Objection fragment(Sample sample) {
    if (sample.opening.equals("true") || sample.opening.equals("false")) {
      return Objection.refusal(
          sample.firstLine(),
          "this could be a word or Walnut's",
          "use {Format WORDS} or {Format WALNUT}");
    }
    for (Fragment fragment : FRAGMENTS) {
      List<Integer> lines = fragment.sign().linesOf(sample);
      if (!lines.isEmpty()) {
        return Objection.refusal(
            lines.get(0),
            "this looks like " + fragment.name(),
            "name its format with {Format}, or " + Objection.WHOLE_LINES);
      }
    }
    return null;
  }
}
