package org.convexlang.internal.clash;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.convexlang.SymbolSet;
import org.convexlang.internal.automata.CommonLetters;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.SourceNfa;
import org.convexlang.internal.automata.Union;
import org.convexlang.internal.clash.PairSearch.Texts;
import org.convexlang.internal.graph.GrowingGraph;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.EntryUnion;
import org.convexlang.internal.product.PairModes;
import org.convexlang.internal.product.PairProduct;
import org.convexlang.internal.product.Step;
import org.convexlang.internal.route.Inclusion;
import org.jspecify.annotations.Nullable;

/** An entry's texts are its words, and it takes each y that passes a test with one of them as x. */
final class MatchingByTests implements Matching {
  private final List<ClashEntry> entries;
  private final List<PairModes> tests;
  private final Budget budget;
  private final EntryAutomata automata;
  private final ProductRoute route;
  private final BitSet all = new BitSet();
  private final EntryUnion ofAll;

  MatchingByTests(List<ClashEntry> entries, List<PairModes> tests, Budget budget) {
    this.entries = entries;
    this.budget = budget;
    automata = new EntryAutomata(entries, labelsOfChannels(tests), SymbolSet.empty(), budget);
    this.tests = tests.stream().map(automata::overLetters).toList();
    route = new ProductRoute(automata, budget);
    all.set(0, entries.size());
    ofAll = automata.union(all);
  }

  /** The letters must tell apart the symbols that a channel does, though no entry may. */
  private static List<SourceNfa> labelsOfChannels(List<PairModes> tests) {
    return tests.stream()
        .map(PairModes::channel)
        .filter(Objects::nonNull)
        .map(channel -> new SourceNfa(0, new int[0], channel.labels(), new BitSet(), new BitSet()))
        .toList();
  }

  @Override
  public EntryAutomata automata() {
    return automata;
  }

  @Override
  public int @Nullable [] shortestText(int entry) {
    return automata.shortestWord(automata.possible(entry));
  }

  @Override
  public boolean hasOneText(int entry) {
    return entries.get(entry).isWord();
  }

  @Override
  public BitSet takersOf(int[] text) {
    BitSet takers = new BitSet();
    Nfa path = Nfa.path(text, automata.letters().size());
    for (PairModes test : tests) {
      PairSearch.least(test, path, ofAll, all, budget).keySet().forEach(takers::set);
    }
    return takers;
  }

  /** A pair that is one word needs no care, since {@code same} is among the tests. */
  @Override
  public int @Nullable [] textLeftBy(BitSet takers, int entry) {
    Nfa ys = automata.overCommon(automata.possible(entry));
    EntryUnion xs = automata.union(takers);
    List<Nfa> taken = new ArrayList<>();
    for (PairModes test : tests) {
      PairProduct product = PairProduct.of(test, ys, xs, taker -> true, false, budget);
      GrowingGraph graph = new GrowingGraph(product, budget);
      graph.expandUntil(Long.MAX_VALUE, Integer.MAX_VALUE);
      taken.add(Step.words(graph, product::letterOfY, ys.letterCount()));
    }
    Nfa union = CommonLetters.trimmed(Union.of(ys.letterCount(), taken), budget);
    return Inclusion.counterexample(ys, union, automata.letters(), budget);
  }

  @Override
  public Map<Integer, Texts> clashesWith(int second, int test, BitSet wanted) {
    Nfa ys = automata.overCommon(automata.possible(second));
    return route.clashesWith(ys, tests.get(test), ofAll, wanted);
  }

  @Override
  public void addMissing(int second, BitSet takers, List<Map<Integer, Texts>> byTest) {
    // Whatever takes a word here clashes with it by some test, so no taker is missing.
  }
}
