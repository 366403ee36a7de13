package org.convexlang.internal.regex;

import java.util.HashSet;
import java.util.List;
import org.convexlang.Automaton;
import org.convexlang.LimitException;
import org.convexlang.RegexSyntax;
import org.convexlang.SymbolSet;
import org.convexlang.internal.automata.SourceNfa;
import org.convexlang.internal.limit.Budget;

/**
 * The patterns that a language was compiled from. The language has only the words that they match
 * whole. What they match within a longer text follows from it only if they have no assertion.
 *
 * @param hasAssertions whether a pattern has an anchor, a word boundary or a lookaround
 */
public record RegexSource(List<String> patterns, RegexSyntax syntax, boolean hasAssertions) {
  /** The token that stands before and after a match. No pattern reads it or sees it. */
  public static final SymbolSet MARK = Condition.HERE;

  /**
   * Returns the automaton for all texts in which a pattern matches, with {@link #MARK} on each side
   * of one match. Assertions see the whole text.
   *
   * @param isAnywhere whether the match may start anywhere, as with {@code find}, or only where the
   *     text starts, as with {@code lookingAt}
   * @throws LimitException if the lookaround needs too many states, or the time is up
   */
  public SourceNfa markedMatches(boolean isAnywhere, Budget budget) {
    Node before = isAnywhere ? Condition.ANYTHING : Node.EMPTY;
    Node mark = new Node.Letter(MARK);
    Automaton.Builder nfa = GuardedNfa.emptyBuilder();
    for (Node tree : RegexCompiler.parse(patterns, syntax, new HashSet<>(), budget)) {
      Node inText = new Node.Sequence(List.of(before, mark, tree, mark, Condition.ANYTHING));
      Construction.of(inText, budget).addTo(nfa);
    }
    return GuardedNfa.arcsOf(nfa.build());
  }
}
