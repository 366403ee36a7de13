package org.convexlang.io.internal.formats.grammar;

import java.util.Optional;
import org.convexlang.Grammar;
import org.convexlang.Language;
import org.convexlang.io.internal.formats.Content;

/** An input that is a grammar, and so perhaps no regular language. */
public final class GrammarContent implements Content {
  private final Grammar grammar;

  public GrammarContent(Grammar grammar) {
    this.grammar = grammar;
  }

  @Override
  public Language language() {
    return grammar
        .toLanguage()
        .orElseThrow(
            () -> new IllegalStateException("the grammar may not be regular; ask grammar()"));
  }

  @Override
  public Optional<Grammar> grammar() {
    return Optional.of(grammar);
  }
}
