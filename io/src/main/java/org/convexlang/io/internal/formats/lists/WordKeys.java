package org.convexlang.io.internal.formats.lists;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.List;
import org.convexlang.Word;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.text.Lines;

/** Gives each word of a list a key, which is one string for all the ways to write that word. */
final class WordKeys {
  /** The line that stands for ε, since a blank one is noise. */
  static final String EMPTY_WORD = "<eps>";

  /** Stands between the tokens of a word in a key, since no token may hold it. */
  static final String BETWEEN_TOKENS = "\0";

  private final FormatSettings settings;
  private final boolean isExact;

  WordKeys(FormatSettings settings, boolean isExact) {
    this.settings = settings;
    this.isExact = isExact;
  }

  String keyOf(String written) {
    if ((!isExact && written.equals(EMPTY_WORD)) || written.equals(settings.epsilon)) {
      return "";
    }
    String word = settings.normalised(written);
    String separator = settings.separator;
    return separator == null ? word : String.join(BETWEEN_TOKENS, tokens(word, separator));
  }

  /** Returns the key that the word has if it is in the list. Another word may have it too. */
  String keyOf(Word word) {
    return String.join(settings.separator != null ? BETWEEN_TOKENS : "", word.symbols());
  }

  /** Returns the word of a key, or of the start of one. */
  Word wordOf(String key) {
    return settings.separator != null && !key.isEmpty()
        ? Word.ofSymbols(key.split(BETWEEN_TOKENS))
        : Word.of(key);
  }

  /** Drops empty tokens, so the path {@code /a/b/} is {@code a} then {@code b}. */
  static List<String> tokens(String word, String separator) {
    String spaced = separator.equals(" ") ? word.replace('\t', ' ') : word;
    CharMatcher blank = CharMatcher.forPredicate(Lines::isBlank);
    return Splitter.on(separator).trimResults(blank).omitEmptyStrings().splitToList(spaced);
  }
}
