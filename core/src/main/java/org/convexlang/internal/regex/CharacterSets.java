package org.convexlang.internal.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.convexlang.SymbolSet;

/** The characters that literals, ranges, the dot and shorthand classes match under given flags. */
final class CharacterSets {
  static final SymbolSet LINE_FEED = ranges('\n', '\n');
  static final SymbolSet CARRIAGE_RETURN = ranges('\r', '\r');
  static final SymbolSet LINE_TERMINATORS =
      ranges('\n', '\n', '\r', '\r', 0x85, 0x85, 0x2028, 0x2029);
  static final SymbolSet VERTICAL_SPACE = ranges('\n', '\r', 0x85, 0x85, 0x2028, 0x2029);

  private static final SymbolSet HORIZONTAL_SPACE =
      ranges(
          '\t', '\t', ' ', ' ', 0xA0, 0xA0, 0x1680, 0x1680, 0x180E, 0x180E, 0x2000, 0x200A, 0x202F,
          0x202F, 0x205F, 0x205F, 0x3000, 0x3000);
  private static final SymbolSet DIGIT = ranges('0', '9');
  private static final SymbolSet SPACE = ranges('\t', '\r', ' ', ' ');
  private static final SymbolSet WORD = ranges('0', '9', 'A', 'Z', '_', '_', 'a', 'z');
  private static final SymbolSet DOT = complement(LINE_TERMINATORS);
  private static final SymbolSet UNIX_DOT = complement(LINE_FEED);

  private static final int UNICODE_FOLDING = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;

  /** Where a literal stands. Java folds a few letters, such as ß, differently in each place. */
  enum Place {
    ALONE,
    IN_RUN,
    IN_CLASS
  }

  private CharacterSets() {}

  static SymbolSet literal(int c, Place place, int flags) {
    if ((flags & UNICODE_FOLDING) == UNICODE_FOLDING) {
      return UnicodeSets.foldedLiteral(c, place);
    }
    return range(c, c, flags);
  }

  static SymbolSet range(int first, int last, int flags) {
    if ((flags & UNICODE_FOLDING) == UNICODE_FOLDING) {
      return UnicodeSets.foldedRange(first, last);
    }
    SymbolSet plain = SymbolSet.range(first, last);
    if ((flags & Pattern.CASE_INSENSITIVE) == 0) {
      return plain;
    }
    return plain.union(otherCase(first, last, 'a', 'A')).union(otherCase(first, last, 'A', 'a'));
  }

  /** The part of a range in the ASCII alphabet that starts at {@code from}, moved to the other. */
  private static SymbolSet otherCase(int first, int last, char from, char to) {
    int low = Math.max(first - from, 0);
    int high = Math.min(last - from, 'z' - 'a');
    return low <= high ? SymbolSet.range(to + low, to + high) : SymbolSet.empty();
  }

  static SymbolSet dot(int flags) {
    if ((flags & Pattern.DOTALL) != 0) {
      return SymbolSet.allCodePoints();
    }
    return (flags & Pattern.UNIX_LINES) != 0 ? UNIX_DOT : DOT;
  }

  /**
   * The class of {@code \d}, {@code \s}, {@code \w}, {@code \h}, {@code \v} or a capital of these.
   */
  static SymbolSet shorthand(int letter, int flags) {
    boolean unicode = (flags & Pattern.UNICODE_CHARACTER_CLASS) != 0;
    return switch (letter) {
      case 'd' -> unicode ? UnicodeSets.matchedBy("\\d", flags) : DIGIT;
      case 's' -> unicode ? UnicodeSets.matchedBy("\\s", flags) : SPACE;
      case 'w' -> unicode ? UnicodeSets.matchedBy("\\w", flags) : WORD;
      case 'h' -> HORIZONTAL_SPACE;
      case 'v' -> VERTICAL_SPACE;
      case 'D', 'S', 'W', 'H', 'V' -> complement(shorthand(Character.toLowerCase(letter), flags));
      default -> throw new AssertionError(letter);
    };
  }

  static SymbolSet complement(SymbolSet symbols) {
    return SymbolSet.allCodePoints().minus(symbols);
  }

  private static SymbolSet ranges(int... firstsAndLasts) {
    List<SymbolSet> parts = new ArrayList<>();
    for (int i = 0; i < firstsAndLasts.length; i += 2) {
      parts.add(SymbolSet.range(firstsAndLasts[i], firstsAndLasts[i + 1]));
    }
    return SymbolSet.union(parts);
  }
}
