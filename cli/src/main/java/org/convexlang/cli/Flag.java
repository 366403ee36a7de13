package org.convexlang.cli;

import java.util.List;

/**
 * One option of a command. Both readers of the command line, and the help, work from this.
 *
 * @param names its spellings, of which the last is the one that {@link Flags} knows it by
 * @param label stands for its value in the help
 */
record Flag(Use use, List<String> names, String label, String description) {
  /** Stands for the arguments that belong to no option. */
  static final Flag FILE =
      new Flag(
          Use.INPUT, List.of("FILE"), "FILE", "Read this file. The name - means standard input.");

  enum Use {
    /** Takes no value. */
    SWITCH,
    /** Takes a value, once. */
    SINGLE,
    /** May be repeated, with one value each time. */
    REPEATED,
    /**
     * Like {@link #REPEATED}, but the value may look like an option, and keeps its place among the
     * files.
     */
    INPUT
  }

  /** Declares an option from its line in the help, such as {@code -p --property PROPERTY}. */
  static Flag of(Use use, String synopsis, String description) {
    List<String> words = List.of(synopsis.split(" "));
    int last = words.size() - 1;
    return use == Use.SWITCH
        ? new Flag(use, words, "", description)
        : new Flag(use, words.subList(0, last), words.get(last), description);
  }

  static Flag single(String synopsis, String description) {
    return of(Use.SINGLE, synopsis, description);
  }

  /** Returns the same option, with the help that one command gives it. */
  Flag meaning(String help) {
    return new Flag(use, names, label, help);
  }

  Flag repeated() {
    return new Flag(Use.REPEATED, names, label, description);
  }

  String name() {
    return names.get(names.size() - 1);
  }
}
