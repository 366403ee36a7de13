package org.convexlang.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.convexlang.bench.measure.Results;
import org.convexlang.bench.measure.Row;
import picocli.CommandLine.Option;

/** One run, and the CSV and pages that it keeps up to date. */
final class Recording {
  static final Path ROOT = Path.of(System.getProperty("convex.root", "."));

  private final Protocol plan;
  private final Choices choices;
  private final Path folder;
  private final Results results;
  private boolean selectedAny;

  /** What to measure. */
  static final class Choices {
    @Option(
        names = "--only",
        split = ",",
        paramLabel = "NAME",
        description = "Measure only these sections, contenders or inputs; keep the other results.")
    List<String> only = new ArrayList<>();

    @Option(names = "--resume", description = "Measure only what is not on file yet.")
    boolean resume;

    @Option(
        names = "--cut-off",
        paramLabel = "SECONDS",
        description = "Stop Convex and each peer after this long. Default: 5.")
    double cutOff = 5;
  }

  Recording(Choices choices, boolean smoke, long seed, Path folder) throws IOException {
    if (!(choices.cutOff > 0)) {
      throw new IllegalArgumentException("--cut-off must be above 0");
    }
    this.choices = choices;
    this.folder = Files.createDirectories(folder);
    plan = new Protocol(smoke, seed, choices.only);
    results = new Results(folder.resolve("performance.csv"));
  }

  Protocol plan() {
    return plan;
  }

  Results results() {
    return results;
  }

  double cutOff() {
    return choices.cutOff;
  }

  boolean selects(String section, String workload, String contender) {
    boolean selected = plan.includes(section, workload, contender);
    selectedAny |= selected;
    return selected;
  }

  /** Measures the sections, prints their results, and returns the exit status. */
  int run(List<Section> sections) throws IOException, InterruptedException {
    List<String> names = sections.stream().map(Section::name).toList();
    if (!choices.resume) {
      results.forget(
          row ->
              names.contains(row.section())
                  && plan.includes(row.section(), row.workload(), row.contender()));
    }
    if (results.rows().stream().anyMatch(row -> row.seed() != plan.seed())) {
      throw new IllegalArgumentException(
          "the results in " + folder + " are of another seed: choose another --out");
    }
    for (Section section : sections) {
      section.measure(new Ledger(section.name(), this));
    }
    if (!selectedAny) {
      throw new IllegalArgumentException(
          "nothing to measure"
              + (plan.only().isEmpty() ? "" : " matches --only " + String.join(",", plan.only())));
    }
    List<String> disagreements = results.disagreements();
    if (!disagreements.isEmpty()) {
      disagreements.forEach(line -> System.err.println("bench: " + line));
      return 1;
    }
    writePages();
    sections.forEach(section -> System.out.println(section.report(plan, results)));
    System.out.println("All verdicts agree. Wrote " + folder.resolve("performance.md"));
    return 0;
  }

  /** Files a row. The pages follow at once, so that an interrupted run leaves them true. */
  void add(Row row) throws IOException {
    results.add(row);
    if (results.disagreements().isEmpty()) {
      writePages();
    }
  }

  /** The manual's page has a place for each table among its prose. Any other page is all tables. */
  private void writePages() throws IOException {
    Path page = folder.resolve("performance.md");
    boolean isManual = Files.isSameFile(folder, ROOT.resolve("docs"));
    String machine = Machine.describe(results.rows()) + "\n";
    String text = isManual ? Markdown.between(Files.readString(page), "machine", machine) : machine;
    for (Section section : Section.all()) {
      String tables = section.report(plan, results);
      text =
          isManual
              ? Markdown.between(text, section.name(), tables)
              : text + "\n## " + section.name() + "\n\n" + tables;
    }
    Files.writeString(page, text);
    FilesSection files = new FilesSection(List.of());
    if (!files.recorded(results).isEmpty()) {
      Files.writeString(folder.resolve("answers.svg"), files.chart(results));
    }
    if (isManual) {
      Path readme = ROOT.resolve("README.md");
      Files.writeString(readme, Markdown.between(Files.readString(readme), files.summary(results)));
    }
  }
}
