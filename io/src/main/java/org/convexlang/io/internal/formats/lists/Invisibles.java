package org.convexlang.io.internal.formats.lists;

import java.util.Locale;

/**
 * Finds the characters that a person would not see in a text, or would take for a plain space.
 * Those that a script or an emoji needs in order to be drawn do not count.
 */
final class Invisibles {
  /** Letters and marks by category that draw nothing. */
  private static final String FILLERS = "\u034F\u115F\u1160\u3164\uFFA0";

  private Invisibles() {}

  /** Returns the first such code point, or -1. Control characters count only if that is asked. */
  static int firstIn(String text, boolean withControls) {
    for (int at = 0; at < text.length(); at++) {
      char unit = text.charAt(at);
      if ((unit < ' ' || unit > '~')
          && !Character.isLowSurrogate(unit)
          && isStray(text, at, withControls)) {
        return text.codePointAt(at);
      }
    }
    return -1;
  }

  /** Returns, for instance, {@code the invisible character U+200B (zero width space)}. */
  static String describe(int codePoint) {
    String name = String.valueOf(Character.getName(codePoint)).toLowerCase(Locale.ROOT);
    return "the invisible character U+%04X (%s)".formatted(codePoint, name);
  }

  private static boolean isStray(String text, int at, boolean withControls) {
    int c = text.codePointAt(at);
    return switch (Character.getType(c)) {
      // U+0000 parts the tokens of a key, and the others are seen by their effect.
      case Character.CONTROL -> withControls && "\0\t\n\r".indexOf(c) < 0;
      // The ideographic space is visibly wider than a plain one.
      case Character.SPACE_SEPARATOR -> c != '\u3000';
      case Character.LINE_SEPARATOR, Character.PARAGRAPH_SEPARATOR -> true;
      case Character.FORMAT -> !isNeeded(c, before(text, at), after(text, at));
      case Character.NON_SPACING_MARK ->
          isVariationSelector(c) ? !hasVariants(before(text, at)) : FILLERS.indexOf(c) >= 0;
      case Character.OTHER_LETTER -> FILLERS.indexOf(c) >= 0;
      default -> false;
    };
  }

  /** Returns whether a format character does its usual work between these two. */
  private static boolean isNeeded(int c, int before, int after) {
    if (c == '\u200C' || c == '\u200D') {
      return isOfJoiningScript(before)
          || isOfJoiningScript(after)
          || (c == '\u200D' && isPartOfEmoji(before) && isPartOfEmoji(after));
    }
    if (isTag(c)) {
      // Tags after a black flag spell the flag of a region, such as Wales.
      return before == 0x1F3F4 || isTag(before);
    }
    // A script's own format characters are signs, but for the Arabic mark of direction.
    return isOfJoiningScript(c) && c != '\u061C';
  }

  /** Covers the blocks of Arabic, Syriac, Mongolian, the scripts of India and their kin. */
  private static boolean isOfJoiningScript(int c) {
    return (c >= 0x0600 && c <= 0x109F)
        || (c >= 0x1700 && c <= 0x1C7F)
        || (c >= 0xA800 && c <= 0xABFF)
        || (c >= 0xFB50 && c <= 0xFDFF)
        || (c >= 0xFE70 && c <= 0xFEFC)
        || (c >= 0x10A00 && c <= 0x11FFF)
        || (c >= 0x1E900 && c <= 0x1E95F);
  }

  /** Goes by blocks, since an emoji may be newer than the JDK's tables. */
  private static boolean isPartOfEmoji(int c) {
    return (c >= 0x2190 && c <= 0x2BFF) || (c >= 0x1F000 && c <= 0x1FAFF) || c == 0xFE0F;
  }

  /** Symbols, ideographs and the keycaps of emoji have variants, and European letters have none. */
  private static boolean hasVariants(int c) {
    return (c >= 0x1000 && !isVariationSelector(c)) || "0123456789#*©®".indexOf(c) >= 0;
  }

  private static boolean isVariationSelector(int c) {
    return (c >= 0xFE00 && c <= 0xFE0F) || (c >= 0xE0100 && c <= 0xE01EF);
  }

  private static boolean isTag(int c) {
    return c >= 0xE0020 && c <= 0xE007F;
  }

  private static int before(String text, int at) {
    return at == 0 ? ' ' : text.codePointBefore(at);
  }

  private static int after(String text, int at) {
    int next = text.offsetByCodePoints(at, 1);
    return next == text.length() ? ' ' : text.codePointAt(next);
  }
}
