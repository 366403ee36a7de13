package org.convexlang.internal.clash;

import com.google.common.collect.FluentIterable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.convexlang.Word;
import org.convexlang.internal.automata.Combination;
import org.convexlang.internal.automata.CommonLetters;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.SourceNfa;
import org.convexlang.internal.automata.Trimming;
import org.convexlang.internal.automata.Union;
import org.convexlang.internal.graph.GrowingGraph;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.EntryUnion;
import org.convexlang.internal.product.PairModes;
import org.convexlang.internal.product.PairProduct;
import org.convexlang.internal.product.Step;
import org.convexlang.internal.route.Inclusion;
import org.jspecify.annotations.Nullable;

/**
 * Finds the clashes of one entry at a time, as the y, in its product with the union of the others.
 * Only pairs of states that some pair of words reaches are made, so entries that begin differently
 * cost next to nothing.
 */
final class ProductRoute {
  static final String NAME = "graph";

  final CommonLetters alphabet;

  private final List<ClashEntry> entries;
  private final Budget budget;
  private final List<Nfa> automata = new ArrayList<>();

  /** Cuts the letters so that some more automata can be packed over them too. */
  ProductRoute(List<ClashEntry> entries, Collection<SourceNfa> more, Budget budget) {
    this.entries = entries;
    this.budget = budget;
    List<SourceNfa> sources = entries.stream().map(ClashEntry::asAutomaton).toList();
    alphabet = new CommonLetters(FluentIterable.concat(sources, more).toList(), true, budget);
    sources.forEach(source -> automata.add(alphabet.pack(source)));
  }

  /** Returns the automaton for the words that an entry matches whole. */
  Nfa automaton(int entry) {
    return automata.get(entry);
  }

  /** Returns the union of some entries, of which there must be one at least. */
  EntryUnion union(BitSet numbers) {
    Map<Integer, Nfa> parts = new LinkedHashMap<>();
    numbers.stream().forEach(number -> parts.put(number, automata.get(number)));
    return new EntryUnion(parts, budget);
  }

  Word spell(int[] letters) {
    return Word.ofSymbols(
        IntStream.of(letters)
            .mapToObj(letter -> alphabet.letters().get(letter).example())
            .toList());
  }

  /**
   * Returns the least texts of each wanted entry of the union that clashes with one of the words
   * ys.
   */
  Map<Integer, PairSearch.Texts> clashesWith(
      Nfa ys, PairModes test, EntryUnion firsts, BitSet wanted) {
    Map<Integer, PairSearch.Texts> found =
        wanted.isEmpty() ? new TreeMap<>() : PairSearch.least(test, ys, firsts, wanted, budget);
    if (test.difference() == PairModes.Difference.UNCHECKED) {
      for (int first : List.copyOf(found.keySet())) {
        found.compute(first, (key, texts) -> different(test, automata.get(first), ys, texts));
      }
    }
    return found;
  }

  /**
   * Returns the least pair of different words, given the least of any. A y whose least partner is
   * itself is tried with the other words x, and then left out.
   */
  private PairSearch.@Nullable Texts different(
      PairModes test, Nfa xs, Nfa allYs, PairSearch.@Nullable Texts least) {
    PairSearch.Texts best = null;
    Nfa ys = allYs;
    for (PairSearch.Texts next = least;
        next != null && (best == null || next.compareTo(best) < 0);
        next = leastOf(test, xs, ys)) {
      if (!Arrays.equals(next.x(), next.y())) {
        return next;
      }
      Nfa word = Nfa.path(next.y(), ys.letterCount());
      PairSearch.Texts other = leastOf(test, without(xs, word), word);
      best = other != null && (best == null || other.compareTo(best) < 0) ? other : best;
      ys = without(ys, word);
    }
    return best;
  }

  private Nfa without(Nfa words, Nfa word) {
    return Trimming.trim(Combination.difference(words, word, budget));
  }

  /** Returns the least pair of a word of xs and a word of ys that passes a test, or null. */
  PairSearch.@Nullable Texts leastOf(PairModes test, Nfa xs, Nfa ys) {
    return PairSearch.least(
            test, ys, new EntryUnion(Map.of(0, xs), budget), BitSet.valueOf(new long[] {1}), budget)
        .get(0);
  }

  /**
   * Returns whether every text of an entry is the y of some test with an x from an entry that
   * clashes with it. A pair that is one word needs no care, since {@code same} is among the tests.
   */
  boolean isCovered(
      int second, List<PairModes> tests, List<Map<Integer, PairSearch.Texts>> byTest) {
    BitSet firsts = new BitSet();
    byTest.forEach(found -> found.keySet().forEach(firsts::set));
    if (firsts.isEmpty() || entries.get(second).isWord()) {
      return !firsts.isEmpty();
    }
    Nfa ys = automata.get(second);
    EntryUnion xs = union(firsts);
    Nfa[] taken = new Nfa[tests.size()];
    for (int test = 0; test < taken.length; test++) {
      PairProduct product = new PairProduct(tests.get(test), ys, xs, entry -> true, false, budget);
      GrowingGraph graph = new GrowingGraph(product, budget);
      graph.expandUntil(Long.MAX_VALUE, Integer.MAX_VALUE);
      taken[test] = Step.words(graph, product::letterOfY, ys.letterCount());
    }
    Nfa union = Union.of(ys.letterCount(), List.of(taken));
    return Inclusion.counterexample(
            ys, CommonLetters.trimmed(union, budget), alphabet.letters(), budget)
        == null;
  }
}
