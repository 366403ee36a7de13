package org.convexlang.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.convexlang.Comparison;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.io.Diagnostic;
import org.convexlang.io.Document;

/** {@code convex compare}: says whether two languages are equal, or one is within the other. */
final class CompareCommand implements Command {
  private static final String DESCRIPTION =
      """
      Say whether two languages are equal, or one contains the other.

      If one input has words that the other lacks, you get a shortest such word. One
      --timeout covers both inputs and the comparison.""";

  private static final String FOOTER =
      """

      Exit status:
        0  The languages are equal.
        1  The languages differ.
        2  An input or the command line is wrong.
        3  The answer is unknown, because a limit was reached.

      Examples:
        # Find what only the model, or only its specification, allows.
        convex compare model.dot spec.mata
        # Compare two patterns.
        convex compare -e 'a+' -e 'a?b?'""";

  @Override
  public Usage usage() {
    return new Usage(
            "compare",
            "INPUT INPUT [--json] [OPTION]...",
            DESCRIPTION,
            FOOTER,
            Flag.FILE.name(),
            List.of(Terminal.JSON))
        .and(InputOptions.flags())
        .and(SearchOptions.LIMITS);
  }

  @Override
  @SuppressWarnings("deprecation") // The library keeps writeUncompared for this command alone.
  public ExitStatus run(Flags flags, Terminal terminal) throws IOException {
    Options options = SearchOptions.watched(flags, terminal);
    InputOptions input = new InputOptions(flags, terminal);
    List<Input> inputs = input.inputs();
    if (inputs.size() != 2) {
      throw flags.misuse("compare takes two inputs, not " + inputs.size());
    }
    List<Diagnostic> warnings = new ArrayList<>();
    List<Document> documents;
    Comparison comparison;
    try {
      Document first = input.load(inputs.get(0), options);
      Document second = input.load(inputs.get(1), options);
      documents = input.timed(options).align(first, second);
      for (Document document : documents) {
        terminal.warn(document.warnings());
        warnings.addAll(document.warnings());
      }
      comparison = documents.get(0).compare(documents.get(1), options);
    } catch (LimitException e) {
      if (flags.has(Terminal.JSON)) {
        terminal.json().writeUncompared(e.limit(), warnings);
      }
      throw e;
    }
    if (flags.has(Terminal.JSON)) {
      terminal.json().write(comparison, warnings);
    } else {
      terminal
          .text()
          .write(
              inputs.get(0).title(),
              documents.get(0),
              inputs.get(1).title(),
              documents.get(1),
              comparison);
    }
    if (comparison.limit().orElse(null) == Limit.INTERRUPTED) {
      return ExitStatus.INTERRUPTED;
    }
    return ExitStatus.of(comparison.verdict());
  }
}
