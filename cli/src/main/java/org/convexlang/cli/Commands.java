package org.convexlang.cli;

import java.util.List;

/** Ties each subcommand to its name. A switch loads only the one in use. */
final class Commands {
  static final List<String> NAMES = List.of("check", "export", "family");

  private Commands() {}

  static Command named(String name) {
    return switch (name) {
      case "check" -> new CheckCommand();
      case "export" -> new ExportCommand();
      case "family" -> new FamilyCommand();
      default -> throw new IllegalArgumentException("no such command: " + name);
    };
  }
}
