package org.convexlang.bench;

import java.io.IOException;
import java.util.List;
import org.convexlang.bench.measure.Results;
import org.convexlang.bench.workload.Workload;

/** A part of the benchmark: what it measures, and what the pages say of that. */
interface Section {
  /** Returns the sections. A new one needs a place here, and its markers in docs/performance.md. */
  static List<Section> all() {
    return List.of(
        new FilesSection(List.of()),
        new ColdSection(),
        new WarmSection(),
        new GrowthSection(),
        new ClashesSection(),
        new SheetsSection(),
        new RulesSection(),
        new GuardsSection(),
        new ChannelsSection(),
        new LexersSection(List.of()),
        new CompareSection(List.of()),
        new OverheadSection());
  }

  /** Returns the name in {@code --only} and in the CSV. */
  String name();

  /** Returns the generated automata, of which a section that times other inputs has none. */
  default List<Workload> workloads(Protocol plan) {
    return List.of();
  }

  void measure(Ledger ledger) throws IOException, InterruptedException;

  /** Returns the tables for this section's place on the performance page. */
  String report(Protocol plan, Results results);
}
