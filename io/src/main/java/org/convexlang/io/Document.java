package org.convexlang.io;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.convexlang.BlockLanguage;
import org.convexlang.Comparison;
import org.convexlang.Decision;
import org.convexlang.Grammar;
import org.convexlang.Kind;
import org.convexlang.Language;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Question;
import org.convexlang.Relation;
import org.convexlang.Result;
import org.convexlang.SymbolSet;
import org.convexlang.Word;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.guards.GuardedLanguage;
import org.jspecify.annotations.Nullable;

/** One language that a {@link LanguageReader} found in an input. Immutable. */
public final class Document {
  private final String source;
  private final Format format;
  private final ParsedLanguage content;

  /** The symbols that the reader adds to each input. */
  private final SymbolSet added;

  /** Null if it is built only when asked for: for a grammar, and where there are blocks. */
  private final @Nullable Language language;

  private final @Nullable Grammar grammar;

  /** Set if the input's guards tell so many assignments apart that it is decided bit by bit. */
  private final @Nullable BlockLanguage blocks;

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
    this.added = alphabet;
    BlockLanguage ofGuards = content instanceof GuardedLanguage guarded ? guarded.blocks() : null;
    // An added symbol is no assignment, so it has no block of bits.
    this.blocks = alphabet.isEmpty() ? ofGuards : null;
    this.language = grammar != null || ofGuards != null ? null : widenedLanguage();
    this.warnings = List.copyOf(warnings);
  }

  private Language widenedLanguage() {
    return added.isEmpty() ? content.language() : content.language().withAlphabet(added);
  }

  /** Returns the format in which the input was read, whether named or detected. */
  public Format format() {
    return format;
  }

  /**
   * Returns the language that the input describes. For a grammar, each call builds it anew.
   *
   * @throws IllegalStateException if the input is a {@link #grammar} that may not be regular
   * @throws LimitException if it is a grammar whose automaton is too large, or if its guards tell
   *     too many assignments apart to list; {@link #decideAll} and {@link #compare} need no list
   */
  public Language language() {
    if (language != null) {
      return language;
    }
    return grammar == null
        ? widenedLanguage()
        : content.language().withAlphabet(grammar.alphabet());
  }

  /**
   * Returns the language, for work that needs a regular one.
   *
   * @throws InputException if the input is a {@link #grammar} that may not be regular, or its
   *     guards tell too many assignments apart to list
   * @throws LimitException if building a grammar's automaton reaches a limit
   */
  public Language regularLanguage(Options options) throws InputException {
    Optional<Language> regular =
        grammar == null ? Optional.of(listedLanguage()) : grammar.toLanguage(options);
    if (regular.isEmpty()) {
      throw new InputException(
          Diagnostic.of(
              source,
              "this needs a regular language, and the grammar is not finite, left-linear or"
                  + " right-linear"));
    }
    return regular.get();
  }

  private Language listedLanguage() throws InputException {
    try {
      return language();
    } catch (LimitException e) {
      if (e.limit() != Limit.STATES) {
        throw e;
      }
      throw new InputException(
          Diagnostic.of(
                  source,
                  "this needs a list of the symbols, and the guards tell too many assignments apart")
              .withHint("properties can still be checked, and languages compared"),
          e);
    }
  }

  /** Decides properties of the grammar, if the input is one, and otherwise of the language. */
  public List<Decision> decideAll(List<Property> properties, Options options) {
    if (blocks != null) {
      return blocks.decideAll(properties, options);
    }
    return grammar == null
        ? language().decideAll(properties, options)
        : grammar.decideAll(properties, options);
  }

  /**
   * Answers questions about the grammar, if the input is one, and otherwise about the language.
   *
   * @throws LimitException if a question about codes needs the {@link #language}, and that is too
   *     large; a listener has heard of the properties by then
   */
  public List<Result> answerAll(List<? extends Question> questions, Options options) {
    if (blocks != null) {
      return answerOnBlocks(blocks, questions, options.startingNow());
    }
    return grammar == null
        ? language().answerAll(questions, options)
        : grammar.answerAll(questions, options);
  }

  private List<Result> answerOnBlocks(
      BlockLanguage bits, List<? extends Question> questions, Options options) {
    List<Property> properties = ImmutableList.copyOf(Iterables.filter(questions, Property.class));
    List<Question> others = new ArrayList<>(questions);
    others.removeAll(properties);
    Iterator<Decision> decisions = bits.decideAll(properties, options).iterator();
    Iterator<Result> rest =
        others.isEmpty()
            ? Collections.emptyIterator()
            : language().answerAll(others, options).iterator();
    List<Result> results = new ArrayList<>();
    for (Question question : questions) {
      results.add(question instanceof Property ? decisions.next() : rest.next());
    }
    return List.copyOf(results);
  }

  /**
   * Compares the languages of two documents, which are {@linkplain LanguageReader#align aligned}
   * first if need be. Align them yourself to see the warnings about that.
   *
   * @throws InputException if they cannot be aligned, or one has no {@link #regularLanguage}
   * @throws LimitException if building a grammar's automaton reaches a limit
   */
  public Comparison compare(Document other, Options options) throws InputException {
    boolean isAligned =
        content instanceof GuardedLanguage own
            && other.content instanceof GuardedLanguage theirs
            && own.isAlignedWith(theirs);
    List<Document> both = isAligned ? List.of(this, other) : alignedWith(other);
    Document first = both.get(0);
    Document second = both.get(1);
    return first.blocks != null && second.blocks != null
        ? first.blocks.compare(second.blocks, options)
        : first.regularLanguage(options).compare(second.regularLanguage(options), options);
  }

  /** Does the work of {@link LanguageReader#align}. */
  List<Document> alignedWith(Document other) throws InputException {
    if (content instanceof GuardedLanguage own && other.content instanceof GuardedLanguage theirs) {
      GuardedLanguage.Aligned both = own.alignedWith(theirs, source, other.source);
      return List.of(with(both.first(), both.warnings()), other.with(both.second(), List.of()));
    }
    for (Document document : List.of(this, other)) {
      if (document.content instanceof GuardedLanguage guarded && guarded.mergesAssignments()) {
        throw new InputException(
            Diagnostic.of(
                document.source,
                "has too many variables to list their assignments, so it can be compared only with"
                    + " another automaton that has guards"));
      }
    }
    return List.of(warnedOfSymbols(other), other.warnedOfSymbols(this));
  }

  private Document warnedOfSymbols(Document other) {
    List<Diagnostic> doubts = SymbolMismatch.of(source, content, other.content);
    return doubts.isEmpty() ? this : with(content, doubts);
  }

  private Document with(ParsedLanguage changed, List<Diagnostic> more) {
    Map<String, Diagnostic> distinct = new LinkedHashMap<>();
    for (Diagnostic warning : Iterables.concat(warnings, more)) {
      distinct.putIfAbsent(warning.toString(), warning);
    }
    return new Document(source, format, changed, added, List.copyOf(distinct.values()), isPartial);
  }

  boolean isDecidedBitByBit() {
    return blocks != null;
  }

  ParsedLanguage content() {
    return content;
  }

  String source() {
    return source;
  }

  Heading heading() {
    if (content instanceof GuardedLanguage guarded && (!guarded.isFromMata() || language == null)) {
      return new Heading(format, guarded.variables());
    }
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

  /**
   * Returns the {@link #warnings()}, and any more that bear on these properties. A logic tool may
   * leave ε out of a language, which then fails to be closed for that reason alone.
   */
  public List<Diagnostic> warningsFor(Collection<? extends Question> questions) {
    if (!(content instanceof GuardedLanguage guarded)
        || questions.stream().noneMatch(Document::isClassicClosure)
        || !guarded.mayMeanEmptyWord()) {
      return warnings;
    }
    Diagnostic doubt =
        Diagnostic.of(
                source,
                "the empty trace is not accepted, so it is the v of the least witness against closure")
            .withHint("to ask about traces of one step or more, as for safety, use {EmptyWord}");
    return ImmutableList.<Diagnostic>builder().addAll(warnings).add(doubt).build();
  }

  private static boolean isClassicClosure(Question question) {
    return question instanceof Property property
        && property.kind() == Kind.CLOSED
        && Relation.classic().contains(property.relation());
  }

  /** Returns a line for people. Its form may change. */
  @Override
  public String toString() {
    return source + " (" + heading() + ")";
  }
}
