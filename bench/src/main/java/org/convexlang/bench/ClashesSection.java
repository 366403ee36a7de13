package org.convexlang.bench;

import static org.convexlang.bench.Markdown.header;
import static org.convexlang.bench.Markdown.line;
import static org.convexlang.bench.contender.ClashProgram.HASHING;
import static org.convexlang.bench.contender.ClashProgram.READING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.convexlang.bench.contender.ClashProgram;
import org.convexlang.bench.measure.Answers;
import org.convexlang.bench.measure.Results;
import org.convexlang.bench.measure.Row;
import org.convexlang.bench.measure.Timing;
import org.convexlang.bench.workload.EntryLists;

/** Whole processes that find all the clashes in a table. */
final class ClashesSection implements Section {
  private static final int SAMPLE = 20;
  private static final Path DICTIONARY = Path.of("/usr/share/dict/american-english-huge");
  private static final List<String> COLUMNS = List.of("lucene", "brics", HASHING, READING);

  /** Makes the entries, or none if they are not to be had. */
  private interface Maker {
    List<String> entries() throws IOException;
  }

  private record Task(String id, String test, String file, List<String> others, Maker maker) {}

  @Override
  public String name() {
    return "clashes";
  }

  private static List<Task> tasks(Protocol plan) {
    boolean smoke = plan.smoke();
    int tokens = smoke ? 60 : 500;
    int barcodes = smoke ? 300 : 1_000_000;
    int words = smoke ? 30 : 1000;
    Maker twelveLetters = () -> EntryLists.uniformWords(words, 12, plan.seed());
    return List.of(
        new Task(
            "tokens@" + tokens,
            "prefix",
            "tokens.regex",
            List.of("lucene", "brics"),
            () -> EntryLists.tokens(tokens, plan.seed())),
        new Task(
            smoke ? "words@300" : "wamerican-huge",
            "edit:1",
            "dictionary.words",
            List.of("lucene", HASHING),
            () -> smoke ? EntryLists.words(300, plan.seed()) : dictionary()),
        new Task(
            "barcodes@" + barcodes,
            "hamming:1",
            "barcodes.words",
            List.of(HASHING, READING),
            () -> EntryLists.barcodes(barcodes, smoke ? 6 : 16, plan.seed())),
        // The index prunes nearly all pairs of these words for one edit, and none for twelve.
        new Task("one-edit@" + words, "edit:1", "twelve.words", List.of(), twelveLetters),
        new Task("twelve-edits@" + words, "edit:12", "twelve.words", List.of(), twelveLetters));
  }

  private static List<String> dictionary() throws IOException {
    if (Files.exists(DICTIONARY)) {
      return Files.readAllLines(DICTIONARY);
    }
    System.err.println("bench: skipping " + DICTIONARY + ": install wamerican-huge");
    return List.of();
  }

  @Override
  public void measure(Ledger ledger) throws IOException, InterruptedException {
    try (Answers answers = new Answers(Recording.ROOT)) {
      for (Task task : tasks(ledger.plan())) {
        if (ledger.plan().includesAny(name(), task.id())) {
          measure(ledger, answers, task);
        }
      }
    }
  }

  private static void measure(Ledger ledger, Answers answers, Task task)
      throws IOException, InterruptedException {
    List<String> entries = task.maker().entries();
    if (entries.isEmpty()) {
      return;
    }
    String file = Files.write(answers.scratch(task.file()), entries).toString();
    String sample = Files.write(answers.scratch("sample"), entries.subList(0, SAMPLE)).toString();
    double cutOff = task.others().isEmpty() ? ledger.patience() : ledger.cutOff();
    String test = task.test();
    ledger.measure(
        task.id(),
        "convex",
        Row.PROCESS,
        () ->
            answers.convex(
                cutOff,
                "by",
                by -> Timing.counts(by.count("same"), by.count(test)),
                "clashes",
                file,
                "--by",
                test,
                "--json"));
    for (String other : task.others()) {
      ledger.measure(
          task.id(),
          other,
          Row.PROCESS,
          () ->
              answers.program(
                  cutOff,
                  ClashProgram.class,
                  List.of(other, test, sample),
                  List.of(other, test, file)));
    }
  }

  @Override
  public String report(Protocol plan, Results results) {
    StringBuilder text =
        new StringBuilder(
            header(
                "Entries",
                "Test",
                "Clashes",
                "Convex",
                "Lucene",
                "dk.brics",
                "Hash tables",
                "Reading alone"));
    for (Task task : tasks(plan)) {
      Optional<Timing> convex = timing(results, task, "convex");
      List<String> others = COLUMNS.stream().map(other -> cell(results, task, other)).toList();
      text.append(
          line(
              Markdown.code(task.id()),
              Markdown.code(task.test()),
              Markdown.clashes(convex),
              Markdown.time(convex),
              String.join(" | ", others)));
    }
    return text.toString();
  }

  private String cell(Results results, Task task, String other) {
    if (!task.others().contains(other)) {
      return "–";
    }
    Optional<Timing> convex = timing(results, task, "convex");
    Optional<Timing> theirs = timing(results, task, other);
    if (!other.equals(READING)) {
      return new Lead(convex, theirs).describe();
    }
    return Markdown.time(theirs)
        + new Lead(theirs, convex)
            .ratio().stream()
                .mapToObj(ratio -> " (Convex takes " + Markdown.times(ratio) + ")")
                .findAny()
                .orElse("");
  }

  private Optional<Timing> timing(Results results, Task task, String contender) {
    return results.find(name(), task.id(), contender, Row.PROCESS).map(Row::outcome);
  }
}
