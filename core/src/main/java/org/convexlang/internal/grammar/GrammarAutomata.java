package org.convexlang.internal.grammar;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.convexlang.SymbolSet;
import org.convexlang.internal.automata.Letter;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.SourceNfa;
import org.convexlang.internal.limit.Budget;

/** A grammar with its symbols, and the automata that can be made of it. Safe to share. */
public final class GrammarAutomata {
  /** A finite language's automaton can be doubly exponential, so by default building it stops. */
  private static final int DEFAULT_STATES = 500_000;

  private final Rules rules;
  private final List<Letter> letters;
  private final SymbolSet alphabet;
  private final Supplier<Pumping> pumping;
  private final Supplier<Earley> parser;

  /** Takes the symbol of each terminal, and an alphabet that has them all. */
  public GrammarAutomata(Rules rules, List<String> terminals, SymbolSet alphabet) {
    this.rules = rules;
    this.letters = terminals.stream().map(symbol -> Letter.of(SymbolSet.of(symbol))).toList();
    this.alphabet = alphabet;
    this.parser = Suppliers.memoize(() -> new Earley(rules));
    this.pumping = Suppliers.memoize(() -> new Pumping(rules));
  }

  /** Returns a letter for each terminal. */
  public List<Letter> letters() {
    return letters;
  }

  /** Returns whether the grammar derives a word of terminals, in time cubic in its length. */
  public boolean derives(int[] word, Budget budget) {
    return parser.get().accepts(word, budget);
  }

  public Pumping pumping() {
    return pumping.get();
  }

  public boolean isFinite() {
    return !pumping().isInfinite();
  }

  /** Returns an automaton for the language, if the rules show it to be regular. */
  public Optional<SourceNfa> whole(Budget budget) {
    return automaton(NormalForms.trimmed(rules), budget);
  }

  /** Returns an automaton for the words up to a length. */
  public SourceNfa upTo(int length, Budget budget) {
    return automaton(NormalForms.truncated(rules, length, budget), budget).orElseThrow();
  }

  private Optional<SourceNfa> automaton(Rules trimmed, Budget budget) {
    return RegularForm.of(trimmed, budget.cappedByDefault(DEFAULT_STATES))
        .map(nfa -> new LetteredNfa(nfa, letters).unpack(alphabet));
  }
}
