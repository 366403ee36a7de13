package org.convexlang.internal.product;

import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.convexlang.SymbolSet;
import org.convexlang.internal.automata.Letter;
import org.convexlang.internal.automata.LetterIndex;
import org.convexlang.internal.collect.IntList;

/** A witness as the {@link Step}s of an accepting path that has no ε-move. Immutable. */
public final class WitnessPath {
  private final int[] steps;
  private final List<Letter> letters;
  private final Lengths lengths;

  /** Takes ownership of the steps, which refer to these letters. */
  public WitnessPath(int[] steps, List<Letter> letters) {
    this.steps = steps;
    this.letters = letters;
    this.lengths = Lengths.of(steps);
  }

  public Lengths lengths() {
    return lengths;
  }

  /** Returns the symbol at a place in w. */
  public String symbol(int place) {
    return letters.get(Step.letter(steps[place])).example();
  }

  /** Returns the place after the run of equal steps that begins at a place in w. */
  public int endOfRun(int place) {
    int end = place + 1;
    while (end < steps.length && steps[end] == steps[place]) {
      end++;
    }
    return end;
  }

  /** Returns the innermost track whose word has the symbol at a place in w. */
  public int reader(int place) {
    return Step.reader(steps[place]);
  }

  /** Returns a track's word in the letters of some form of the same automaton. */
  public int[] word(int track, List<Letter> target) {
    LetterIndex index = new LetterIndex(target);
    IntList word = new IntList();
    for (int place = 0; place < steps.length; place++) {
      if (reader(place) >= track) {
        word.add(target == letters ? Step.letter(steps[place]) : index.letterOf(symbol(place)));
      }
    }
    return word.toArray();
  }

  /** Returns the symbols of a track's word. */
  public List<String> symbols(int track) {
    List<String> word = new ArrayList<>();
    for (int place = 0; place < steps.length; place++) {
      if (reader(place) >= track) {
        word.add(symbol(place));
      }
    }
    return word;
  }

  /** Returns the path with the first of all letters at a place in w. It may be no witness. */
  public WitnessPath withFirstLetterAt(int place) {
    int[] changed = steps.clone();
    changed[place] = Step.of(0, reader(place));
    return new WitnessPath(changed, letters);
  }

  /** Returns the witness with each word read backwards. */
  public WitnessPath reversed() {
    int[] backwards = steps.clone();
    Ints.reverse(backwards);
    return new WitnessPath(backwards, letters);
  }

  /**
   * Returns the witness with one symbol for each block of letters. A word must read all of a block
   * or none of it.
   */
  public WitnessPath inBlocks(int width, Function<List<String>, String> spelling) {
    int[] blocks = new int[steps.length / width];
    List<Letter> spelled = new ArrayList<>();
    Map<List<String>, Integer> numbers = new HashMap<>();
    for (int block = 0; block < blocks.length; block++) {
      List<String> symbols =
          IntStream.range(block * width, (block + 1) * width).mapToObj(this::symbol).toList();
      if (numbers.putIfAbsent(symbols, spelled.size()) == null) {
        spelled.add(Letter.of(SymbolSet.of(spelling.apply(symbols))));
      }
      blocks[block] = Step.of(Objects.requireNonNull(numbers.get(symbols)), reader(block * width));
    }
    return new WitnessPath(blocks, spelled);
  }

  /** Returns two of the three words against convexity, as the w and the v of another witness. */
  public WitnessPath pair(int outer, int inner) {
    IntList kept = new IntList();
    for (int step : steps) {
      if (Step.isReadBy(step, outer)) {
        kept.add(Step.of(Step.letter(step), Step.isReadBy(step, inner) ? Track.V : Track.W));
      }
    }
    return new WitnessPath(kept.toArray(), letters);
  }
}
