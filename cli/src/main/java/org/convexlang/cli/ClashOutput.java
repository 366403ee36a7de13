package org.convexlang.cli;

import java.io.IOException;
import java.util.Optional;
import org.convexlang.Limit;
import org.convexlang.Options;
import org.convexlang.io.ClashAudit;
import org.convexlang.io.Diagnostic;
import org.convexlang.io.SarifReport;
import org.convexlang.io.TextReport;
import org.jspecify.annotations.Nullable;

/** Prints the outcome for each input of {@code convex clashes}, in the form that was asked for. */
final class ClashOutput {
  enum Form {
    TEXT,
    JSON,
    LINES,
    SARIF
  }

  static final Flag TO =
      Flag.single(
          "--to FORM",
          "Print the results as text (the default), json, lines or sarif. With lines,"
              + " they look like the warnings of a compiler. With sarif, all inputs share one"
              + " log.");

  private final Terminal terminal;
  private final Form form;

  // These two know what they have written, so each serves all inputs. They are made when needed.
  private @Nullable TextReport text;
  private @Nullable SarifReport sarif;

  ClashOutput(Flags flags, Terminal terminal) {
    this.terminal = terminal;
    form = flags.choice(TO, Form.values(), flags.has(Terminal.JSON) ? Form.JSON : Form.TEXT);
    if (flags.has(Terminal.JSON) && form != Form.JSON) {
      throw flags.misuse("--json and --to " + flags.value(TO) + " ask for different outputs");
    }
  }

  /** Prints what is left to report about an input, and returns the status that this calls for. */
  ExitStatus write(Input input, ClashAudit audit, Options options) throws IOException {
    Optional<Limit> limit =
        switch (form) {
          case TEXT -> text().write(input.title(), audit, options);
          case JSON -> terminal.json().write(input.argument(), audit, options);
          case LINES -> terminal.lines().write(audit, options);
          case SARIF -> sarif().write(audit, options);
        };
    return limit.orElse(null) == Limit.INTERRUPTED
        ? ExitStatus.INTERRUPTED
        : ExitStatus.of(audit.verdict());
  }

  /** Says why one of several inputs has no results. */
  void writeError(Input input, Diagnostic error) throws IOException {
    terminal.complain(FlagHints.of(error));
    if (form == Form.JSON) {
      terminal.json().writeError(input.argument(), FlagHints.of(error));
    }
    logError(error);
  }

  /** Puts an error in the log, if that is the form. A build expects a log whatever happens. */
  void logError(Diagnostic error) throws IOException {
    if (form == Form.SARIF) {
      sarif().writeError(error);
    }
  }

  /** Tells a program that a limit kept an input from being read, and returns that for people. */
  @SuppressWarnings("deprecation") // The library keeps writeUnread for this command alone.
  Diagnostic writeUnread(Input input, Limit limit) throws IOException {
    if (form == Form.JSON) {
      terminal.json().writeUnread(input.argument(), limit);
    }
    Diagnostic remark = Diagnostic.of(input.name(), "not checked: " + text().describe(limit));
    logError(remark);
    return remark;
  }

  /** Ends the output, after the last input. */
  void finish() throws IOException {
    if (form == Form.SARIF) {
      sarif().finish();
    }
  }

  private TextReport text() {
    if (text == null) {
      text = terminal.text();
    }
    return text;
  }

  private SarifReport sarif() {
    if (sarif == null) {
      sarif = terminal.sarif();
    }
    return sarif;
  }
}
