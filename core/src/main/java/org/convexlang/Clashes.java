package org.convexlang;

import com.google.common.base.Joiner;
import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import com.google.common.primitives.Ints;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.convexlang.internal.clash.FoundPairs;
import org.convexlang.internal.clash.ListSearch;
import org.convexlang.internal.clash.Losses;
import org.convexlang.internal.clash.PartedEntry;
import org.convexlang.internal.collect.LazyList;
import org.jspecify.annotations.Nullable;

/** What a {@link ClashSearch} found. Immutable. */
public final class Clashes implements Result {
  /**
   * An entry that is not compared as its author may expect, so that the result may mislead.
   *
   * @param index the entry's place in the list that was searched, counted from 0
   */
  public record Caveat(Cause cause, int index) {
    /** What is amiss. Later releases may add causes. */
    public enum Cause {
      /** It matches no text, so it neither clashes nor wins. */
      NO_TEXT,
      /** It is a word of another length than most of its group, and the test is Hamming's. */
      OTHER_LENGTH,
      /**
       * Its assertions see only its own match, since an {@linkplain ClashSearch#ordered ordered}
       * search has a test other than {@code same}, {@code prefix} and {@code factor}, or is of DNA
       * or of entries with parts.
       */
      NO_CONTEXT,
      /** It is a word with a symbol that is no code for a base, and the search is of DNA. */
      NOT_DNA,
      /**
       * It has a symbol that a channel cannot read, so no text with that symbol is ever changed.
       */
      NOT_READ_BY_CHANNEL,
      /**
       * A channel names symbols of which no entry has any, or names tokens where the entries have
       * only characters. This is about all the entries, and is given for the first.
       */
      FOREIGN_CHANNEL
    }
  }

  private static final int MOST_SHOWN = 10;

  private final ClashSearch search;
  private final List<NamedLanguage> entries;
  private final FoundPairs found;
  private final List<Caveat> caveats;
  private final @Nullable Limit limit;
  private final String route;
  private final Engine engine;
  private final List<Clash> list;
  private final Losses losses;

  /** Whether the entries were searched from the last to the first. */
  private final boolean isReversed;

  private final Supplier<List<Integer>> losers;

  /** Takes the caveats as the search numbers their entries. */
  Clashes(
      ClashSearch search,
      List<NamedLanguage> entries,
      boolean isReversed,
      ListSearch done,
      List<Caveat> caveats) {
    this.search = search;
    this.entries = entries;
    this.isReversed = isReversed;
    this.engine = done.engine();
    this.found = done.found();
    this.losses = done.losses();
    this.limit = done.limit();
    this.route = done.route();
    this.caveats =
        caveats.stream()
            .map(caveat -> new Caveat(caveat.cause(), place(caveat.index())))
            .sorted(Comparator.comparingInt(Caveat::index))
            .toList();
    this.list = new LazyList<>(clashes(found.all()), Ints.saturatedCast(found.count()));
    this.losers = Suppliers.memoize(() -> places(Ints.asList(losses.losers())));
  }

  /** Turns an entry's number in the search into its place in the list, and back. */
  private int place(int number) {
    return isReversed ? entries.size() - 1 - number : number;
  }

  /** Turns increasing numbers into increasing places. */
  private List<Integer> places(List<Integer> numbers) {
    return Collections.unmodifiableList(
        isReversed ? Lists.transform(Lists.reverse(numbers), this::place) : numbers);
  }

  private Iterable<Clash> clashes(Iterable<FoundPairs.Pair> pairs) {
    return Iterables.transform(
        pairs,
        pair ->
            new Clash(
                search.tests().get(pair.test()),
                entries,
                place(pair.first()),
                place(pair.second()),
                pair.x(),
                pair.y()));
  }

  /** Returns the search that found this. */
  public ClashSearch search() {
    return search;
  }

  /**
   * Returns the entries that can never win, in the order of the list. There are none unless the
   * search is {@linkplain ClashSearch#ordered ordered}, and no more than {@link ClashSearch#atMost}
   * allows. Each is made when it is asked for.
   */
  public List<ShadowedEntry> shadowed() {
    return Lists.transform(
        losers.get(),
        index -> {
          Losses.Loss loss = Objects.requireNonNull(losses.of(place(index)));
          return new ShadowedEntry(
              entries, index, PartedEntry.shown(loss.text()), places(loss.takers()));
        });
  }

  /**
   * Returns the places of the entries of which a {@linkplain #limit limit} left it open whether
   * they can win. One that is too large to be compared takes nothing from the others. There are
   * none unless the search is {@linkplain ClashSearch#ordered ordered}.
   */
  public List<Integer> undecided() {
    return places(Ints.asList(losses.undecided()));
  }

  /**
   * Returns the clashes by test, with {@code same} first, and then by the places of their entries.
   * Its iterator and its stream make each clash when it is reached, so the list may be far longer
   * than memory could hold.
   */
  public List<Clash> list() {
    return list;
  }

  /** Returns the number of clashes, which may be more than the size of a list can say. */
  public long count() {
    return found.count();
  }

  /**
   * Returns the clashes with each set of {@linkplain #equalEntries equal entries} taken as one, and
   * known by its first entry. A set's clash with itself names its first two. They come as in {@link
   * #list}, or for an {@linkplain ClashSearch#ordered ordered} search by the entry that never wins.
   */
  public Iterable<Clash> distinct() {
    return clashes(found.distinct());
  }

  /**
   * Returns the places of the entries of one group that are the same word or the same pattern as
   * the entry at this place, itself included. In an {@linkplain ClashSearch#ordered ordered} search
   * the one of them that may win stands alone, since its copies cannot.
   */
  public List<Integer> equalEntries(int index) {
    return places(found.sets().equalTo(place(Objects.checkIndex(index, entries.size()))));
  }

  /**
   * Returns the entries that are not compared as their author may expect, in the order of the list.
   */
  public List<Caveat> caveats() {
    return caveats;
  }

  /**
   * Returns whether the entries are free of clashes. That is unknown if a limit came before any was
   * found.
   */
  @Override
  public Verdict verdict() {
    return found.hasMore() || found.count() > 0 || losses.hasAny()
        ? Verdict.FAILS
        : limit != null ? Verdict.UNKNOWN : Verdict.HOLDS;
  }

  /**
   * Returns whether the list has every clash, since neither a limit nor {@link ClashSearch#atMost}
   * cut it.
   */
  public boolean isComplete() {
    return !found.hasMore() && limit == null;
  }

  /** Returns the limit that stopped the search, or left an entry undecided. */
  @Override
  public Optional<Limit> limit() {
    return Optional.ofNullable(limit);
  }

  /**
   * Returns {@code index} if words were joined in their trie or compared directly, and {@code
   * graph} if JGraphT found everything.
   */
  @Override
  public String route() {
    return route;
  }

  @Override
  public Engine engine() {
    return engine;
  }

  /** Two results are equal if they have the same clashes, and were cut short alike. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Clashes that
        && list.equals(that.list)
        && found.hasMore() == that.found.hasMore()
        && limit == that.limit;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(count());
  }

  /** Returns the number of clashes and the first few, as a line for people. Its form may change. */
  @Override
  public String toString() {
    String amount =
        count() + (count() == 1 ? " clash" : " clashes") + (isComplete() ? "" : " so far");
    String first = Joiner.on("; ").join(Iterables.limit(list, MOST_SHOWN));
    return amount
        + Outcome.describe(limit())
        + (first.isEmpty() ? "" : ": " + first)
        + (count() > MOST_SHOWN ? "; …" : "");
  }
}
