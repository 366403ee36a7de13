package org.convexlang.cli;

import static org.convexlang.cli.Run.run;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
  private static final int VARIABLES = 13;

  @TempDir Path folder;

  @Test
  void takesFilesAndPatternsInTheOrderGiven() {
    assertEquals(
        new Run(1, "{\"relation\": \"subset\", \"onlySecond\": [\"b\"]}\n", ""),
        run("a\n", "compare --json --format words - -e a|b"));
    assertEquals(
        new Run(1, "{\"relation\": \"superset\", \"onlyFirst\": [\"b\"]}\n", ""),
        run("a\n", "compare --json --format words -e a|b -"));
    assertEquals(0, run("compare -e (a|b)* -e (a*b*)*").status());
  }

  @Test
  void refusesBadInput() {
    assertTrue(run("compare -e a").err().contains("two inputs, not 1"));
    assertEquals(2, run("compare -e a -e (").status());
    String wide = "@NFA-bits\n%Alphabet a b c d e f g h i j k\n%Initial p\n%Final q\np a q\n";
    Run mixed = run(wide, "compare - -e a");
    assertEquals(2, mixed.status());
    assertTrue(mixed.err().contains("another automaton that has guards"), mixed.err());
  }

  @Test
  void isUnknownPastTheTimeout() {
    Run late = run("compare --json --timeout 0.000000001 -e a -e b");
    assertEquals(3, late.status());
    assertEquals("{\"relation\": \"unknown\", \"limit\": \"time\"}\n", late.out());
  }

  @Test
  void sharesVariablesByNameAsBruteForceDoes() throws IOException {
    Random random = new Random(14);
    Set<String> seen = new HashSet<>();
    for (int round = 0; round < 300; round++) {
      BitSet first = section(random, folder.resolve("first.mata"));
      BitSet second = section(random, folder.resolve("second.mata"));
      BitSet both = (BitSet) first.clone();
      both.and(second);
      String expected =
          both.equals(first)
              ? both.equals(second) ? "equal" : "subset"
              : both.equals(second) ? "superset" : "incomparable";
      String out =
          run(
                  System.in,
                  "compare",
                  "--json",
                  folder.resolve("first.mata").toString(),
                  folder.resolve("second.mata").toString())
              .out();
      assertTrue(out.startsWith("{\"relation\": \"" + expected + "\""), round + ": " + out);
      seen.add(expected + out.contains("one symbol stands for"));
    }
    assertEquals(8, seen.size(), "each relation, with merged letters and without: " + seen);
  }

  /** Writes a section whose words have one letter, and returns the assignments that it accepts. */
  private static BitSet section(Random random, Path file) throws IOException {
    StringBuilder text = new StringBuilder("@NFA-bits\n%Initial p\n%Final r\nq () r\n");
    if (random.nextInt(3) == 0) {
      text.append("%Alphabet a3 a4 a5 a6 a7 a8 a9 a10 a11 a12\n");
    }
    BitSet accepted = new BitSet();
    for (int moves = 1 + random.nextInt(3); moves > 0; moves--) {
      StringJoiner label = new StringJoiner(" & ", "p (", ") q\n");
      int ones = 0;
      int zeros = 0;
      for (int literals = 1 + random.nextInt(2); literals > 0; literals--) {
        int variable = random.nextInt(random.nextInt(4) == 0 ? VARIABLES : 2);
        boolean isSet = random.nextBoolean();
        label.add((isSet ? "a" : "!a") + variable);
        ones |= isSet ? 1 << variable : 0;
        zeros |= isSet ? 0 : 1 << variable;
      }
      text.append(label);
      for (int bits = 0; bits < 1 << VARIABLES; bits++) {
        if ((bits & ones) == ones && (bits & zeros) == 0) {
          accepted.set(bits);
        }
      }
    }
    Files.writeString(file, text);
    return accepted;
  }

  @Test
  void theEmptyWordIsAddedToBothInputs() {
    assertEquals(1, run("compare -e a* -e a+").status());
    assertEquals(new Run(0, "", ""), withoutOutput(run("compare --with-empty -e a* -e a+")));
    assertEquals(0, run("a\n", "compare --with-empty - -e a?").status());
  }

  private static Run withoutOutput(Run run) {
    return new Run(run.status(), "", run.err());
  }
}
