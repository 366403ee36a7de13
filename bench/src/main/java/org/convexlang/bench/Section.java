package org.convexlang.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.convexlang.bench.workload.Workload;

/** A part of the benchmark: its workloads, and how long a contender may take on one. */
enum Section {
  TEN(60),
  PROCESS(60),
  OTHERS(10),
  SWEEP(3),
  GROWTH(60),
  DICTIONARY(60),
  STARTUP(60),
  ENGINES(10);

  final double cutOff;

  Section(double cutOff) {
    this.cutOff = cutOff;
  }

  String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  List<Workload> workloads(boolean smoke, long seed) {
    List<Workload> workloads = new ArrayList<>();
    for (String entry : (smoke ? smoke() : full()).split("\\s+", -1)) {
      if (!entry.isEmpty()) {
        String[] parts = entry.split("[@,]", -1);
        for (int i = 1; i < parts.length; i++) {
          workloads.add(Workload.parse(parts[0] + "@" + parts[i], seed));
        }
      }
    }
    return workloads;
  }

  /** Returns the workloads in groups that differ in size alone, smallest first. */
  List<List<Workload>> families(boolean smoke, long seed) {
    return List.copyOf(
        workloads(smoke, seed).stream()
            .collect(Collectors.groupingBy(Workload::name, LinkedHashMap::new, Collectors.toList()))
            .values());
  }

  private String full() {
    return switch (this) {
      case TEN, PROCESS ->
          """
          suffix-convex.long-witness@100 suffix-free.long-witness@1000
          prefix-convex.random@500000 factor-convex.random@5000
          factor-convex.contiguous@1500 factor-convex.box@40
          subword-convex.box@40 subword-convex.scattered@14
          factor-free.block-code@20000 subword-free.block-code@2000
          """;
      case OTHERS ->
          """
          prefix-closed.words@100000 suffix-convex.words@100000 prefix-closed.holding@100000
          all.regexes@100 factor-free.explosive@40 suffix-convex.explosive@14,40
          """;
      case SWEEP ->
          """
          suffix-convex.long-witness@10,22,46,100 factor-convex.box@4,10,20,40
          prefix-convex.random@500,5000,50000,500000 factor-free.block-code@20,200,2000,20000
          """;
      case GROWTH ->
          """
          prefix-convex.random@125500,1255000 prefix-closed.random@125500,1255000
          prefix-free.random@125500,1255000 converse-prefix-closed.random@125500,1255000
          prefix-convex.holding@100000,1000000 prefix-closed.holding@100000,1000000
          prefix-free.holding@100000,1000000 converse-prefix-closed.holding@100000,1000000
          """;
      case DICTIONARY -> "all.dictionary@1";
      case STARTUP -> "";
      case ENGINES -> "suffix-free.long-witness@10,32,70,100,320,1000";
    };
  }

  private String smoke() {
    return switch (this) {
      case TEN, PROCESS -> "subword-free.block-code@3";
      case OTHERS -> "prefix-closed.words@100";
      case SWEEP -> "factor-convex.box@2,4";
      case GROWTH -> "prefix-convex.holding@1000,10000";
      case DICTIONARY, STARTUP -> "";
      case ENGINES -> "suffix-free.long-witness@10";
    };
  }
}
