package org.convexlang.io.internal.formats.lists;

import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.convexlang.Language;
import org.convexlang.Word;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.Entries;
import org.convexlang.io.internal.formats.Entry;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.formats.Preview;
import org.convexlang.io.internal.text.Text;

/** The language of entries that are words, which remembers their order and lines. */
final class WordList implements ParsedLanguage {
  private static final int MOST_REPEATS_NAMED = 5;

  private final FormatSettings settings;
  private final boolean isExact;
  private final WordKeys keys;
  private final Previewer previewer = new Previewer(false);

  /** The first line of each word's key, in the order of the input. */
  private final Map<String, Integer> lineOfWord = new LinkedHashMap<>();

  private final Language language;
  private int repeats;

  WordList(Entries entries, Text text, FormatSettings settings) throws InputException {
    this.settings = settings;
    this.isExact = entries.isExact();
    this.keys = new WordKeys(settings, isExact);
    // A lambda would slow the start of a short run.
    entries.sendTo(
        new Entries.Sink() {
          @Override
          public void add(Entry entry) throws InputException {
            put(entry.text(), text, entry.line());
          }
        });
    if (repeats > MOST_REPEATS_NAMED) {
      text.warn(repeats + " lines in all repeat an earlier word");
    }
    if (lineOfWord.isEmpty()) {
      text.warn("no word, so the language is empty");
    }
    language =
        settings.separator != null
            ? Language.ofWords(inOrder())
            : Language.words(lineOfWord.keySet());
  }

  @Override
  public Language language() {
    return language;
  }

  @Override
  public List<Integer> linesOf(Word word) {
    String key = keys.keyOf(word);
    Integer line = lineOfWord.get(key);
    return line == null || !keys.wordOf(key).equals(word) ? List.of() : List.of(line);
  }

  @Override
  public Optional<List<Word>> words() {
    return Optional.of(inOrder());
  }

  @Override
  public boolean mergesEntries() {
    return repeats > 0;
  }

  @Override
  public Preview preview() {
    return previewer.preview();
  }

  /** Makes each word when it is asked for, which spares a string for every letter of the list. */
  private List<Word> inOrder() {
    return Lists.transform(List.copyOf(lineOfWord.keySet()), keys::wordOf);
  }

  private void put(String written, Text text, int line) throws InputException {
    String key = keys.keyOf(written);
    previewer.addWord(key, keys);
    if (lineOfWord.putIfAbsent(key, line) != null && ++repeats <= MOST_REPEATS_NAMED) {
      text.warn(line, "the word " + Text.quote(written) + " is repeated");
    }
    inspect(written, line, isExact, text, settings);
  }

  /** Refuses a word that no key can stand for, and warns of one that may not be meant. */
  static void inspect(String written, int line, boolean isExact, Text text, FormatSettings settings)
      throws InputException {
    if (settings.separator != null && written.contains(WordKeys.BETWEEN_TOKENS)) {
      throw text.error(line, "a token cannot hold U+0000");
    }
    if (written.indexOf('\uFFFD') >= 0) {
      text.warnOnce(
          "lost", line, Text.quote(written) + " has U+FFFD, the mark of a lost character");
    }
    if (!isExact && written.startsWith("# ")) {
      text.warnOnce("comment", line, "this looks like a comment, but is read as a word");
    }
  }
}
