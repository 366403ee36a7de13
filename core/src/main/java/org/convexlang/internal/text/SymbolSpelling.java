package org.convexlang.internal.text;

import java.util.Locale;

/** Writes single symbols so that each can be seen, and none can steer a terminal. */
public final class SymbolSpelling {
  /** The signs that spelling gives a meaning. As letters they get a backslash. */
  private static final String RESERVED = "\\ε␣·…◌⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** Letters, marks and signs by category that draw nothing, as pairs of first and last. */
  private static final int[] BLANK = {
    0x034F, 0x034F, 0x115F, 0x1160, 0x17B4, 0x17B5, 0x180B, 0x180F, 0x2800, 0x2800, 0x3164, 0x3164,
    0xFE00, 0xFE0F, 0xFFA0, 0xFFA0, 0xE0100, 0xE01EF
  };

  /** The main blocks that terminals draw two columns wide, as pairs of first and last. */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x2E80, 0xA4CF, 0xAC00, 0xD7A3, 0xF900, 0xFAFF, 0xFE30, 0xFE6F, 0xFF01, 0xFF60,
    0xFFE0, 0xFFE6, 0x1F300, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F900, 0x1FAFF, 0x20000, 0x3FFFD
  };

  private SymbolSpelling() {}

  /** Returns the text with invisible characters escaped, for a file name or a message. */
  public static String visible(String text) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      appendVisible(out, text.codePointAt(at));
    }
    return out.toString();
  }

  /** Returns a symbol, with a backslash before any reserved sign and any of {@code special}. */
  static String of(String symbol, String special) {
    StringBuilder out = new StringBuilder();
    for (int at = 0; at < symbol.length(); at = symbol.offsetByCodePoints(at, 1)) {
      int c = symbol.codePointAt(at);
      if (RESERVED.indexOf(c) >= 0 || special.indexOf(c) >= 0) {
        out.append('\\');
      } else if (at == 0 && isMark(c)) {
        // A mark would otherwise sit on whatever is printed before it.
        out.append('◌');
      }
      appendVisible(out, c == ' ' ? '␣' : c);
    }
    return out.toString();
  }

  /** Returns the number of terminal columns that spelled text takes. */
  static int width(String spelled) {
    int width = 0;
    for (int at = 0; at < spelled.length(); at = spelled.offsetByCodePoints(at, 1)) {
      int c = spelled.codePointAt(at);
      if (!isMark(c) || Character.getType(c) == Character.COMBINING_SPACING_MARK) {
        width += within(WIDE, c) ? 2 : 1;
      }
    }
    return width;
  }

  /** Returns whether the code point is a visible accent or vowel sign that joins a letter. */
  static boolean isMark(int c) {
    return switch (Character.getType(c)) {
      case Character.NON_SPACING_MARK, Character.ENCLOSING_MARK, Character.COMBINING_SPACING_MARK ->
          !within(BLANK, c);
      default -> false;
    };
  }

  private static void appendVisible(StringBuilder out, int c) {
    int named = "\t\n\r".indexOf(c);
    if (named >= 0) {
      out.append('\\').append("tnr".charAt(named));
    } else if (isInvisible(c)) {
      out.append(c < 0x10 ? "\\x{0" : "\\x{");
      out.append(Integer.toHexString(c).toUpperCase(Locale.ROOT)).append('}');
    } else {
      out.appendCodePoint(c);
    }
  }

  private static boolean isInvisible(int c) {
    return switch (Character.getType(c)) {
      case Character.CONTROL,
          Character.FORMAT,
          Character.SURROGATE,
          Character.PRIVATE_USE,
          Character.UNASSIGNED,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      case Character.SPACE_SEPARATOR -> c != ' ';
      default -> within(BLANK, c);
    };
  }

  private static boolean within(int[] ranges, int c) {
    for (int i = 0; i < ranges.length && ranges[i] <= c; i += 2) {
      if (c <= ranges[i + 1]) {
        return true;
      }
    }
    return false;
  }
}
