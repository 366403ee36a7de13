package org.convexlang.io.internal.report;

import com.google.common.collect.Iterators;
import java.io.IOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.convexlang.Relation;
import org.convexlang.Word;
import org.convexlang.internal.text.WordSpelling;

/** Puts the two sets of an explanation into words, and leaves out a set that says nothing. */
public final class BasisText {
  /** The sentence itself names the words of a set that has no more than these. */
  private static final int NAMED = 3;

  private static final int CHUNK = 1 << 14;

  private BasisText() {}

  /** Writes the sentence that defines the language, and then a line for each set in it. */
  public static void write(Basis basis, Relation relation, String indent, Appendable out)
      throws IOException {
    Listing required = basis.required();
    Listing forbidden = basis.forbidden();
    if (required.hasSize(0)) {
      out.append(indent).append("The language is empty.\n");
      return;
    }
    // The empty word lies inside every word, so to require it is to require nothing.
    boolean requires = !required.set.contains(Word.of(""));
    boolean forbids = !forbidden.hasSize(0);
    List<String> clauses = new ArrayList<>();
    if (requires) {
      clauses.add(
          isNamed(required)
              ? "the " + relation.name() + " " + series(required, " or ")
              : "a required " + relation.name());
    }
    if (forbids) {
      clauses.add(none(forbidden, relation, !requires || !isNamed(required)));
    }
    String words = "the words over " + required.set.alphabet();
    out.append(indent)
        .append(
            clauses.isEmpty()
                ? "The language is all " + words
                : "The language is exactly "
                    + words
                    + " that have "
                    + String.join(", and ", clauses))
        .append(".\n");
    if (requires) {
      list(indent + "Required", required, out);
    }
    if (forbids) {
      list(indent + "Forbidden", forbidden, out);
    }
  }

  private static String none(Listing forbidden, Relation relation, boolean needsNoun) {
    if (!isNamed(forbidden)) {
      return "no forbidden " + relation.name();
    }
    if (needsNoun) {
      return "no " + relation.name() + " " + series(forbidden, " or ");
    }
    return (forbidden.hasSize(1) ? "not " : "neither ") + series(forbidden, " nor ");
  }

  private static boolean isNamed(Listing set) {
    return set.hasSize(set.first.size()) && set.first.size() <= NAMED;
  }

  private static String series(Listing set, String conjunction) {
    List<String> words = set.first.stream().map(BasisText::quoted).toList();
    int last = words.size() - 1;
    return String.join(", ", words.subList(0, last))
        + (last == 0 ? "" : conjunction)
        + words.get(last);
  }

  private static void list(String role, Listing set, Appendable out) throws IOException {
    BigInteger count = set.count();
    String size =
        count == null
            ? (set.isInfinite() ? "infinitely many" : "an unknown number of") + " words"
            : String.format(Locale.ROOT, "%,d word%s", count, set.hasSize(1) ? "" : "s");
    StringBuilder pending = new StringBuilder(role + ", " + size);
    Iterator<String> separators =
        Iterators.concat(Iterators.singletonIterator(": "), Iterators.cycle(", "));
    long listed =
        set.sendTo(
            word -> {
              pending.append(separators.next()).append(quoted(word));
              if (pending.length() >= CHUNK) {
                out.append(pending);
                pending.setLength(0);
              }
            });
    out.append(pending).append(listed == 0 || set.hasSize(listed) ? "\n" : ", …\n");
  }

  private static String quoted(Word word) {
    return WordSpelling.quoted(word, word);
  }
}
