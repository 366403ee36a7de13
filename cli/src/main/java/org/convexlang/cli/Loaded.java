package org.convexlang.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.convexlang.Decision;
import org.convexlang.Grammar;
import org.convexlang.Language;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.SymbolSet;
import org.convexlang.Witness;
import org.convexlang.Word;
import org.convexlang.internal.text.WordSpelling;
import org.convexlang.io.Diagnostic;
import org.convexlang.io.Document;
import org.convexlang.io.Format;
import org.convexlang.io.InputException;
import org.jspecify.annotations.Nullable;

/** An input that has been read: a regular language, or a grammar. */
final class Loaded {
  private final Input input;
  private final List<Diagnostic> warnings;
  private final @Nullable Language language;
  private final @Nullable Grammar grammar;

  /** Null for a pattern on the command line. */
  private final @Nullable Document document;

  Loaded(Input input, Language pattern, List<Diagnostic> warnings) {
    this.warnings = warnings;
    this.input = input;
    this.language = pattern;
    this.grammar = null;
    this.document = null;
  }

  Loaded(Input input, Document document) {
    this.input = input;
    this.grammar = document.grammar().orElse(null);
    this.language = grammar == null ? document.language() : null;
    this.document = document;
    this.warnings = document.warnings();
  }

  Input input() {
    return input;
  }

  Format format() {
    return document == null ? Format.REGEX : document.format();
  }

  List<Diagnostic> warnings() {
    return warnings;
  }

  SymbolSet alphabet() {
    return language != null ? language.alphabet() : Objects.requireNonNull(grammar).alphabet();
  }

  List<Decision> decideAll(List<Property> properties, Options options) {
    return language != null
        ? language.decideAll(properties, options)
        : Objects.requireNonNull(grammar).decideAll(properties, options);
  }

  /** Returns the language, unless it is that of a grammar which may not be regular. */
  Optional<Language> regular(Options options) {
    return language != null
        ? Optional.of(language)
        : Objects.requireNonNull(grammar).toLanguage(options);
  }

  /** Returns the language for work that needs a regular one. */
  Language language(Options options) throws InputException {
    Optional<Language> regular = regular(options);
    if (regular.isEmpty()) {
      throw new InputException(
          Diagnostic.of(
              input.name(),
              "this needs a regular language, and the grammar is not finite, left-linear or right-linear"));
    }
    return regular.get();
  }

  /** Returns the words of a word list, in its order. */
  Optional<List<Word>> words() {
    return document == null ? Optional.empty() : document.words();
  }

  /** Returns the lines that the witness's words come from, shortest word first. */
  List<Origin> origins(Witness witness) {
    List<Origin> origins = new ArrayList<>();
    if (document != null && (format() == Format.WORDS || format() == Format.REGEX)) {
      if (witness.u().isPresent()) {
        trace("u", witness.u().get(), origins);
      }
      trace("v", witness.v(), origins);
      trace("w", witness.w(), origins);
    }
    return origins;
  }

  /** Returns a word for people, with the lines that it comes from if the input can say. */
  String quote(Word word) {
    List<Origin> origins = new ArrayList<>();
    trace("", word, origins);
    return WordSpelling.quoted(word, word)
        + (origins.isEmpty() ? "" : " (" + origins.get(0).place() + ")");
  }

  private void trace(String role, Word word, List<Origin> origins) {
    List<Integer> lines = document == null ? List.of() : document.linesOf(word);
    if (!lines.isEmpty()) {
      origins.add(new Origin(role, word, lines));
    }
  }
}
