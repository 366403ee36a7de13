package org.convexlang.bench;

import static org.convexlang.bench.Markdown.header;
import static org.convexlang.bench.Markdown.line;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.convexlang.bench.contender.Contender;
import org.convexlang.bench.measure.Results;
import org.convexlang.bench.measure.Row;
import org.convexlang.bench.measure.Timing;
import org.convexlang.bench.measure.WholeProcess;
import org.convexlang.bench.workload.Workload;

/** What Convex pays to start, and what it would pay to keep every product in JGraphT. */
final class OverheadSection implements Section {
  private static final String START = "start";
  private static final String HELLO = "convex-bare-jvm";

  @Override
  public String name() {
    return "overheads";
  }

  @Override
  public List<Workload> workloads(Protocol plan) {
    return plan.workloads("suffix-free.long-witness@32,320", "suffix-free.long-witness@10");
  }

  @Override
  public void measure(Ledger ledger) throws IOException, InterruptedException {
    double cutOff = ledger.patience();
    ledger.measure(
        START,
        "convex",
        Row.PROCESS,
        () -> {
          WholeProcess.prepare(Recording.ROOT);
          return median(() -> WholeProcess.convex(Recording.ROOT, cutOff, "-e", "(aa)*"));
        });
    ledger.measure(START, HELLO, Row.PROCESS, () -> median(() -> WholeProcess.hello(cutOff)));
    for (Workload workload : workloads(ledger.plan())) {
      ledger.cold(workload, Contender.CONVEX_PACKED, cutOff);
      ledger.cold(workload, Contender.CONVEX_GRAPH, cutOff);
    }
  }

  private static Timing median(Ledger.Measurement measurement)
      throws IOException, InterruptedException {
    List<Timing> runs = new ArrayList<>();
    while (runs.size() < 5) {
      runs.add(measurement.take());
    }
    runs.sort(Comparator.comparingDouble(Timing::seconds));
    return runs.get(runs.size() / 2);
  }

  @Override
  public String report(Protocol plan, Results results) {
    StringBuilder text = new StringBuilder(header("What is compared", "The first", "The second"));
    text.append(
        row(
            results,
            "A Java program that prints one line, and `convex check -e '(aa)*'`",
            START,
            Row.PROCESS,
            HELLO,
            "convex"));
    for (Workload workload : workloads(plan)) {
      text.append(
          row(
              results,
              Markdown.code(workload.id()) + " in packed arrays, and in JGraphT",
              workload.id(),
              Row.COLD,
              Contender.CONVEX_PACKED.label(),
              Contender.CONVEX_GRAPH.label()));
    }
    return text.toString();
  }

  private String row(
      Results results, String task, String id, String method, String baseline, String other) {
    Lead lead =
        new Lead(
            results.find(name(), id, baseline, method).map(Row::outcome),
            results.find(name(), id, other, method).map(Row::outcome));
    return line(task, Markdown.time(lead.baseline()), lead.describe());
  }
}
