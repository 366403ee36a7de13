package org.convexlang.bench;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.convexlang.bench.contender.Peer;
import org.convexlang.bench.measure.Results;
import org.convexlang.bench.measure.Timing;

/** Two times taken by the same method. The baseline is Convex's where the other is a peer's. */
record Lead(Optional<Timing> baseline, Optional<Timing> other) {
  static Lead of(Results results, String section, String id, Peer peer, String method) {
    return new Lead(
        results.best(section, id, "convex", method),
        results.best(section, id, peer.label(), method));
  }

  /** Returns the other time over the baseline, if both answered. */
  OptionalDouble ratio() {
    return other.filter(Timing::isAnswered).isPresent() ? quotient() : OptionalDouble.empty();
  }

  private OptionalDouble quotient() {
    return baseline.filter(Timing::isAnswered).isPresent() && other.isPresent()
        ? OptionalDouble.of(other.get().seconds() / baseline.get().seconds())
        : OptionalDouble.empty();
  }

  boolean isMeasured() {
    return baseline.isPresent() && other.isPresent();
  }

  boolean otherIsFaster() {
    return other.filter(Timing::isAnswered).isPresent()
        && baseline.isPresent()
        && (!baseline.get().isAnswered() || other.get().seconds() < baseline.get().seconds());
  }

  /** Returns the other time and the ratio, which is only a bound if that run was stopped. */
  String describe() {
    String text = Markdown.time(other);
    boolean stopped = other.filter(timing -> timing.status() == Timing.Status.CUT_OFF).isPresent();
    if (ratio().isPresent() || (stopped && quotient().isPresent())) {
      text += " (" + (stopped ? "over " : "") + Markdown.times(quotient().orElseThrow()) + ")";
    }
    return otherIsFaster() ? "**" + text + "**" : text;
  }

  /**
   * Returns a sentence on the geometric mean of the ratios, or nothing if there is none. A run that
   * was stopped has no ratio, and is left out.
   */
  static String mean(Peer peer, List<Lead> leads) {
    DoubleSummaryStatistics logs =
        leads.stream()
            .flatMapToDouble(lead -> lead.ratio().stream())
            .map(Math::log)
            .summaryStatistics();
    return logs.getCount() == 0
        ? ""
        : String.format(
            Locale.ROOT,
            "- %s takes %s times as long as Convex, on the %s that both answer.\n",
            peer.title(),
            Timing.figure(Math.exp(logs.getAverage())),
            logs.getCount() == 1 ? "one question" : logs.getCount() + " questions");
  }
}
