package org.convexlang.cli;

import org.jspecify.annotations.Nullable;

/** The arguments make no sense. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String command;
  private final @Nullable String hint;

  /** Takes the command as it is typed, whose help is to be pointed at. */
  UsageException(String command, String message, @Nullable String hint) {
    super(message);
    this.command = command;
    this.hint = hint;
  }

  void explain(Terminal terminal) {
    terminal.complain("convex: " + getMessage());
    if (hint != null) {
      terminal.complain(hint);
    }
    terminal.complain("See '" + command + " --help'.");
  }
}
