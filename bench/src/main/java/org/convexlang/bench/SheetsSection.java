package org.convexlang.bench;

import static org.convexlang.bench.Markdown.header;
import static org.convexlang.bench.Markdown.line;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.convexlang.bench.contender.SheetProgram;
import org.convexlang.bench.measure.Answers;
import org.convexlang.bench.measure.Results;
import org.convexlang.bench.measure.Row;
import org.convexlang.bench.measure.Timing;
import org.convexlang.bench.workload.EntryLists;

/** Whole processes that find the samples whose two indexes are both close, beside the reading. */
final class SheetsSection implements Section {
  private static final int BASES = 10;
  private static final int SAMPLE = 20;
  private static final String TEST = "mismatch:2";
  private static final String READING = "reading";
  private static final String AS_DNA = "convex-dna";
  private static final String COMMAND =
      "clashes --json --column Index --column Index2 --name Sample_ID --by " + TEST;

  private static List<Integer> sizes(Protocol plan) {
    return plan.smoke() ? List.of(200) : List.of(100_000, 400_000);
  }

  @Override
  public String name() {
    return "sheets";
  }

  @Override
  public void measure(Ledger ledger) throws IOException, InterruptedException {
    try (Answers answers = new Answers(Recording.ROOT)) {
      for (int samples : sizes(ledger.plan())) {
        if (ledger.plan().includesAny(name(), id(samples))) {
          measure(ledger, answers, samples);
        }
      }
    }
  }

  private static void measure(Ledger ledger, Answers answers, int samples)
      throws IOException, InterruptedException {
    List<String> indexes = EntryLists.barcodes(2 * samples, BASES, ledger.plan().seed());
    List<String> rows = new ArrayList<>(List.of("[BCLConvert_Data]", "Sample_ID,Index,Index2"));
    for (int sample = 0; sample < samples; sample++) {
      rows.add("s" + sample + "," + indexes.get(2 * sample) + "," + indexes.get(2 * sample + 1));
    }
    String file = Files.write(answers.scratch("sheet.csv"), rows).toString();
    String start = Files.write(answers.scratch("start.csv"), rows.subList(0, SAMPLE)).toString();
    double cutOff = ledger.patience();
    for (String contender : List.of("convex", AS_DNA)) {
      List<String> arguments = new ArrayList<>(List.of(COMMAND.split(" ")));
      arguments.addAll(contender.equals(AS_DNA) ? List.of("--dna", file) : List.of(file));
      ledger.measure(
          id(samples),
          contender,
          Row.PROCESS,
          () ->
              answers.convex(
                  cutOff,
                  "by",
                  by -> Timing.counts(by.count("same"), by.count(TEST)),
                  arguments.toArray(String[]::new)));
    }
    ledger.measure(
        id(samples),
        READING,
        Row.PROCESS,
        () ->
            answers.program(
                cutOff, SheetProgram.class, List.of(READING, start), List.of(READING, file)));
  }

  private static String id(int samples) {
    return "samples@" + samples;
  }

  @Override
  public String report(Protocol plan, Results results) {
    StringBuilder text =
        new StringBuilder(
            header("Samples", "Clashes", "Reading alone", Markdown.code(TEST), "With `--dna`"));
    for (int samples : sizes(plan)) {
      Optional<Timing> reading = timing(results, samples, READING);
      Optional<Timing> plain = timing(results, samples, "convex");
      text.append(
          line(
              Chart.count(samples),
              Markdown.clashes(plain),
              Markdown.time(reading),
              Markdown.beside(plain, reading, "the reading"),
              Markdown.beside(timing(results, samples, AS_DNA), plain, "the time without")));
    }
    return text.toString();
  }

  private Optional<Timing> timing(Results results, int samples, String contender) {
    return results.find(name(), id(samples), contender, Row.PROCESS).map(Row::outcome);
  }
}
