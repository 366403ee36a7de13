package org.convexlang.io.internal.guards;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.convexlang.Automaton;
import org.convexlang.BlockLanguage;
import org.convexlang.Decision;
import org.convexlang.Language;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.io.internal.text.Text;
import org.junit.jupiter.api.Test;

class ReadingOrderTest {
  private static final int VARIABLES = 10;

  /**
   * Returns the guard that the two variables of each pair agree, where pairs are drawn at random.
   */
  private static int pairsAgree(DecisionDiagrams diagrams, List<String> shuffled) {
    int guard = DecisionDiagrams.TRUE;
    for (int at = 0; at < shuffled.size(); at += 2) {
      int one = diagrams.variable(shuffled.get(at));
      int other = diagrams.variable(shuffled.get(at + 1));
      int agree = diagrams.or(diagrams.and(one, other), diagrams.not(diagrams.or(one, other)));
      guard = diagrams.and(guard, agree);
    }
    return guard;
  }

  @Test
  void anotherOrderGivesTheAnswersOfEveryAssignmentListed() throws Exception {
    Random random = new Random(5);
    List<String> names = IntStream.range(0, VARIABLES).mapToObj(each -> "x" + each).toList();
    Text text = Text.decode("a", "a".getBytes(UTF_8), null);
    int reordered = 0;
    for (int sample = 0; sample < 20; sample++) {
      GuardedMoves moves = GuardedMoves.over(Variables.declared(names), text, 1);
      Automaton.Builder builder = Automaton.builder();
      IntStream.range(0, 3).forEach(state -> builder.addState());
      for (int state = 0; state < 3; state++) {
        List<String> shuffled = new ArrayList<>(names);
        Collections.shuffle(shuffled, random);
        int guard = pairsAgree(moves.diagrams, shuffled);
        moves.add(state, guard, (state + 1) % 3);
        moves.add(state, moves.diagrams.not(guard), random.nextInt(3));
      }
      Automaton states = builder.initial(0).accepting(1 + random.nextInt(2)).build();
      int[] order = ReadingOrder.of(moves.diagrams, VARIABLES, moves.diagramsByState(3));
      reordered += Arrays.equals(order, ReadingOrder.asGiven(VARIABLES)) ? 0 : 1;

      Language listed = ListedLetters.of(List.of(moves)).language(states, moves);
      BlockLanguage blocks = BitByBit.languages(List.of(states), List.of(moves)).get(0);
      for (Decision found : blocks.decideAll(Property.all(), Options.defaults())) {
        Decision expected = listed.decide(found.property());
        assertThat(found.finiteness()).isEqualTo(expected.finiteness());
        if (!expected.holds()) {
          assertThat(found.witness().orElseThrow().w().length())
              .isEqualTo(expected.witness().orElseThrow().w().length());
          assertThat(listed.contains(found.witness().orElseThrow().w()))
              .isEqualTo(listed.contains(expected.witness().orElseThrow().w()));
        }
      }
    }
    assertThat(reordered).isGreaterThan(10);
  }
}
