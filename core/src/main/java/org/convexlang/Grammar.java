package org.convexlang;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.grammar.GrammarAutomata;
import org.convexlang.internal.grammar.Rules;
import org.convexlang.internal.limit.Budget;

/**
 * An immutable context-free grammar, and the place to ask about its language.
 *
 * <pre>{@code
 * Grammar nested =
 *     Grammar.builder("S").rule("S", terminal("a"), variable("S"), terminal("b")).rule("S").build();
 * Decision decision = nested.decide(Property.free(Relation.SUBWORD));
 * }</pre>
 *
 * <p>A grammar that {@linkplain #toLanguage() is plainly regular} gets every answer that a {@link
 * Language} does. For any other, only subword-freeness is decidable: the rest fail, with a witness
 * within {@link Options#maxLength}, or stay unknown.
 */
public final class Grammar {
  private final Rules rules;
  private final List<String> terminals;
  private final SymbolSet alphabet;
  final GrammarAutomata automata;

  /** One place in a rule's body. */
  public record Symbol(String name, boolean isTerminal) {
    /** Returns a symbol of the language's words: one code point, or a token. */
    public static Symbol terminal(String symbol) {
      return new Symbol(symbol, true);
    }

    /** Returns a nonterminal. */
    public static Symbol variable(String name) {
      return new Symbol(name, false);
    }
  }

  private Grammar(Rules rules, List<String> terminals, SymbolSet alphabet) {
    this.rules = rules;
    this.terminals = terminals;
    this.alphabet = alphabet;
    this.automata = new GrammarAutomata(rules, terminals, alphabet);
  }

  /** Returns a builder with this start variable and no rule. */
  public static Builder builder(String start) {
    return new Builder(start);
  }

  /** Returns the terminals of all rules, useless ones too, and any symbols that were added. */
  public SymbolSet alphabet() {
    return alphabet;
  }

  /** Returns the same grammar over a wider alphabet, which matters to the converse properties. */
  public Grammar withAlphabet(SymbolSet more) {
    return new Grammar(rules, terminals, alphabet.union(more));
  }

  /** Returns a grammar for the same words and ε. */
  public Grammar withEmptyWord() {
    return new Grammar(rules.withEmptyWord(), terminals, alphabet);
  }

  /** Returns whether the grammar derives the word, in time cubic in its length. */
  public boolean contains(Word word) {
    int[] numbers = word.symbols().stream().mapToInt(terminals::indexOf).toArray();
    return automata.derives(numbers, Budget.start(Options.defaults()));
  }

  /** Returns whether the grammar derives finitely many words. */
  public boolean isFinite() {
    return automata.isFinite();
  }

  /** Returns {@link #toLanguage(Options)} with the default options. */
  public Optional<Language> toLanguage() {
    return toLanguage(Options.defaults());
  }

  /**
   * Returns the language if the rules show it to be regular: if it is finite, or each group of
   * variables that use one another is left-linear or right-linear in those variables.
   *
   * @throws LimitException if a limit is reached, or with no state limit set, 500,000 states
   */
  public Optional<Language> toLanguage(Options options) {
    return options.run(automata::whole).map(arcs -> Language.of(Automaton.of(arcs)));
  }

  /** Decides a property with the default options. */
  public Decision decide(Property property) {
    return decide(property, Options.defaults());
  }

  /** Decides a property, as far as that is possible. */
  public Decision decide(Property property, Options options) {
    return decideAll(List.of(property), options).get(0);
  }

  /** Decides {@linkplain Property#all the sixteen properties} with the default options. */
  public List<Decision> decideAll() {
    return decideAll(Property.all(), Options.defaults());
  }

  /** Decides each of the properties, within one timeout, and answers in the same order. */
  public List<Decision> decideAll(List<Property> properties, Options options) {
    return new Answers(automata, options).decide(properties);
  }

  /**
   * Answers questions of any kinds by turns, within one timeout, and in the same order. Unless the
   * grammar is plainly regular, only a witness against freeness can settle a question about codes.
   * What is undecidable is unknown, with the limit {@link Limit#LENGTH}.
   */
  public List<Result> answerAll(List<? extends Question> questions, Options options) {
    return new Answers(automata, options).to(questions);
  }

  @Override
  public String toString() {
    return "Grammar over " + alphabet;
  }

  /** Collects rules. A variable with no rule derives nothing. */
  public static final class Builder {
    private final Map<String, Integer> variables = new HashMap<>();
    private final Map<String, Integer> terminals = new LinkedHashMap<>();
    private final List<int[]> rules = new ArrayList<>();

    private Builder(String start) {
      number(variables, start);
    }

    /** Returns a line for people. Its form may change. */
    @Override
    public String toString() {
      return "Builder of a grammar with " + rules.size() + " rules";
    }

    /** Adds a rule. With no body, the head derives ε. */
    public Builder rule(String head, Symbol... body) {
      return rule(head, List.of(body));
    }

    /** Adds a rule. With an empty body, the head derives ε. */
    public Builder rule(String head, List<Symbol> body) {
      IntList rule = new IntList();
      rule.add(number(variables, head));
      for (Symbol symbol : body) {
        rule.add(
            symbol.isTerminal()
                ? ~number(terminals, Word.checkSymbol(symbol.name()))
                : number(variables, symbol.name()));
      }
      rules.add(rule.toArray());
      return this;
    }

    private static int number(Map<String, Integer> numbers, String name) {
      return numbers.computeIfAbsent(Objects.requireNonNull(name), unused -> numbers.size());
    }

    /** Returns the grammar. */
    public Grammar build() {
      return new Grammar(
          new Rules(variables.size(), terminals.size(), List.copyOf(rules)),
          List.copyOf(terminals.keySet()),
          SymbolSet.of(terminals.keySet()));
    }
  }
}
