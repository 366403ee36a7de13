package org.convexlang.internal.regex;

import java.util.regex.PatternSyntaxException;
import org.convexlang.SymbolSet;

/**
 * Reads the escapes that mean the same inside and outside a class. Each method expects the cursor
 * on the backslash.
 */
final class EscapeParser {
  private final Cursor cursor;

  EscapeParser(Cursor cursor) {
    this.cursor = cursor;
  }

  /** Whether the escape at the cursor stands for a set of characters. */
  boolean atSet() {
    return "dDsSwWhHvVpP".indexOf(cursor.peekRaw(1)) >= 0;
  }

  SymbolSet set() {
    int start = cursor.offset();
    cursor.takeRaw();
    int letter = cursor.takeRaw();
    return switch (letter) {
      case 'p' -> property(start);
      case 'P' -> CharacterSets.complement(property(start));
      default -> CharacterSets.shorthand(letter, cursor.flags());
    };
  }

  private SymbolSet property(int start) {
    int first = cursor.take();
    if (first == Cursor.END) {
      throw cursor.refuse(start, "\\p needs a property name");
    }
    cursor.peek();
    String name = first == '{' ? cursor.takeBraced(start, "\\p{..}") : Character.toString(first);
    try {
      return UnicodeSets.matchedBy("\\p{" + name + "}", cursor.flags());
    } catch (PatternSyntaxException e) {
      throw cursor.refuse(start, "unknown character property {" + name + "}");
    }
  }

  /** Reads an escape that stands for one code point. */
  int codePoint() {
    int start = cursor.offset();
    cursor.takeRaw();
    int c = cursor.takeRaw();
    return switch (c) {
      case Cursor.END -> throw cursor.refuse(start, "the pattern ends in a backslash");
      case 'a' -> 0x07;
      case 'e' -> 0x1B;
      case 'f' -> '\f';
      case 'n' -> '\n';
      case 'r' -> '\r';
      case 't' -> '\t';
      case 'v' -> 0x0B; // Only as an end of a range; elsewhere it is a set.
      case '0' -> octal(start);
      case 'c' -> control(start);
      case 'x' -> cursor.takeIf('{') ? bracedHex(start) : hex(start, 2);
      case 'u' -> utf16(start);
      case 'N' -> named(start);
      default -> {
        if (Cursor.isLetter(c) || Cursor.isDigit(c)) {
          throw cursor.refuse(start, "invalid escape \\" + Character.toString(c));
        }
        yield c;
      }
    };
  }

  private int octal(int start) {
    if (digit(8) < 0) {
      throw cursor.refuse(start, "\\0 needs an octal digit");
    }
    int value = 0;
    for (int count = 0; count < 3 && digit(8) >= 0 && value * 8 <= 0xFF; count++) {
      value = value * 8 + cursor.take() - '0';
    }
    return value;
  }

  private int control(int start) {
    if (cursor.peek() == Cursor.END) {
      throw cursor.refuse(start, "\\c needs a character");
    }
    return cursor.take() ^ 0x40;
  }

  private int hex(int start, int digits) {
    int value = 0;
    for (int count = 0; count < digits; count++) {
      if (digit(16) < 0) {
        throw cursor.refuse(start, "the escape needs " + digits + " hexadecimal digits");
      }
      value = value * 16 + Character.digit(cursor.take(), 16);
    }
    return value;
  }

  private int bracedHex(int start) {
    int value = 0;
    do {
      if (digit(16) < 0) {
        throw cursor.refuse(start, "\\x{..} needs hexadecimal digits and a closing brace");
      }
      value = value * 16 + Character.digit(cursor.take(), 16);
      if (value > Character.MAX_CODE_POINT) {
        throw cursor.refuse(start, "the code point is above U+10FFFF");
      }
    } while (!cursor.takeIf('}'));
    return value;
  }

  private int utf16(int start) {
    char high = (char) hex(start, 4);
    int afterHigh = cursor.offset();
    if (Character.isHighSurrogate(high) && cursor.takeIf('\\') && cursor.takeIf('u')) {
      char low = (char) hex(afterHigh, 4);
      if (Character.isLowSurrogate(low)) {
        return Character.toCodePoint(high, low);
      }
    }
    cursor.rewind(afterHigh);
    return high;
  }

  private int named(int start) {
    if (!cursor.takeIf('{')) {
      throw cursor.refuse(start, "\\N needs a character name in braces");
    }
    String name = cursor.takeBraced(start, "\\N{..}");
    try {
      return Character.codePointOf(name);
    } catch (IllegalArgumentException e) {
      throw cursor.refuse(start, "unknown character name {" + name + "}");
    }
  }

  /** The value of the next character as an ASCII digit, or -1. */
  private int digit(int radix) {
    int c = cursor.peek();
    return Cursor.isDigit(c) || Cursor.isLetter(c) ? Character.digit(c, radix) : -1;
  }
}
