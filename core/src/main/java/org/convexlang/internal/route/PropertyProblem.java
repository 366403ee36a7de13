package org.convexlang.internal.route;

import java.util.List;
import org.convexlang.Finiteness;
import org.convexlang.Kind;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.OptionalLetters;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.ProductNfa;
import org.convexlang.internal.product.ProductSpec;
import org.convexlang.internal.product.WitnessPath;
import org.jspecify.annotations.Nullable;

/** Whether a language is convex, closed, free or converse-closed for a relation. */
class PropertyProblem extends ProductProblem {
  final ProductSpec spec;
  private final LanguageProblems language;

  PropertyProblem(
      ProductSpec spec,
      LanguageProblems language,
      FormSource source,
      Budget budget,
      Plan.Goal goal) {
    super(source, budget, goal);
    this.spec = spec;
    this.language = language;
  }

  /**
   * Returns the property that a row's route decides, which for the reversed language is the
   * mirrored one.
   */
  final ProductSpec specFor(Policy.Row row) {
    return row.subject() == Subject.REVERSED ? spec.mirrored() : spec;
  }

  @Override
  final @Nullable Route route(Policy.Row row, Plan plan) {
    if (row.subject() == Subject.REVERSED && !spec.isClassic()) {
      return null;
    }
    return switch (row.method()) {
      case SOURCE_SCAN ->
          source.stateCount() > plan.graphVertices() ? new SourceScanRoute(row, this, plan) : null;
      case GRAPH -> new GraphRoute(row, this, plan);
      case OPTIONAL_LETTERS -> {
        OptionalLetters letters =
            source.equals(language.source) ? language.optionalLetters() : null;
        yield letters == null ? null : new OptionalLettersRoute(row, this, letters, plan);
      }
      case PREFIX_SCAN -> new PrefixScanRoute(row, this, plan);
      case DESCENT -> new DescentRoute(row, this, plan);
      case INCLUSION_ORDER -> {
        InclusionOrderRoute.Orders orders = language.inclusionOrders();
        yield orders == null ? null : new InclusionOrderRoute(row, this, orders, plan);
      }
      case FINITE_LANGUAGE -> new FiniteLanguageRoute(row, this, plan);
      case PACKED -> new PackedRoute(row, this, plan);
      case DOWN_SETS -> new DownSetRoute(row, this, plan);
      case BELOW_MEMBERS -> new BelowMembersRoute(row, this, plan);
      case EMPTINESS -> new EmptinessRoute(row, this, plan);
      case ONE_STEP -> new OneStepRoute(row, this, plan);
      case CYCLE -> new CycleRoute(row, this, plan);
      case PROBE -> new ProbeRoute(row, this, plan);
      case PUMPING -> null;
    };
  }

  @Override
  final ProductNfa product(Policy.Row row, LetteredNfa on, Budget allowed) {
    return specFor(row).reduced(on.nfa(), allowed).thinned();
  }

  @Override
  final boolean needsSubsets() {
    return spec.kind() != Kind.FREE;
  }

  @Override
  final boolean hasMembersForWitnesses() {
    return spec.kind() != Kind.CONVERSE_CLOSED;
  }

  /** Only the converse properties depend on the alphabet, so only two of those must share it. */
  @Override
  final Finding impliedBy(Problem other) {
    if (other instanceof PropertyProblem part
        && !part.language.equals(language)
        && part.serves.contains(this)) {
      return part.forMoreLetters();
    }
    return other instanceof PropertyProblem that
            && that.language.equals(language)
            && (that.source.equals(source)
                || hasMembersForWitnesses()
                || that.hasMembersForWitnesses())
        ? Implications.carry(that.spec, that.finding, spec, finding)
        : Finding.NOTHING;
  }

  /**
   * Returns what stays true when more letters are allowed: every witness, and so the fact that
   * there are infinitely many.
   */
  private Finding forMoreLetters() {
    WitnessPath witness = finding.witness();
    if (witness == null) {
      return Finding.NOTHING;
    }
    Finding found = Finding.fails(witness);
    return (finding.finiteness() == Finiteness.INFINITE ? found.and(Finding.counted(true)) : found)
        .by(finding.route(), finding.engine());
  }

  @Override
  final List<PropertyProblem> helpers(Plan plan) {
    return plan.asksOthers() ? language.relatedTo(this) : List.of();
  }

  @Override
  final long share(long allowance) {
    boolean isRelated = false;
    boolean isStronger = false;
    for (Problem served : serves) {
      if (served instanceof PropertyProblem that) {
        isRelated = true;
        isStronger |= spec.implies(that.spec);
      }
    }
    return isRelated ? Policy.stepsOfAHelper(allowance, isStronger) : allowance;
  }
}
