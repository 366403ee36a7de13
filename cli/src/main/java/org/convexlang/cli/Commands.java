package org.convexlang.cli;

import java.util.List;

/** Ties each subcommand to its name. A switch loads only the one in use. */
final class Commands {
  static final List<String> NAMES =
      List.of("check", "witnesses", "export", "report", "repair", "family");

  private Commands() {}

  static Command named(String name) {
    return switch (name) {
      case "check" -> new CheckCommand();
      case "witnesses" -> new WitnessesCommand();
      case "report" -> new ReportCommand();
      case "export" -> new ExportCommand();
      case "repair" -> new RepairCommand();
      case "family" -> new FamilyCommand();
      default -> throw new IllegalArgumentException("no such command: " + name);
    };
  }
}
