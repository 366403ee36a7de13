package org.convexlang.bench;

import static org.convexlang.bench.Markdown.header;
import static org.convexlang.bench.Markdown.line;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.convexlang.bench.measure.Answers;
import org.convexlang.bench.measure.Results;
import org.convexlang.bench.measure.Row;
import org.convexlang.bench.measure.Timing;
import org.convexlang.bench.workload.EntryLists;

/** Whole processes that test a code by a transducer for one substitution, beside hamming:1. */
final class ChannelsSection implements Section {
  private static final String HAMMING = "hamming:1";
  private static final String AS_CHANNEL = "convex-channel";
  private static final String AS_HAMMING = "convex-hamming";
  private static final String BITS = "01";
  private static final String DIGITS = "0123456789";
  private static final String BASES = "ACGT";

  /** A code over some letters, as the lines of a file with this extension. */
  private record Code(
      String id, String title, String letters, String extension, Supplier<List<String>> lines) {}

  private static List<Code> codes(Protocol plan) {
    int length = plan.smoke() ? 6 : 100;
    int modulus = plan.smoke() ? 11 : 499;
    int words = plan.smoke() ? 200 : 100_000;
    return List.of(
        new Code(
            "varshamov-tenengolts@" + length,
            "Varshamov–Tenengolts, " + length + " bits",
            BITS,
            "att",
            () -> weightedSums(length)),
        new Code(
            "multiples@" + modulus,
            "Decimal multiples of " + modulus,
            DIGITS,
            "att",
            () -> multiples(modulus, 1)),
        new Code(
            "near-multiples@" + modulus,
            "Those, and their successors",
            DIGITS,
            "att",
            () -> multiples(modulus, 2)),
        new Code(
            "barcodes@" + words,
            Chart.count(words) + " barcodes of 12 bases",
            BASES,
            "words",
            () -> EntryLists.barcodes(words, 12, plan.seed())));
  }

  /**
   * Returns the automaton for the words of so many bits in which the places of the ones add up to a
   * multiple of the length plus one. No single change keeps that so.
   */
  private static List<String> weightedSums(int length) {
    int sums = length + 1;
    List<String> lines = new ArrayList<>();
    for (int state = 0; state < length * sums; state++) {
      int place = state / sums + 1;
      for (int bit = 0; bit < 2; bit++) {
        lines.add(state + " " + (place * sums + (state + bit * place) % sums) + " " + bit);
      }
    }
    lines.add(Integer.toString(length * sums));
    return lines;
  }

  /**
   * Returns the automaton for the numbers with one of the first few remainders. With one remainder
   * and a prime above 10, no single change goes unnoticed.
   */
  private static List<String> multiples(int modulus, int remainders) {
    List<String> lines = new ArrayList<>();
    for (int state = 0; state < modulus; state++) {
      for (int digit = 0; digit < 10; digit++) {
        lines.add(state + " " + (10 * state + digit) % modulus + " " + digit);
      }
    }
    for (int state = 0; state < remainders; state++) {
      lines.add(Integer.toString(state));
    }
    return lines;
  }

  /** Returns the transducer for at most one substitution, with an arc for each pair of letters. */
  private static List<String> substitution(String letters) {
    List<String> lines = new ArrayList<>(List.of("@Transducer 0 1 * 0"));
    for (char read : Lists.charactersOf(letters)) {
      lines.add("1 " + read + " " + read + " 1");
      for (char written : Lists.charactersOf(letters)) {
        lines.add("0 " + read + " " + written + (read == written ? " 0" : " 1"));
      }
    }
    return lines;
  }

  @Override
  public String name() {
    return "channels";
  }

  @Override
  public void measure(Ledger ledger) throws IOException, InterruptedException {
    try (Answers answers = new Answers(Recording.ROOT)) {
      for (Code code : codes(ledger.plan())) {
        if (ledger.plan().includesAny(name(), code.id())) {
          measure(ledger, answers, code);
        }
      }
    }
  }

  private static void measure(Ledger ledger, Answers answers, Code code)
      throws IOException, InterruptedException {
    String file =
        Files.write(answers.scratch("code." + code.extension()), code.lines().get()).toString();
    String channel =
        "channel:" + Files.write(answers.scratch("change.fado"), substitution(code.letters()));
    for (String test : List.of(HAMMING, channel)) {
      // The channel lists two words both ways round, and an entry with itself once.
      int ways = test.equals(channel) && code.extension().equals("words") ? 2 : 1;
      ledger.measure(
          code.id(),
          test.equals(channel) ? AS_CHANNEL : AS_HAMMING,
          Row.PROCESS,
          () ->
              answers.convex(
                  ledger.patience(),
                  "by",
                  by -> Timing.counts(by.count("same"), by.count(test) / ways),
                  "clashes",
                  "--json",
                  "--self",
                  "--by",
                  test,
                  file));
    }
  }

  @Override
  public String report(Protocol plan, Results results) {
    StringBuilder text =
        new StringBuilder(header("Code", "Clashes", Markdown.code(HAMMING), "As a transducer"));
    for (Code code : codes(plan)) {
      Optional<Timing> hamming = timing(results, code, AS_HAMMING);
      Optional<Timing> channel = timing(results, code, AS_CHANNEL);
      text.append(
          line(
              code.title(),
              Markdown.clashes(hamming),
              Markdown.time(hamming),
              Markdown.beside(channel, hamming, "`hamming:1`")));
    }
    return text.toString();
  }

  private Optional<Timing> timing(Results results, Code code, String contender) {
    return results.find(name(), code.id(), contender, Row.PROCESS).map(Row::outcome);
  }
}
