package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.search.Thresholds;
import org.junit.jupiter.api.Test;

/** A narrow search takes runs of states in one step. That must change nothing but the time. */
class CorridorsTest {
  private static final Thresholds AT_ONCE = new Thresholds(0, 20_000, 20_000, 50_000, 1000, 1);

  @Test
  void longPathsAndCyclesGetTheRightAnswersAndJGraphTsWitnesses() {
    Random random = new Random(9);
    for (int i = 0; i < DefinitionsTest.SAMPLES / 2; i++) {
      Sample sample = lassos(random);
      Language language = sample.language();
      Reduction reduction = new Reduction(language.automaton().arcs(), AT_ONCE.subsets());
      List<Property> asked = i % 4 == 0 ? Reference.PROPERTIES : Property.all();
      List<Decision> packed =
          new Batch(reduction, Options.defaults(), AT_ONCE, Budget.start(Options.defaults()))
              .decide(asked);
      new Reference(sample).check(packed);
      assertThat(packed.toString())
          .isEqualTo(
              language.decideAll(asked, Options.defaults().withEngine(Engine.GRAPH)).toString());
    }
  }

  /** Returns a path of b's, from each state of which a path leads on, and mostly back to itself. */
  private static Sample lassos(Random random) {
    int branches = 2 + random.nextInt(2);
    int states = branches;
    List<Sample.Arc> arcs = new ArrayList<>();
    Set<Integer> accepting = new HashSet<>();
    for (int branch = 0; branch < branches; branch++) {
      arcs.add(new Sample.Arc(branch, 'b', Math.min(branch + 1, branches - 1)));
      int first = states;
      int length = 2 + random.nextInt(5);
      for (int i = 0; i < length; i++, states++) {
        char letter = i > 0 && random.nextInt(12) == 0 ? 'b' : 'a';
        arcs.add(new Sample.Arc(i == 0 ? branch : states - 1, letter, states));
      }
      arcs.add(new Sample.Arc(states - 1, 'a', first + random.nextInt(length)));
      accepting.add(first + random.nextInt(length));
      accepting.add(states - 1 - random.nextInt(2));
    }
    arcs.removeIf(arc -> arc.source() == arc.target() && arc.letter() == 'b');
    return new Sample(states, 2, arcs, Set.of(0), accepting);
  }
}
