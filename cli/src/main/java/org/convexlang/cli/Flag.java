package org.convexlang.cli;

import java.util.List;

/**
 * One option of a command.
 *
 * @param names its spellings, of which the last is the one that {@link Flags} knows it by
 * @param label stands for its value in the help
 */
record Flag(Use use, List<String> names, String label, String description) {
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

  String name() {
    return names.get(names.size() - 1);
  }
}
