package org.convexlang.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.convexlang.bench.measure.Results;
import org.convexlang.bench.measure.Row;
import org.convexlang.bench.measure.Timing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SectionTest {
  private static final Protocol PLAN = new Protocol(false, 0, List.of());
  private static final Timing STOPPED = Timing.unanswered(Timing.Status.CUT_OFF, 60);

  @TempDir Path folder;

  private Results results() throws IOException {
    return new Results(folder.resolve("results.csv"));
  }

  private void add(String section, String id, String contender, String method, Timing timing)
      throws IOException {
    results().add(new Row(section, id, contender, method, 0, 9, timing, 0));
  }

  private static Timing took(double seconds, String verdicts) {
    return new Timing(Timing.Status.DONE, seconds, 0, verdicts);
  }

  @Test
  void aStoppedPeerGivesABoundAndStaysOutOfTheMean() throws IOException {
    for (String id :
        List.of("factor-convex.box@40", "subword-convex.box@40", "subword-free.block-code@2000")) {
      add("cold", id, "convex", Row.COLD, took(2, "H"));
      add("cold", id, "convex", Row.WARM, took(0.1, "H"));
    }
    add("cold", "factor-convex.box@40", "lucene-nfa", Row.COLD, STOPPED);
    add("cold", "subword-convex.box@40", "lucene-nfa", Row.COLD, STOPPED);
    add("cold", "subword-convex.box@40", "lucene-minimised", Row.COLD, took(8, "H"));
    add("cold", "subword-free.block-code@2000", "lucene-nfa", Row.COLD, took(50, "H"));
    assertThat(results().disagreements()).isEmpty();
    assertThat(new ColdSection().report(PLAN, results()))
        .contains(
            "over 60 s (over 30 ×)",
            "8 s (4 ×)",
            "Lucene takes 4 times as long as Convex, on the one question",
            "not measured");
  }

  @Test
  void filesCountWhatIsUnansweredAndWhereAPeerIsFaster() throws IOException {
    add("files", "a.att:suffix-free", "convex", Row.PROCESS, took(1, "F"));
    add("files", "a.att:suffix-free", "openfst-nfa", Row.PROCESS, took(0.5, "F"));
    add("files", "a.att:factor-closed", "convex", Row.PROCESS, took(1, "?"));
    add("files", "a.att:factor-closed", "openfst-nfa", Row.PROCESS, STOPPED);
    assertThat(new FilesSection(List.of()).report(PLAN, results()))
        .contains(
            "| Convex | 1 of 2",
            "| OpenFst | 1 of 2 | 1 |",
            "OpenFst takes 0.5 times as long as Convex",
            "| Lucene | not measured",
            "| Convex 1 s<br>**OpenFst 500 ms** | Convex 1 s (unknown)<br>no peer |");
    // OpenFst's line rises to one question at half a second of sixty.
    assertThat(new FilesSection(List.of()).chart(results()))
        .contains("out of 4", "points='70.0,270.0 74.8,270.0 74.8,211.3 640.0,211.3'");
  }

  @Test
  void oppositeVerdictsAreReported() throws IOException {
    add("cold", "x", "convex", Row.COLD, took(1, "f"));
    add("cold", "x", "paper", Row.COLD, took(1, "H"));
    assertThat(results().disagreements()).hasSize(1);
  }

  @Test
  void clashesAreComparedByTheirCounts() throws IOException {
    add("clashes", "wamerican-huge", "convex", Row.PROCESS, took(2, Timing.counts(0, 71)));
    add("clashes", "wamerican-huge", "lucene", Row.PROCESS, STOPPED);
    add("clashes", "barcodes@1000000", "convex", Row.PROCESS, took(2, Timing.counts(1, 5)));
    add("clashes", "barcodes@1000000", "reading", Row.PROCESS, took(0.5, ""));
    assertThat(results().disagreements()).isEmpty();
    assertThat(new ClashesSection().report(PLAN, results()))
        .contains("| 71 | 2 s | over 60 s (over 30 ×) |", "500 ms (Convex takes 4 ×)");
    add("clashes", "wamerican-huge", "hashing", Row.PROCESS, took(1, Timing.counts(0, 72)));
    assertThat(results().disagreements()).hasSize(1);
  }

  @Test
  void onlyTheTextBetweenTheMarkersIsRewritten() {
    assertThat(
            Markdown.between("before" + Markdown.BEGIN + "stale" + Markdown.END + "after", "new"))
        .startsWith("before")
        .contains("new")
        .endsWith("after")
        .doesNotContain("stale");
  }

  @Test
  void namesOfDifferentSortsNarrowTogether() {
    Protocol plan = new Protocol(false, 0, List.of("cold", "growth", "peers", "box"));
    assertThat(plan.includes("cold", "factor-convex.box@40", "lucene-nfa")).isTrue();
    assertThat(plan.includes("warm", "factor-convex.box@40", "lucene-nfa")).isFalse();
    assertThat(plan.includes("cold", "factor-convex.box@40", "convex")).isFalse();
    assertThat(plan.includes("cold", "factor-convex.random@5000", "lucene-nfa")).isFalse();
  }
}
