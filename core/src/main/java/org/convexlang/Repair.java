package org.convexlang;

import com.google.common.collect.Lists;
import java.util.List;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.operation.Repairs;

/**
 * The nearest language that has a property, and how it differs from the one that was repaired. All
 * three have the same alphabet as that one.
 *
 * <table>
 *   <caption>What each kind of property is repaired to</caption>
 *   <tr><td>Closed, converse-closed, convex<td>the least superset that is so
 *   <tr><td>Free<td>the minimal words, or the maximal ones
 * </table>
 */
public final class Repair {
  /** Which of two words stays, where one lies inside the other and the language must be free. */
  public enum Keep {
    /** Those that have no other word inside them. */
    SHORTEST,
    /** Those that lie inside no other word. An infinite language may have none. */
    LONGEST
  }

  private final Language language;
  private final Language added;
  private final Language removed;

  private Repair(Repairs.Parts<Language> parts) {
    this.language = parts.language();
    this.added = parts.added();
    this.removed = parts.removed();
  }

  static Repair of(Language given, Property property, Keep keep, Options options) {
    Repairs.Maker<Language> overItsAlphabet =
        new Repairs.Maker<>() {
          @Override
          public Language of(LetteredNfa automaton) {
            return Language.of(Automaton.of(automaton, given.alphabet()));
          }

          @Override
          public Language ofWords(List<List<String>> words) {
            return Language.ofWords(Lists.transform(words, Word::new))
                .withAlphabet(given.alphabet());
          }
        };
    return options.run(
        budget ->
            new Repair(
                new Repairs(given.reduction(), property.spec(), budget)
                    .make(keep == Keep.LONGEST, overItsAlphabet)));
  }

  /** Returns the repaired language, whose automaton is its minimal DFA. */
  public Language language() {
    return language;
  }

  /** Returns the words that were added. */
  public Language added() {
    return added;
  }

  /** Returns the words that were removed. */
  public Language removed() {
    return removed;
  }

  /** Returns a line for people, which counts no words. Its form may change. */
  @Override
  public String toString() {
    return "Repair, giving an automaton with " + language.automaton().stateCount() + " states";
  }
}
