package org.convexlang.internal.automata;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.convexlang.Options;
import org.convexlang.internal.limit.Budget;
import org.junit.jupiter.api.Test;

class SubwordClosureTest {
  @Test
  void theClosureIsTheMinimalDfaOfTheAutomatonInWhichAnyArcMayBeSkipped() {
    Random random = new Random(8);
    Budget budget = Budget.start(Options.defaults());
    for (int i = 0; i < 3000; i++) {
      int states = 1 + random.nextInt(14);
      Nfa.Builder plain = new Nfa.Builder(3);
      Nfa.Builder skipping = new Nfa.Builder(3);
      for (int state = 0; state < states; state++) {
        for (int arcs = random.nextInt(4); arcs > 0; arcs--) {
          int letter = random.nextInt(3);
          int target = Math.max(0, Math.min(states - 1, state + random.nextInt(6) - 1));
          plain.arc(letter, target);
          skipping.arc(letter, target).arc(Nfa.EPSILON, target);
        }
        boolean accepts = random.nextInt(3) == 0;
        plain.endState(accepts);
        skipping.endState(accepts);
      }
      assertThat(table(SubwordClosure.of(plain.build(), budget)))
          .isEqualTo(table(Determinisation.minimalDfa(skipping.build(), budget)));
    }
  }

  private static int[] table(Nfa dfa) {
    return IntStream.range(0, dfa.stateCount())
        .flatMap(
            s ->
                IntStream.of(
                    dfa.isAccepting(s) ? 1 : 0, dfa.step(s, 0), dfa.step(s, 1), dfa.step(s, 2)))
        .toArray();
  }
}
