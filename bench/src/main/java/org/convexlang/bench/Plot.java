package org.convexlang.bench;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.convexlang.bench.measure.Outcome;
import org.convexlang.bench.measure.Results;
import org.convexlang.bench.measure.Row;
import org.convexlang.bench.workload.Workload;

/** Time against states on logarithmic axes, as SVG: a panel for each family of the sweep. */
final class Plot {
  private static final int PANEL_WIDTH = 440;
  private static final int PANEL_HEIGHT = 320;
  private static final int LEGEND_HEIGHT = 40;
  private static final int LEFT = 70;
  private static final int RIGHT = 400;
  private static final int TOP = 35;
  private static final int BOTTOM = 270;

  /** Dashes tell the lines apart where colours do not. */
  private record Series(String contender, String title, String colour, String dashes) {}

  private static final List<Series> SERIES =
      List.of(
          new Series("convex", "Convex", "#0072b2", "none"),
          new Series("lucene", "Lucene", "#d55e00", "8 3"),
          new Series("brics", "dk.brics", "#009e73", "2 3"),
          new Series("paper", "Paper's product", "#666666", "8 3 2 3"));

  /** Maps the powers of ten from low to high onto the pixels from start to end. */
  private record Axis(int low, int high, int start, int end) {
    static Axis spanning(DoubleSummaryStatistics values, int start, int end) {
      int low = (int) Math.floor(Math.log10(values.getMin()));
      return new Axis(low, (int) Math.floor(Math.log10(values.getMax())) + 1, start, end);
    }

    double at(double value) {
      return start + (end - start) * (Math.log10(value) - low) / (high - low);
    }
  }

  private final StringBuilder svg = new StringBuilder();

  private Plot() {}

  static String draw(Plan plan, Results results) {
    List<List<Workload>> families = Section.SWEEP.families(plan.smoke(), plan.seed());
    Plot plot = new Plot();
    plot.add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='13'>",
        2 * PANEL_WIDTH, LEGEND_HEIGHT + (families.size() + 1) / 2 * PANEL_HEIGHT);
    plot.add("<rect width='100%%' height='100%%' fill='white'/>");
    plot.legend();
    for (int i = 0; i < families.size(); i++) {
      plot.add(
          "<g transform='translate(%d %d)'>",
          i % 2 * PANEL_WIDTH, LEGEND_HEIGHT + i / 2 * PANEL_HEIGHT);
      plot.panel(families.get(i), results);
      plot.add("</g>");
    }
    plot.add("</svg>");
    return plot.svg.toString();
  }

  private void legend() {
    int x = LEFT;
    for (Series series : SERIES) {
      line(series, x + ",20 " + (x + 36) + ",20");
      text(x + 42, 24, "start", series.title());
      x += 75 + 8 * series.title().length();
    }
    add("<circle cx='%d' cy='20' r='4' fill='white' stroke='black'/>", x);
    text(x + 10, 24, "start", "no answer in time");
  }

  private void panel(List<Workload> sizes, Results results) {
    List<List<Row>> lines = new ArrayList<>();
    for (Series series : SERIES) {
      lines.add(
          sizes.stream()
              .flatMap(
                  size ->
                      results
                          .best(
                              Section.SWEEP.label(),
                              size.id(),
                              name -> name.startsWith(series.contender()))
                          .stream())
              .toList());
    }
    List<Row> all = lines.stream().flatMap(List::stream).toList();
    if (all.isEmpty()) {
      return;
    }
    Axis x = Axis.spanning(all.stream().mapToDouble(Row::states).summaryStatistics(), LEFT, RIGHT);
    Axis y =
        Axis.spanning(
            all.stream().mapToDouble(row -> row.outcome().seconds()).summaryStatistics(),
            BOTTOM,
            TOP);
    text(
        (LEFT + RIGHT) / 2.0,
        TOP - 12,
        "middle",
        "<tspan font-weight='bold'>" + sizes.get(0).name() + "</tspan>");
    grid(x, y);
    for (int i = 0; i < SERIES.size(); i++) {
      Series series = SERIES.get(i);
      line(
          series,
          lines.get(i).stream()
              .map(
                  row ->
                      String.format(
                          Locale.ROOT,
                          "%.1f,%.1f",
                          x.at(row.states()),
                          y.at(row.outcome().seconds())))
              .collect(Collectors.joining(" ")));
      for (Row row : lines.get(i)) {
        add(
            "<circle cx='%.1f' cy='%.1f' r='4' fill='%s' stroke='%s'/>",
            x.at(row.states()),
            y.at(row.outcome().seconds()),
            row.outcome().isDone() ? series.colour() : "white",
            series.colour());
      }
    }
  }

  private void grid(Axis x, Axis y) {
    for (int power = x.low(); power <= x.high(); power++) {
      double states = Math.pow(10, power);
      add("<path d='M%.1f %dV%d' stroke='#dddddd'/>", x.at(states), TOP, BOTTOM);
      text(x.at(states), BOTTOM + 18, "middle", String.format(Locale.ROOT, "%,.0f", states));
    }
    for (int power = y.low(); power <= y.high(); power++) {
      double seconds = Math.pow(10, power);
      add("<path d='M%d %.1fH%d' stroke='#dddddd'/>", LEFT, y.at(seconds), RIGHT);
      text(LEFT - 6, y.at(seconds) + 4, "end", Outcome.time(seconds));
    }
    text((LEFT + RIGHT) / 2.0, BOTTOM + 36, "middle", "states");
  }

  private void line(Series series, String points) {
    add(
        "<polyline points='%s' fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s'/>",
        points, series.colour(), series.dashes());
  }

  private void text(double x, double y, String anchor, String content) {
    add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, content);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
