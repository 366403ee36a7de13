package org.convexlang.io.internal.formats.lists;

import org.convexlang.io.internal.formats.Entry;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Notices words in base64, as in a vocabulary of tiktoken. The code of a prefix is seldom a prefix
 * of the code, so such a list looks prefix-free whatever its tokens are.
 */
final class Base64Check implements WordCheck {
  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  /** A heading and some special tokens may stand among the codes. After more, none is looked at. */
  private static final int MOST_OTHERS = 20;

  private int codes;
  private int others;

  /** Any word of four letters is valid base64, so only padding is evidence. */
  private @Nullable Entry firstPadded;

  @Override
  public void look(Entry entry, String key, int traits) {
    if (others > MOST_OTHERS) {
      return;
    }
    boolean hasOnlyLetters =
        !Traits.hasAny(
            traits, Traits.SIGN | Traits.OPERATOR | Traits.FOREIGN_LETTER | Traits.UNUSUAL);
    if (hasOnlyLetters ? key.length() % 4 != 0 : !isBase64(key)) {
      others++;
      return;
    }
    codes++;
    if (firstPadded == null && key.endsWith("=")) {
      firstPadded = entry;
    }
  }

  @Override
  public void report(Text text) {
    if (firstPadded != null && codes >= 2 * others) {
      text.warn(
          firstPadded.line(),
          "the words look like base64, as "
              + Text.quote(firstPadded.text())
              + " does, and are compared as they are written",
          "to compare what they stand for, decode them first");
    }
  }

  /** Returns whether an encoder could have written this. */
  static boolean isBase64(String word) {
    if (word.isEmpty() || word.length() % 4 != 0) {
      return false;
    }
    int padding = word.endsWith("==") ? 2 : word.endsWith("=") ? 1 : 0;
    int digit = 0;
    for (int at = 0; digit >= 0 && at < word.length() - padding; at++) {
      digit = DIGITS.indexOf(word.charAt(at));
    }
    // Each sign of padding leaves two bits of the last digit unused, and those are zero.
    return digit >= 0 && digit % (1 << (2 * padding)) == 0;
  }
}
