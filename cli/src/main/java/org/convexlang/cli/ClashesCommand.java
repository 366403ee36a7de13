package org.convexlang.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.convexlang.Clashes;
import org.convexlang.Engine;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.io.Diagnostic;
import org.convexlang.io.EntryList;
import org.convexlang.io.InputException;

/** {@code convex clashes}: says which two entries of a list conflict, or which rules never win. */
final class ClashesCommand implements Command {
  /** What another command says where it has merged entries that may conflict. */
  static final String POINTER =
      "convex: the entries are read as one language; convex clashes says which of them conflict";

  private static final String DESCRIPTION =
      """
      Find the entries of a list that conflict, or that can never win.

      An entry is one item of a list, such as a word, a pattern or a rule of a lexer.
      Two entries clash if their texts are equal, or too alike by a test that you
      choose. Several lists are joined into one.

      A lexer for ANTLR or flex needs no option: the longest match wins, and then the
      earlier rule. Several lexers are each checked by themselves.""";

  private static final String FOOTER =
      """

      Tests for --by, each with two texts that clash:
        same          The texts are equal.                          cat, cat
        prefix        One starts the other.                         car, cart
        suffix        One ends the other.                           art, cart
        factor        One is a substring of the other.              ar, cart
        subword       One is a subsequence of the other.            ct, cart
        outfix        One is the other with one stretch cut out.    cat, cart
        bifix         One starts or ends the other.                 art, cart
        hamming:K     At most K substitutions separate them.        cat, cut (K=1)
        edit:K        At most K edits separate them.                cat, coat (K=1)
        mismatch:K    They differ in at most K places, over the
                      length of the shorter.                        cat, cute (K=1)
        start:K       Their first K symbols agree.                  cat, car (K=2)
        overlap:K     K or more symbols end one, and start the
                      other, and are the whole of neither.          cat, atom (K=2)
        channel:FILE  The transducer in FILE can turn one into the other.

      Exit status:
        0  There is nothing to report.
        1  Two entries clash or, in an ordered list, an entry can never win.
        2  An input or the command line is wrong.
        3  The answer is unknown, because a limit was reached.
      If several apply, 2 comes first, then 1, then 3.

      Examples:
        # Find the rules of a lexer that can never win.
        convex clashes Lexer.g4
        # Find barcodes that are at most two misread bases apart.
        convex clashes barcodes.fasta --by hamming:2
        # Record what is known today, and from then on fail only for what is new.
        convex clashes --json *.g4 > known.json
        convex clashes --baseline known.json *.g4""";

  @Override
  public Usage usage() {
    return Usage.reading(
        "clashes",
        "INPUT... [--by TEST,...] [--ordered] [OPTION]...",
        DESCRIPTION,
        FOOTER,
        ClashOptions.BY,
        ClashOptions.NAME,
        ClashOptions.GROUP,
        ClashOptions.UNGROUPED,
        ClashOptions.DNA,
        ClashOptions.BOTH_STRANDS,
        ClashOptions.ORDERED,
        ClashOptions.LAST_WINS,
        ClashOptions.SELF,
        ClashOptions.LIMIT,
        ClashOptions.BASELINE,
        ClashOutput.TO,
        Terminal.JSON.meaning("Print one line of JSON for each input, as --to json does."),
        SearchOptions.ENGINE,
        SearchOptions.THREADS.meaning(
            "Check up to N lexers at once. By default, N is the number of processors."));
  }

  @Override
  public ExitStatus run(Flags flags, Terminal terminal) throws IOException {
    return new Invocation(flags, terminal).run();
  }

  /** One run of the command. Making it checks the arguments, so a mistake prints no results. */
  private static final class Invocation {
    private final Flags flags;
    private final Terminal terminal;
    private final ClashOutput output;
    private final ClashOptions wanted;
    private final InputOptions inputs;
    private final List<List<Input>> lists;

    // A flag that has no effect is said once, however many inputs show that.
    private boolean hasMetLexer;
    private boolean hasMetOtherEngine;

    Invocation(Flags flags, Terminal terminal) throws IOException {
      this.flags = flags;
      this.terminal = terminal;
      output = new ClashOutput(flags, terminal);
      try {
        wanted = new ClashOptions(flags, terminal);
      } catch (InputException badFile) {
        output.logError(badFile.diagnostic());
        output.finish();
        throw badFile;
      }
      inputs = new InputOptions(flags, terminal);
      if (inputs.isWhole() && (flags.has(ClashOptions.NAME) || flags.has(ClashOptions.GROUP))) {
        throw flags.misuse("--name and --group are for lists, not for -e or --pick");
      }
      lists = inputs.lists();
    }

    ExitStatus run() throws IOException {
      wanted.warnIfBaselineIsIdle(lists.stream().map(Invocation::joined).toList(), terminal);
      ExitStatus status = lists.size() == 1 ? checkOne(lists.get(0)) : checkSideBySide();
      output.finish();
      return status;
    }

    /** Returns what stands for a list in the results. */
    private static Input joined(List<Input> list) {
      String arguments = list.stream().map(Input::argument).collect(Collectors.joining("  "));
      return new Input(arguments, list.get(0).isPattern());
    }

    private ExitStatus checkOne(List<Input> list) throws IOException {
      Options options = SearchOptions.watched(flags, terminal);
      terminal.warnIfGiven(flags, SearchOptions.THREADS, "there is only one list to search");
      Input input = joined(list);
      EntryList entries;
      try {
        entries = inputs.loadEntries(list, wanted::withColumns, options);
      } catch (LimitException e) {
        output.writeUnread(input, e.limit());
        output.finish();
        throw e;
      } catch (InputException e) {
        output.logError(e.diagnostic());
        output.finish();
        throw e;
      }
      warnAbout(entries);
      Clashes clashes = wanted.search(entries, options);
      warnAbout(entries, clashes, options);
      return output.write(input, wanted.audit(input, entries, clashes, options), options);
    }

    private ExitStatus checkSideBySide() throws IOException {
      Options options = SearchOptions.of(flags);
      ExitStatus status = ExitStatus.DONE;
      try (InputQueue<LexerAttempt> queue =
          new InputQueue<>(
              inputs.inputs(),
              input -> new LexerAttempt(input, inputs, wanted),
              options,
              InputQueue.sharedBytes(),
              terminal.progress())) {
        while (queue.hasNext()) {
          status = status.and(print(queue.next(), options));
          terminal.out().flush();
        }
        return queue.isInterrupted() ? ExitStatus.INTERRUPTED : status;
      }
    }

    private ExitStatus print(LexerAttempt attempt, Options options) throws IOException {
      Diagnostic error = attempt.error();
      LexerAttempt.Outcome outcome = attempt.outcome();
      if (outcome != null) {
        warnAbout(outcome.entries());
        warnAbout(outcome.entries(), outcome.clashes(), options);
        return output.write(attempt.input(), outcome.audit(), attempt.withTimeLeft(options));
      }
      Optional<Input> lexer = attempt.alternative().flatMap(this::inputAt);
      if (lexer.isPresent()) {
        terminal.complain(
            "convex: "
                + attempt.input().name()
                + " is skipped: its tokens are in "
                + lexer.get().name());
        return ExitStatus.DONE;
      }
      if (error != null) {
        output.writeError(attempt.input(), error);
        return ExitStatus.BAD_INPUT;
      }
      Limit limit = attempt.obstacle();
      terminal.complain("convex: " + output.writeUnread(attempt.input(), limit));
      return limit == Limit.INTERRUPTED ? ExitStatus.INTERRUPTED : ExitStatus.UNKNOWN;
    }

    private Optional<Input> inputAt(Path file) {
      Path whole = file.toAbsolutePath().normalize();
      return inputs.inputs().stream()
          .filter(Input::isRepeatable)
          .filter(input -> Path.of(input.argument()).toAbsolutePath().normalize().equals(whole))
          .findFirst();
    }

    private void warnAbout(EntryList entries) {
      terminal.warn(entries.warningsFor(wanted.searchFor(entries)));
      if (!wanted.followsLexer(entries)) {
        if (entries.entries().size() == 1 && !flags.has(ClashOptions.SELF)) {
          terminal.complain("convex: there is only one entry; --self tests it against itself");
        }
      } else if (!hasMetLexer) {
        hasMetLexer = true;
        wanted.warnOfIdleForLexer(terminal);
      }
    }

    private void warnAbout(EntryList entries, Clashes clashes, Options options) {
      terminal.warn(entries.warningsAbout(clashes));
      if (options.engine() == Engine.PACKED
          && clashes.engine() == Engine.GRAPH
          && !hasMetOtherEngine) {
        hasMetOtherEngine = true;
        terminal.warnIfGiven(
            flags, SearchOptions.ENGINE, "packed is for words, and JGraphT searches these entries");
      }
    }
  }
}
