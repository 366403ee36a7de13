package org.convexlang.io.internal.report;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.convexlang.Clash;
import org.convexlang.ClashTest;
import org.convexlang.Clashes;
import org.convexlang.Limit;
import org.convexlang.Verdict;
import org.convexlang.Word;
import org.convexlang.internal.text.SymbolSpelling;
import org.convexlang.internal.text.WordSpelling;
import org.convexlang.io.EntryList;

/**
 * Writes clashes for people: a line for each pair, under headings, and then their number. Equal
 * entries are listed once, as a set, and in other pairs the first of them stands for all.
 */
public final class ClashText {
  private static final int CHUNK = 1 << 14;
  private static final int MOST_QUOTED = 10_000;

  private final Appendable out;
  private final Wording wording;
  private final EntryList entries;
  private final Clashes clashes;
  private final boolean isOrdered;
  private final StringBuilder pending = new StringBuilder();

  /** A text that is in many pairs is spelled once, since that is most of the cost of a line. */
  private final Map<Word, String> quoted = new HashMap<>();

  /** How many entries have been said never to win. */
  private int losers;

  public ClashText(
      Appendable out, Wording wording, EntryList entries, Clashes clashes, boolean isOrdered) {
    this.out = out;
    this.wording = wording;
    this.entries = entries;
    this.clashes = clashes;
    this.isOrdered = isOrdered;
  }

  /**
   * Groups the clashes by test, or if the earlier entry wins, by the entry that never does. Returns
   * the limit that cut the search or the list short.
   */
  public Optional<Limit> write(Cutoff cutoff) throws IOException {
    Clash last = null;
    for (Clash clash : clashes.distinct()) {
      if (!cutoff.allowsMore()) {
        break;
      }
      if (last == null
          || (isOrdered
              ? last.secondIndex() != clash.secondIndex()
              : !last.test().equals(clash.test()))) {
        heading(clash);
      }
      pair(clash);
      last = clash;
    }
    pending.append('\n').append(summary(cutoff.limit())).append('\n');
    out.append(pending);
    return cutoff.limit().or(clashes::limit);
  }

  private void heading(Clash clash) {
    pending.append('\n');
    if (isOrdered) {
      List<Integer> equal = clashes.equalEntries(clash.secondIndex());
      losers += equal.size();
      pending.append(all(equal)).append(" can never win:\n");
    } else {
      pending.append(clash.test().name()).append(":\n");
    }
  }

  private void pair(Clash clash) throws IOException {
    pending.append("  ");
    List<Integer> equal = clashes.equalEntries(clash.firstIndex());
    if (isOrdered) {
      side(clash.firstIndex(), clash.firstText(), true);
      pending.append(" takes ").append(quote(clash.secondText()));
      pending.append(", by ").append(clash.test().name());
    } else if (isWithin(equal, clash) && equal.size() > 2 && clash.test().equals(ClashTest.SAME)) {
      pending.append(amount(equal.size(), "entry", "entries")).append(" are equal, and have ");
      pending.append(quote(clash.firstText())).append(": ").append(all(equal));
    } else {
      boolean standsForAll = !isWithin(equal, clash) || equal.size() > 2;
      side(clash.firstIndex(), clash.firstText(), standsForAll);
      pending.append(" and ");
      side(clash.secondIndex(), clash.secondText(), !isWithin(equal, clash));
    }
    String group = clash.first().group();
    pending.append(group.isEmpty() ? "" : ", in group " + SymbolSpelling.visible(group));
    pending.append('\n');
    if (pending.length() >= CHUNK) {
      out.append(pending);
      pending.setLength(0);
    }
  }

  /** Returns whether a clash is between two entries of one set, and so names its first two. */
  private static boolean isWithin(List<Integer> equal, Clash clash) {
    return equal.size() > 1 && equal.get(1) == clash.secondIndex();
  }

  private void side(int index, Word text, boolean standsForAll) {
    String name = name(index);
    pending.append(name.isEmpty() ? "" : name + " ").append(quote(text));
    pending.append(" (").append(place(index));
    int others = standsForAll ? clashes.equalEntries(index).size() - 1 : 0;
    if (others > 0) {
      pending.append(", and ").append(amount(others, "equal entry", "equal entries"));
    }
    pending.append(')');
  }

  /** Names every entry of a set. Without names, runs of lines are given by their ends. */
  private String all(List<Integer> equal) {
    StringJoiner all = new StringJoiner(", ");
    if (equal.size() == 1 || equal.stream().anyMatch(index -> !name(index).isEmpty())) {
      for (int index : equal) {
        all.add(name(index).isEmpty() ? place(index) : name(index) + " (" + place(index) + ")");
      }
      return all.toString();
    }
    // Lines do not tell apart the entries of a JSON array that stands on one line.
    boolean byLine =
        entries.lineOf(equal.get(0)).isPresent()
            && equal.stream().map(this::number).distinct().count() == equal.size();
    List<Integer> numbers = Lists.transform(equal, index -> byLine ? number(index) : index + 1);
    for (int from = 0, to; from < equal.size(); from = to + 1) {
      to = from;
      while (to + 1 < equal.size() && numbers.get(to + 1) == numbers.get(to) + 1) {
        to++;
      }
      all.add(numbers.get(from) + (from == to ? "" : "-" + numbers.get(to)));
    }
    return (byLine ? "lines " : "entries ") + all;
  }

  private String name(int index) {
    return SymbolSpelling.visible(entries.entries().get(index).name());
  }

  private String quote(Word text) {
    if (quoted.size() == MOST_QUOTED) {
      quoted.clear();
    }
    return quoted.computeIfAbsent(text, word -> WordSpelling.quoted(word, word));
  }

  private String place(int index) {
    return (entries.lineOf(index).isPresent() ? "line " : "entry ") + number(index);
  }

  private int number(int index) {
    return entries.lineOf(index).orElse(index + 1);
  }

  private static String amount(long count, String one, String many) {
    return count == 1 ? "1 " + one : String.format(Locale.ROOT, "%,d %s", count, many);
  }

  private String summary(Optional<Limit> cut) {
    if (clashes.verdict() == Verdict.HOLDS) {
      return isOrdered ? allWin() : "✓ no clashes";
    }
    String count = amount(clashes.count(), "clash", "clashes");
    if (cut.isPresent()) {
      String found = (clashes.isComplete() ? "" : "at least ") + count;
      return "✗ " + found + ", but the list is cut short: " + wording.reasonWithAdvice(cut.get());
    }
    if (clashes.isComplete()) {
      String losing = ", so " + amount(losers, "entry", "entries") + " can never win";
      return "✗ " + count + (isOrdered ? losing : "");
    }
    String why =
        clashes
            .limit()
            .map(wording::reasonWithAdvice)
            .orElse("there are more" + wording.see("Limit"));
    return clashes.verdict() == Verdict.UNKNOWN
        ? "? unknown: " + why
        : "✗ the list is cut short after " + count + ": " + why;
  }

  private String allWin() {
    long empty =
        clashes.caveats().stream()
            .filter(caveat -> caveat.cause() == Clashes.Caveat.Cause.NO_TEXT)
            .count();
    return empty == 0
        ? "✓ every entry can win"
        : "✓ no entry loses to earlier ones, but "
            + amount(empty, "entry matches", "entries match")
            + " no text";
  }
}
