package org.convexlang.bench;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.convexlang.bench.contender.Contender;
import org.convexlang.bench.workload.Workload;

/**
 * What a run measures.
 *
 * @param only names of sections, contenders and workloads. Names of one sort are alternatives, and
 *     a sort with no name is not narrowed.
 */
record Plan(boolean smoke, long seed, List<String> only) {
  static final String HELLO = "hello";

  Plan {
    for (String name : only) {
      if (!isSection(name) && !isContender(name) && !isWorkload(name)) {
        throw new IllegalArgumentException("'" + name + "' is no section, contender or workload");
      }
    }
  }

  List<Workload> workloads(Section section) {
    return section.workloads(smoke, seed);
  }

  boolean includes(String section, String workload, String contender) {
    return passes(Plan::isSection, section::equals)
        && passes(Plan::isContender, contender::startsWith)
        && passes(name -> !isSection(name) && !isContender(name), workload::contains);
  }

  private boolean passes(Predicate<String> sort, Predicate<String> matches) {
    return only.stream().noneMatch(sort) || only.stream().filter(sort).anyMatch(matches);
  }

  private static boolean isSection(String name) {
    return Stream.of(Section.values()).anyMatch(section -> section.label().equals(name));
  }

  private static boolean isContender(String name) {
    return name.equals(HELLO)
        || Stream.of(Contender.values())
            .anyMatch(contender -> (contender.label() + "-").startsWith(name + "-"));
  }

  private static boolean isWorkload(String name) {
    return Stream.of(Section.values())
        .flatMap(section -> section.workloads(false, 0).stream())
        .anyMatch(workload -> workload.id().contains(name));
  }
}
