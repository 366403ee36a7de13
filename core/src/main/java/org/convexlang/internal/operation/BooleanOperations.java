package org.convexlang.internal.operation;

import java.util.List;
import org.convexlang.SymbolSet;
import org.convexlang.internal.automata.Combination;
import org.convexlang.internal.automata.CommonLetters;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.SourceNfa;
import org.convexlang.internal.automata.Trimming;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.ProductSpec;

/**
 * Runs two languages' automata side by side. The result has the symbols of both for its alphabet.
 */
public final class BooleanOperations {
  private final CommonLetters alphabet;
  private final Nfa first;
  private final Nfa second;
  private final Budget budget;

  public BooleanOperations(SourceNfa first, SourceNfa second, Budget budget) {
    this.alphabet = new CommonLetters(List.of(first, second), false, budget);
    this.first = alphabet.pack(first);
    this.second = alphabet.pack(second);
    this.budget = budget;
  }

  public SourceNfa intersection() {
    return unpack(ProductSpec.commonWords(first, second, budget));
  }

  /** The second automaton is determinised as far as the first leads. */
  public SourceNfa difference() {
    return unpack(Trimming.trim(Combination.difference(first, second, budget)));
  }

  private SourceNfa unpack(Nfa nfa) {
    return new LetteredNfa(nfa, alphabet.letters()).unpack(SymbolSet.empty());
  }
}
