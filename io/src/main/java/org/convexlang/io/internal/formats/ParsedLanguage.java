package org.convexlang.io.internal.formats;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import org.convexlang.Automaton;
import org.convexlang.Grammar;
import org.convexlang.Language;
import org.convexlang.Word;
import org.convexlang.io.Diagnostic;
import org.jspecify.annotations.Nullable;

/** One language of an input, and what else its format can say about it. */
public interface ParsedLanguage {
  /** An input that is an automaton and no more. */
  record Plain(Language language) implements ParsedLanguage {}

  /** An input that is a grammar, and so perhaps no regular language. */
  record ContextFree(Grammar grammar) implements ParsedLanguage {
    @Override
    public Language language() {
      return grammar
          .toLanguage()
          .orElseThrow(
              () -> new IllegalStateException("the grammar may not be regular; ask grammar()"));
    }

    @Override
    public ParsedLanguage withEmptyWord() {
      return new ContextFree(grammar.withEmptyWord());
    }
  }

  /** An input to whose language ε was added. */
  record WithEmptyWord(ParsedLanguage given, Language language) implements ParsedLanguage {
    @Override
    public List<Integer> linesOf(Word word) {
      return given.linesOf(word);
    }

    @Override
    public Optional<List<Word>> words() {
      return given
          .words()
          .map(words -> ImmutableList.<Word>builder().add(Word.of("")).addAll(words).build());
    }

    @Override
    public @Nullable Preview preview() {
      return given.preview();
    }

    @Override
    public List<Diagnostic> warnings() {
      return given.warnings();
    }

    @Override
    public boolean mergesEntries() {
      return given.mergesEntries();
    }
  }

  static ParsedLanguage of(Automaton.Builder builder) {
    return new Plain(Language.of(builder.build()));
  }

  Language language();

  /** Returns the same input with ε in its language. */
  default ParsedLanguage withEmptyWord() {
    Automaton given = language().automaton();
    return given.accepts(Word.of(""))
        ? this
        : new WithEmptyWord(this, Language.of(AutomatonCopy.withEmptyWord(given)));
  }

  /** Returns the lines that put the word in the language, if the format has such lines. */
  default List<Integer> linesOf(Word word) {
    return List.of();
  }

  /** Returns the words in the input's order, if it is a list. */
  default Optional<List<Word>> words() {
    return Optional.empty();
  }

  /** Returns the number of entries and the first few, or null if the input is no list. */
  default @Nullable Preview preview() {
    return null;
  }

  /** Returns the warnings that are about this language, and not about the others of its input. */
  default List<Diagnostic> warnings() {
    return List.of();
  }

  /** Returns whether the input repeats a word, or has several patterns. */
  default boolean mergesEntries() {
    return false;
  }
}
