package org.convexlang.bench;

import java.io.IOException;
import java.util.List;
import org.convexlang.bench.contender.Contender;
import org.convexlang.bench.contender.Peer;
import org.convexlang.bench.measure.Results;
import org.convexlang.bench.measure.Row;
import org.convexlang.bench.workload.Workload;

/** Easy questions, as a program that embeds a library asks them: many times, in a warm JVM. */
final class WarmSection implements Section {
  private static final List<Peer> PEERS = List.of(Peer.LUCENE, Peer.BRICS, Peer.AUTOMATALIB);

  @Override
  public String name() {
    return "warm";
  }

  @Override
  public List<Workload> workloads(Protocol plan) {
    return plan.workloads(
        "prefix-closed.words@100000 prefix-closed.holding@100000 all.regexes@100 factor-free.explosive@40",
        "prefix-closed.words@100");
  }

  @Override
  public void measure(Ledger ledger) throws IOException, InterruptedException {
    double cutOff = ledger.cutOff();
    for (Workload workload : workloads(ledger.plan())) {
      ledger.coldAndWarm(workload, Contender.CONVEX, cutOff);
      for (Contender way :
          PEERS.stream()
              .flatMap(peer -> peer.ways().stream())
              .filter(way -> way.appliesTo(workload))
              .toList()) {
        // One run is enough for the smoke form to show that JMH works.
        if (ledger.plan().smoke()) {
          ledger.cold(workload, way, cutOff);
        } else {
          ledger.coldAndWarm(workload, way, cutOff);
        }
      }
    }
  }

  @Override
  public String report(Protocol plan, Results results) {
    return new PeerTable(results, name(), Row.WARM, PEERS).rows(workloads(plan));
  }
}
