package org.convexlang.bench;

import com.google.common.base.Splitter;
import java.util.Optional;
import org.convexlang.bench.measure.Timing;

/** Tables, and the generated part of a page. */
final class Markdown {
  static final String BEGIN = "<!-- bench/run: begin -->";
  static final String END = "<!-- bench/run: end -->";
  static final String NOT_MEASURED = "not measured";

  private Markdown() {}

  /** Returns a page that has one generated part, with this text as that part. */
  static String between(String page, String text) {
    return between(page, "begin", text);
  }

  /** Returns the page with this text between the marker of this name and the next end. */
  static String between(String page, String name, String text) {
    String marker = BEGIN.replace("begin", name);
    int begin = page.indexOf(marker);
    int end = page.indexOf(END, begin);
    if (begin < 0 || end < 0) {
      throw new IllegalArgumentException("the page needs " + marker + " and then " + END);
    }
    return page.substring(0, begin) + marker + "\n\n" + text + "\n" + page.substring(end);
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

  /** Returns how many clashes a search counted, by all of its tests together. */
  static String clashes(Optional<Timing> timing) {
    return timing
        .filter(Timing::isCount)
        .map(counted -> Splitter.on(" + ").splitToStream(counted.verdicts()))
        .map(counts -> Chart.count(counts.mapToDouble(Double::parseDouble).sum()))
        .orElse("–");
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
