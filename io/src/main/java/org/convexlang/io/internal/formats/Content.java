package org.convexlang.io.internal.formats;

import java.util.List;
import java.util.Optional;
import org.convexlang.Automaton;
import org.convexlang.Language;
import org.convexlang.Word;

/** One language of an input, and what else its format can say about it. */
public class Content {
  private final Language language;

  public Content(Language language) {
    this.language = language;
  }

  public static Content of(Automaton.Builder builder) {
    return new Content(Language.of(builder.build()));
  }

  public Language language() {
    return language;
  }

  /** Returns the lines that put the word in the language, if the format has such lines. */
  public List<Integer> linesOf(Word word) {
    return List.of();
  }

  /** Returns the words in the input's order, if it is a list. */
  public Optional<List<Word>> words() {
    return Optional.empty();
  }
}
