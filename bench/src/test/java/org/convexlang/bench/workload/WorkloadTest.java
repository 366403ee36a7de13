package org.convexlang.bench.workload;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class WorkloadTest {
  private static String text(String id, long seed) {
    return Workload.parse(id, seed).generate().stream()
        .map(Acceptor::toAtt)
        .collect(Collectors.joining());
  }

  @Test
  void aSeedDecidesARandomWorkload() {
    for (String family :
        List.of(
            "random@200",
            "holding@20",
            "contiguous@5",
            "scattered@6",
            "block-code@5",
            "words@50",
            "regexes@5")) {
      String id = "prefix-convex." + family;
      assertThat(text(id, 1)).isEqualTo(text(id, 1)).isNotEqualTo(text(id, 2));
    }
  }

  @Test
  void fixedFamiliesHaveTheirKnownSizes() {
    Map.of(
            "suffix-convex.long-witness@100",
            304,
            "suffix-free.long-witness@1000",
            2004,
            "factor-convex.box@40",
            1681,
            "factor-free.explosive@40",
            41)
        .forEach(
            (id, states) ->
                assertThat(Workload.parse(id, 0).generate().get(0).states()).isEqualTo(states));
  }
}
