package org.convexlang;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.automata.WholeBlocks;
import org.convexlang.internal.product.WitnessPath;
import org.convexlang.internal.route.Plan;

/**
 * A regular language whose symbols are too many to list, such as the assignments to twenty
 * variables. Its automaton reads each symbol as a block of letters, and all blocks have one width.
 * Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * Automaton bits = Language.regex("([01]{8})*0{8}").automaton();
 * BlockLanguage bytes = BlockLanguage.of(bits, 8, block -> String.join("", block.symbols()));
 * List<Decision> decisions = bytes.decideAll(Property.all(), Options.defaults());
 * }</pre>
 *
 * <p>The alphabet is every block of the automaton's letters. Relations keep or drop whole blocks,
 * and each symbol of a witness is one block.
 */
public final class BlockLanguage {
  private static final int MAX_WIDTH = 1000;

  private final Reduction reduction;
  private final int width;
  private final Function<Word, String> spelling;

  private BlockLanguage(Reduction reduction, int width, Function<Word, String> spelling) {
    this.reduction = reduction;
    this.width = width;
    this.spelling = spelling;
  }

  /**
   * Returns the language whose words, written out in blocks, the automaton accepts.
   *
   * @param spelling gives each block a symbol of its own
   * @throws IllegalArgumentException if the width is not from 1 to 1,000, or the automaton accepts
   *     a word that ends within a block
   */
  public static BlockLanguage of(Automaton automaton, int width, Function<Word, String> spelling) {
    checkArgument(width >= 1 && width <= MAX_WIDTH, "a width is from 1 to 1,000, not %s", width);
    checkArgument(
        WholeBlocks.areAccepted(automaton.arcs(), width),
        "the automaton accepts a word whose length is no multiple of %s",
        width);
    return new BlockLanguage(
        new Reduction(automaton.arcs()), width, Objects.requireNonNull(spelling));
  }

  /** Decides each of the properties, within one timeout, and answers in the same order. */
  public List<Decision> decideAll(List<Property> properties, Options options) {
    return decideAll(properties, options, Plan.of(options.engine()));
  }

  List<Decision> decideAll(List<Property> properties, Options options, Plan plan) {
    return new Answers(reduction, width, this::decode, options, plan).decide(properties);
  }

  /**
   * Decides both inclusions, with a shortest word against each, in this language's spelling. A
   * limit is named in the answer.
   *
   * @throws IllegalArgumentException if the other language's blocks have another width
   */
  public Comparison compare(BlockLanguage other, Options options) {
    checkArgument(width == other.width, "the widths differ: %s and %s", width, other.width);
    return Comparison.of(reduction, other.reduction, this::decode, options);
  }

  private WitnessPath decode(WitnessPath path) {
    return path.inBlocks(width, block -> spelling.apply(Word.ofSymbols(block)));
  }

  /** Returns a line for people. Its form may change. */
  @Override
  public String toString() {
    return "Language of blocks of " + width + " letters";
  }
}
