package org.convexlang.io;

import java.util.List;
import org.convexlang.SymbolSet;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.guards.GuardedLanguage;
import org.convexlang.io.internal.text.Text;

/** Finds where two inputs that are compared have different symbols for what may be one thing. */
final class SymbolMismatch {
  private SymbolMismatch() {}

  /** Returns any warning about an input's symbols, given the input that it is compared with. */
  static List<Diagnostic> of(String source, ParsedLanguage own, ParsedLanguage other) {
    SymbolSet ours = alphabetOf(own);
    SymbolSet theirs = alphabetOf(other);
    if (other instanceof GuardedLanguage guarded
        && !guarded.isFromMata()
        && !ours.minus(theirs).isEmpty()) {
      String cause =
          "the other input's symbols are assignments to variables, and some here are not";
      return List.of(
          Diagnostic.of(source, cause)
              .withHint("labels in DOT are read as formulas with {Guards}"));
    }
    // A token and its letters print alike, so a difference between the two would look like none.
    for (String token : ours.tokens()) {
      if (!theirs.contains(token) && token.codePoints().allMatch(theirs::contains)) {
        String cause =
            Text.quote(token)
                + " is one token here, but the other input has only its letters, which make a"
                + " different word";
        String remedy =
            "write it letter by letter in both inputs, or as a token in both: as one label of an"
                + " automaton, or in a list with {Separator}";
        return List.of(Diagnostic.of(source, cause).withHint(remedy));
      }
    }
    return List.of();
  }

  /** Returns the symbols of the input itself, without those that the reader adds to each input. */
  private static SymbolSet alphabetOf(ParsedLanguage content) {
    return content instanceof ParsedLanguage.ContextFree read
        ? read.grammar().alphabet()
        : content.language().alphabet();
  }
}
