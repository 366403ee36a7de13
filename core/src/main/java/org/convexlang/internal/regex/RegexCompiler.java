package org.convexlang.internal.regex;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.convexlang.Automaton;
import org.convexlang.LimitException;
import org.convexlang.RegexException;
import org.convexlang.RegexSyntax;
import org.convexlang.SymbolSet;
import org.convexlang.internal.limit.Budget;

/** Compiles patterns to an NFA for the words that {@code java.util.regex} matches in full. */
public final class RegexCompiler {
  private RegexCompiler() {}

  /**
   * Compiles the union of some patterns. But for lookaround, that takes time and space linear in
   * their expanded size.
   *
   * @param patterns any number of patterns; none gives the empty language
   * @return an NFA with ε-moves, whose alphabet is every character that some atom can match
   * @throws RegexException if a pattern is malformed, unsupported or too large
   */
  public static Automaton compile(List<String> patterns, RegexSyntax syntax) {
    Set<SymbolSet> atoms = new HashSet<>();
    ExpandedSize size = new ExpandedSize();
    // Everything is parsed before anything is expanded, so a refusal comes at once.
    List<Node> trees = new ArrayList<>();
    for (String pattern : patterns) {
      int index = trees.size();
      trees.add(
          switch (syntax) {
            case JAVA ->
                new Parser(new Cursor(pattern, index, 0, pattern.length()), atoms, size).parse();
            case SLASHED -> new Parser(Slashes.open(pattern, index), atoms, size).parse();
            case TEXTBOOK -> new TextbookParser(pattern, index, atoms, size).parse();
          });
    }
    Automaton.Builder builder = GuardedNfa.emptyBuilder().alphabet(SymbolSet.union(atoms));
    for (int index = 0; index < trees.size(); index++) {
      try {
        Construction.of(trees.get(index)).addTo(builder);
      } catch (LimitException e) {
        Budget.rethrowUnlessSize(e);
        throw new RegexException(
            "the lookaround needs too many states in the pattern that starts",
            patterns.get(index),
            1,
            index);
      }
    }
    return builder.build();
  }
}
