package org.convexlang.bench;

import static org.convexlang.bench.Markdown.header;
import static org.convexlang.bench.Markdown.line;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import org.convexlang.bench.contender.Contender;
import org.convexlang.bench.measure.Results;
import org.convexlang.bench.measure.Row;
import org.convexlang.bench.measure.Timing;
import org.convexlang.bench.workload.Workload;

/** Convex alone, on pairs of inputs of which the second is ten times the size. */
final class GrowthSection implements Section {

  @Override
  public String name() {
    return "growth";
  }

  @Override
  public List<Workload> workloads(Protocol plan) {
    return plan.workloads(
        """
        all.one-trace@5000,50000 all.two-words@200000,2000000 all.optional-letters@30000,300000
        suffix-convex.long-witness@46,100 suffix-free.long-witness@316,1000
        prefix-convex.holding@100000,1000000
        """,
        "all.optional-letters@10,100 suffix-free.long-witness@4,12");
  }

  static Contender contender(Workload workload) {
    return workload.family().equals("long-witness") ? Contender.CONVEX_LISTING : Contender.CONVEX;
  }

  @Override
  public void measure(Ledger ledger) throws IOException, InterruptedException {
    for (Workload workload : workloads(ledger.plan())) {
      if (ledger.plan().smoke()) {
        ledger.cold(workload, contender(workload), ledger.patience());
      } else {
        ledger.coldAndWarm(workload, contender(workload), ledger.patience());
      }
    }
  }

  @Override
  public String report(Protocol plan, Results results) {
    StringBuilder text =
        new StringBuilder(
            header(
                "Workload, and its two sizes",
                "Time at the smaller size",
                "Time at the larger size",
                "Megabytes allocated"));
    for (List<Workload> pair : Lists.partition(workloads(plan), 2)) {
      Function<String, Lead> by =
          method ->
              new Lead(
                  results.best(name(), pair.get(0).id(), "convex", method),
                  results.best(name(), pair.get(1).id(), "convex", method));
      boolean warm = by.apply(Row.WARM).ratio().isPresent();
      Lead growth = by.apply(warm ? Row.WARM : Row.COLD);
      text.append(
          line(
              Markdown.code(pair.get(0).id() + "," + pair.get(1).size())
                  + (contender(pair.get(0)) == Contender.CONVEX ? "" : ", three `witnesses`")
                  + (warm || growth.baseline().isEmpty() ? "" : ", cold"),
              Markdown.time(growth.baseline()),
              growth.describe().replace("**", ""),
              // A cold run's count misses what threads that have ended allocated.
              warm ? allocation(growth) : Markdown.NOT_MEASURED));
    }
    return text.toString();
  }

  private static String allocation(Lead growth) {
    double small = growth.baseline().orElseThrow().allocated() / 1e6;
    double large = growth.other().orElseThrow().allocated() / 1e6;
    return Timing.figure(small)
        + " → "
        + Timing.figure(large)
        + " ("
        + Markdown.times(large / small)
        + ")";
  }
}
