package org.convexlang.io.internal.formats.lists;

import static com.google.common.collect.ImmutableSet.toImmutableSet;
import static java.util.function.Predicate.not;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Iterables;
import java.io.IOException;
import java.io.Writer;
import java.math.BigInteger;
import java.util.List;
import java.util.Set;
import org.convexlang.Language;
import org.convexlang.Options;
import org.convexlang.Word;
import org.convexlang.io.OutputException;
import org.convexlang.io.internal.text.Lines;
import org.jspecify.annotations.Nullable;

/** Writes one word a line, or nothing at all if some word would read back as another. */
final class WordsWriter {
  private static final long MAX_WORDS = 100_000_000;

  private final @Nullable String separator;

  WordsWriter(@Nullable String separator) {
    this.separator = separator;
  }

  /** Writes the words that {@code order} has in its order, and then the rest, shortest first. */
  void write(Language language, List<Word> order, Options options, Writer out) throws IOException {
    BigInteger count =
        language
            .count(options)
            .orElseThrow(
                () -> new OutputException("the language is infinite, so it is no word list"));
    if (count.compareTo(BigInteger.valueOf(MAX_WORDS)) > 0) {
      throw new OutputException(
          "a word list has at most 100,000,000 words, and this would have more");
    }
    Set<Word> first = order.stream().filter(language::contains).collect(toImmutableSet());
    Iterable<Word> rest = () -> language.stream(options).filter(not(first::contains)).iterator();
    write(count.longValue() == first.size() ? first : Iterables.concat(first, rest), out);
  }

  /** Goes through the words twice. */
  void write(Iterable<Word> words, Writer out) throws IOException {
    for (Word word : words) {
      check(word);
    }
    for (Word word : words) {
      out.append(word.length() == 0 ? WordKeys.EMPTY_WORD : line(word)).append('\n');
    }
  }

  private String line(Word word) {
    return String.join(separator == null ? "" : separator, word.symbols());
  }

  private void check(Word word) throws OutputException {
    String line = line(word);
    if (CharMatcher.anyOf("\n\r\0").matchesAnyOf(line)
        || !Lines.trim(line).equals(line)
        || line.equals(WordKeys.EMPTY_WORD)) {
      throw new OutputException("a line of a word list cannot hold the word " + word);
    }
    List<String> readBack =
        separator == null ? Word.of(line).symbols() : WordKeys.tokens(line, separator);
    if (!readBack.equals(word.symbols())) {
      throw new OutputException(
          "the symbols of " + word + " would run together",
          "give {Separator} a text that none of them contains");
    }
  }
}
