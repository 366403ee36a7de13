package org.convexlang.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.convexlang.Comparison.Containment;
import org.convexlang.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the readers of MONA's output to MONA's own verdicts, on seeded temporal formulas. */
class MonaTest {
  @TempDir Path folder;

  private final Random random = new Random(1997);
  private int positions;

  /** Returns a temporal formula about a position, in MONA's logic. */
  private String formula(String at, int depth, int variables) {
    if (depth == 0) {
      return at + (random.nextBoolean() ? " in P" : " notin P") + random.nextInt(variables);
    }
    String later = "t" + positions++;
    String between = "t" + positions++;
    int rest = depth - 1;
    return switch (random.nextInt(6)) {
      case 0 -> "(%s & %s)".formatted(formula(at, rest, variables), formula(at, rest, variables));
      case 1 -> "(%s | %s)".formatted(formula(at, rest, variables), formula(at, rest, variables));
      case 2 -> "(ex1 %s: %1$s > %s & %s)".formatted(later, at, formula(later, rest, variables));
      case 3 -> "(all1 %s: %1$s >= %s => %s)".formatted(later, at, formula(later, rest, variables));
      case 4 -> "~(" + formula(at, rest, variables) + ")";
      default ->
          "(ex1 %s: %1$s >= %s & %s & all1 %s: %4$s >= %2$s & %4$s < %1$s => %s)"
              .formatted(
                  later,
                  at,
                  formula(later, rest, variables),
                  between,
                  formula(between, rest, variables));
    };
  }

  private String mona(String options, String formula, int variables)
      throws IOException, InterruptedException {
    String names =
        IntStream.range(0, variables).mapToObj(each -> "P" + each).collect(Collectors.joining(","));
    Files.writeString(
        folder.resolve("f.mona"), "m2l-str;\nvar2 " + names + ";\n" + formula + ";\n");
    return Tools.run("mona", folder, "mona -q " + options + " f.mona");
  }

  private boolean implies(String premise, String conclusion, int variables)
      throws IOException, InterruptedException {
    return mona("", "(" + premise + ") => (" + conclusion + ")", variables)
        .contains("Formula is valid");
  }

  /** Compares the automata of two formulas in each of MONA's forms, and returns MONA's verdict. */
  private Containment compare(String first, String second, int variables) throws Exception {
    boolean isWithin = implies(first, second, variables);
    boolean isAbove = implies(second, first, variables);
    Containment expected =
        isWithin
            ? (isAbove ? Containment.EQUAL : Containment.SUBSET)
            : (isAbove ? Containment.SUPERSET : Containment.INCOMPARABLE);
    for (List<String> forms :
        List.of(List.of("-xw", "-xw"), List.of("-gw", "-u -gw"), List.of("-gw", "-u -xw"))) {
      Document one = Samples.read("one", mona(forms.get(0), first, variables));
      Document other = Samples.read("other", mona(forms.get(1), second, variables));
      assertThat(one.compare(other, Options.defaults()).containment())
          .as("%s and %s, by %s", first, second, forms)
          .isEqualTo(expected);
    }
    return expected;
  }

  @Test
  void compareAgreesWithMonaOnWhetherOneFormulaImpliesAnother() throws Exception {
    Set<Containment> seen = EnumSet.noneOf(Containment.class);
    for (int sample = 0; sample < 60; sample++) {
      int variables = 1 + random.nextInt(3);
      String first = formula("0", 1 + random.nextInt(3), variables);
      String other = formula("0", 1 + random.nextInt(2), variables);
      String second = List.of(other, first + " & " + other, first + " | " + other).get(sample % 3);
      seen.add(compare(first, second, variables));
    }
    assertThat(seen)
        .containsExactlyInAnyOrderElementsOf(EnumSet.complementOf(EnumSet.of(Containment.UNKNOWN)));
  }

  /** With each answer declared far from its request, the bits are read in another order. */
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void soItDoesWhereTheAssignmentsAreTooManyToList(boolean isFarApart) throws Exception {
    int variables = 12;
    String responses =
        IntStream.range(0, variables / 2)
            .mapToObj(
                pair ->
                    "(all1 p: p in P%d => ex1 q: q >= p & q in P%d)"
                        .formatted(
                            isFarApart ? pair : 2 * pair, isFarApart ? pair + 6 : 2 * pair + 1))
            .collect(Collectors.joining(" & "));
    assertThat(Samples.read("wide", mona("-xw", responses, variables)).isDecidedBitByBit())
        .isTrue();
    Set<Containment> seen = EnumSet.noneOf(Containment.class);
    for (int sample = 0; sample < 9; sample++) {
      String other = "(" + formula("0", 2, variables) + ")";
      String second =
          List.of(other, responses + " & " + other, responses + " | " + other).get(sample % 3);
      seen.add(compare(responses, second, variables));
    }
    assertThat(seen).contains(Containment.SUBSET, Containment.SUPERSET, Containment.INCOMPARABLE);
  }
}
