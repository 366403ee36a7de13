package org.convexlang.internal.clash;

import com.google.common.collect.Iterables;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.internal.automata.CommonLetters;
import org.convexlang.internal.automata.LazyDfa;
import org.convexlang.internal.automata.Letter;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.SourceNfa;
import org.convexlang.internal.automata.Union;
import org.convexlang.internal.clash.PairSearch.Texts;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.EntryUnion;
import org.convexlang.internal.product.PairModes;
import org.convexlang.internal.product.ProductSpec;
import org.convexlang.internal.regex.RegexSource;
import org.convexlang.internal.route.Inclusion;
import org.jspecify.annotations.Nullable;

/**
 * Decides which rules of an ordered list never win: those for which an earlier rule matches every
 * text that they match. Anchors, word boundaries and lookaround see the whole text.
 *
 * <p>The union of all earlier rules is never built. Instead a set of <em>takers</em> grows: earlier
 * rules that match some text of the rule. Each round seeks a text of the rule that no taker
 * matches. If there is none, the rule never wins. If no earlier rule matches that text, the rule
 * wins, and otherwise there is one more taker. A round is an inclusion, which is PSPACE-complete,
 * but most rules win in the first.
 */
final class RuleOrder {
  final ProductRoute route;

  private final List<ClashEntry> rules;
  private final Scope scope;
  private final List<PairModes> tests;
  private final Budget budget;

  /**
   * For each rule whose assertions may look past its match: the texts that it matches, with a mark
   * on each side of the match.
   */
  private final Map<Integer, Nfa> marked = new HashMap<>();

  /** The limit that each such rule met, if its texts could not be built. It takes nothing. */
  private final Map<Integer, Limit> tooLarge = new HashMap<>();

  private final int mark;
  private final Map<Integer, Nfa> textsOfRule = new HashMap<>();
  private final Map<Integer, LazyDfa> matcherOfRule = new HashMap<>();

  RuleOrder(List<ClashEntry> rules, Scope scope, List<PairModes> tests, Budget budget) {
    this.rules = rules;
    this.scope = scope;
    this.tests = tests;
    this.budget = budget;
    Map<Integer, SourceNfa> sources = new HashMap<>();
    for (int rule = 0; rule < rules.size(); rule++) {
      RegexSource patterns = rules.get(rule).patterns();
      try {
        if (patterns != null && looksAround(rule)) {
          sources.put(rule, patterns.markedMatches(scope == Scope.ANYWHERE, budget));
        }
      } catch (LimitException e) {
        Budget.rethrowUnlessSize(e);
        tooLarge.put(rule, e.limit());
      }
    }
    route = new ProductRoute(rules, sources.values(), budget);
    sources.forEach((rule, source) -> marked.put(rule, route.alphabet.pack(source)));
    mark = Iterables.indexOf(route.alphabet.letters(), RuleOrder::isMark);
  }

  private static boolean isMark(Letter letter) {
    return letter.symbols().equals(RegexSource.MARK);
  }

  private boolean looksAround(int rule) {
    return scope.letsLookAround(rules.get(rule));
  }

  boolean matchesNothing(int rule) {
    return (looksAround(rule) ? texts(rule) : route.automaton(rule)).isEmpty();
  }

  /** Returns earlier rules that between them match every text of a rule, or null if it can win. */
  @Nullable BitSet takersOf(int rule) {
    BitSet takers = new BitSet();
    for (int[] text = textLeftBy(takers, rule); text != null; text = textLeftBy(takers, rule)) {
      int taker = 0;
      while (taker < rule && !matches(taker, text)) {
        taker++;
      }
      if (taker == rule) {
        return null;
      }
      takers.set(taker);
    }
    return takers;
  }

  /** Returns a text that a rule matches and none of some others does, or null. */
  private int @Nullable [] textLeftBy(BitSet takers, int rule) {
    // A rule with no assertion that matches in a word also matches in any text around that word.
    // So among such rules, only the words that the rule matches whole need to be tried.
    boolean isPlain = !looksAround(rule) && takers.stream().noneMatch(this::looksAround);
    Nfa own = isPlain ? route.automaton(rule) : texts(rule);
    Nfa taken = Union.of(own.letterCount(), takers.stream().mapToObj(this::texts).toList());
    return Inclusion.counterexample(
        own, CommonLetters.trimmed(taken, budget), route.alphabet.letters(), budget);
  }

  /** Drops the subsets that runs have made, since a limit may have left one of them half made. */
  void forgetRuns() {
    matcherOfRule.clear();
  }

  private boolean matches(int rule, int[] text) {
    budget.spend(Budget.HASHED + text.length);
    return !tooLarge.containsKey(rule)
        && matcherOfRule
            .computeIfAbsent(rule, key -> new LazyDfa(texts(rule), budget))
            .accepts(text);
  }

  /** Returns the automaton for all texts that a rule matches. */
  private Nfa texts(int rule) {
    Limit limit = tooLarge.get(rule);
    if (limit != null) {
      throw new LimitException(limit);
    }
    if (scope == Scope.WHOLE) {
      return route.automaton(rule);
    }
    return textsOfRule.computeIfAbsent(
        rule,
        key -> {
          Nfa withMarks = marked.get(rule);
          Nfa texts =
              withMarks != null
                  ? Marks.erased(withMarks, mark)
                  : Marks.textsAround(route.automaton(rule), scope == Scope.ANYWHERE, mark);
          return CommonLetters.trimmed(texts, budget);
        });
  }

  /**
   * Returns the least texts of each wanted rule that clashes with one of the words ys. There x is
   * the part of y that the rule matches.
   */
  Map<Integer, Texts> clashesWith(Nfa ys, PairModes test, EntryUnion union, BitSet wanted) {
    if (test.difference() == PairModes.Difference.NONE) {
      return route.clashesWith(ys, test, union, wanted);
    }
    BitSet plain = new BitSet();
    wanted.stream().filter(rule -> !looksAround(rule)).forEach(plain::set);
    Map<Integer, Texts> found = route.clashesWith(ys, test, union, plain);
    marked.forEach(
        (rule, matches) -> {
          Texts texts = wanted.get(rule) ? leastMatch(matches, ys, test) : null;
          if (texts != null) {
            found.put(rule, texts);
          }
        });
    return found;
  }

  /**
   * Returns the least of the words ys in which a rule matches a proper part, and that part. If x is
   * a prefix or a factor of y, it still is when both have the marks around x. So the test itself
   * can pick x out of the marked texts.
   */
  private @Nullable Texts leastMatch(Nfa matches, Nfa ys, PairModes test) {
    Nfa both = ProductSpec.commonWords(matches, Marks.allowed(ys, mark), budget);
    Texts least =
        both.isEmpty() ? null : route.leastOf(test, Marks.enclosing(ys.letterCount(), mark), both);
    return least == null
        ? null
        : new Texts(Marks.erased(least.x(), mark), Marks.erased(least.y(), mark));
  }

  /**
   * Adds a clash for each taker that is needed and has none yet. With assertions, a taker may match
   * only texts that are longer than the rule's own words, as {@code ab} does for {@code a(?=b)}.
   */
  void addMissing(int rule, BitSet takers, EntryUnion union, List<Map<Integer, Texts>> byTest) {
    BitSet listed = new BitSet();
    byTest.forEach(found -> found.keySet().forEach(listed::set));
    listed.clear(rule, rules.size());
    BitSet blamed = (BitSet) listed.clone();
    blamed.or(takers);
    for (int taker : takers.stream().filter(other -> !listed.get(other)).toArray()) {
      blamed.clear(taker);
      if (textLeftBy(blamed, rule) != null) {
        blamed.set(taker);
        addLeast(taker, texts(rule), union, byTest);
      }
    }
  }

  /** Adds the clash of one taker by the test that has the shortest text. */
  private void addLeast(int taker, Nfa ys, EntryUnion union, List<Map<Integer, Texts>> byTest) {
    BitSet wanted = new BitSet();
    wanted.set(taker);
    Texts least = null;
    int leastTest = 0;
    for (int test = 0; test < tests.size(); test++) {
      Texts texts = clashesWith(ys, tests.get(test), union, wanted).get(taker);
      if (texts != null && (least == null || texts.y().length < least.y().length)) {
        least = texts;
        leastTest = test;
      }
    }
    byTest.get(leastTest).put(taker, Objects.requireNonNull(least));
  }
}
