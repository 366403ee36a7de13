package org.convexlang.io.internal.formats.lists;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.convexlang.Language;
import org.convexlang.Word;
import org.convexlang.io.internal.formats.Content;

/** A list of words, which remembers their order and lines. */
final class WordList implements Content {
  /** Stands between the tokens of a word in a key, since no line holds it. */
  static final String BETWEEN_TOKENS = "\n";

  /** The first line of each word, in the order of the input. */
  private final Map<String, Integer> lineOfWord;

  private final boolean hasTokens;
  private final Language language;

  WordList(Map<String, Integer> lineOfWord, boolean hasTokens) {
    language =
        hasTokens ? Language.ofWords(words(lineOfWord, true)) : Language.words(lineOfWord.keySet());
    this.lineOfWord = lineOfWord;
    this.hasTokens = hasTokens;
  }

  @Override
  public Language language() {
    return language;
  }

  @Override
  public List<Integer> linesOf(Word word) {
    String key = String.join(hasTokens ? BETWEEN_TOKENS : "", word.symbols());
    Integer line = lineOfWord.get(key);
    return line == null || !wordOf(key, hasTokens).equals(word) ? List.of() : List.of(line);
  }

  @Override
  public Optional<List<Word>> words() {
    return Optional.of(words(lineOfWord, hasTokens));
  }

  /** Makes each word when it is asked for, which spares a string for every letter of the list. */
  private static List<Word> words(Map<String, Integer> lineOfWord, boolean hasTokens) {
    List<String> keys = List.copyOf(lineOfWord.keySet());
    return new AbstractList<>() {
      @Override
      public Word get(int index) {
        return wordOf(keys.get(index), hasTokens);
      }

      @Override
      public int size() {
        return keys.size();
      }
    };
  }

  private static Word wordOf(String key, boolean hasTokens) {
    return hasTokens && !key.isEmpty()
        ? Word.ofSymbols(key.split(BETWEEN_TOKENS, -1))
        : Word.of(key);
  }
}
