package org.convexlang.internal.text;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.convexlang.Word;
import org.convexlang.internal.text.Outline.Piece;

/**
 * Writes a word for people: {@code ε}, {@code not␣in}, {@code SYN·ACK}, {@code b(ab)⁵⁰⁰}. A word
 * too long for a line has {@code …} for what is left out.
 */
public final class WordSpelling {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  private final List<String> symbols;
  private final List<BitSet> marks;
  private final boolean quoted;
  private final StringBuilder line = new StringBuilder();

  /** One line for each set of marks, always as wide as {@link #line}. */
  private final List<StringBuilder> underlines = new ArrayList<>();

  private boolean hasGap;

  private WordSpelling(Word word, List<BitSet> marks, boolean quoted, boolean separated) {
    this.symbols = word.symbols();
    this.marks = marks;
    this.quoted = quoted;
    while (underlines.size() < marks.size()) {
      underlines.add(new StringBuilder());
    }
    for (Piece piece : Outline.of(symbols, marks)) {
      if (separated && piece.start() > 0) {
        append("·", 0, 0);
      }
      if (piece.isGap()) {
        hasGap = true;
        append("…", piece.start(), piece.end());
      } else if (piece.isPower()) {
        appendPower(piece, separated);
      } else {
        append(symbolAt(piece.start(), separated), piece.start(), piece.end());
      }
    }
  }

  /** Returns the word, followed by its length if part of it is left out. */
  public static String of(Word word) {
    return spell(word, false, hasToken(word));
  }

  /**
   * Returns the word, and under it one line for each set of positions, with {@code ^} under those
   * symbols.
   */
  public static List<String> marked(Word word, List<BitSet> marks) {
    WordSpelling spelling = new WordSpelling(word, marks, false, hasToken(word));
    List<String> lines = new ArrayList<>();
    lines.add(word.length() == 0 ? "ε" : spelling.line.toString());
    for (StringBuilder underline : spelling.underlines) {
      lines.add(underline.toString().stripTrailing());
    }
    return lines;
  }

  /** Returns the word for use in a sentence, with its symbols set apart as those of another are. */
  public static String quoted(Word word, Word longest) {
    return spell(word, true, hasToken(longest));
  }

  /** Returns a note such as {@code (1,024 symbols)}, with a space before it. */
  static String count(int symbols) {
    StringBuilder digits = new StringBuilder().append(symbols);
    for (int at = digits.length() - 3; at > 0; at -= 3) {
      digits.insert(at, ',');
    }
    return " (" + digits + " symbols)";
  }

  private static String spell(Word word, boolean quoted, boolean separated) {
    if (word.length() == 0) {
      return "ε";
    }
    WordSpelling spelling = new WordSpelling(word, List.of(), quoted, separated);
    String text = quoted ? "\"" + spelling.line + "\"" : spelling.line.toString();
    return spelling.hasGap ? text + count(word.length()) : text;
  }

  private static boolean hasToken(Word word) {
    for (Runs run = new Runs(word.symbols()); run.next(); ) {
      String symbol = run.symbol();
      if (symbol.length() > Character.charCount(symbol.codePointAt(0))) {
        return true;
      }
    }
    return false;
  }

  private String symbolAt(int at, boolean separated) {
    String symbol = symbols.get(at);
    // Within quotes, a lone space between letters and an accent on its letter read best as they
    // are.
    if (quoted && !separated && !line.isEmpty()) {
      int before = line.codePointBefore(line.length());
      boolean afterLetter = Character.isLetterOrDigit(before) || SymbolSpelling.isMark(before);
      boolean asWritten = symbols.get(at - 1).codePointAt(0) == before;
      boolean loneSpace =
          symbol.equals(" ") && at + 1 < symbols.size() && !symbols.get(at + 1).equals(" ");
      if (afterLetter && asWritten && (loneSpace || SymbolSpelling.isMark(symbol.codePointAt(0)))) {
        return symbol;
      }
    }
    return SymbolSpelling.of(symbol, quoted ? "\"" : "");
  }

  private void appendPower(Piece power, boolean separated) {
    // 10⁹ would pass for a number, and a token's power for that of its last letter.
    boolean bracketed =
        separated || power.period() > 1 || Character.isDigit(symbols.get(power.start()).charAt(0));
    int blockEnd = power.start() + power.period();
    append(bracketed ? "(" : "", 0, 0);
    for (int at = power.start(); at < blockEnd; at++) {
      append(separated && at > power.start() ? "·" : "", 0, 0);
      append(SymbolSpelling.of(symbols.get(at), quoted ? "()\"" : "()"), at, at + 1);
    }
    append(bracketed ? ")" : "", 0, 0);
    String exponent = Integer.toString((power.end() - power.start()) / power.period());
    for (int i = 0; i < exponent.length(); i++) {
      int digit = exponent.charAt(i) - '0';
      append(SUPERSCRIPTS.substring(digit, digit + 1), power.start(), blockEnd);
    }
  }

  /** Appends text that stands for the positions [from, to), marked where any of them is. */
  private void append(String text, int from, int to) {
    line.append(text);
    for (int i = 0; i < marks.size(); i++) {
      int first = marks.get(i).nextSetBit(from);
      String sign = first < 0 || first >= to ? " " : text.equals("…") ? "…" : "^";
      underlines.get(i).append(sign.repeat(SymbolSpelling.width(text)));
    }
  }
}
