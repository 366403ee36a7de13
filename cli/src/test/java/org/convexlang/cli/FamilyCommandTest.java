package org.convexlang.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.convexlang.cli.Run.run;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamilyCommandTest {
  @ParameterizedTest
  @CsvSource({"suffix-free, 3, 14", "prefix-closed, 3 --nfa, 33", "prefix-convex, 4 --to jflap, 7"})
  void whatItPrintsIsCheckedAsItIs(String property, String rest, int length) {
    Run check = run(run("family " + property + " " + rest).out(), "check - --json -p " + property);
    assertThat(check.err()).isEmpty();
    assertThat(check.out().split("\"w\": ")[1].split(",")).hasSize(length);
  }

  @ParameterizedTest
  @CsvSource({
    "prefix-free, a property and a number",
    "prefix-free 1, from 2",
    "free 3, unknown property"
  })
  void badArgumentsAreExplained(String arguments, String message) {
    Run run = run("family " + arguments);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}
