package org.convexlang;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.convexlang.Repair.Keep;
import org.convexlang.internal.automata.Combination;
import org.convexlang.internal.automata.Determinisation;
import org.convexlang.internal.automata.LazyDfa;
import org.convexlang.internal.automata.LetterIndex;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.SubwordClosure;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.Closures;
import org.convexlang.internal.search.InnerMembers;

/**
 * Makes a {@link Repair} from the closures ↑L and ↓L, the words that lie above and below another in
 * the language. The result is a minimal DFA, which can be exponentially larger than the automaton.
 */
final class Repairs {
  /**
   * A relation that is not transitive may add words for ever, each round with only a few more
   * states. So past this many rounds, each counts against the state limit too.
   */
  private static final int FREE_ROUNDS = 200;

  private static final int STATES_OF_LATER_ROUNDS = 200_000;

  private final Language language;
  private final Property property;
  private final Budget budget;
  private final LetteredNfa base;

  Repairs(Language language, Property property, Budget budget) {
    this.language = language;
    this.property = property;
    this.budget = budget;
    this.base = language.reduction().smallest(budget);
  }

  Repair make(Keep keep) {
    Language none = Language.words().withAlphabet(language.alphabet());
    if (property.kind() != Kind.FREE) {
      Nfa grown = grow();
      return new Repair(
          unpack(grown), unpack(Combination.difference(grown, base.nfa(), budget)), none);
    }
    if (LongList.isOne(language, budget)) {
      return thinList(keep, none);
    }
    Nfa pattern = property.spec().properPattern();
    Nfa displaced =
        keep == Keep.SHORTEST
            ? Closures.above(base.nfa(), pattern, budget)
            : Closures.below(base.nfa(), pattern, budget);
    Nfa kept =
        Determinisation.minimalDfa(Combination.difference(base.nfa(), displaced, budget), budget);
    return new Repair(unpack(kept), none, unpack(Combination.difference(base.nfa(), kept, budget)));
  }

  /** Adds the words that the property demands, until it demands no more. */
  private Nfa grow() {
    // To drop or add one letter is an outfix step, so closing under outfixes closes under subwords.
    // And ε is an outfix and a subword of every word, so with it convex means closed.
    boolean bySubwords =
        property.relation().equals(Relation.OUTFIX)
            && (property.kind() != Kind.CONVEX || base.nfa().isAccepting(Nfa.START));
    Relation relation = bySubwords ? Relation.SUBWORD : property.relation();
    Nfa nfa = round(base.nfa(), relation, budget);
    for (int rounds = 1; !Relation.classic().contains(relation); rounds++) {
      Budget later = budget.cappedByDefault(STATES_OF_LATER_ROUNDS + 16L * base.nfa().stateCount());
      Nfa next = round(nfa, relation, later);
      if (Combination.difference(next, nfa, later).isEmpty()) {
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
  private Nfa round(Nfa nfa, Relation relation, Budget allowed) {
    Nfa pattern = Property.free(relation).spec().properPattern();
    Supplier<Nfa> above =
        () ->
            Combination.union(
                nfa.letterCount(), List.of(nfa, Closures.above(nfa, pattern, allowed)));
    if (property.kind() == Kind.CONVERSE_CLOSED) {
      return Determinisation.minimalDfa(above.get(), allowed);
    }
    Nfa below =
        Determinisation.minimalDfa(
            relation.equals(Relation.SUBWORD)
                ? SubwordClosure.of(nfa, allowed)
                : Combination.union(
                    nfa.letterCount(), List.of(nfa, Closures.below(nfa, pattern, allowed))),
            allowed);
    return property.kind() == Kind.CLOSED
        ? below
        : Determinisation.minimalDfa(
            Combination.intersection(below, above.get(), allowed), allowed);
  }

  /** Makes a long list free word by word, which is cheaper than determinising its closure. */
  private Repair thinList(Keep keep, Language none) {
    LetterIndex index = new LetterIndex(base.letters());
    LazyDfa dfa = new LazyDfa(base.nfa(), budget);
    Nfa pattern = property.spec().properPattern();
    List<Word> words = language.stream(budget).toList();
    Set<List<String>> removed = new HashSet<>();
    for (Word word : words) {
      InnerMembers inside =
          new InnerMembers(word.symbols(), index.lettersOf(word.symbols()), pattern, dfa, budget);
      if (keep == Keep.LONGEST) {
        inside.forEachRemaining(removed::add);
      } else if (inside.hasNext()) {
        removed.add(word.symbols());
      }
    }
    Predicate<Word> isRemoved = word -> removed.contains(word.symbols());
    return new Repair(select(words, isRemoved.negate()), none, select(words, isRemoved));
  }

  private Language select(List<Word> words, Predicate<Word> test) {
    return Language.ofWords(words.stream().filter(test).toList()).withAlphabet(language.alphabet());
  }

  private Language unpack(Nfa nfa) {
    return Language.of(Automaton.of(base.with(nfa), language.alphabet()));
  }
}
