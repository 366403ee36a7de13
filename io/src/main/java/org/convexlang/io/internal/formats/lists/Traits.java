package org.convexlang.io.internal.formats.lists;

/**
 * The kinds of character that a word has, as the bits of an {@code int}. One pass finds them for
 * all {@linkplain WordCheck checks}, and each check then passes over an ordinary word unread.
 */
final class Traits {
  /** A base of DNA or RNA, or N for any, as a capital. */
  static final int CAPITAL_BASE = 1;

  static final int SMALL_BASE = 1 << 1;

  /** One of IUPAC's codes for a choice of bases, in either case. */
  static final int CHOICE_OF_BASES = 1 << 2;

  /** Any other letter of ASCII. */
  static final int OTHER_LETTER = 1 << 3;

  /** A capital or a small letter beyond ASCII. */
  static final int FOREIGN_LETTER = 1 << 4;

  /** A character without which nothing looks like a pattern. */
  static final int OPERATOR = 1 << 5;

  /** Any other printable character of ASCII, or what parts the tokens of a key. */
  static final int SIGN = 1 << 6;

  /** Anything else, among which are marks and invisible characters. */
  static final int UNUSUAL = 1 << 7;

  private static final int[] OF_ASCII = new int[128];

  static {
    for (char c = 0; c < OF_ASCII.length; c++) {
      OF_ASCII[c] = Character.isLetter(c) ? OTHER_LETTER : c >= ' ' && c <= '~' ? SIGN : UNUSUAL;
    }
    assign("ACGTUN", CAPITAL_BASE);
    assign("acgtun", SMALL_BASE);
    assign("RYSWKMBDHVryswkmbdhv", CHOICE_OF_BASES);
    assign("*?+|\\[{<:^", OPERATOR);
    assign(WordKeys.BETWEEN_TOKENS, SIGN);
  }

  private Traits() {}

  private static void assign(String characters, int trait) {
    for (int at = 0; at < characters.length(); at++) {
      OF_ASCII[characters.charAt(at)] = trait;
    }
  }

  static int of(String word) {
    int traits = 0;
    for (int at = 0; at < word.length(); at++) {
      traits |= of(word.charAt(at));
    }
    return traits;
  }

  static int of(char c) {
    if (c < OF_ASCII.length) {
      return OF_ASCII[c];
    }
    int type = Character.getType(c);
    return type == Character.LOWERCASE_LETTER || type == Character.UPPERCASE_LETTER
        ? FOREIGN_LETTER
        : UNUSUAL;
  }

  /** Returns whether the traits include at least one of those that are sought. */
  static boolean hasAny(int traits, int sought) {
    return (traits & sought) != 0;
  }
}
