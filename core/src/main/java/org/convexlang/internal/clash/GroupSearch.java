package org.convexlang.internal.clash;

import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.convexlang.Engine;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Word;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.collect.IntList;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.EntryUnion;
import org.convexlang.internal.product.PairModes;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the route for each pair of one group's entries, and keeps the pairs that clash. Equal
 * entries are searched as one, so an entry here stands for one of the {@link EntrySets}, and is
 * known by its place in the group.
 */
final class GroupSearch {
  /** More words than this are joined in their trie, unless JGraphT is asked for by name. */
  private static final int MAX_WORDS_IN_A_PRODUCT = 100;

  /** A product grows with the errors that a test allows, so past this many it takes no words. */
  private static final int MAX_ERRORS_IN_A_PRODUCT = 3;

  private final int[] sets;
  private final List<ClashEntry> entries = new ArrayList<>();
  private final List<PairModes> tests;
  private final Pairs pairs;
  private final FoundPairs found;
  private final Budget budget;

  /** Null unless the earlier entry wins, and the tests say where in a text it may match. */
  private final @Nullable Scope scope;

  /** Whether some entry's assertions may look past what it matches. */
  private final boolean looksAround;

  /** The entries that are tested against one another by the index. */
  private final BitSet indexed = new BitSet();

  private final IntList withoutText = new IntList();
  private @Nullable Products products;
  private @Nullable Limit limit;

  /** Takes the sets of one group. */
  GroupSearch(
      int[] sets,
      List<PairModes> tests,
      @Nullable Scope scope,
      Pairs pairs,
      FoundPairs found,
      Budget budget) {
    this.sets = sets;
    this.tests = tests;
    this.pairs = pairs;
    this.found = found;
    this.budget = budget;
    this.scope = scope;
    for (int set : sets) {
      ClashEntry entry = pairs.sets().content(set);
      indexed.set(entries.size(), entry.isWord());
      entries.add(entry);
    }
    Engine engine = budget.options().engine();
    boolean isSmall =
        indexed.cardinality() <= MAX_WORDS_IN_A_PRODUCT
            && tests.stream().allMatch(test -> test.errors() <= MAX_ERRORS_IN_A_PRODUCT);
    // A rule with assertions may take a word and leave the texts around it, which no index can
    // tell.
    looksAround = scope != null && entries.stream().anyMatch(scope::letsLookAround);
    if (engine == Engine.GRAPH || (engine == Engine.AUTO && isSmall) || looksAround) {
      indexed.clear();
    }
  }

  /** Returns whether the index takes the words. */
  boolean hasIndex() {
    return !indexed.isEmpty();
  }

  /** Returns the entries of the whole list that were found to have no text. */
  List<Integer> withoutText() {
    return IntStream.of(withoutText.toArray())
        .mapToObj(entry -> pairs.sets().entries(sets[entry]))
        .flatMap(List::stream)
        .toList();
  }

  /** Returns a limit that left some entry undecided, though the search went on with the others. */
  @Nullable Limit limit() {
    return limit;
  }

  /** Returns whether some entry needs another turn. */
  boolean hasWaitingEntries() {
    return products != null && !products.waiting.isEmpty();
  }

  /**
   * Gives each entry that is not decided a turn, and returns false if there is no room for more
   * clashes.
   */
  boolean run(TimeShares turns) {
    if (products == null) {
      if (!indexed.isEmpty() && !joinWords()) {
        return false;
      }
      if (indexed.cardinality() == entries.size()) {
        return true;
      }
      products = new Products();
    }
    return products.search(turns);
  }

  /** A word has one text, so any clash with an earlier entry keeps it from winning. */
  private boolean joinWords() {
    int[] numbers = indexed.stream().toArray();
    WordTrie trie = new WordTrie(Lists.transform(Ints.asList(numbers), entries::get), budget);
    for (int place = 0; place < tests.size(); place++) {
      int test = place;
      IndexRoute.Listener onPair = (x, y) -> keepWords(test, sets[numbers[x]], sets[numbers[y]]);
      if (!new IndexRoute(trie, tests.get(test), onPair, budget).join()) {
        return false;
      }
      // The trie has each set once, so it does not show that the words of one set are the same.
      boolean isSame = tests.get(test).difference() == PairModes.Difference.NONE;
      for (int at = 0; isSame && at < numbers.length; at++) {
        if (!found.add(test, sets[numbers[at]], sets[numbers[at]], budget)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean keepWords(int test, int x, int y) {
    return tests.get(test).isSymmetric()
        ? found.add(test, Math.min(x, y), Math.max(x, y), budget)
            && found.add(test, Math.max(x, y), Math.min(x, y), budget)
        : found.add(test, x, y, budget);
  }

  /** The search for all the pairs that the index does not take. */
  private final class Products {
    private final @Nullable RuleOrder order =
        scope == null ? null : new RuleOrder(entries, scope, tests, budget);
    private final ProductRoute route =
        order == null ? new ProductRoute(entries, List.of(), budget) : order.route;
    private final BitSet all = new BitSet();
    private final BitSet notIndexed = new BitSet();
    private final BitSet waiting = new BitSet();
    private final EntryUnion ofAll;
    private final EntryUnion ofNotIndexed;

    Products() {
      all.set(0, entries.size());
      waiting.or(all);
      notIndexed.or(all);
      notIndexed.andNot(indexed);
      ofAll = route.union(all);
      ofNotIndexed = indexed.isEmpty() ? ofAll : route.union(notIndexed);
    }

    boolean search(TimeShares turns) {
      for (int second : waiting.stream().toArray()) {
        List<Map<Integer, PairSearch.Texts>> byTest = takeTurn(second, turns);
        for (int test = 0; test < byTest.size(); test++) {
          for (Map.Entry<Integer, PairSearch.Texts> clash : byTest.get(test).entrySet()) {
            Word x = route.spell(clash.getValue().x());
            Word y = route.spell(clash.getValue().y());
            if (!found.add(test, sets[clash.getKey()], sets[second], x, y, budget)) {
              return false;
            }
          }
        }
      }
      return true;
    }

    /** An entry that is too large or too slow to decide must not cost the others their answers. */
    private List<Map<Integer, PairSearch.Texts>> takeTurn(int second, TimeShares turns) {
      List<Map<Integer, PairSearch.Texts>> byTest = null;
      try {
        byTest = turns.take(() -> Budget.guard(() -> clashesOf(second)));
        waiting.set(second, byTest == null);
      } catch (LimitException e) {
        Budget.rethrowUnlessSize(e);
        limit = e.limit();
        waiting.clear(second);
      }
      if (byTest == null && order != null) {
        order.forgetRuns();
      }
      return byTest == null ? List.of() : byTest;
    }

    /** Returns, for each test, the texts of each entry that clashes with this one as the second. */
    private List<Map<Integer, PairSearch.Texts>> clashesOf(int second) {
      if (order != null ? order.matchesNothing(second) : route.automaton(second).isEmpty()) {
        withoutText.add(second);
        return List.of();
      }
      if (order == null || indexed.get(second)) {
        List<Map<Integer, PairSearch.Texts>> byTest = pairsEndingAt(second);
        return !pairs.isOrdered() || route.isCovered(second, tests, byTest) ? byTest : List.of();
      }
      // Most rules win, and showing that is far cheaper than finding their clashes.
      BitSet takers = order.takersOf(second);
      if (takers == null) {
        return List.of();
      }
      List<Map<Integer, PairSearch.Texts>> byTest = pairsEndingAt(second);
      if (looksAround) {
        order.addMissing(second, takers, ofAll, byTest);
      }
      return byTest;
    }

    private List<Map<Integer, PairSearch.Texts>> pairsEndingAt(int second) {
      Nfa ys = route.automaton(second);
      EntryUnion union = indexed.get(second) ? ofNotIndexed : ofAll;
      List<Map<Integer, PairSearch.Texts>> byTest = new ArrayList<>();
      for (PairModes test : tests) {
        BitSet firsts = firstsFor(second, test);
        byTest.add(
            order != null && looksAround
                ? order.clashesWith(ys, test, union, firsts)
                : route.clashesWith(ys, test, union, firsts));
      }
      return byTest;
    }

    /**
     * Returns the entries that may be the first of a pair with this second. Where the first must be
     * the earlier, they are an initial range, since sets are in the order of their first entries.
     */
    private BitSet firstsFor(int second, PairModes test) {
      BitSet firsts = (BitSet) (indexed.get(second) ? notIndexed : all).clone();
      if (pairs.isForwardsOnly(test)) {
        int end = second + 1;
        while (end < sets.length && pairs.wantsSets(test, sets[end], sets[second])) {
          end++;
        }
        firsts.clear(end, sets.length);
      }
      if (!pairs.wantsSets(test, sets[second], sets[second])) {
        firsts.clear(second);
      }
      return firsts;
    }
  }
}
