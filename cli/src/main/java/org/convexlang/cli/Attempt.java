package org.convexlang.cli;

import java.time.Duration;
import java.util.List;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.Progress;
import org.convexlang.ProgressListener;
import org.convexlang.Verdict;
import org.convexlang.io.Checklist;
import org.convexlang.io.Diagnostic;
import org.convexlang.io.Document;
import org.convexlang.io.InputException;
import org.convexlang.io.Query;
import org.jspecify.annotations.Nullable;

/**
 * The reading of one input and the filling in of its checklist, which may be run a second time. One
 * timeout covers both runs. Another thread may ask at any time how far it is, and report what it
 * has found.
 */
final class Attempt implements ProgressListener {
  /** Reads an input within the timeout of the options. Several threads may do so at once. */
  interface Loader {
    Document load(Input input, Options options) throws InputException;
  }

  private final Input input;
  private final Checklist checklist;

  /** Null until the input has been read. */
  private volatile @Nullable List<Diagnostic> warnings;

  private volatile boolean repeatsWord;
  private volatile boolean isGrammar;
  private volatile @Nullable Progress progress;
  private volatile @Nullable Throwable fault;

  /** What an earlier run has left of the timeout. One run ends before the next is started. */
  private volatile @Nullable Duration timeLeft;

  Attempt(Input input, List<Query> queries) {
    this.input = input;
    this.checklist = Checklist.of(queries);
  }

  @SuppressWarnings("deprecation") // The library keeps giveUp for this command alone.
  void run(Loader loader, Options given) {
    Duration left = timeLeft;
    Options options = (left == null ? given : given.withTimeout(left)).startingNow();
    fault = null;
    progress = null;
    try {
      Document document = loader.load(input, options);
      repeatsWord = document.mergesEntries() && document.words().isPresent();
      isGrammar = document.grammar().isPresent();
      warnings = document.warnings();
      checklist.answer(document, options.withListener(this));
    } catch (LimitException e) {
      if (e.limit() != Limit.INTERRUPTED) {
        checklist.giveUp(e.limit());
      }
    } catch (InputException | RuntimeException | Error e) {
      // An interrupt closes a file that is being read, which is no fault of the input.
      if (!Thread.currentThread().isInterrupted()) {
        fault = e;
      }
    }
    timeLeft = options.timeout().orElse(null);
  }

  @Override
  public void onProgress(Progress latest) {
    progress = latest;
  }

  Input input() {
    return input;
  }

  Checklist checklist() {
    return checklist;
  }

  boolean isRead() {
    return warnings != null;
  }

  boolean repeatsWord() {
    return repeatsWord;
  }

  boolean isGrammar() {
    return isGrammar;
  }

  List<Diagnostic> warnings() {
    List<Diagnostic> read = warnings;
    return read == null ? List.of() : read;
  }

  /** Returns why the input has no results, or null. */
  @Nullable String error() {
    Throwable cause = fault;
    if (cause instanceof InputException bad) {
      return FlagHints.of(bad.diagnostic());
    }
    return cause == null ? null : input.name() + ": " + Terminal.describe(cause);
  }

  boolean lackedMemory() {
    return fault instanceof OutOfMemoryError
        || checklist.queries().stream()
            .anyMatch(query -> checklist.limit(query).orElse(null) == Limit.MEMORY);
  }

  /** Says in a few words what is going on. */
  String activity() {
    if (!isRead()) {
      return "reading";
    }
    Progress latest = progress;
    int verdicts = 0;
    for (Query query : checklist.queries()) {
      verdicts += checklist.verdict(query) == Verdict.UNKNOWN ? 0 : 1;
    }
    // The list lacks the verdicts whose witness is still being shortened or counted.
    verdicts = Math.max(verdicts, latest == null ? 0 : latest.verdicts());
    String count = verdicts + " of " + checklist.queries().size() + " decided, ";
    return count + (latest == null ? "searching" : ProgressLine.describe(latest));
  }
}
