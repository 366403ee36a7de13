package org.convexlang.internal.route;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ImmutableMap;
import com.google.common.primitives.Ints;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.convexlang.Kind;
import org.convexlang.Options;
import org.convexlang.SymbolSet;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.SourceNfa;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.Patterns;
import org.convexlang.internal.product.ProductSpec;
import org.convexlang.internal.product.Step;
import org.convexlang.internal.product.Track;
import org.convexlang.internal.product.WitnessPath;
import org.junit.jupiter.api.Test;

/** The cycle route trusts these witnesses, so a false one would make it miscount. */
class OneStepWitnessTest {
  private static final int STATES = 4;

  @Test
  void anyWitnessBecomesOneWhoseUIsOneLetterShortOfV() {
    // For each relation, the places of w that only w reads, that v reads too, and that all read.
    Map<Nfa, String> shapes =
        ImmutableMap.of(
            Patterns.PREFIX, "u*v+w+",
            Patterns.SUFFIX, "w+v+u*",
            Patterns.FACTOR, "w*v*u*v*w*",
            Patterns.SUBWORD, "[uvw]*");
    Random random = new Random(1);
    shapes.forEach(
        (relation, shape) -> {
          int shortened = 0;
          while (shortened < 200) {
            String marks = randomMarks(random, Pattern.compile(shape));
            shortened += check(ProductSpec.of(relation, Kind.CONVEX), marks, shape, random) ? 1 : 0;
          }
        });
  }

  /** Returns marks in which v has at least two letters more than u. */
  private static String randomMarks(Random random, Pattern shape) {
    while (true) {
      String marks =
          random
              .ints(3 + random.nextInt(5), 'u', 'x')
              .mapToObj(Character::toString)
              .collect(Collectors.joining());
      if (shape.matcher(marks).matches() && marks.indexOf('v') < marks.lastIndexOf('v')) {
        return marks;
      }
    }
  }

  /** Draws a DFA and a word, and returns false if the marks make no witness of them. */
  private static boolean check(ProductSpec spec, String marks, String shape, Random random) {
    Budget budget = Budget.start(Options.defaults());
    LetteredNfa dfa = randomDfa(random, budget);
    int[] readers = {Track.U, Track.V, Track.W};
    int[] steps =
        marks.chars().map(mark -> Step.of(random.nextInt(2), readers[mark - 'u'])).toArray();
    WitnessPath given = new WitnessPath(steps, dfa.letters());
    if (!isWitness(given, dfa)) {
      return false;
    }
    WitnessPath found = OneStepWitness.of(spec, given, dfa, budget);
    assertThat(isWitness(found, dfa)).as(marks).isTrue();
    assertThat(found.word(Track.W, dfa.letters())).isEqualTo(given.word(Track.W, dfa.letters()));
    assertThat(found.lengths().v()).isEqualTo(found.lengths().u() + 1);
    String foundMarks =
        IntStream.range(0, steps.length)
            .mapToObj(place -> Character.toString('u' + Ints.indexOf(readers, found.reader(place))))
            .collect(Collectors.joining());
    assertThat(foundMarks).as(marks).matches(shape);
    return true;
  }

  private static boolean isWitness(WitnessPath path, LetteredNfa dfa) {
    return accepts(path, Track.U, dfa)
        && !accepts(path, Track.V, dfa)
        && accepts(path, Track.W, dfa);
  }

  private static boolean accepts(WitnessPath path, int track, LetteredNfa dfa) {
    int state = Nfa.START;
    for (int letter : path.word(track, dfa.letters())) {
      state = dfa.nfa().step(state, letter);
    }
    return dfa.nfa().isAccepting(state);
  }

  private static LetteredNfa randomDfa(Random random, Budget budget) {
    int[] arcs =
        IntStream.range(0, 2 * STATES)
            .flatMap(arc -> IntStream.of(arc / 2, arc % 2, random.nextInt(STATES)))
            .toArray();
    BitSet initial = BitSet.valueOf(new long[] {1});
    BitSet accepting = BitSet.valueOf(new long[] {random.nextInt(1 << STATES)});
    List<SymbolSet> labels = List.of(SymbolSet.of("a"), SymbolSet.of("b"));
    return LetteredNfa.of(new SourceNfa(STATES, arcs, labels, initial, accepting), budget);
  }
}
