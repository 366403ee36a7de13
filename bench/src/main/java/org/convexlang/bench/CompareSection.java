package org.convexlang.bench;

import static org.convexlang.bench.Markdown.header;
import static org.convexlang.bench.Markdown.line;

import com.google.common.collect.Iterables;
import com.google.common.collect.Multiset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.convexlang.Automaton;
import org.convexlang.Language;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.bench.contender.CompareProgram;
import org.convexlang.bench.contender.Peer;
import org.convexlang.bench.measure.Answers;
import org.convexlang.bench.measure.Results;
import org.convexlang.bench.measure.Row;
import org.convexlang.bench.measure.Timing;
import org.convexlang.bench.workload.Acceptor;
import org.convexlang.bench.workload.ReadyAutomaton;
import org.convexlang.io.InputException;
import org.convexlang.io.LanguageReader;

/**
 * Whole processes that compare two files.
 *
 * @param firsts files with {@link #FIRST} in their names, whose partners have {@code -rhs} there
 */
record CompareSection(List<Path> firsts) implements Section {
  static final String FIRST = "-lhs";

  @Override
  public String name() {
    return "compare";
  }

  @Override
  public void measure(Ledger ledger) throws IOException, InterruptedException {
    try (Answers answers = new Answers(Recording.ROOT)) {
      for (Path first : firsts) {
        String file = first.getFileName().toString();
        String id = file.replace(FIRST, "").replaceAll("[,|\"\\n]", "_");
        if (ledger.plan().includesAny(name(), id)) {
          measure(ledger, answers, id, first, first.resolveSibling(file.replace(FIRST, "-rhs")));
        }
      }
    }
  }

  private static void measure(Ledger ledger, Answers answers, String id, Path first, Path second)
      throws IOException, InterruptedException {
    Optional<String> left;
    Optional<String> right;
    try {
      Automaton one = read(first);
      Automaton two = read(second);
      left = write(answers.scratch("first.bin"), ReadyAutomaton.beside(one, two));
      right = write(answers.scratch("second.bin"), ReadyAutomaton.beside(two, one));
    } catch (InputException | LimitException e) {
      System.err.println("bench: skipping " + id + ": " + e.getMessage());
      return;
    }
    Automaton tiny = Language.regex("a*ab*").automaton();
    String sample = write(answers.scratch("sample.bin"), ReadyAutomaton.of(tiny)).orElseThrow();
    double cutOff = ledger.cutOff();
    String[] command = {"compare", first.toString(), second.toString(), "--json"};
    ledger.measure(
        id,
        "convex",
        Row.PROCESS,
        () -> answers.convex(cutOff, "relation", CompareSection::inclusions, command));
    for (Peer peer : List.of(Peer.LUCENE, Peer.BRICS)) {
      ledger.ways(
          id,
          peer.ways(),
          Row.PROCESS,
          cutOff,
          (way, allowed) ->
              left.isEmpty() || right.isEmpty()
                  ? Timing.unanswered(Timing.Status.NOT_GIVEN, allowed)
                  : answers.program(
                      allowed,
                      CompareProgram.class,
                      List.of(way.name(), sample, sample),
                      List.of(way.name(), left.get(), right.get())));
    }
  }

  private static Automaton read(Path file) throws InputException {
    return LanguageReader.defaults().read(file).regularLanguage(Options.defaults()).automaton();
  }

  private static Optional<String> write(Path file, Optional<Acceptor> nfa) throws IOException {
    return nfa.isEmpty()
        ? Optional.empty()
        : Optional.of(Files.write(file, ReadyAutomaton.toBytes(nfa.get())).toString());
  }

  /** Returns the verdicts as {@link CompareProgram} prints them. */
  private static String inclusions(Multiset<String> relation) {
    return switch (String.valueOf(Iterables.getOnlyElement(relation))) {
      case "equal" -> "HH";
      case "subset" -> "HF";
      case "superset" -> "FH";
      case "incomparable" -> "FF";
      default -> "??";
    };
  }

  @Override
  public String report(Protocol plan, Results results) {
    List<String> ids =
        results.rows().stream()
            .filter(row -> row.section().equals(name()))
            .map(Row::workload)
            .distinct()
            .sorted()
            .toList();
    if (ids.isEmpty()) {
      return "";
    }
    List<Lead> lucene = leads(results, ids, Peer.LUCENE);
    List<Lead> brics = leads(results, ids, Peer.BRICS);
    StringBuilder text = new StringBuilder();
    text.append(header("Pair", "Convex", "Lucene", "dk.brics"));
    for (int at = 0; at < ids.size(); at++) {
      text.append(
          line(
              Markdown.code(ids.get(at)),
              Markdown.time(lucene.get(at).baseline()),
              lucene.get(at).describe(),
              brics.get(at).describe()));
    }
    return text + "\n" + Lead.mean(Peer.LUCENE, lucene) + Lead.mean(Peer.BRICS, brics);
  }

  private List<Lead> leads(Results results, List<String> ids, Peer peer) {
    return ids.stream().map(id -> Lead.of(results, name(), id, peer, Row.PROCESS)).toList();
  }
}
