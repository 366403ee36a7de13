package org.convexlang.bench;

import java.util.Optional;
import org.convexlang.bench.measure.Timing;

/** Tables, and the generated part of a page. */
final class Markdown {
  static final String BEGIN = "<!-- bench/run: begin -->";
  static final String END = "<!-- bench/run: end -->";
  static final String NOT_MEASURED = "not measured";

  private Markdown() {}

  /** Returns the page with this text between its markers. */
  static String between(String page, String text) {
    int begin = page.indexOf(BEGIN);
    int end = page.indexOf(END);
    if (begin < 0 || end < begin) {
      throw new IllegalArgumentException("the page needs " + BEGIN + " and then " + END);
    }
    return page.substring(0, begin) + BEGIN + "\n\n" + text + "\n" + page.substring(end);
  }

  static String header(String... titles) {
    return line(titles) + "|" + " --- |".repeat(titles.length) + "\n";
  }

  static String line(String... cells) {
    return "| " + String.join(" | ", cells) + " |\n";
  }

  static String code(String text) {
    return "`" + text + "`";
  }

  static String time(Optional<Timing> timing) {
    return timing.map(Timing::describe).orElse(NOT_MEASURED);
  }

  static String times(double ratio) {
    return Timing.figure(ratio) + " ×";
  }

  /** Returns a time, and how many times it is that of a base, which goes by these words. */
  static String beside(Optional<Timing> timing, Optional<Timing> base, String what) {
    return time(timing)
        + new Lead(base, timing)
            .ratio().stream()
                .mapToObj(ratio -> " (" + times(ratio) + " " + what + ")")
                .findAny()
                .orElse("");
  }
}
