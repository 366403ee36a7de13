package org.convexlang.bench;

import java.io.IOException;
import java.util.List;
import org.convexlang.bench.measure.Results;
import org.convexlang.bench.workload.Workload;

/** A part of the benchmark: what it measures, and what the pages say of that. */
interface Section {
  /** Returns the sections, in the order of the page. A new one needs only its place here. */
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

  /** Returns this section of the performance page. */
  String report(Protocol plan, Results results);

  /** Returns what the README says, if anything. */
  default String summary(Protocol plan, Results results) {
    return "";
  }
}
