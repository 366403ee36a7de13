package org.convexlang.internal.regex;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.convexlang.Automaton;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.RegexException;
import org.convexlang.RegexSyntax;
import org.convexlang.SymbolSet;
import org.convexlang.internal.limit.Budget;

/** Compiles patterns to an NFA for the words that {@code java.util.regex} matches in full. */
public final class RegexCompiler {
  private static final int PATTERNS_BETWEEN_LOOKS = 1024;

  private RegexCompiler() {}

  /** Compiles the union of some patterns, with no time limit. */
  public static Automaton compile(List<String> patterns, RegexSyntax syntax) {
    return union(patterns, syntax, Options.defaults()).automaton();
  }

  /**
   * Compiles the union of some patterns. But for lookaround, that takes time and space linear in
   * their expanded size.
   *
   * @param patterns any number of patterns; none gives the empty language
   * @param options of which only the timeout counts, since patterns have size limits of their own
   * @throws RegexException if a pattern is malformed, unsupported or too large
   * @throws LimitException if the time is up, or if the work lasts and the thread is interrupted
   */
  public static PatternUnion union(List<String> patterns, RegexSyntax syntax, Options options) {
    Options plain = Options.defaults();
    Optional<Duration> timeout = options.timeout();
    Budget budget = Budget.start(timeout.isPresent() ? plain.withTimeout(timeout.get()) : plain);
    Set<SymbolSet> atoms = new HashSet<>();
    // Everything is parsed before anything is expanded, so a refusal comes at once.
    List<Node> trees = parse(patterns, syntax, atoms, budget);
    boolean hasAssertions = false;
    Automaton.Builder builder = GuardedNfa.emptyBuilder().alphabet(SymbolSet.union(atoms));
    int moves = 0;
    int[] ends = new int[trees.size()];
    for (int index = 0; index < trees.size(); index++) {
      try {
        moves += Construction.of(trees.get(index), budget).addTo(builder);
        ends[index] = moves;
        hasAssertions = hasAssertions || Node.hasAssertion(trees.get(index));
      } catch (LimitException e) {
        Budget.rethrowUnlessSize(e);
        throw new RegexException(
            "the lookaround needs too many states in the pattern that starts",
            patterns.get(index),
            1,
            index);
      }
    }
    RegexSource source = new RegexSource(List.copyOf(patterns), syntax, hasAssertions);
    return new PatternUnion(source, builder.build(), ends);
  }

  /** Returns the tree of each pattern, and adds the characters of each atom to a set. */
  static List<Node> parse(
      List<String> patterns, RegexSyntax syntax, Set<SymbolSet> atoms, Budget budget) {
    ExpandedSize size = new ExpandedSize();
    boolean isTimed = budget.options().timeout().isPresent();
    List<Node> trees = new ArrayList<>();
    for (String pattern : patterns) {
      int index = trees.size();
      if (isTimed || (index + 1) % PATTERNS_BETWEEN_LOOKS == 0) {
        budget.checkTime();
      }
      trees.add(
          switch (syntax) {
            case JAVA ->
                new Parser(new Cursor(pattern, index, 0, pattern.length()), atoms, size).parse();
            case SLASHED ->
                Slashes.anchored(
                    pattern, new Parser(Slashes.open(pattern, index), atoms, size).parse());
            case TEXTBOOK -> new TextbookParser(pattern, index, atoms, size).parse();
          });
    }
    return trees;
  }
}
