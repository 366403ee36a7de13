package org.convexlang.internal.clash;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.SymbolSet;
import org.convexlang.Word;
import org.convexlang.internal.automata.CommonLetters;
import org.convexlang.internal.automata.Letter;
import org.convexlang.internal.automata.LetterEdges;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.OwnLetters;
import org.convexlang.internal.automata.SourceNfa;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.EntryUnion;
import org.convexlang.internal.product.PairModes;
import org.jspecify.annotations.Nullable;

/** The automata of the entries of one group, each packed over its {@link OwnLetters} when asked. */
final class EntryAutomata {
  private final CommonLetters common;
  private final OwnLetters alphabet;
  private final List<SourceNfa> sources;
  private final Map<Integer, SourceNfa> sureSources = new HashMap<>();
  private final SymbolSet declared;
  private final Budget budget;
  private final Map<SourceNfa, LetteredNfa> packed = new HashMap<>();
  private @Nullable Limit limit;

  /**
   * Takes the entries.
   *
   * @param more other automata that are to be packed
   * @param declared symbols for which every automaton is to have a letter
   */
  EntryAutomata(
      List<ClashEntry> entries, Collection<SourceNfa> more, SymbolSet declared, Budget budget) {
    this.declared = declared;
    this.budget = budget;
    sources = entries.stream().map(ClashEntry::asAutomaton).toList();
    List<SourceNfa> all = new ArrayList<>(sources);
    for (int entry = 0; entry < entries.size(); entry++) {
      SourceNfa sure = entries.get(entry).sure();
      if (sure != null) {
        sureSources.put(entry, sure);
        all.add(sure);
      }
    }
    all.addAll(more);
    all.add(SourceNfa.path(List.of()).withAlphabet(declared));
    common = new CommonLetters(all, true, budget);
    alphabet = new OwnLetters(common, budget);
  }

  /** Returns the letters of the whole group. Each is one symbol. */
  List<Letter> letters() {
    return common.letters();
  }

  /** Returns a test as it applies to these letters, of which one may stand between parts. */
  PairModes overLetters(PairModes test) {
    return test.over(Lists.transform(letters(), Letter::example), PartedEntry.SEPARATOR, budget);
  }

  Word spell(int[] text) {
    return Word.ofSymbols(
        IntStream.of(text).mapToObj(letter -> letters().get(letter).example()).toList());
  }

  /** Returns one of the automata over the letters of the whole group. */
  Nfa overCommon(LetteredNfa own) {
    return alphabet.overCommon(own);
  }

  /** Returns the words that an entry may match whole. As the second of a clash it has these. */
  LetteredNfa possible(int entry) {
    return pack(sources.get(entry));
  }

  /** Returns the words that an entry is sure to match. As the first of a clash it has these. */
  LetteredNfa sure(int entry) {
    SourceNfa sure = sureSources.get(entry);
    return sure == null ? possible(entry) : pack(sure);
  }

  /** Returns an automaton over its own letters, with no ε-move and no dead state. */
  LetteredNfa pack(SourceNfa source) {
    return packed.computeIfAbsent(source, key -> alphabet.pack(source.withAlphabet(declared)));
  }

  /** Returns the union of the sure words of some entries. */
  EntryUnion union(BitSet numbers) {
    return union(numbers, this::sure);
  }

  /** Returns the union of an automaton for each of some entries, but for any that is too large. */
  EntryUnion union(BitSet numbers, IntFunction<LetteredNfa> automatonOf) {
    EntryUnion.Builder union = new EntryUnion.Builder(letters().size(), budget);
    for (int entry = numbers.nextSetBit(0); entry >= 0; entry = numbers.nextSetBit(entry + 1)) {
      LetteredNfa part;
      try {
        part = automatonOf.apply(entry);
      } catch (LimitException e) {
        Budget.rethrowUnlessSize(e);
        limit = e.limit();
        continue;
      }
      union.add(entry, part.nfa(), alphabet.edgesOverCommon(part));
    }
    return union.build();
  }

  /** Returns the first of the shortest words of one of the automata, or null if it has none. */
  int @Nullable [] shortestWord(LetteredNfa own) {
    Nfa nfa = own.nfa();
    if (nfa.isEmpty()) {
      return null;
    }
    LetterEdges edges = alphabet.edgesOverCommon(own);
    int[] word = new int[nfa.shortest(Nfa.START)];
    Set<Integer> states = Set.of(Nfa.START);
    for (int at = 0; at < word.length; at++) {
      // Of the edges that stay on a shortest way, those with the least letter are followed.
      word[at] = Integer.MAX_VALUE;
      Set<Integer> next = new HashSet<>();
      for (int state : states) {
        for (int edge = edges.firstEdge(state); edge < edges.endEdge(state); edge++) {
          int letter = edges.nextLetter(edge, 0, Nfa.NONE);
          if (letter <= word[at] && nfa.shortest(edges.target(edge)) == word.length - at - 1) {
            if (letter < word[at]) {
              word[at] = letter;
              next.clear();
            }
            next.add(edges.target(edge));
          }
        }
      }
      states = next;
    }
    return word;
  }

  /** Returns the limit that kept some entry out of a union, if any did. */
  @Nullable Limit limit() {
    return limit;
  }
}
