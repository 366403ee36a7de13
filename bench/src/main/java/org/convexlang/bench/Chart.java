package org.convexlang.bench;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** An SVG picture of lines: several panels with logarithmic axes, or one with linear ones. */
final class Chart {
  private static final int PANEL_WIDTH = 440;
  private static final int PANEL_HEIGHT = 320;

  private static final int LEGEND_HEIGHT = 40;
  private static final int LEFT = 70;
  private static final int RIGHT = 400;
  private static final int WIDE_RIGHT = 640;
  private static final int TOP = 35;
  private static final int BOTTOM = 270;

  /** Dashes tell the lines apart where colours do not. */
  private static final List<String> DASHES = List.of("none", "8 3", "2 3", "8 3 2 3");

  private static final List<String> COLOURS = List.of("#0072b2", "#d55e00", "#009e73", "#666666");

  record Point(double x, double y) {}

  /** One line for each name in the legend, and what the horizontal axis counts. */
  record Panel(String title, String across, List<List<Point>> lines) {}

  /** Maps the values from the first tick to the last onto the pixels from start to end. */
  private record Axis(List<Double> ticks, DoubleUnaryOperator scale, int start, int end) {
    static Axis logarithmic(DoubleSummaryStatistics values, int start, int end) {
      int low = (int) Math.floor(Math.log10(values.getMin()));
      int high = (int) Math.floor(Math.log10(values.getMax())) + 1;
      List<Double> ticks =
          IntStream.rangeClosed(low, high).mapToObj(power -> Math.pow(10, power)).toList();
      return new Axis(ticks, Math::log10, start, end);
    }

    static Axis linear(double most, int start, int end) {
      double step = Math.max(1, Math.pow(10, Math.ceil(Math.log10(most)) - 1));
      List<Double> ticks =
          IntStream.rangeClosed(0, (int) Math.ceil(most / step))
              .mapToObj(tick -> tick * step)
              .toList();
      return new Axis(ticks, DoubleUnaryOperator.identity(), start, end);
    }

    double at(double value) {
      double low = scale.applyAsDouble(ticks.get(0));
      double high = scale.applyAsDouble(ticks.get(ticks.size() - 1));
      return start + (end - start) * (scale.applyAsDouble(value) - low) / (high - low);
    }
  }

  private final StringBuilder svg = new StringBuilder();

  private Chart(List<String> legend, int width, int rows) {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-family='sans-serif' font-size='13'>",
        width, LEGEND_HEIGHT + rows * PANEL_HEIGHT);
    add("<rect width='100%%' height='100%%' fill='white'/>");
    legend(legend);
  }

  /** Draws one wide panel, whose axes run from 0 to a corner at least. */
  static String drawLinear(List<String> legend, Panel panel, Point corner) {
    Chart chart = new Chart(legend, WIDE_RIGHT + PANEL_WIDTH - RIGHT, 1);
    chart.add("<g transform='translate(0 %d)'>", LEGEND_HEIGHT);
    chart.lines(
        panel,
        Axis.linear(corner.x(), LEFT, WIDE_RIGHT),
        Axis.linear(corner.y(), BOTTOM, TOP),
        false);
    chart.add("</g>");
    chart.add("</svg>");
    return chart.svg.toString();
  }

  /** Draws the panels two abreast, with logarithmic axes. */
  static String draw(List<String> legend, List<Panel> panels) {
    Chart chart = new Chart(legend, 2 * PANEL_WIDTH, (panels.size() + 1) / 2);
    for (int i = 0; i < panels.size(); i++) {
      chart.add(
          "<g transform='translate(%d %d)'>",
          i % 2 * PANEL_WIDTH, LEGEND_HEIGHT + i / 2 * PANEL_HEIGHT);
      chart.panel(panels.get(i));
      chart.add("</g>");
    }
    chart.add("</svg>");
    return chart.svg.toString();
  }

  static String count(double value) {
    return String.format(Locale.ROOT, "%,.0f", value);
  }

  private void legend(List<String> names) {
    int x = LEFT;
    for (int i = 0; i < names.size(); i++) {
      line(i, x + ",20 " + (x + 36) + ",20");
      text(x + 42, 24, "start", names.get(i));
      x += 75 + 8 * names.get(i).length();
    }
  }

  private void panel(Panel panel) {
    List<Point> all = panel.lines().stream().flatMap(List::stream).toList();
    if (all.isEmpty()) {
      return;
    }
    Axis x = Axis.logarithmic(all.stream().mapToDouble(Point::x).summaryStatistics(), LEFT, RIGHT);
    Axis y = Axis.logarithmic(all.stream().mapToDouble(Point::y).summaryStatistics(), BOTTOM, TOP);
    lines(panel, x, y, true);
  }

  private void lines(Panel panel, Axis x, Axis y, boolean marksPoints) {
    text(
        (x.start() + x.end()) / 2.0,
        TOP - 12,
        "middle",
        "<tspan font-weight='bold'>" + panel.title() + "</tspan>");
    grid(x, y);
    text((x.start() + x.end()) / 2.0, BOTTOM + 36, "middle", panel.across());
    for (int i = 0; i < panel.lines().size(); i++) {
      List<Point> points = panel.lines().get(i);
      line(
          i,
          points.stream()
              .map(
                  point ->
                      String.format(Locale.ROOT, "%.1f,%.1f", x.at(point.x()), y.at(point.y())))
              .collect(Collectors.joining(" ")));
      for (Point point : marksPoints ? points : List.<Point>of()) {
        add(
            "<circle cx='%.1f' cy='%.1f' r='4' fill='%s' stroke='%s'/>",
            x.at(point.x()), y.at(point.y()), COLOURS.get(i), COLOURS.get(i));
      }
    }
  }

  private void grid(Axis x, Axis y) {
    for (double value : x.ticks()) {
      add("<path d='M%.1f %dV%d' stroke='#dddddd'/>", x.at(value), TOP, BOTTOM);
      text(x.at(value), BOTTOM + 18, "middle", count(value));
    }
    for (double value : y.ticks()) {
      add("<path d='M%d %.1fH%d' stroke='#dddddd'/>", LEFT, y.at(value), x.end());
      text(LEFT - 6, y.at(value) + 4, "end", count(value));
    }
  }

  private void line(int series, String points) {
    add(
        "<polyline points='%s' fill='none' stroke='%s' stroke-width='2' stroke-dasharray='%s'/>",
        points, COLOURS.get(series), DASHES.get(series));
  }

  private void text(double x, double y, String anchor, String content) {
    add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, content);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be one more dependency.
  private void add(String format, Object... values) {
    svg.append(String.format(Locale.ROOT, format, values)).append('\n');
  }
}
