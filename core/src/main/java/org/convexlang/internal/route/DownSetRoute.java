package org.convexlang.internal.route;

import java.util.Optional;
import org.convexlang.Kind;
import org.convexlang.internal.automata.Combination;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.SubwordClosure;
import org.convexlang.internal.product.ProductSpec;
import org.jspecify.annotations.Nullable;

/**
 * Proves a DFA subword-convex. The words u of all witnesses are ↓(↓L − L) ∩ L, and as {@link
 * SubwordClosure}s the two closures come out minimal where subsets would explode.
 */
final class DownSetRoute extends SearchRoute<DownSetRoute.Stage> {

  /** The closure being built: of the language, and then of the gaps ↓L − L. */
  static final class Stage {
    SubwordClosure closure;
    boolean isOfGaps;

    Stage(SubwordClosure closure) {
      this.closure = closure;
    }
  }

  private final ProductSpec spec;

  DownSetRoute(Policy.Row row, PropertyProblem problem, Plan plan) {
    super(row, problem, plan);
    this.spec = problem.spec;
  }

  @Override
  boolean mayAddTo(Finding known) {
    return spec.kind() == Kind.CONVEX && spec.isSubword() && !known.hasVerdict();
  }

  @Override
  @Nullable Stage begin(LetteredNfa on, Finding known, long steps) {
    return on.nfa().isDeterministic() && offered() >= on.nfa().arcCount()
        ? new Stage(new SubwordClosure(on.nfa(), budget))
        : null;
  }

  @Override
  Finding advance(Stage stage, LetteredNfa on, Finding known, long steps) {
    Optional<Nfa> closure = stage.closure.advance(steps);
    if (closure.isPresent() && !stage.isOfGaps) {
      Nfa gaps = Combination.difference(closure.get(), on.nfa(), budget);
      stage.closure = new SubwordClosure(gaps, budget);
      stage.isOfGaps = true;
      closure = stage.closure.advance(steps);
    }
    if (closure.isEmpty()) {
      return Finding.NOTHING;
    }
    boolean holds = Combination.intersection(on.nfa(), closure.get(), budget).isEmpty();
    return retire(holds ? Finding.HOLDS : Finding.NOTHING);
  }
}
