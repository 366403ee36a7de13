package org.convexlang.io.internal.report;

import static org.convexlang.io.internal.report.Wording.amount;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.convexlang.Clash;
import org.convexlang.ClashTest;
import org.convexlang.Limit;
import org.convexlang.Verdict;
import org.convexlang.Word;

/**
 * Writes the clashes of a list with no order for people: a line for each pair, under its test, and
 * then their number. Equal entries are listed once, as a set, and in other pairs the first of them
 * stands for all.
 */
public final class ClashText {
  private static final int CHUNK = 1 << 14;
  private static final int MOST_QUOTED = 10_000;

  private final Appendable out;
  private final Wording wording;
  private final EntryNames names;
  private final Remainder rest;
  private final StringBuilder pending = new StringBuilder();

  /** A text that is in many pairs is spelled once, since that is most of the cost of a line. */
  private final Map<Word, String> quoted = new HashMap<>();

  public ClashText(Appendable out, Wording wording, EntryNames names, Remainder rest) {
    this.out = out;
    this.wording = wording;
    this.names = names;
    this.rest = rest;
  }

  /** Writes the report, and returns the limit that cut the search or the list short. */
  public Optional<Limit> write(Cutoff cutoff) throws IOException {
    ClashTest last = null;
    for (Clash clash : rest.isUnchanged() ? rest.found().distinct() : rest.pairs()) {
      if (!cutoff.allowsMore()) {
        break;
      }
      if (!clash.test().equals(last)) {
        pending.append('\n').append(clash.test().name()).append(":\n");
      }
      pair(clash);
      last = clash.test();
    }
    pending.append('\n').append(summary(cutoff.limit())).append('\n');
    if (rest.knownItems() > 0) {
      pending.append(Wording.leftOut(amount(rest.knownItems(), "clash", "clashes")));
    }
    out.append(pending);
    return cutoff.limit().or(rest::limit);
  }

  private void pair(Clash clash) throws IOException {
    pending.append("  ");
    List<Integer> equal = equalEntries(clash.firstIndex());
    if (isWithin(equal, clash) && equal.size() > 2 && clash.test().equals(ClashTest.SAME)) {
      pending.append(amount(equal.size(), "entry", "entries")).append(" are equal, and have ");
      pending.append(quote(clash.firstText())).append(": ").append(names.all(equal));
    } else {
      boolean standsForAll = !isWithin(equal, clash) || equal.size() > 2;
      side(clash.firstIndex(), clash.firstText(), standsForAll);
      pending.append(Known.Pair.isChannel(clash.test()) ? " can become " : " and ");
      side(clash.secondIndex(), clash.secondText(), !isWithin(equal, clash));
    }
    pending.append(names.group(clash)).append('\n');
    if (pending.length() >= CHUNK) {
      out.append(pending);
      pending.setLength(0);
    }
  }

  /** Once some pairs are left out, a set would stand for those too. So then there are no sets. */
  private List<Integer> equalEntries(int index) {
    return rest.isUnchanged() ? rest.found().equalEntries(index) : List.of(index);
  }

  /** Returns whether a clash is between two entries of one set, and so names its first two. */
  private static boolean isWithin(List<Integer> equal, Clash clash) {
    return equal.size() > 1 && equal.get(1) == clash.secondIndex();
  }

  private void side(int index, Word text, boolean standsForAll) {
    String name = names.name(index);
    pending.append(name.isEmpty() ? "" : name + " ");
    pending.append(names.writtenWith(index, text).orElseGet(() -> quote(text)));
    pending.append(" (").append(names.place(index));
    int others = standsForAll ? equalEntries(index).size() - 1 : 0;
    if (others > 0) {
      pending.append(", and ").append(amount(others, "equal entry", "equal entries"));
    }
    pending.append(')');
  }

  private String quote(Word text) {
    if (quoted.size() == MOST_QUOTED) {
      quoted.clear();
    }
    return quoted.computeIfAbsent(text, Wording::quote);
  }

  private String summary(Optional<Limit> cut) {
    if (rest.verdict() == Verdict.HOLDS) {
      return rest.knownItems() > 0 ? "✓ nothing new" : "✓ no clashes";
    }
    String count = amount(rest.count(), "clash", "clashes");
    if (cut.isPresent()) {
      String found = (rest.isComplete() ? "" : "at least ") + count;
      return "✗ " + found + ", but the list is cut short: " + wording.reasonWithAdvice(cut.get());
    }
    if (rest.isComplete()) {
      return "✗ " + count;
    }
    String why =
        rest.limit().map(wording::reasonWithAdvice).orElse("there are more" + wording.see("Limit"));
    return rest.verdict() == Verdict.UNKNOWN
        ? "? unknown: " + why
        : "✗ the list is cut short after " + count + ": " + why;
  }
}
