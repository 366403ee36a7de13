package org.convexlang.io;

import java.util.List;
import java.util.Optional;
import org.convexlang.Language;
import org.convexlang.SymbolSet;
import org.convexlang.Word;
import org.convexlang.io.internal.formats.Content;

/** One language that a {@link LanguageReader} found in an input. Immutable. */
public final class Document {
  private final Format format;
  private final Content content;
  private final Language language;
  private final List<Diagnostic> warnings;

  Document(Format format, Content content, SymbolSet alphabet, List<Diagnostic> warnings) {
    this.format = format;
    this.content = content;
    this.language =
        alphabet.isEmpty() ? content.language() : content.language().withAlphabet(alphabet);
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the format in which the input was read, whether named or detected. */
  public Format format() {
    return format;
  }

  /** Returns the language that the input describes. */
  public Language language() {
    return language;
  }

  /** Returns the words in the order of the input, each once, if it is a word list. */
  public Optional<List<Word>> words() {
    return content.words();
  }

  /**
   * Returns where a word comes from: the first line of a word list that has it, or each line of a
   * file of patterns that matches it. Lines count from 1. Other formats have none.
   */
  public List<Integer> linesOf(Word word) {
    return content.linesOf(word);
  }

  /** Returns the places where the input may not mean what its author thinks. */
  public List<Diagnostic> warnings() {
    return warnings;
  }
}
