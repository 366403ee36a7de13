package org.convexlang;

import com.google.common.base.Joiner;
import com.google.common.collect.Iterables;
import com.google.common.primitives.Ints;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.convexlang.internal.clash.FoundPairs;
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
       * search has a test other than {@code same}, {@code prefix} and {@code factor}.
       */
      NO_CONTEXT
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

  Clashes(
      ClashSearch search,
      List<NamedLanguage> entries,
      FoundPairs found,
      List<Caveat> caveats,
      @Nullable Limit limit,
      String route,
      Engine engine) {
    this.engine = engine;
    this.search = search;
    this.entries = entries;
    this.found = found;
    this.caveats = List.copyOf(caveats);
    this.limit = limit;
    this.route = route;
    this.list = new LazyList<>(clashes(found.all()), Ints.saturatedCast(found.count()));
  }

  private Iterable<Clash> clashes(Iterable<FoundPairs.Pair> pairs) {
    return Iterables.transform(
        pairs, pair -> new Clash(search.tests().get(pair.test()), entries, pair));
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
   * the first of them stands alone, since it may win and its copies cannot.
   */
  public List<Integer> equalEntries(int index) {
    return found.sets().equalTo(Objects.checkIndex(index, entries.size()));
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
    return found.hasMore() || found.count() > 0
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
