package org.convexlang.io.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.convexlang.io.Format;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.text.Lines;
import org.convexlang.io.internal.text.Text;

/**
 * Tells the format of an input from its extension, or else from its first lines. Any text is a word
 * list of sorts, so text that looks like something else is refused and not taken for one.
 */
public final class Detection {
  private static final int SAMPLE_LINES = 200;
  private static final int SAMPLE_WIDTH = 300;

  private final Text text;
  private final List<String> sample = new ArrayList<>();
  private final List<Integer> lineNumbers = new ArrayList<>();

  private Detection(Text text) {
    this.text = text;
    for (Lines lines = text.lines(); sample.size() < SAMPLE_LINES && lines.next(); ) {
      String line = lines.trimmed();
      if (!line.isEmpty()) {
        sample.add(line.substring(0, Math.min(line.length(), SAMPLE_WIDTH)));
        lineNumbers.add(lines.number());
      }
    }
  }

  /** Returns the format, or throws where it is in doubt. */
  public static Format of(Text text) throws InputException {
    int dot = text.name().lastIndexOf('.');
    String extension = dot < 0 ? "" : text.name().substring(dot + 1).toLowerCase(Locale.ROOT);
    Format format = Registry.ofExtension(extension);
    return format != null ? format : new Detection(text).byContent();
  }

  private Format byContent() throws InputException {
    if (sample.isEmpty()) {
      throw text.error("is empty; to read it as the empty language, name a format with --format");
    }
    List<Integer> arcs = linesLike("^\\d+[ \t]+\\d+[ \t]+\\S");
    List<Integer> finals = linesLike("^\\d+([ \t]+(-?[\\d.]+|Infinity))?$");
    // A majority is enough: the reader says better than we can what is wrong with the other lines.
    if (!arcs.isEmpty() && 2 * (arcs.size() + finals.size()) >= sample.size()) {
      return Format.ATT;
    }
    refuse("XML", "^<(\\?xml|!DOCTYPE|structure>|graphml)");
    refuse("DOT", "^(strict\\s+)?(di)?graph\\b.*\\{|^digraph\\s");
    refuse("a Mata or FAdo automaton", "^@(NFA|DFA|AFA|NTA|Transducer)\\b");
    refuse("a Walnut automaton", "^[ml]sd_(\\d|fib)");
    refuse(
        "a grammar or a table of moves",
        "^[\\w<][^\t]*?(\\s(->|→|::=)\\s*\\S)|^[A-Z]\\w*(->|→|::=).");
    refuse("an automaton with named states", "^([qs])\\d+\\s+\\1\\d+\\s+\\S");

    List<Integer> patterns =
        linesLike(
            "\\\\[dwsp.]|\\[.+]|[\\w.)][*+?]($|[^*+])|\\w\\|\\w|\\(.+\\|.*\\)|\\{\\d+(,\\d*)?}|^\\^.+\\$$");
    if (2 * patterns.size() >= sample.size()) {
      throw text.error(
          patterns.get(0),
          "this could be a pattern or a word; use --format regex or --format words");
    }
    String columns = WordsReader.columns(sample);
    if (columns != null) {
      throw text.error(
          lineNumbers.get(0),
          "the lines have "
              + columns
              + "; cut out the words first, or use --format words to take each whole line as a word");
    }
    if (!patterns.isEmpty()) {
      text.warn(
          patterns.get(0),
          "read as a word, though it looks like a pattern; use --format regex or --format words");
    }
    return Format.WORDS;
  }

  private void refuse(String what, String sign) throws InputException {
    List<Integer> lines = linesLike(sign);
    if (!lines.isEmpty()) {
      throw text.error(
          lines.get(0),
          "this looks like " + what + ", which Convex does not read; if it is not, use --format");
    }
  }

  private List<Integer> linesLike(String sign) {
    Pattern pattern = Pattern.compile(sign);
    List<Integer> found = new ArrayList<>();
    for (int i = 0; i < sample.size(); i++) {
      if (pattern.matcher(sample.get(i)).find()) {
        found.add(lineNumbers.get(i));
      }
    }
    return found;
  }
}
