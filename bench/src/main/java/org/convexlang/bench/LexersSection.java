package org.convexlang.bench;

import static org.convexlang.bench.Markdown.header;
import static org.convexlang.bench.Markdown.line;

import com.google.common.collect.Multiset;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.convexlang.bench.contender.AntlrProgram;
import org.convexlang.bench.measure.Answers;
import org.convexlang.bench.measure.Results;
import org.convexlang.bench.measure.Row;
import org.convexlang.bench.measure.Timing;

/** Whole processes that name the rules of ANTLR lexers that never win, beside ANTLR's loading. */
final class LexersSection implements Section {
  private static final int LARGEST = 3;
  private static final String ONE_THREAD = "convex-one-thread";
  private static final String ANTLR = "antlr";

  private final List<Path> lexers;

  /** Takes the files to measure. The report needs none. */
  LexersSection(List<Path> lexers) {
    this.lexers = lexers;
  }

  @Override
  public String name() {
    return "lexers";
  }

  @Override
  public void measure(Ledger ledger) throws IOException, InterruptedException {
    if (lexers.isEmpty()) {
      return;
    }
    List<Path> bySize = new ArrayList<>(lexers);
    bySize.sort(Comparator.comparingLong(file -> -file.toFile().length()));
    try (Answers answers = new Answers(Recording.ROOT)) {
      measure(ledger, answers, "all " + lexers.size(), lexers);
      for (Path file : bySize.subList(0, Math.min(LARGEST, bySize.size()))) {
        measure(ledger, answers, String.valueOf(file.getFileName()), List.of(file));
      }
    }
  }

  private void measure(Ledger ledger, Answers answers, String id, List<Path> files)
      throws IOException, InterruptedException {
    double cutOff = ledger.patience();
    for (String contender : List.of("convex", ONE_THREAD)) {
      List<String> command = new ArrayList<>(List.of("clashes", "--json"));
      command.addAll(contender.equals(ONE_THREAD) ? List.of("--threads", "1") : List.of());
      files.forEach(file -> command.add(file.toString()));
      ledger.measure(
          id,
          contender,
          Row.PROCESS,
          () ->
              answers.convex(
                  cutOff, "use|verdict", LexersSection::counts, command.toArray(String[]::new)));
    }
    List<String> arguments = new ArrayList<>(List.of(ANTLR));
    files.forEach(file -> arguments.add(file.toString()));
    List<String> sample = List.of(ANTLR, lexers.get(0).toString());
    ledger.measure(
        id,
        ANTLR,
        Row.PROCESS,
        () -> answers.program(cutOff, AntlrProgram.class, sample, arguments));
  }

  /** Each rule that never wins has a use, and each lexer with such a rule has the verdict fails. */
  private static String counts(Multiset<String> values) {
    int rules = values.count("parser") + values.count("lexer") + values.count("none");
    return Timing.counts(rules, values.count("fails"));
  }

  @Override
  public String report(Protocol plan, Results results) {
    StringBuilder text =
        new StringBuilder(
            header(
                "ANTLR lexers",
                "Rules that never win",
                "Convex",
                "Convex on one thread",
                "ANTLR, loading alone",
                "ANTLR's warnings of an unreachable token"));
    results.rows().stream()
        .filter(row -> row.section().equals(name()))
        .map(Row::workload)
        .distinct()
        .forEach(id -> text.append(row(results, id)));
    return text.toString();
  }

  private String row(Results results, String id) {
    Optional<Timing> convex = timing(results, id, "convex");
    Optional<Timing> antlr = timing(results, id, ANTLR);
    boolean isOneFile = id.endsWith(".g4");
    String replacement = isOneFile ? "$1" : "$1, in $2 lexers";
    return line(
        isOneFile ? Markdown.code(id) : id,
        convex
            .filter(Timing::isCount)
            .map(timing -> timing.verdicts().replaceFirst("(\\d+) \\+ (\\d+)", replacement))
            .orElse("–"),
        Markdown.time(convex),
        Markdown.time(timing(results, id, ONE_THREAD)),
        Markdown.time(antlr),
        antlr.filter(Timing::isDone).map(Timing::verdicts).orElse("–"));
  }

  private Optional<Timing> timing(Results results, String id, String contender) {
    return results.find(name(), id, contender, Row.PROCESS).map(Row::outcome);
  }
}
