package org.convexlang.internal.regex;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.convexlang.Automaton;
import org.convexlang.RegexException;
import org.convexlang.SymbolSet;

/** Compiles patterns to an NFA for the words that {@code java.util.regex} matches in full. */
public final class RegexCompiler {
  private RegexCompiler() {}

  /**
   * Compiles the union of some patterns, in time and space linear in their expanded size.
   *
   * @param patterns any number of patterns; none gives the empty language
   * @return an NFA with ε-moves, whose alphabet is every character that some atom can match
   * @throws RegexException if a pattern is malformed, unsupported or too large
   */
  public static Automaton compile(List<String> patterns) {
    Set<SymbolSet> atoms = new HashSet<>();
    ExpandedSize size = new ExpandedSize();
    // Everything is parsed before anything is expanded, so a refusal comes at once.
    List<Node> trees = new ArrayList<>();
    for (String pattern : patterns) {
      trees.add(new Parser(new Cursor(pattern, trees.size()), atoms, size).parse());
    }
    GuardedNfa nfa = new GuardedNfa();
    Construction construction = new Construction(nfa);
    for (Node tree : trees) {
      construction.add(tree);
    }
    Automaton.Builder builder = Automaton.builder();
    builder.alphabet(SymbolSet.union(atoms));
    nfa.writeTo(builder);
    return builder.build();
  }
}
