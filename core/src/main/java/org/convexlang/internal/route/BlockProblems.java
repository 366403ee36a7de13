package org.convexlang.internal.route;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.convexlang.Kind;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.ProductSpec;
import org.convexlang.internal.product.WitnessPath;
import org.jspecify.annotations.Nullable;

/**
 * The properties of a language whose automaton reads each symbol as a block of letters. Each is
 * asked for the relation that keeps or drops whole blocks. All blocks have one width, so the
 * witnesses are the same, and so is their order by length.
 */
final class BlockProblems extends LanguageProblems {
  private final int width;
  private final UnaryOperator<WitnessPath> decoding;
  private final Map<ProductSpec, ProductSpec> onBlocks = new HashMap<>();

  /** Empty until a problem needs helpers. */
  private final List<ProductSpec> candidates = new ArrayList<>();

  BlockProblems(
      FormSource source, int width, UnaryOperator<WitnessPath> decoding, Plan plan, Budget budget) {
    super(source, plan, budget);
    this.width = width;
    this.decoding = decoding;
  }

  /** Where ε is a member, it is the least u for every v, so convexity is closure. */
  @Override
  ProductSpec simplest(ProductSpec spec) {
    boolean isClosure = spec.isClassic() && spec.kind() == Kind.CONVEX && hasEmptyWord();
    return onBlocks(isClosure ? spec.withKind(Kind.CLOSED) : spec);
  }

  private boolean hasEmptyWord() {
    LetteredNfa trimmed = trimmed();
    return trimmed != null && trimmed.nfa().isAccepting(Nfa.START);
  }

  private ProductSpec onBlocks(ProductSpec spec) {
    return onBlocks.computeIfAbsent(spec, plain -> plain.onBlocks(width));
  }

  /**
   * Logic tools leave ε out of a language that is otherwise closed. Its convexity then follows from
   * a product of two tracks, where its own has three.
   */
  @Override
  List<ProductSpec> candidateHelpers() {
    if (candidates.isEmpty()) {
      for (ProductSpec spec : ProductSpec.classic()) {
        candidates.add(onBlocks(spec));
        if (spec.kind() == Kind.CLOSED && !hasEmptyWord()) {
          candidates.add(spec.closureSparingEmptyWord(width));
        }
      }
    }
    return candidates;
  }

  @Override
  public @Nullable WitnessPath witness(ProductSpec spec, Problem problem) {
    WitnessPath path = problem.finding.witness();
    return path == null ? null : decoding.apply(path);
  }
}
