package org.convexlang.internal.route;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.convexlang.Kind;
import org.convexlang.internal.automata.InclusionOrder;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.automata.SourceNfa;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.ProductSpec;
import org.convexlang.internal.product.Track;
import org.convexlang.internal.product.WitnessPath;
import org.jspecify.annotations.Nullable;

/**
 * The properties of a language whose automaton reads each symbol as a block of letters. Each is
 * asked for the relation that keeps or drops whole blocks. All blocks have one width, so the
 * witnesses are the same, and so is their order by length.
 */
final class BlockProblems extends LanguageProblems {
  /** Simplifying a witness takes time quadratic in its length. */
  private static final int MOST_LETTERS_TO_SIMPLIFY = 500;

  private final SourceNfa automaton;
  private final int width;
  private final UnaryOperator<WitnessPath> decoding;
  private final Map<ProductSpec, ProductSpec> onBlocks = new HashMap<>();

  private final Map<Nfa, InclusionOrder> orders = new ConcurrentHashMap<>();

  /** Empty until a problem needs helpers. */
  private final List<ProductSpec> candidates = new ArrayList<>();

  BlockProblems(
      Reduction automaton,
      int width,
      UnaryOperator<WitnessPath> decoding,
      Plan plan,
      Budget budget) {
    super(FormSource.of(automaton, plan.forms(), budget), plan, budget);
    this.automaton = automaton.source();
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
    return path == null ? null : decoding.apply(plainest(path, spec.kind()));
  }

  @Override
  InclusionOrderRoute.Orders inclusionOrders() {
    return dfa -> orders.computeIfAbsent(dfa, key -> new InclusionOrder(key, width));
  }

  /**
   * Puts the first letter wherever the words stay a witness with it. A probe draws its letters at
   * random, and an assignment is easier to read with few variables true.
   */
  private WitnessPath plainest(WitnessPath path, Kind kind) {
    int length = path.lengths().w();
    WitnessPath plain = path;
    for (int place = 0; length <= MOST_LETTERS_TO_SIMPLIFY && place < length; place++) {
      WitnessPath changed = plain.withFirstLetterAt(place);
      if (!changed.symbol(place).equals(plain.symbol(place)) && isWitness(changed, kind)) {
        plain = changed;
      }
    }
    return plain;
  }

  private boolean isWitness(WitnessPath path, Kind kind) {
    boolean hasW = automaton.accepts(path.symbols(Track.W));
    boolean hasV = automaton.accepts(path.symbols(Track.V));
    return switch (kind) {
      case CONVEX -> hasW && !hasV && automaton.accepts(path.symbols(Track.U));
      case CLOSED -> hasW && !hasV;
      case FREE -> hasW && hasV;
      case CONVERSE_CLOSED -> !hasW && hasV;
    };
  }
}
