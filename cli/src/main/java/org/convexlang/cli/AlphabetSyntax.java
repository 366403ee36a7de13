package org.convexlang.cli;

import java.util.ArrayList;
import java.util.List;
import org.convexlang.SymbolSet;

/**
 * Reads the value of {@code --alphabet}: a run of letters and ranges ({@code a-z_}), or a list of
 * symbols and ranges split by commas or spaces ({@code SYN,ACK}). A backslash takes the meaning
 * from the next character.
 */
final class AlphabetSyntax {
  // Syntax is negative, to keep it apart from the code points.
  private static final int SEPARATOR = -1;
  private static final int DASH = -2;

  private AlphabetSyntax() {}

  static SymbolSet parse(String text) {
    // A set as in a textbook, {0,1}, or a class as in a pattern, [a-z].
    boolean enclosed = text.matches("\\{[^,]+(,[^,]+)+}|\\[[^,]*[^,\\\\]-[^,]+]");
    List<Integer> signs =
        scan((enclosed ? text.substring(1, text.length() - 1) : text).codePoints().toArray());
    if (!signs.contains(SEPARATOR)) {
      return letters(signs);
    }
    List<SymbolSet> items = new ArrayList<>();
    int start = 0;
    for (int at = 0; at <= signs.size(); at++) {
      if (at == signs.size() || signs.get(at) == SEPARATOR) {
        items.add(item(signs.subList(start, at)));
        start = at + 1;
      }
    }
    return SymbolSet.union(items);
  }

  private static List<Integer> scan(int[] text) {
    List<Integer> signs = new ArrayList<>();
    boolean inTuple = false;
    for (int at = 0; at < text.length; at++) {
      int c = text[at];
      boolean last = at + 1 == text.length;
      if (c == '\\' && !last) {
        int named = "tnr".indexOf(text[++at]);
        signs.add(named >= 0 ? "\t\n\r".charAt(named) : text[at]);
      } else if (c == '[' && opensTuple(text, at)) {
        signs.add(c);
        inTuple = true;
      } else if (inTuple) {
        signs.add(c);
        inTuple = c != ']';
        if (!inTuple) {
          signs.add(SEPARATOR);
        }
      } else if ((c == ',' && text.length > 1) || (c == ' ' && at > 0 && !last)) {
        signs.add(SEPARATOR);
      } else {
        signs.add(c == '-' ? DASH : c);
      }
    }
    return signs;
  }

  /** Returns whether a token such as [0,1] starts here, and not the list of [ and ]. */
  private static boolean opensTuple(int[] text, int at) {
    String rest = new String(text, at, text.length - at);
    int comma = rest.indexOf(',');
    return comma > 1 && rest.indexOf(']') > comma + 1;
  }

  private static SymbolSet item(List<Integer> signs) {
    if (signs.size() <= 1 || (signs.size() == 3 && signs.get(1) == DASH)) {
      return letters(signs);
    }
    StringBuilder token = new StringBuilder();
    for (int sign : signs) {
      token.appendCodePoint(letter(sign));
    }
    return SymbolSet.of(token.toString());
  }

  private static SymbolSet letters(List<Integer> signs) {
    List<SymbolSet> ranges = new ArrayList<>();
    for (int at = 0; at < signs.size(); at++) {
      int first = letter(signs.get(at));
      if (at + 2 < signs.size() && signs.get(at + 1) == DASH) {
        at += 2;
      }
      int last = letter(signs.get(at));
      if (last < first) {
        throw new IllegalArgumentException(
            "the range "
                + Character.toString(first)
                + "-"
                + Character.toString(last)
                + " runs backwards; write \\- for a dash");
      }
      ranges.add(SymbolSet.range(first, last));
    }
    return SymbolSet.union(ranges);
  }

  private static int letter(int sign) {
    return sign == DASH ? '-' : sign;
  }
}
