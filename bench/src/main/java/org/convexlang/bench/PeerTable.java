package org.convexlang.bench;

import static org.convexlang.bench.Markdown.header;
import static org.convexlang.bench.Markdown.line;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.convexlang.bench.contender.Peer;
import org.convexlang.bench.measure.Results;
import org.convexlang.bench.measure.Row;
import org.convexlang.bench.workload.Workload;

/** Convex beside peers, a workload to a line, all timed by one method. */
record PeerTable(Results results, String section, String method, List<Peer> peers) {
  String rows(List<Workload> workloads) {
    StringBuilder table =
        new StringBuilder(header(cells("Workload", "States", "Convex", Peer::title)));
    for (Workload workload : workloads) {
      Optional<Row> convex = results.find(section, workload.id(), "convex", method);
      table.append(
          line(
              cells(
                  Markdown.code(workload.id()),
                  convex.map(row -> Chart.count(row.states())).orElse("–"),
                  Markdown.time(convex.map(Row::outcome)),
                  peer ->
                      peer.ways().get(0).appliesTo(workload)
                          ? lead(workload, peer).describe()
                          : "does not apply")));
    }
    return table.toString();
  }

  String means(List<Workload> workloads) {
    StringBuilder sentences = new StringBuilder("\n");
    for (Peer peer : peers) {
      sentences.append(Lead.mean(peer, workloads.stream().map(each -> lead(each, peer)).toList()));
    }
    return sentences.toString();
  }

  Lead lead(Workload workload, Peer peer) {
    return Lead.of(results, section, workload.id(), peer, method);
  }

  private String[] cells(String name, String states, String convex, Function<Peer, String> cell) {
    return Stream.concat(Stream.of(name, states, convex), peers.stream().map(cell))
        .toArray(String[]::new);
  }
}
