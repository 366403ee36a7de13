package org.convexlang.bench;

import static org.convexlang.bench.Markdown.header;
import static org.convexlang.bench.Markdown.line;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convexlang.bench.measure.Answers;
import org.convexlang.bench.measure.Results;
import org.convexlang.bench.measure.Row;

/** Whole processes on long lists of patterns that do not clash, beside a check of their union. */
final class RulesSection implements Section {
  private static final List<String> COMMANDS = List.of("check", "clashes", "clashes --ordered");

  /** So many patterns, with each number in place of the N. */
  private record Rules(String pattern, int count) {
    String id() {
      return pattern + "@" + count;
    }

    List<String> lines() {
      return IntStream.range(0, count).mapToObj(n -> pattern.replace("N", "" + n)).toList();
    }
  }

  private static List<Rules> lists(Protocol plan) {
    int count = plan.smoke() ? 20 : 5000;
    return List.of(
        new Rules("kwNx[a-z]*", count),
        new Rules("kwNx[a-z]*", 10 * count),
        new Rules("\\bkwNx\\b", count));
  }

  @Override
  public String name() {
    return "rules";
  }

  @Override
  public void measure(Ledger ledger) throws IOException, InterruptedException {
    try (Answers answers = new Answers(Recording.ROOT)) {
      for (Rules rules : lists(ledger.plan())) {
        String file = Files.write(answers.scratch("rules.regex"), rules.lines()).toString();
        for (String command : COMMANDS) {
          String[] arguments =
              Stream.concat(Stream.of(command.split(" ")), Stream.of("--json", file))
                  .toArray(String[]::new);
          // The commands answer different questions, so there are no verdicts to hold together.
          ledger.measure(
              rules.id(),
              "convex " + command,
              Row.PROCESS,
              () -> answers.convex(ledger.patience(), "verdict", verdicts -> "", arguments));
        }
      }
    }
  }

  @Override
  public String report(Protocol plan, Results results) {
    List<String> titles = new ArrayList<>(List.of("Pattern, for each number N", "Patterns"));
    COMMANDS.forEach(command -> titles.add(Markdown.code(command)));
    StringBuilder text = new StringBuilder(header(titles.toArray(String[]::new)));
    for (Rules rules : lists(plan)) {
      List<String> cells =
          new ArrayList<>(List.of(Markdown.code(rules.pattern()), Chart.count(rules.count())));
      for (String command : COMMANDS) {
        cells.add(
            Markdown.time(
                results
                    .find(name(), rules.id(), "convex " + command, Row.PROCESS)
                    .map(Row::outcome)));
      }
      text.append(line(cells.toArray(String[]::new)));
    }
    return text.toString();
  }
}
