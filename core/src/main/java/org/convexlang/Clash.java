package org.convexlang;

import java.util.List;
import java.util.Objects;
import org.convexlang.internal.clash.ClashEntry;
import org.convexlang.internal.clash.PartedEntry;
import org.convexlang.internal.text.WordSpelling;
import org.jspecify.annotations.Nullable;

/**
 * Two entries that clash by one test, with the texts that show it: those with the least |y|, then
 * the least |x|, and then the first in the order of {@link Language#stream}. The first entry has x
 * and the second y. For a symmetric test the first is the earlier, unless the {@linkplain
 * ClashSearch#lastWins last wins}.
 *
 * <p>For a {@linkplain ClashTest#channel channel} that inserts or deletes, the texts have the least
 * lengths and are the same on every run, but need not be the first of those lengths.
 */
public final class Clash {
  private final ClashTest test;
  private final List<NamedLanguage> entries;
  private final int first;
  private final int second;

  // The text of an entry that is a word is made only when it is asked for.
  private final ClashEntry x;
  private final ClashEntry y;

  /** Takes each text as an entry that is one word. */
  Clash(
      ClashTest test,
      List<NamedLanguage> entries,
      int first,
      int second,
      ClashEntry x,
      ClashEntry y) {
    this.test = test;
    this.entries = entries;
    this.first = first;
    this.second = second;
    this.x = x;
    this.y = y;
  }

  /** Returns the test that the texts pass. */
  public ClashTest test() {
    return test;
  }

  /** Returns the first entry. */
  public NamedLanguage first() {
    return entries.get(first);
  }

  /** Returns the second entry. */
  public NamedLanguage second() {
    return entries.get(second);
  }

  /** Returns the first entry's place in the list that was searched, counted from 0. */
  public int firstIndex() {
    return first;
  }

  /** Returns the second entry's place in the list that was searched, counted from 0. */
  public int secondIndex() {
    return second;
  }

  /** Returns x, a text of the first entry. */
  public Word firstText() {
    return PartedEntry.shown(x.word());
  }

  /** Returns y, a text of the second entry. */
  public Word secondText() {
    return PartedEntry.shown(y.word());
  }

  /** Clashes are equal if they have the same test, places and texts. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Clash that
        && test.equals(that.test)
        && first == that.first
        && second == that.second
        && firstText().equals(that.firstText())
        && secondText().equals(that.secondText());
  }

  @Override
  public int hashCode() {
    return Objects.hash(test, first, second);
  }

  /** Returns the clash as a line for people. Its form may change. */
  @Override
  public String toString() {
    return test + ": " + side(first, firstText()) + " and " + side(second, secondText());
  }

  private String side(int index, Word text) {
    String name = entries.get(index).name();
    return (name.isEmpty() ? "entry " + (index + 1) : name) + " " + WordSpelling.quoted(text, text);
  }
}
