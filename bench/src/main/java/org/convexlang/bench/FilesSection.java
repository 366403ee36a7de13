package org.convexlang.bench;

import static org.convexlang.bench.Markdown.header;
import static org.convexlang.bench.Markdown.line;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.bench.contender.Peer;
import org.convexlang.bench.measure.ReadyFolder;
import org.convexlang.bench.measure.Results;
import org.convexlang.bench.measure.Row;
import org.convexlang.bench.measure.Timing;
import org.convexlang.bench.measure.WholeProcess;
import org.convexlang.bench.workload.AskedProperty;
import org.convexlang.io.InputException;
import org.convexlang.io.LanguageReader;
import org.tukaani.xz.XZInputStream;

/** Whole processes on files, one property at a time. */
record FilesSection(List<Path> files) implements Section {
  private static final List<Peer> PEERS = List.of(Peer.LUCENE, Peer.BRICS, Peer.OPENFST);
  private static final List<String> PROPERTIES =
      List.of("prefix-convex", "suffix-free", "factor-closed", "subword-convex");

  @Override
  public String name() {
    return "files";
  }

  @Override
  public void measure(Ledger ledger) throws IOException, InterruptedException {
    WholeProcess.prepare(Recording.ROOT);
    Path scratch = Files.createTempDirectory("convex-files");
    try {
      for (Path file : files) {
        String name =
            file.getFileName().toString().replaceFirst("\\.xz$", "").replaceAll("[,|\"\\n]", "_");
        if (isWanted(ledger.plan(), name)) {
          measure(ledger, name, unpack(file, scratch), scratch);
        }
      }
    } finally {
      MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private boolean isWanted(Protocol plan, String file) {
    return PROPERTIES.stream().anyMatch(property -> plan.includesAny(name(), id(file, property)));
  }

  private static Path unpack(Path file, Path scratch) throws IOException {
    String name = file.getFileName().toString();
    if (!name.endsWith(".xz")) {
      return file.toAbsolutePath();
    }
    Path plain =
        Files.createDirectories(scratch.resolve("unpacked"))
            .resolve(name.substring(0, name.length() - 3));
    try (InputStream packed = Files.newInputStream(file);
        InputStream text = new XZInputStream(packed)) {
      Files.copy(text, plain);
    } catch (IOException e) {
      throw new IOException(file + ": cannot be unpacked: " + e, e);
    }
    return plain;
  }

  private static void measure(Ledger ledger, String name, Path file, Path scratch)
      throws IOException, InterruptedException {
    ReadyFolder ready;
    try {
      ready =
          new ReadyFolder(
              Recording.ROOT,
              scratch,
              LanguageReader.defaults().read(file).regularLanguage(Options.defaults()).automaton());
    } catch (InputException | LimitException e) {
      System.err.println("bench: skipping " + name + ": " + e.getMessage());
      return;
    }
    double cutOff = ledger.cutOff();
    for (String property : PROPERTIES) {
      String id = id(name, property);
      ledger.measure(
          id,
          "convex",
          Row.PROCESS,
          () -> WholeProcess.convex(Recording.ROOT, cutOff, "-p", property, file.toString()));
      AskedProperty question = AskedProperty.named(property).get(0);
      for (Peer peer : PEERS) {
        ledger.ways(
            id,
            peer.ways(),
            Row.PROCESS,
            cutOff,
            (way, allowed) -> ready.time(peer, way, question, allowed));
      }
    }
  }

  private static String id(String file, String property) {
    return file + ":" + property;
  }

  List<String> recorded(Results results) {
    return results.rows().stream()
        .filter(row -> row.section().equals(name()))
        .map(row -> row.workload().substring(0, row.workload().lastIndexOf(':')))
        .distinct()
        .sorted()
        .toList();
  }

  private List<String> questions(Results results) {
    return recorded(results).stream()
        .flatMap(file -> PROPERTIES.stream().map(property -> id(file, property)))
        .toList();
  }

  /** Returns the outcomes of a library on the questions that it was given. */
  private List<Timing> outcomes(Results results, String library) {
    return questions(results).stream()
        .flatMap(id -> results.best(name(), id, library, Row.PROCESS).stream())
        .filter(timing -> timing.status() != Timing.Status.NOT_GIVEN)
        .toList();
  }

  /** Returns the table that the README has too. */
  String summary(Results results) {
    StringBuilder table =
        new StringBuilder(
            header("Program", "Questions answered in time", "Questions answered before Convex"));
    table.append(line("Convex", answered(outcomes(results, "convex")), ""));
    StringBuilder means = new StringBuilder("\n");
    for (Peer peer : PEERS) {
      List<Lead> leads =
          questions(results).stream()
              .map(id -> Lead.of(results, name(), id, peer, Row.PROCESS))
              .toList();
      String won = Long.toString(leads.stream().filter(Lead::otherIsFaster).count());
      table.append(
          line(
              peer.title(),
              answered(outcomes(results, peer.label())),
              leads.stream().anyMatch(Lead::isMeasured) ? won : ""));
      means.append(Lead.mean(peer, leads));
    }
    return table.append(means).toString();
  }

  private static String answered(List<Timing> outcomes) {
    return outcomes.isEmpty()
        ? Markdown.NOT_MEASURED
        : outcomes.stream().filter(Timing::isAnswered).count() + " of " + outcomes.size();
  }

  /** Draws how many questions each program has answered by each time. */
  String chart(Results results) {
    List<String> legend = new ArrayList<>(List.of("Convex"));
    List<List<Timing>> outcomes = new ArrayList<>(List.of(outcomes(results, "convex")));
    for (Peer peer : PEERS) {
      legend.add(peer.title());
      outcomes.add(outcomes(results, peer.label()));
    }
    double last =
        outcomes.stream().flatMap(List::stream).mapToDouble(Timing::seconds).max().orElse(1);
    int questions = questions(results).size();
    Chart.Panel panel =
        new Chart.Panel(
            "Questions answered, out of " + questions,
            "Seconds allowed for each question",
            outcomes.stream().map(each -> staircase(each, last)).toList());
    return Chart.drawLinear(legend, panel, new Chart.Point(last, questions));
  }

  private static List<Chart.Point> staircase(List<Timing> outcomes, double last) {
    List<Chart.Point> points = new ArrayList<>(List.of(new Chart.Point(0, 0)));
    double[] times =
        outcomes.stream()
            .filter(Timing::isAnswered)
            .mapToDouble(Timing::seconds)
            .sorted()
            .toArray();
    for (int before = 0; before < times.length; before++) {
      points.add(new Chart.Point(times[before], before));
      points.add(new Chart.Point(times[before], before + 1));
    }
    points.add(new Chart.Point(last, times.length));
    return points;
  }

  @Override
  public String report(Protocol plan, Results results) {
    StringBuilder text = new StringBuilder(summary(results)).append('\n');
    text.append(
        header(Stream.concat(Stream.of("File"), PROPERTIES.stream()).toArray(String[]::new)));
    for (String file : recorded(results)) {
      text.append(
          line(
              Stream.concat(
                      Stream.of(Markdown.code(file)),
                      PROPERTIES.stream().map(property -> cell(results, id(file, property))))
                  .toArray(String[]::new)));
    }
    return text.toString();
  }

  /** Returns Convex's time, and below it that of the fastest peer. */
  private String cell(Results results, String id) {
    Function<Peer, Lead> lead = peer -> Lead.of(results, name(), id, peer, Row.PROCESS);
    Optional<Peer> fastest =
        PEERS.stream()
            .filter(peer -> lead.apply(peer).other().filter(Timing::isAnswered).isPresent())
            .min(
                Comparator.comparingDouble(
                    peer -> lead.apply(peer).other().orElseThrow().seconds()));
    Lead best = lead.apply(fastest.orElse(PEERS.get(0)));
    String theirs =
        fastest.map(peer -> peer.title() + " " + Markdown.time(best.other())).orElse("no peer");
    return "Convex "
        + Markdown.time(best.baseline())
        + "<br>"
        + (best.otherIsFaster() ? "**" + theirs + "**" : theirs);
  }
}
