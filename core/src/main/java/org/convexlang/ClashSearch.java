package org.convexlang;

import com.google.common.base.Preconditions;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.convexlang.Clashes.Caveat;
import org.convexlang.Clashes.Caveat.Cause;
import org.convexlang.internal.clash.EntrySets;
import org.convexlang.internal.clash.FoundPairs;
import org.convexlang.internal.clash.ListSearch;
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
  private final List<ClashTest> tests;
  private final boolean isOrdered;
  private final boolean withSelf;
  private final long most;

  private ClashSearch(List<ClashTest> tests, boolean isOrdered, boolean withSelf, long most) {
    this.tests = tests;
    this.isOrdered = isOrdered;
    this.withSelf = withSelf;
    this.most = most;
  }

  /** Returns a search by these tests, and by {@link ClashTest#SAME}. */
  public static ClashSearch by(ClashTest... tests) {
    return by(List.of(tests));
  }

  /** Returns a search by these tests, and by {@link ClashTest#SAME}. */
  public static ClashSearch by(List<ClashTest> tests) {
    Set<ClashTest> all = new LinkedHashSet<>(List.of(ClashTest.SAME));
    all.addAll(tests);
    return new ClashSearch(List.copyOf(all), false, false, Long.MAX_VALUE);
  }

  /**
   * Lets the earlier entry win, as in a lexer, and reports only the entries that can never win,
   * each with the earlier ones that clash with it.
   *
   * <p>By {@code same}, {@code prefix} and {@code factor}, an entry matches a text if it matches
   * all of it, a prefix of it, or any part of it. It never wins if an earlier entry matches each
   * text that it matches. The anchors, word boundaries and lookaround of a {@linkplain
   * Language#regex(String) pattern} see the whole text, so {@code do\b} does not match at {@code
   * done}. If the search has any other test, an entry never wins if each of its words is the y of a
   * clash whose x belongs to an earlier entry.
   */
  public ClashSearch ordered() {
    return new ClashSearch(tests, true, withSelf, most);
  }

  /**
   * Also tests each entry against itself, which for {@code edit:1} asks whether a code detects one
   * error. An entry cannot keep itself from winning, so an {@linkplain #ordered ordered} search
   * does not do this.
   */
  public ClashSearch withSelf() {
    return new ClashSearch(tests, isOrdered, true, most);
  }

  /**
   * Stops when more than so many clashes have been found. Which are kept is the same on every run.
   */
  public ClashSearch atMost(int clashes) {
    Preconditions.checkArgument(clashes >= 0, "the most clashes cannot be negative: %s", clashes);
    return new ClashSearch(tests, isOrdered, withSelf, clashes);
  }

  /** Returns the tests, with {@link ClashTest#SAME} first. */
  public List<ClashTest> tests() {
    return tests;
  }

  /** Returns whether the earlier entry wins. */
  public boolean isOrdered() {
    return isOrdered;
  }

  /** Returns {@link #in(List, Options)} with the default options. */
  public Clashes in(List<NamedLanguage> entries) {
    return in(entries, Options.defaults());
  }

  /**
   * Finds the clashes. A limit that is reached is named in the result, which keeps those found
   * before it.
   */
  public Clashes in(List<NamedLanguage> entries, Options options) {
    List<NamedLanguage> list = List.copyOf(entries);
    Budget budget = options.watch(Budget.start(options), null);
    List<PairModes> modes = tests.stream().map(ClashTest::modes).toList();
    EntrySets sets =
        new EntrySets(
            Lists.transform(list, NamedLanguage::content),
            Lists.transform(list, NamedLanguage::group),
            isOrdered);
    Pairs pairs = new Pairs(sets, isOrdered, withSelf);
    FoundPairs found = new FoundPairs(pairs, modes, most);
    Scope scope = isOrdered ? scope() : null;
    ListSearch search = new ListSearch(pairs, modes, scope, found, budget);
    search.run();
    List<Caveat> caveats = new ArrayList<>();
    search.withoutText().forEach(index -> caveats.add(new Caveat(Cause.NO_TEXT, index)));
    search.ofOtherLength().forEach(index -> caveats.add(new Caveat(Cause.OTHER_LENGTH, index)));
    for (int index = 0; isOrdered && scope == null && index < list.size(); index++) {
      if (list.get(index).content().hasAssertions()) {
        caveats.add(new Caveat(Cause.NO_CONTEXT, index));
      }
    }
    caveats.sort(Comparator.comparingInt(Caveat::index));
    return new Clashes(this, list, found, caveats, search.limit(), search.route(), search.engine());
  }

  /** Returns the tests and the settings as a line for people. Its form may change. */
  @Override
  public String toString() {
    return "ClashSearch by "
        + tests
        + (isOrdered ? ", ordered" : "")
        + (withSelf ? ", with self" : "")
        + (most == Long.MAX_VALUE ? "" : ", at most " + most);
  }

  /** Returns where in a text the tests let an entry match, or null if they say something else. */
  private @Nullable Scope scope() {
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
