package org.convexlang.bench;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.convexlang.bench.contender.Contender;
import org.convexlang.bench.contender.Peer;
import org.convexlang.bench.measure.Probe;
import org.convexlang.bench.measure.Results;
import org.convexlang.bench.measure.Row;
import org.convexlang.bench.workload.Workload;

/** Hard generated workloads: one first run of each contender, with reading left out. */
final class ColdSection implements Section {
  private static final List<Peer> PEERS = List.of(Peer.LUCENE, Peer.BRICS, Peer.PAPER);

  /** Minimising pays where closures are small, so there it is tried first. */
  private static final Set<String> SMALL_CLOSURES = Set.of("box", "contiguous", "scattered");

  @Override
  public String name() {
    return "cold";
  }

  @Override
  public List<Workload> workloads(Protocol plan) {
    return plan.workloads(
        """
        suffix-convex.long-witness@100 suffix-free.long-witness@1000
        prefix-convex.random@500000 factor-convex.random@5000
        factor-convex.contiguous@1500 factor-convex.box@40
        subword-convex.box@40 subword-convex.scattered@14
        factor-free.block-code@20000 subword-free.block-code@2000
        factor-free.mixed-code@20000 subword-free.mixed-code@2000
        suffix-convex.words@100000 suffix-convex.explosive@14,40
        """,
        "subword-free.mixed-code@2");
  }

  @Override
  public void measure(Ledger ledger) throws IOException, InterruptedException {
    double cutOff = ledger.cutOff();
    for (Workload workload : workloads(ledger.plan())) {
      ledger.cold(workload, Contender.CONVEX, cutOff);
      for (Peer peer : PEERS) {
        List<Contender> ways = peer.ways().stream().filter(way -> way.appliesTo(workload)).toList();
        ledger.ways(
            workload.id(),
            SMALL_CLOSURES.contains(workload.family()) ? Lists.reverse(ways) : ways,
            Row.COLD,
            cutOff,
            (way, allowed) -> Probe.measure(way, workload, allowed));
      }
    }
  }

  @Override
  public String report(Protocol plan, Results results) {
    PeerTable table = new PeerTable(results, name(), Row.COLD, PEERS);
    List<Workload> workloads = workloads(plan);
    // Convex settles a block code by its lengths alone, which would flatter it.
    return table.rows(workloads)
        + table.means(
            workloads.stream()
                .filter(workload -> !workload.family().equals("block-code"))
                .toList());
  }
}
