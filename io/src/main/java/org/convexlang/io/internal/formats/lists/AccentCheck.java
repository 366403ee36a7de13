package org.convexlang.io.internal.formats.lists;

import java.text.Normalizer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.convexlang.io.internal.formats.Entry;
import org.convexlang.io.internal.text.Text;

/**
 * Notices a letter that a list has both as one character and as several, as macOS stores an accent.
 * A list that keeps to either spelling is clean.
 */
final class AccentCheck implements WordCheck {
  /** For each character beyond ASCII, whether some word has it. */
  private final boolean[] isWritten = new boolean[Character.MAX_VALUE + 1];

  /** The first entry that has each letter in parts, in the order of the input. */
  private final Map<Character, Entry> inParts = new LinkedHashMap<>();

  @Override
  public void look(Entry entry, String key, int traits) {
    if (!Traits.hasAny(traits, Traits.FOREIGN_LETTER | Traits.UNUSUAL)) {
      return;
    }
    boolean isUnusual = Traits.hasAny(traits, Traits.UNUSUAL);
    boolean hasPart = false;
    for (int at = 0; at < key.length(); at++) {
      isWritten[key.charAt(at)] = true;
      hasPart |= isUnusual && mayJoinALetter(key.charAt(at));
    }
    if (hasPart) {
      for (char c : Normalizer.normalize(key, Normalizer.Form.NFC).toCharArray()) {
        if (c > '~' && key.indexOf(c) < 0 && !mayJoinALetter(c)) {
          inParts.putIfAbsent(c, entry);
        }
      }
    }
  }

  /** Besides marks, the vowels and the final consonants of Hangul join what stands before them. */
  private static boolean mayJoinALetter(char c) {
    return Character.getType(c) == Character.NON_SPACING_MARK || (c >= 0x1161 && c <= 0x11C2);
  }

  @Override
  public void report(Text text) {
    for (Map.Entry<Character, Entry> letter : inParts.entrySet()) {
      if (isWritten[letter.getKey()]) {
        Entry entry = letter.getValue();
        text.warn(
            entry.line(),
            "'%s' is several characters in %s and one elsewhere, and the two spellings differ"
                .formatted(letter.getKey(), Text.quote(entry.text())),
            "to make them equal, say {Normalization NFC}");
        return;
      }
    }
  }
}
