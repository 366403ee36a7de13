package org.convexlang.cli;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.convexlang.Kind;
import org.convexlang.Limit;
import org.convexlang.Verdict;
import org.convexlang.Witness;
import org.convexlang.Witnesses;
import org.convexlang.Word;
import org.convexlang.internal.text.WordSpelling;
import org.jspecify.annotations.Nullable;

/** Lists witnesses for people, one offending word a line. */
final class TextListing implements Listing {
  private final Terminal terminal;
  private Optional<BigInteger> count = Optional.empty();

  TextListing(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void open(Loaded input, Tally tally) throws IOException {
    count = tally.count();
    line(TextReport.heading(input.input(), input.format(), input.alphabet()) + "\n");
    String many =
        tally
            .count()
            .map(words -> Amounts.of(words, "offending word"))
            .orElse(
                tally.isInfinite()
                    ? "infinitely many offending words"
                    : "an unknown number of offending words");
    line(
        switch (tally.verdict()) {
          case HOLDS -> "✓ " + tally.property() + " holds";
          case FAILS -> "✗ " + tally.property() + " fails, with " + many;
          case UNKNOWN -> "? " + tally.property() + " is unknown";
        });
    if (tally.pump().isPresent()) {
      Witnesses.Pump pump = tally.pump().get();
      line(
          "  They include x yᵏ z for every k ≥ 0, with x = "
              + quote(pump.x())
              + ", y = "
              + quote(pump.y())
              + " and z = "
              + quote(pump.z())
              + ".");
    }
    if (tally.verdict() == Verdict.FAILS) {
      line("");
    }
  }

  @Override
  public void add(Witness witness, List<Word> inside, boolean hasMoreInside, Loaded input)
      throws IOException {
    String has = " has the " + witness.property().relation().name();
    Kind kind = witness.property().kind();
    String outside = ", which is not in the language";
    StringJoiner shorter =
        new StringJoiner(
            ", ",
            inside.size() > 1 ? (has.endsWith("x") ? "es " : "s ") : " ",
            hasMoreInside ? ", …" : "");
    (inside.isEmpty() ? List.of(witness.v()) : inside)
        .forEach(word -> shorter.add(input.quote(word)));
    line(
        "  "
            + input.quote(witness.w())
            + (kind == Kind.CONVERSE_CLOSED ? outside + "," : "")
            + has
            + shorter
            + (kind == Kind.CLOSED || kind == Kind.CONVEX ? outside : "")
            + witness.u().map(u -> " and" + has + " " + input.quote(u)).orElse(""));
  }

  private static String quote(Word word) {
    return WordSpelling.quoted(word, word);
  }

  @Override
  public void close(long listed, @Nullable Limit limit) throws IOException {
    if (limit != null) {
      line("  … " + SearchOptions.describe(limit));
    } else if (!count.equals(Optional.of(BigInteger.valueOf(listed)))) {
      line("  … (see --limit)");
    }
  }

  private void line(String text) throws IOException {
    terminal.progress().erase();
    terminal.out().append(text).append('\n');
  }
}
