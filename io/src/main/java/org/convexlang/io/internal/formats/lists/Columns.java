package org.convexlang.io.internal.formats.lists;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.convexlang.io.internal.text.Lines;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Notices that a list has columns. Read whole, a numbered list is prefix-free whatever its words.
 */
final class Columns {
  static final int SAMPLE_LINES = 1000;

  private Columns() {}

  /** Says how the lines are split into columns, if most are, other than by the separator. */
  static @Nullable String describe(Text text, @Nullable String separator) {
    List<String> lines = sample(text);
    char delimiter = delimiter(Delimiters.ANY.own, lines, separator, 2);
    if (delimiter != ' ') {
      return "the form of a table split by " + name(delimiter);
    }
    int numbered = 0;
    int codes = 0;
    for (String line : lines) {
      String spaced = afterNumber(line).replace('\t', ' ');
      int space = spaced.indexOf(' ');
      if (space > 0) {
        numbered +=
            Character.isDigit(line.charAt(0)) && madeOf(spaced, 0, space, "0123456789.):-") ? 1 : 0;
        codes += madeOf(spaced, space, spaced.length(), " 0123456789.-·–") ? 1 : 0;
      }
    }
    if (" ".equals(separator) && codes >= most(lines, 2)) {
      return null;
    }
    return numbered >= most(lines, 2)
        ? "numbers in front"
        : codes >= most(lines, 2) ? "a column of codes" : null;
  }

  /**
   * Returns the line with a blank after any number that touches its word, as in {@code 1.abacus}.
   */
  static String afterNumber(String line) {
    return !line.isEmpty() && Character.isDigit(line.charAt(0))
        ? line.replaceFirst("^(\\d+[.)])(?=\\p{L})", "$1 ")
        : line;
  }

  static List<String> sample(Text text) {
    List<String> sample = new ArrayList<>();
    for (Lines lines = text.lines(); sample.size() < SAMPLE_LINES && lines.nextFilled(); ) {
      sample.add(lines.trimmed());
    }
    return sample;
  }

  /** Returns the first candidate that splits most lines, and at least so many, or else a space. */
  static char delimiter(
      String candidates, List<String> lines, @Nullable String separator, int atLeast) {
    String fitting = delimiters(candidates, lines, separator, atLeast);
    return fitting.isEmpty() ? ' ' : fitting.charAt(0);
  }

  /** Returns the candidates that split most of the lines, and at least so many. */
  static String delimiters(
      String candidates, List<String> lines, @Nullable String separator, int atLeast) {
    List<String> masked = new ArrayList<>();
    for (String line : lines) {
      masked.add(line.indexOf('"') < 0 ? line : Quoted.CELL.matcher(line).replaceAll("\"_\""));
    }
    StringBuilder fitting = new StringBuilder();
    for (int i = 0; i < candidates.length(); i++) {
      char delimiter = candidates.charAt(i);
      int split = 0;
      for (String line : masked) {
        int at = line.indexOf(delimiter);
        // A spreadsheet may leave an empty column beside the words, and quote them.
        boolean inside = at > 0 && (at < line.length() - 1 || delimiter == ',' || delimiter == ';');
        boolean quoted = delimiter == ',' && line.equals("\"_\"");
        split += quoted || (inside && !isPartOfWord(line, at)) ? 1 : 0;
      }
      if (split >= most(lines, atLeast)
          && (separator == null || separator.indexOf(delimiter) < 0)) {
        fitting.append(delimiter);
      }
    }
    return fitting.toString();
  }

  /** The colon of a URL and the padding of base64 split nothing. */
  private static boolean isPartOfWord(String line, int at) {
    if (line.charAt(at) != '=') {
      return line.startsWith("://", at);
    }
    int end = line.indexOf(' ', at);
    return Base64Check.isBase64(
        line.substring(line.lastIndexOf(' ', at) + 1, end < 0 ? line.length() : end));
  }

  /** Compiles its pattern only once a line has a quote. */
  private static final class Quoted {
    /** A cell in quotes, inside which a delimiter splits nothing. */
    static final Pattern CELL =
        Pattern.compile("(?<![^ \t;,|=:])\"(?:[^\"]++|\"\")*+\"(?![^ \t;,|=:])");
  }

  /** Returns a delimiter as a message names it. */
  static String name(char delimiter) {
    return delimiter == '\t' ? "tabs" : "'" + delimiter + "'";
  }

  /** A header or a title may stand above the table. */
  private static int most(List<String> lines, int atLeast) {
    return Math.max(atLeast, (lines.size() * 2 + 2) / 3);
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
