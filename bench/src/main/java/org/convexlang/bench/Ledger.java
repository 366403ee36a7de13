package org.convexlang.bench;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.convexlang.bench.contender.Contender;
import org.convexlang.bench.measure.Probe;
import org.convexlang.bench.measure.Row;
import org.convexlang.bench.measure.Timing;
import org.convexlang.bench.measure.Warm;
import org.convexlang.bench.workload.Acceptor;
import org.convexlang.bench.workload.MadeUp;
import org.convexlang.bench.workload.Workload;

/** Takes a section's measurements, unless they are on file or outside the plan, and files them. */
final class Ledger {
  private static final double PATIENCE = 120;

  private final String section;
  private final Recording recording;
  private final Map<String, Integer> states = new HashMap<>();

  /** Something to time. */
  interface Measurement {
    Timing take() throws IOException, InterruptedException;
  }

  Ledger(String section, Recording recording) {
    this.section = section;
    this.recording = recording;
  }

  Protocol plan() {
    return recording.plan();
  }

  /** Returns the seconds after which any contender is stopped, wherever Convex races a peer. */
  double cutOff() {
    return recording.cutOff();
  }

  /** Returns the seconds for a run that is in no race, and so is meant to reach its end. */
  double patience() {
    return Math.max(PATIENCE, cutOff());
  }

  Optional<Timing> measure(String id, String contender, String method, Measurement measurement)
      throws IOException, InterruptedException {
    Optional<Timing> known =
        recording.results().find(section, id, contender, method).map(Row::outcome);
    if (!recording.selects(section, id, contender) || known.isPresent()) {
      return known;
    }
    Timing outcome = measurement.take();
    double load = ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage();
    recording.add(
        new Row(
            section,
            id,
            contender,
            method,
            plan().seed(),
            states.getOrDefault(id, 0),
            outcome,
            load));
    System.err.printf(
        Locale.ROOT,
        "%-9s %-42s %-18s %-7s %s%n",
        section,
        id,
        contender,
        method,
        outcome.describe());
    return Optional.of(outcome);
  }

  /** Times a first run in a new JVM. */
  Optional<Timing> cold(Workload workload, Contender contender, double cutOff)
      throws IOException, InterruptedException {
    return measure(
        workload.id(),
        contender.label(),
        Row.COLD,
        () -> {
          if (contender == Contender.CONVEX && MadeUp.generate(workload).isEmpty()) {
            states.put(
                workload.id(), workload.generate().stream().mapToInt(Acceptor::states).sum());
          }
          return Probe.measure(contender, workload, cutOff);
        });
  }

  /** Times a first run, and then, unless that was slow, runs under JMH. */
  void coldAndWarm(Workload workload, Contender contender, double cutOff)
      throws IOException, InterruptedException {
    Timing cold = cold(workload, contender, cutOff).filter(Warm::matters).orElse(null);
    if (cold != null) {
      measure(
          workload.id(),
          contender.label(),
          Row.WARM,
          () -> Warm.measure(contender, workload, cold));
    }
  }

  /** Times one way within so many seconds. */
  interface Attempt {
    Timing take(Contender way, double cutOff) throws IOException, InterruptedException;
  }

  /** Times each way of a peer. A later way is stopped once it has lost to an earlier one. */
  void ways(String id, List<Contender> ways, String method, double cutOff, Attempt attempt)
      throws IOException, InterruptedException {
    double best = cutOff;
    for (Contender way : ways) {
      double allowed = best;
      Timing outcome =
          measure(
                  id,
                  way.label(),
                  method,
                  () -> {
                    Timing timing = attempt.take(way, allowed);
                    return timing.status() == Timing.Status.CUT_OFF && allowed < cutOff
                        ? Timing.unanswered(Timing.Status.SLOWER, allowed)
                        : timing;
                  })
              .orElse(null);
      if (outcome != null && outcome.isAnswered()) {
        // The margin is for the time that a JVM takes to report and end.
        best = Math.min(best, outcome.seconds() + 0.1);
      }
    }
  }
}
