package org.convexlang.io.internal.report;

import com.google.common.collect.ImmutableMultiset;
import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import com.google.common.collect.Multisets;
import java.util.List;
import java.util.Set;
import org.convexlang.Clash;
import org.convexlang.ClashTest;
import org.convexlang.NamedLanguage;
import org.convexlang.Word;

/**
 * What a baseline has about one input. Nothing here depends on a line or a place in the list.
 *
 * @param undecided the names of the undecided entries
 */
public record Known(Multiset<Pair> pairs, Multiset<Loser> losers, Multiset<String> undecided) {
  public static final Known NOTHING =
      new Known(ImmutableMultiset.of(), ImmutableMultiset.of(), ImmutableMultiset.of());

  /** What tells an entry from the others when it has moved. The text is a list of symbols. */
  record Mark(String group, String name, List<String> text) {
    static Mark of(NamedLanguage entry, Word text) {
      return new Mark(entry.group(), entry.name(), text.symbols());
    }

    /** Returns a string that no other mark has, and that is the same in every release. */
    String key() {
      StringBuilder key = new StringBuilder();
      for (String part : Iterables.concat(List.of(group, name), text)) {
        key.append(part.length()).append(':').append(part);
      }
      return key.toString();
    }

    /** Drops the text if there is a name, so that an entry stays itself when it is edited. */
    Mark loose() {
      return name.isEmpty() ? this : new Mark(group, name, List.of());
    }
  }

  /** A clash, by the name of its test. */
  record Pair(String test, Mark first, Mark second) {
    static Pair of(Clash clash) {
      return new Pair(
          clash.test().name(),
          Mark.of(clash.first(), clash.firstText()),
          Mark.of(clash.second(), clash.secondText()));
    }

    /** Returns whether only the order of the list says which entry of a clash is the first. */
    static boolean isSymmetric(ClashTest test) {
      return test.relation().isEmpty() && !test.name().startsWith("overlap:") && !isChannel(test);
    }

    /** Returns whether the second text of a clash is what a channel can make of the first. */
    static boolean isChannel(ClashTest test) {
      return test.relation().isEmpty() && test.name().startsWith("channel:");
    }

    Pair loose() {
      return new Pair(test, first.loose(), second.loose());
    }

    Pair swapped() {
      return new Pair(test, second, first);
    }
  }

  /**
   * An entry that never wins.
   *
   * @param marks has several only for a line with no {@code shadowed}, where each clash of the
   *     entry may show another of its texts
   * @param tests those by which it lost, as far as its clashes were listed
   */
  record Loser(Set<Mark> marks, Set<String> tests) {}

  /** Joins two lines about one input. What both have is one item that was reported twice. */
  public Known union(Known other) {
    return new Known(
        ImmutableMultiset.copyOf(Multisets.union(pairs, other.pairs)),
        ImmutableMultiset.copyOf(Multisets.union(losers, other.losers)),
        ImmutableMultiset.copyOf(Multisets.union(undecided, other.undecided)));
  }
}
