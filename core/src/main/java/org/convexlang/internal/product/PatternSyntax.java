package org.convexlang.internal.product;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.convexlang.Automaton;
import org.convexlang.Language;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.RegexException;
import org.convexlang.SymbolSet;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.limit.Budget;

/** Compiles a user's relation, a regular expression over the words keep and drop. */
public final class PatternSyntax {
  /** Convexity runs a pattern within itself, which squares this. */
  private static final int MAX_STATES = 200;

  private static final Pattern TOKEN =
      Pattern.compile("\\G(?:keep|drop|[\\s|)*+?]|\\((?!\\s*\\?)|\\{\\d+(,\\d*)?})");

  private PatternSyntax() {}

  /** Returns the minimal DFA over {@link Patterns#DROP} and {@link Patterns#KEEP}. */
  public static Nfa compile(String pattern) {
    int end = 0;
    for (Matcher token = TOKEN.matcher(pattern); token.find(); ) {
      end = token.end();
    }
    if (end < pattern.length()) {
      throw new RegexException("expected keep, drop or an operator", pattern, end + 1, 0);
    }
    // Java would take the second for a modifier of the first.
    Matcher stacked = Pattern.compile("[*+?}]\\s*([*+?{])|^\\s*()$").matcher(pattern);
    if (stacked.find()) {
      throw new RegexException(
          "expected keep, drop or a parenthesis", pattern, Math.max(1, stacked.end()), 0);
    }
    Automaton dfa = minimalDfa(pattern);
    Nfa.Builder result = new Nfa.Builder(2);
    for (int state = 0; state < dfa.stateCount(); state++) {
      for (Automaton.Transition move : dfa.transitions()) {
        for (String letter : move.source() == state ? move.symbols() : SymbolSet.empty()) {
          result.arc(letter.equals("k") ? Patterns.KEEP : Patterns.DROP, move.target());
        }
      }
      result.endState(dfa.isAccepting(state));
    }
    return result.build();
  }

  private static Automaton minimalDfa(String pattern) {
    // The blanks keep every position as it was.
    String flags = "(?x)";
    String letters = pattern.replace("keep", "k   ").replace("drop", "d   ");
    try {
      Automaton dfa =
          Language.regex(flags + letters)
              .minimalDfa(Options.defaults().withMaxStates(100 * MAX_STATES));
      if (dfa.stateCount() <= MAX_STATES) {
        return dfa;
      }
    } catch (RegexException e) {
      throw new RegexException(e.reason(), pattern, e.position() - flags.length(), 0);
    } catch (LimitException e) {
      Budget.rethrowUnlessSize(e);
    }
    throw new RegexException(
        "over " + MAX_STATES + " states are needed for the pattern that starts", pattern, 1, 0);
  }
}
