package org.convexlang.internal.route;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.convexlang.Kind;
import org.convexlang.LimitException;
import org.convexlang.internal.automata.Form;
import org.convexlang.internal.automata.LetteredNfa;
import org.convexlang.internal.automata.Nfa;
import org.convexlang.internal.automata.OptionalLetters;
import org.convexlang.internal.automata.Preparer;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.automata.SourceNfa;
import org.convexlang.internal.automata.UsedLetters;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.Patterns;
import org.convexlang.internal.product.ProductSpec;
import org.convexlang.internal.product.WitnessPath;
import org.jspecify.annotations.Nullable;

/** The properties of one regular language, between which facts travel. */
class LanguageProblems extends Problems {
  private final Map<ProductSpec, PropertyProblem> asked = new LinkedHashMap<>();
  private final Map<ProductSpec, PropertyProblem> helpers = new HashMap<>();
  private final Map<ProductSpec, PropertyProblem> helpersOverUsedLetters = new HashMap<>();

  /** The forms over the letters that the language uses. Null until a helper needs them. */
  private @Nullable FormSource overUsedLetters;

  /** Set if the ε-moves are costly to remove. */
  private @Nullable OptionalLetters optionalLetters;

  private boolean hasSoughtOptionalLetters;

  /** The language with all but a few optional letters left out. Null until a helper needs it. */
  private @Nullable LanguageProblems withFewLetters;

  LanguageProblems(FormSource source, Plan plan, Budget budget) {
    super(source, plan, budget);
  }

  @Override
  public Problem property(ProductSpec spec, Budget watched) {
    ProductSpec simplest = simplest(spec);
    PropertyProblem problem = asked.get(simplest);
    if (problem == null) {
      problem = new PropertyProblem(simplest, this, source, watched, plan.goal());
      asked.put(simplest, problem);
    }
    return problem;
  }

  /**
   * Returns a property with the same words w and v, and a smaller product if there is one. Where
   * all symbols behave alike, each classic relation only compares lengths, as prefixes do. And
   * where ε is a member, it is the least u for every v, so convexity is closure.
   */
  ProductSpec simplest(ProductSpec spec) {
    LetteredNfa trimmed =
        !spec.isClassic() || (spec.isPrefix() && spec.kind() != Kind.CONVEX) ? null : trimmed();
    if (trimmed == null) {
      return spec;
    }
    Nfa nfa = trimmed.nfa();
    Kind kind =
        spec.kind() == Kind.CONVEX && nfa.isAccepting(Nfa.START) ? Kind.CLOSED : spec.kind();
    return nfa.letterCount() == 1 ? ProductSpec.of(Patterns.PREFIX, kind) : spec.withKind(kind);
  }

  /** Returns the trimmed automaton if it is cheap, and otherwise null. */
  final @Nullable LetteredNfa trimmed() {
    try {
      Preparer forms = source.within(plan.openingSteps(), budget);
      return forms == null
          ? null
          : forms.get(Form.TRIMMED, plan.openingSteps(), budget).orElse(null);
    } catch (LimitException e) {
      // The routes meet the same limit, and name it.
      return null;
    }
  }

  /** A witness for prefixes, on one letter, is one for suffixes when it is read backwards. */
  @Override
  public @Nullable WitnessPath witness(ProductSpec spec, Problem problem) {
    WitnessPath path = problem.finding.witness();
    return path != null && spec.isSuffix() && ((PropertyProblem) problem).spec.isPrefix()
        ? path.reversed()
        : path;
  }

  /** Proofs travel from the stronger properties to the weaker, so the stronger come first. */
  @Override
  List<Problem> ofProperties() {
    List<ProductSpec> specs = new ArrayList<>(asked.keySet());
    specs.sort(ProductSpec::strongerFirst);
    List<Problem> problems = new ArrayList<>();
    for (ProductSpec spec : specs) {
      problems.add(asked.get(spec));
    }
    return problems;
  }

  /**
   * Returns a helper for each property that was not asked, and implies or follows from one that
   * was.
   */
  List<PropertyProblem> relatedTo(PropertyProblem served) {
    List<PropertyProblem> related = new ArrayList<>();
    for (ProductSpec spec : candidateHelpers()) {
      if (spec.implies(served.spec) || served.spec.implies(spec)) {
        FormSource forms = sourceFor(spec, served);
        if (!forms.equals(source) || !asked.containsKey(spec)) {
          related.add(helper(spec, forms));
        }
      }
    }
    OptionalLetters optional = optionalLetters();
    if (optional != null) {
      if (withFewLetters == null) {
        Reduction few = new Reduction(optional.withFew());
        FormSource forms = keep(FormSource.of(few, EnumSet.allOf(Form.class), budget));
        withFewLetters = new LanguageProblems(forms, plan, budget);
        withFewLetters.hasSoughtOptionalLetters = true;
      }
      related.add(
          new PropertyProblem(
              served.spec, withFewLetters, withFewLetters.source, budget, Plan.Goal.COUNT));
    }
    return related;
  }

  /** Returns the properties among which helpers are sought. */
  List<ProductSpec> candidateHelpers() {
    return ProductSpec.classic();
  }

  /** Returns null unless the automaton reads blocks. */
  InclusionOrderRoute.@Nullable Orders inclusionOrders() {
    return null;
  }

  /** Returns the optional letters if the ε-moves are costly to remove, and otherwise null. */
  @Nullable OptionalLetters optionalLetters() {
    if (!hasSoughtOptionalLetters) {
      hasSoughtOptionalLetters = true;
      Budget own = budget.fork();
      try {
        // A source that has yet to be built counts no states, and is left to its routes.
        Preparer forms =
            source.stateCount() == 0 ? null : source.within(plan.openingSteps(), budget);
        if (forms != null && hasCostlyEpsilonMoves(forms.source())) {
          optionalLetters = Budget.guard(() -> new OptionalLetters(forms.source(), own));
        }
      } catch (LimitException e) {
        // The routes meet the same limit, and name it.
      } finally {
        own.release();
      }
    }
    return optionalLetters;
  }

  private boolean hasCostlyEpsilonMoves(SourceNfa given) {
    if (!given.hasEpsilon()) {
      return false;
    }
    LetteredNfa trimmed = trimmed();
    return trimmed == null
        || trimmed.nfa().arcCount() > Policy.COSTLY_GROWTH_OF_ARCS * given.arcCount();
  }

  private PropertyProblem helper(ProductSpec spec, FormSource forms) {
    Map<ProductSpec, PropertyProblem> made =
        forms.equals(source) ? helpers : helpersOverUsedLetters;
    return made.computeIfAbsent(
        spec, key -> new PropertyProblem(spec, this, forms, budget, Plan.Goal.VERDICT));
  }

  /**
   * An ideal is convex, and convexity does not depend on the alphabet. A language that leaves a
   * letter unused is no ideal over its whole alphabet, but may be one over the letters that it
   * uses.
   */
  private FormSource sourceFor(ProductSpec helper, PropertyProblem served) {
    if (helper.kind() != Kind.CONVERSE_CLOSED || served.spec.kind() != Kind.CONVEX) {
      return source;
    }
    if (overUsedLetters == null) {
      overUsedLetters = source;
      try {
        LetteredNfa all = trimmed();
        LetteredNfa used = all == null ? null : UsedLetters.of(all, budget);
        if (used != null && !used.equals(all)) {
          overUsedLetters = keep(FormSource.of(Reduction.of(used, budget), plan.forms(), budget));
        }
      } catch (LimitException e) {
        // The routes meet the same limit, and name it.
      }
    }
    return overUsedLetters;
  }
}
