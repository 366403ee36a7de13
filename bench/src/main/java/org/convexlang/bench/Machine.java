package org.convexlang.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.convexlang.bench.measure.Row;

/** The conditions of a run, in words. */
final class Machine {
  private Machine() {}

  static String describe(List<Row> rows) {
    DoubleSummaryStatistics load = rows.stream().mapToDouble(Row::load).summaryStatistics();
    return String.format(
        Locale.ROOT,
        "Measured on %s, %d cores, %.0f GiB, %s, %s %s, with seed %d.%nThe load average was %.1f in the mean, and %.1f at most.",
        processor(),
        Runtime.getRuntime().availableProcessors(),
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize()
            / (double) (1L << 30),
        System.getProperty("os.name"),
        System.getProperty("java.vm.name"),
        System.getProperty("java.version"),
        rows.isEmpty() ? 0 : rows.get(0).seed(),
        load.getAverage(),
        load.getMax());
  }

  private static String processor() {
    String architecture = System.getProperty("os.arch");
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(architecture);
    } catch (IOException e) {
      return architecture;
    }
  }
}
