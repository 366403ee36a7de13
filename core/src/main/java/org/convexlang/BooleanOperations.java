package org.convexlang;

import java.util.List;
import org.convexlang.internal.automata.Combination;
import org.convexlang.internal.automata.CommonLetters;
import org.convexlang.internal.automata.Letter;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.Trimming;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.ProductSpec;

/**
 * Runs two languages' automata side by side. The result has the symbols of both for its alphabet.
 */
final class BooleanOperations {
  private final CommonLetters alphabet;
  private final Nfa first;
  private final Nfa second;
  private final Budget budget;

  BooleanOperations(Language first, Language second, Budget budget) {
    this.alphabet =
        new CommonLetters(
            List.of(first.automaton().arcs(), second.automaton().arcs()), false, budget);
    this.first = alphabet.pack(first.automaton().arcs());
    this.second = alphabet.pack(second.automaton().arcs());
    this.budget = budget;
  }

  Language intersection() {
    return unpack(ProductSpec.commonWords(first, second, budget));
  }

  /** The second automaton is determinised as far as the first leads. */
  Language difference() {
    return unpack(Trimming.trim(Combination.difference(first, second, budget)));
  }

  private Language unpack(Nfa nfa) {
    SymbolSet symbols = SymbolSet.union(alphabet.letters().stream().map(Letter::symbols).toList());
    return Language.of(Automaton.of(new LetteredNfa(nfa, alphabet.letters()), symbols));
  }
}
