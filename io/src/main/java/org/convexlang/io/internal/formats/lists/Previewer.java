package org.convexlang.io.internal.formats.lists;

import java.util.ArrayList;
import java.util.List;
import org.convexlang.Word;
import org.convexlang.internal.text.SymbolSpelling;
import org.convexlang.internal.text.WordSpelling;
import org.convexlang.io.internal.formats.Preview;
import org.convexlang.io.internal.text.Text;

/** Makes the {@link Preview} of a list while its entries go by. */
final class Previewer {
  private static final int MOST_SHOWN = 3;

  /** In code points. Three entries of this length fit on a line. */
  private static final int LONGEST_SHOWN = 20;

  private final Preview.Kind kind;
  private final List<String> first = new ArrayList<>();
  private int count;

  Previewer(boolean arePatterns) {
    this.kind = arePatterns ? Preview.Kind.PATTERNS : Preview.Kind.WORDS;
  }

  /** Takes a word by its key, so that it is shown as it was split and normalised. */
  void addWord(String key, WordKeys keys) {
    if (count++ >= MOST_SHOWN) {
      return;
    }
    boolean isLong = key.codePointCount(0, key.length()) > LONGEST_SHOWN;
    Word word =
        keys.wordOf(isLong ? key.substring(0, key.offsetByCodePoints(0, LONGEST_SHOWN)) : key);
    String quoted = WordSpelling.quoted(word, word);
    first.add(isLong ? quoted.substring(0, quoted.length() - 1) + "…\"" : quoted);
  }

  void addPattern(String pattern) {
    if (count++ < MOST_SHOWN) {
      first.add('"' + SymbolSpelling.visible(Text.shorten(pattern, LONGEST_SHOWN)) + '"');
    }
  }

  Preview preview() {
    return new Preview(kind, count, List.copyOf(first));
  }
}
