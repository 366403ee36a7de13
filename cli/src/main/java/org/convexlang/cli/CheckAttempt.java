package org.convexlang.cli;

import java.util.ArrayList;
import java.util.List;
import org.convexlang.Limit;
import org.convexlang.Options;
import org.convexlang.Progress;
import org.convexlang.Property;
import org.convexlang.Verdict;
import org.convexlang.io.Checklist;
import org.convexlang.io.Document;
import org.convexlang.io.InputException;
import org.convexlang.io.Query;
import org.jspecify.annotations.Nullable;

/** The reading of one input and the filling in of its checklist. */
final class CheckAttempt extends Attempt {
  /** Reads an input within the timeout of the options. Several threads may do so at once. */
  interface Loader {
    Document load(Input input, Options options) throws InputException;
  }

  private final Loader loader;
  private final Checklist checklist;

  private volatile boolean repeatsWord;
  private volatile boolean isGrammar;

  CheckAttempt(Input input, Loader loader, List<Query> queries) {
    super(input);
    this.loader = loader;
    this.checklist = Checklist.of(queries);
  }

  @Override
  void work(Options options) throws InputException {
    Document document = loader.load(input(), options);
    repeatsWord = document.mergesEntries() && document.words().isPresent();
    isGrammar = document.grammar().isPresent();
    List<Property> properties = new ArrayList<>();
    for (Query query : checklist.queries()) {
      if (query.property().isPresent()) {
        properties.add(query.property().get());
      }
    }
    markRead(document.warningsFor(properties));
    checklist.answer(document, options.withListener(this));
  }

  @Override
  @SuppressWarnings("deprecation") // The library keeps giveUp for this command alone.
  void giveUp(Limit limit) {
    checklist.giveUp(limit);
  }

  @Override
  boolean reached(Limit limit) {
    return checklist.queries().stream()
        .anyMatch(query -> checklist.limit(query).orElse(null) == limit);
  }

  @Override
  String describe(@Nullable Progress latest) {
    int verdicts = 0;
    for (Query query : checklist.queries()) {
      verdicts += checklist.verdict(query) == Verdict.UNKNOWN ? 0 : 1;
    }
    // The list lacks the verdicts whose witness is still being shortened or counted.
    verdicts = Math.max(verdicts, latest == null ? 0 : latest.verdicts());
    String count = verdicts + " of " + checklist.queries().size() + " decided, ";
    return count + (latest == null ? "searching" : ProgressLine.describe(latest));
  }

  Checklist checklist() {
    return checklist;
  }

  boolean repeatsWord() {
    return repeatsWord;
  }

  boolean isGrammar() {
    return isGrammar;
  }
}
