package org.convexlang;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.collect.Iterators;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.limit.WorkingTime;
import org.convexlang.internal.product.WitnessPath;
import org.convexlang.internal.text.WordSpelling;
import org.jspecify.annotations.Nullable;

/**
 * An immutable sequence of symbols.
 *
 * <pre>{@code
 * Word letters = Word.of("not in");             // six symbols
 * Word trace = Word.ofSymbols("SYN", "ACK");    // two symbols
 * }</pre>
 */
public final class Word {
  private final List<String> symbols;

  /** Takes symbols that are known to be valid. */
  Word(List<String> symbols) {
    this.symbols = symbols;
  }

  /** Returns the word with one symbol for each code point of the text. */
  public static Word of(String text) {
    List<String> symbols = new ArrayList<>();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      symbols.add(Character.toString(text.codePointAt(at)));
    }
    return ofSymbols(symbols);
  }

  /** Returns the word of these symbols, which may be tokens. */
  public static Word ofSymbols(String... symbols) {
    return ofSymbols(List.of(symbols));
  }

  /** Returns the word of these symbols, which may be tokens. */
  public static Word ofSymbols(List<String> symbols) {
    List<String> copy = List.copyOf(symbols);
    for (String symbol : copy) {
      checkSymbol(symbol);
    }
    return new Word(copy);
  }

  /** Returns the longest word of a witness. */
  static Word of(WitnessPath path) {
    return new Word(IntStream.range(0, path.lengths().w()).mapToObj(path::symbol).toList());
  }

  static @Nullable Word ofNullable(@Nullable WitnessPath path) {
    return path == null ? null : of(path);
  }

  /** Wraps lists of symbols that are known to be valid, which are made lazily on this budget. */
  static Stream<Word> stream(Iterator<List<String>> words, Budget budget) {
    return lazily(Iterators.transform(words, Word::new), budget);
  }

  /** Returns a stream of different elements, whose timeout does not run while it lies idle. */
  static <E> Stream<E> lazily(Iterator<E> elements, Budget budget) {
    int traits = Spliterator.ORDERED | Spliterator.DISTINCT | Spliterator.NONNULL;
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(WorkingTime.of(elements, budget), traits), false);
  }

  static String checkSymbol(String symbol) {
    checkArgument(!symbol.isEmpty(), "the empty string is not a symbol");
    checkArgument(
        symbol.length() > 1 || !Character.isSurrogate(symbol.charAt(0)),
        "half of a surrogate pair is not a symbol");
    return symbol;
  }

  /** Returns the symbols in order. */
  public List<String> symbols() {
    return symbols;
  }

  /** Returns the number of symbols. */
  public int length() {
    return symbols.size();
  }

  /** Returns the symbols joined, with nothing escaped or shortened. */
  public String text() {
    return String.join("", symbols);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Word word && symbols.equals(word.symbols);
  }

  @Override
  public int hashCode() {
    return symbols.hashCode();
  }

  /**
   * Returns the word for people: ε if empty, control characters escaped, and long runs as powers.
   * Its form may change; programs use {@link #symbols()} or {@link #text()}.
   */
  @Override
  public String toString() {
    return WordSpelling.of(this);
  }
}
