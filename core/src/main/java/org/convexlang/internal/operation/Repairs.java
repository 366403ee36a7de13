package org.convexlang.internal.operation;

import com.google.common.collect.Lists;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.convexlang.Kind;
import org.convexlang.internal.automata.Combination;
import org.convexlang.internal.automata.Determinisation;
import org.convexlang.internal.automata.LazyDfa;
import org.convexlang.internal.automata.LetterIndex;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.automata.SubwordClosure;
import org.convexlang.internal.automata.Union;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.Closures;
import org.convexlang.internal.product.Patterns;
import org.convexlang.internal.product.ProductSpec;
import org.convexlang.internal.route.Inclusion;
import org.convexlang.internal.search.InnerMembers;

/**
 * Repairs a language from the closures ↑L and ↓L, the words that lie above and below another in the
 * language. The result is a minimal DFA, which can be exponentially larger than the automaton.
 */
public final class Repairs {
  /**
   * A relation that is not transitive may add words for ever, each round with only a few more
   * states. So past this many rounds, each counts against the state limit too.
   */
  private static final int FREE_ROUNDS = 200;

  private static final int STATES_OF_LATER_ROUNDS = 200_000;

  private final Reduction language;
  private final ProductSpec property;
  private final Budget budget;
  private final LetteredNfa base;

  /** Makes the caller's kind of language, from an automaton or from words. */
  public interface Maker<L> {
    L of(LetteredNfa automaton);

    L ofWords(List<List<String>> words);
  }

  /** The repaired language, and how it differs from the one that was given. */
  public record Parts<L>(L language, L added, L removed) {}

  public Repairs(Reduction language, ProductSpec property, Budget budget) {
    this.language = language;
    this.property = property;
    this.budget = budget;
    this.base = language.smallest(budget);
  }

  /** Takes whether a language that must be free keeps its longest words, and not its shortest. */
  public <L> Parts<L> make(boolean keepsLongest, Maker<L> maker) {
    L none = maker.ofWords(List.of());
    if (property.kind() != Kind.FREE) {
      Nfa grown = grow();
      Nfa added = Combination.difference(grown, base.nfa(), budget);
      return new Parts<>(maker.of(base.with(grown)), maker.of(base.with(added)), none);
    }
    if (LongList.isOne(language, budget)) {
      Map<Boolean, List<List<String>>> byRemoval = thinList(keepsLongest);
      return new Parts<>(
          maker.ofWords(byRemoval.getOrDefault(false, List.of())),
          none,
          maker.ofWords(byRemoval.getOrDefault(true, List.of())));
    }
    Nfa pattern = property.properPattern();
    Nfa displaced =
        keepsLongest
            ? Closures.below(base.nfa(), pattern, budget)
            : Closures.above(base.nfa(), pattern, budget);
    Nfa kept =
        Determinisation.minimalDfa(Combination.difference(base.nfa(), displaced, budget), budget);
    Nfa removed = Combination.difference(base.nfa(), kept, budget);
    return new Parts<>(maker.of(base.with(kept)), none, maker.of(base.with(removed)));
  }

  /** Adds the words that the property demands, until it demands no more. */
  private Nfa grow() {
    // To drop or add one letter is an outfix step, so closing under outfixes closes under subwords.
    // And ε is an outfix and a subword of every word, so with it convex means closed.
    boolean bySubwords =
        property.isOutfix()
            && (property.kind() != Kind.CONVEX || base.nfa().isAccepting(Nfa.START));
    ProductSpec spec = bySubwords ? ProductSpec.of(Patterns.SUBWORD, property.kind()) : property;
    Nfa nfa = round(base.nfa(), spec, budget);
    for (int rounds = 1; !spec.isClassic(); rounds++) {
      Budget later = budget.cappedByDefault(STATES_OF_LATER_ROUNDS + 16L * base.nfa().stateCount());
      Nfa next = round(nfa, spec, later);
      if (Inclusion.counterexample(next, nfa, base.letters(), later) == null) {
        break;
      }
      if (rounds >= FREE_ROUNDS) {
        later.checkStates((long) rounds * STATES_OF_LATER_ROUNDS / FREE_ROUNDS);
      }
      nfa = next;
    }
    return nfa;
  }

  /** Returns L ∪ ↑L, L ∪ ↓L or L ∪ (↑L ∩ ↓L). A transitive relation needs no second round. */
  private Nfa round(Nfa nfa, ProductSpec spec, Budget allowed) {
    Nfa pattern = spec.properPattern();
    Supplier<Nfa> above =
        () -> Union.of(nfa.letterCount(), List.of(nfa, Closures.above(nfa, pattern, allowed)));
    if (property.kind() == Kind.CONVERSE_CLOSED) {
      return Determinisation.minimalDfa(above.get(), allowed);
    }
    Nfa below =
        Determinisation.minimalDfa(
            spec.isSubword()
                ? SubwordClosure.of(nfa, allowed)
                : Union.of(nfa.letterCount(), List.of(nfa, Closures.below(nfa, pattern, allowed))),
            allowed);
    return property.kind() == Kind.CLOSED
        ? below
        : Determinisation.minimalDfa(
            Combination.intersection(below, above.get(), allowed), allowed);
  }

  /**
   * Makes a long list free word by word, which is cheaper than determinising its closure. Returns
   * the words by whether they are removed.
   */
  private Map<Boolean, List<List<String>>> thinList(boolean keepsLongest) {
    LetterIndex index = new LetterIndex(base.letters());
    LazyDfa dfa = new LazyDfa(base.nfa(), budget);
    List<List<String>> words = Lists.newArrayList(language.words(budget));
    Set<List<String>> removed = new HashSet<>();
    for (List<String> word : words) {
      InnerMembers inside =
          new InnerMembers(word, index.lettersOf(word), property.properPattern(), dfa, budget);
      if (keepsLongest) {
        inside.forEachRemaining(removed::add);
      } else if (inside.hasNext()) {
        removed.add(word);
      }
    }
    return words.stream().collect(Collectors.partitioningBy(removed::contains));
  }
}
