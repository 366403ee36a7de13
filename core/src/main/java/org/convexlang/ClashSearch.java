package org.convexlang;

import com.google.common.base.Preconditions;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.convexlang.Clashes.Caveat;
import org.convexlang.Clashes.Caveat.Cause;
import org.convexlang.internal.clash.ChannelFit;
import org.convexlang.internal.clash.ClashEntry;
import org.convexlang.internal.clash.DnaEntry;
import org.convexlang.internal.clash.EntrySets;
import org.convexlang.internal.clash.FoundPairs;
import org.convexlang.internal.clash.ListSearch;
import org.convexlang.internal.clash.Losses;
import org.convexlang.internal.clash.Pairs;
import org.convexlang.internal.clash.Scope;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.PairModes;
import org.jspecify.annotations.Nullable;

/**
 * Says which two entries of a table conflict. Immutable: each setting returns a copy.
 *
 * <pre>{@code
 * List<NamedLanguage> tokens =
 *     List.of(NamedLanguage.ofWord("MINUS", "-"), NamedLanguage.of("ARROW", Language.regex("-+>")));
 * ClashSearch.by(ClashTest.of(Relation.PREFIX)).in(tokens).list().forEach(System.out::println);
 * }</pre>
 */
public final class ClashSearch {
  /** Which entry wins, if any does. */
  private enum Order {
    NONE(""),
    FIRST_WINS(", ordered"),
    LAST_WINS(", last wins");

    final String phrase;

    Order(String phrase) {
      this.phrase = phrase;
    }
  }

  /** How the entries are read. */
  private enum Strands {
    NO_DNA(""),
    ONE(", as DNA"),
    BOTH(", on both strands");

    final String phrase;

    Strands(String phrase) {
      this.phrase = phrase;
    }
  }

  private final List<ClashTest> tests;
  private final Order order;
  private final boolean withSelf;
  private final boolean isBlamedOnly;
  private final Strands strands;
  private final long most;

  private ClashSearch(
      List<ClashTest> tests,
      Order order,
      boolean withSelf,
      boolean isBlamedOnly,
      Strands strands,
      long most) {
    this.tests = tests;
    this.order = order;
    this.withSelf = withSelf;
    this.isBlamedOnly = isBlamedOnly;
    this.strands = strands;
    this.most = most;
  }

  /**
   * Returns the search for the rules of a lexer, in which the longest match wins, and then the
   * earlier rule. It is {@linkplain #ordered ordered} by {@link ClashTest#SAME}, and lists a clash
   * only between a rule that never wins and each of its {@linkplain ShadowedEntry#takers takers}.
   */
  public static ClashSearch forLexer() {
    return new ClashSearch(
        List.of(ClashTest.SAME), Order.FIRST_WINS, false, true, Strands.NO_DNA, Long.MAX_VALUE);
  }

  /** Returns a search by these tests, and by {@link ClashTest#SAME}. */
  public static ClashSearch by(ClashTest... tests) {
    return by(List.of(tests));
  }

  /** Returns a search by these tests, and by {@link ClashTest#SAME}. */
  public static ClashSearch by(List<ClashTest> tests) {
    Set<ClashTest> all = new LinkedHashSet<>(List.of(ClashTest.SAME));
    all.addAll(tests);
    return new ClashSearch(
        List.copyOf(all), Order.NONE, false, false, Strands.NO_DNA, Long.MAX_VALUE);
  }

  /**
   * Lets the earlier entry win, as in a lexer, and reports only the entries that can never win,
   * each with the earlier ones that clash with it. {@link Clashes#shadowed} names those to blame.
   *
   * <p>By {@code same}, {@code prefix} and {@code factor}, an entry matches a text if it matches
   * all of it, a prefix of it, or any part of it. It never wins if an earlier entry matches each
   * text that it matches. The anchors, word boundaries and lookaround of a {@linkplain
   * Language#regex(String) pattern} see the whole text, so {@code do\b} does not match at {@code
   * done}. If the search has any other test, an entry never wins if each of its words is the y of a
   * clash whose x belongs to an earlier entry.
   */
  public ClashSearch ordered() {
    return new ClashSearch(tests, Order.FIRST_WINS, withSelf, isBlamedOnly, strands, most);
  }

  /**
   * Like {@link #ordered}, but lets the later entry win, as in a keymap. The first entry of a clash
   * is then the later one, and clashes are listed from the end of the list.
   */
  public ClashSearch lastWins() {
    return new ClashSearch(tests, Order.LAST_WINS, withSelf, isBlamedOnly, strands, most);
  }

  /**
   * Also tests each entry against itself, which for {@code edit:1} asks whether a code detects one
   * error. An entry cannot keep itself from winning, so an {@linkplain #ordered ordered} search
   * does not do this.
   */
  public ClashSearch withSelf() {
    return new ClashSearch(tests, order, true, isBlamedOnly, strands, most);
  }

  /**
   * Reads the entries as DNA. Case is ignored, U is T, and an IUPAC code such as N or R stands for
   * each of its bases. The texts of a clash are in capitals. In a pattern, a dot or a negated class
   * stands for the bases that it does not name.
   */
  public ClashSearch withDna() {
    return new ClashSearch(
        tests, order, withSelf, isBlamedOnly, isDna() ? strands : Strands.ONE, most);
  }

  /**
   * Like {@link #withDna}, and each entry also has the reverse complement of each of its texts. If
   * it has parts, each of them may be on either strand.
   */
  public ClashSearch withBothStrands() {
    return new ClashSearch(tests, order, withSelf, isBlamedOnly, Strands.BOTH, most);
  }

  /**
   * Stops when more than so many clashes have been found. Which are kept is the same on every run.
   */
  public ClashSearch atMost(int clashes) {
    Preconditions.checkArgument(clashes >= 0, "the most clashes cannot be negative: %s", clashes);
    return new ClashSearch(tests, order, withSelf, isBlamedOnly, strands, clashes);
  }

  /** Returns the tests, with {@link ClashTest#SAME} first. */
  public List<ClashTest> tests() {
    return tests;
  }

  /** Returns whether the entries have an order, in which either the earlier or the later wins. */
  public boolean isOrdered() {
    return order != Order.NONE;
  }

  /** Returns whether the entries are read as DNA, on one strand or on both. */
  public boolean isDna() {
    return strands != Strands.NO_DNA;
  }

  /** Returns {@link #in(List, Options)} with the default options. */
  public Clashes in(List<NamedLanguage> entries) {
    return in(entries, Options.defaults());
  }

  /**
   * Finds the clashes. A limit that is reached is named in the result, which keeps those found
   * before it.
   *
   * @throws IllegalArgumentException if the entries differ in their number of {@linkplain
   *     NamedLanguage#ofParts parts}
   */
  public Clashes in(List<NamedLanguage> entries, Options options) {
    List<NamedLanguage> given = List.copyOf(entries);
    boolean isReversed = order == Order.LAST_WINS;
    List<NamedLanguage> list = isReversed ? Lists.reverse(given) : given;
    Budget budget = options.watch(Budget.start(options), null);
    boolean hasParts = hasParts(list);
    List<PairModes> modes =
        tests.stream().map(test -> hasParts ? test.modes().forParts() : test.modes()).toList();
    List<ClashEntry> contents = contents(list);
    EntrySets sets =
        new EntrySets(contents, Lists.transform(list, NamedLanguage::groups), isOrdered());
    FoundPairs found =
        new FoundPairs(new Pairs(sets, isOrdered(), withSelf, isBlamedOnly), modes, most);
    Scope scope = isOrdered() ? scope(hasParts) : null;
    ListSearch search = new ListSearch(scope, found, new Losses(found), budget);
    search.run();
    List<Caveat> caveats = new ArrayList<>();
    search.withoutText().forEach(index -> caveats.add(new Caveat(Cause.NO_TEXT, index)));
    search.ofOtherLength().forEach(index -> caveats.add(new Caveat(Cause.OTHER_LENGTH, index)));
    for (int index = 0; index < list.size(); index++) {
      ClashEntry content = list.get(index).content();
      if (isOrdered() && scope == null && content.hasAssertions()) {
        caveats.add(new Caveat(Cause.NO_CONTEXT, index));
      }
      if (isDna() && DnaEntry.hasForeignSymbol(content)) {
        caveats.add(new Caveat(Cause.NOT_DNA, index));
      }
    }
    ChannelFit fit =
        new ChannelFit(
            modes.stream().map(PairModes::channel).filter(Objects::nonNull).toList(), contents);
    fit.unread().forEach(index -> caveats.add(new Caveat(Cause.NOT_READ_BY_CHANNEL, index)));
    if (fit.hasForeignChannel()) {
      caveats.add(new Caveat(Cause.FOREIGN_CHANNEL, isReversed ? list.size() - 1 : 0));
    }
    return new Clashes(this, given, isReversed, search, caveats);
  }

  private static boolean hasParts(List<NamedLanguage> entries) {
    int count = entries.isEmpty() ? 1 : entries.get(0).content().partCount();
    for (NamedLanguage entry : entries) {
      Preconditions.checkArgument(
          entry.content().partCount() == count, "all entries must have equally many parts");
    }
    return count > 1;
  }

  private List<ClashEntry> contents(List<NamedLanguage> entries) {
    List<ClashEntry> written = Lists.transform(entries, NamedLanguage::content);
    return isDna()
        ? written.stream().map(entry -> DnaEntry.of(entry, strands == Strands.BOTH)).toList()
        : written;
  }

  /** Returns the tests and the settings as a line for people. Its form may change. */
  @Override
  public String toString() {
    return "ClashSearch by "
        + tests
        + order.phrase
        + strands.phrase
        + (withSelf ? ", with self" : "")
        + (most == Long.MAX_VALUE ? "" : ", at most " + most);
  }

  /** Returns where in a text the tests let an entry match, or null if they say something else. */
  private @Nullable Scope scope(boolean hasParts) {
    if (hasParts || isDna()) {
      // The text around a match has no meaning across parts, and assertions know nothing of codes.
      return tests.size() == 1 ? Scope.WHOLE : null;
    }
    ClashTest prefix = ClashTest.of(Relation.PREFIX);
    ClashTest factor = ClashTest.of(Relation.FACTOR);
    if (!List.of(ClashTest.SAME, prefix, factor).containsAll(tests)) {
      return null;
    }
    return tests.contains(factor)
        ? Scope.ANYWHERE
        : tests.contains(prefix) ? Scope.START : Scope.WHOLE;
  }
}
