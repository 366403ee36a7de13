package org.convexlang.io;

import com.google.common.collect.Iterables;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.convexlang.Decision;
import org.convexlang.Grammar;
import org.convexlang.Language;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Question;
import org.convexlang.Result;
import org.convexlang.SymbolSet;
import org.convexlang.Word;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.formats.mata.BitLanguage;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** One language that a {@link LanguageReader} found in an input. Immutable. */
public final class Document {
  private final String source;
  private final Format format;
  private final ParsedLanguage content;
  private final @Nullable Language language;
  private final @Nullable Grammar grammar;
  private final List<Diagnostic> warnings;
  private final boolean isPartial;

  Document(
      String source,
      Format format,
      ParsedLanguage content,
      SymbolSet alphabet,
      List<Diagnostic> warnings,
      boolean isPartial) {
    this.isPartial = isPartial;
    this.source = source;
    this.format = format;
    this.content = content;
    this.grammar =
        content instanceof ParsedLanguage.ContextFree read
            ? read.grammar().withAlphabet(alphabet)
            : null;
    this.language =
        grammar != null
            ? null
            : alphabet.isEmpty() ? content.language() : content.language().withAlphabet(alphabet);
    this.warnings = List.copyOf(warnings);
  }

  /** Returns the format in which the input was read, whether named or detected. */
  public Format format() {
    return format;
  }

  /**
   * Returns the language that the input describes. For a grammar, each call builds it anew.
   *
   * @throws IllegalStateException if the input is a {@link #grammar} that may not be regular
   * @throws LimitException if it is a grammar whose automaton is too large
   */
  public Language language() {
    return language != null
        ? language
        : content.language().withAlphabet(grammar().orElseThrow().alphabet());
  }

  /**
   * Returns the language, for work that needs a regular one.
   *
   * @throws InputException if the input is a {@link #grammar} that may not be regular
   * @throws LimitException if building a grammar's automaton reaches a limit
   */
  public Language regularLanguage(Options options) throws InputException {
    Optional<Language> regular =
        grammar == null ? Optional.of(language()) : grammar.toLanguage(options);
    if (regular.isEmpty()) {
      throw new InputException(
          Diagnostic.of(
              source,
              "this needs a regular language, and the grammar is not finite, left-linear or"
                  + " right-linear"));
    }
    return regular.get();
  }

  /** Decides properties of the grammar, if the input is one, and otherwise of the language. */
  public List<Decision> decideAll(List<Property> properties, Options options) {
    return grammar == null
        ? language().decideAll(properties, options)
        : grammar.decideAll(properties, options);
  }

  /** Answers questions about the grammar, if the input is one, and otherwise about the language. */
  public List<Result> answerAll(List<? extends Question> questions, Options options) {
    return grammar == null
        ? language().answerAll(questions, options)
        : grammar.answerAll(questions, options);
  }

  /** Does the work of {@link LanguageReader#align}. */
  List<Document> alignedWith(Document other, SymbolSet alphabet) throws InputException {
    if (content instanceof BitLanguage own && other.content instanceof BitLanguage theirs) {
      BitLanguage.Aligned both = own.alignedWith(theirs, source);
      return List.of(
          with(both.first(), alphabet, both.warnings()),
          other.with(both.second(), alphabet, List.of()));
    }
    for (Document document : List.of(this, other)) {
      if (document.content instanceof BitLanguage bits && bits.mergesAssignments()) {
        throw new InputException(
            Diagnostic.of(
                document.source,
                "has too many variables to list their assignments, so it can be compared only with"
                    + " another @NFA-bits automaton"));
      }
    }
    return List.of(warnedOfTokens(other, alphabet), other.warnedOfTokens(this, alphabet));
  }

  /** A token and its letters print alike, so a difference between the two would look like none. */
  private Document warnedOfTokens(Document other, SymbolSet alphabet) {
    SymbolSet theirs = other.ownAlphabet();
    for (String token : ownAlphabet().tokens()) {
      if (!theirs.contains(token) && token.codePoints().allMatch(theirs::contains)) {
        String cause =
            Text.quote(token)
                + " is one token here, but the other input has only its letters, which make a"
                + " different word";
        String remedy =
            "write it letter by letter in both inputs, or as a token in both: as one label of an"
                + " automaton, or in a list with {Separator}";
        return with(content, alphabet, List.of(Diagnostic.of(source, cause).withHint(remedy)));
      }
    }
    return this;
  }

  /** Returns the symbols of the input itself, without those that the reader adds to each input. */
  private SymbolSet ownAlphabet() {
    return content instanceof ParsedLanguage.ContextFree read
        ? read.grammar().alphabet()
        : content.language().alphabet();
  }

  private Document with(ParsedLanguage changed, SymbolSet alphabet, List<Diagnostic> more) {
    Map<String, Diagnostic> distinct = new LinkedHashMap<>();
    for (Diagnostic warning : Iterables.concat(warnings, more)) {
      distinct.putIfAbsent(warning.toString(), warning);
    }
    return new Document(
        source, format, changed, alphabet, List.copyOf(distinct.values()), isPartial);
  }

  String source() {
    return source;
  }

  Heading heading() {
    SymbolSet alphabet = grammar == null ? language().alphabet() : grammar.alphabet();
    return new Heading(format, content.preview(), alphabet);
  }

  /** Returns the grammar, if the input is one. */
  public Optional<Grammar> grammar() {
    return Optional.ofNullable(grammar);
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

  /**
   * Returns whether the input has content besides this language, such as other columns, names of
   * sequences, a signature or more automata. Writing the language over the input would lose that.
   */
  public boolean isPartial() {
    return isPartial;
  }

  /**
   * Returns whether the input repeats a word or has several patterns, so that the language may hide
   * a conflict between them. {@link LanguageReader#readEntries(java.nio.file.Path)} keeps them
   * apart.
   */
  public boolean mergesEntries() {
    return content.mergesEntries();
  }

  /** Returns the places where the input may not mean what its author thinks. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** Returns a line for people. Its form may change. */
  @Override
  public String toString() {
    return source + " (" + heading() + ")";
  }
}
