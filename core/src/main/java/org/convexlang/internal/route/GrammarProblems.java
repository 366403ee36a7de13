package org.convexlang.internal.route;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.grammar.GrammarAutomata;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.ProductSpec;
import org.jspecify.annotations.Nullable;

/**
 * The properties of a grammar whose automaton is not at hand (the paper's §5). Each is a {@link
 * GrammarProblem}, and its parts are the same property of regular languages: that of the grammar's
 * words up to each of some lengths, and the whole language if it is regular after all.
 */
final class GrammarProblems extends Problems {
  private static final int FIRST_LENGTH = 4;

  private final GrammarAutomata grammar;

  /** The problems about the whole language, or null if it is known to have no automaton. */
  private final @Nullable LanguageProblems whole;

  /** What keeps a property unknown when all its parts have been decided. */
  private final Limit lastLimit;

  /** The problems about the words up to each length, shortest first. */
  private final Map<Integer, LanguageProblems> shortWords = new LinkedHashMap<>();

  private final Map<ProductSpec, GrammarProblem> asked = new LinkedHashMap<>();

  private GrammarProblems(
      GrammarAutomata grammar,
      FormSource source,
      @Nullable Limit failure,
      Plan plan,
      Budget budget) {
    super(source, plan, budget);
    this.grammar = grammar;
    this.whole = failure == null ? new LanguageProblems(source, plan, budget) : null;
    this.lastLimit = failure == null ? Limit.LENGTH : failure;
    int most = budget.options().maxLength();
    for (int length = Math.min(FIRST_LENGTH, most);
        !shortWords.containsKey(most);
        length = (int) Math.min(most, length * 3L / 2)) {
      int longest = length;
      FormSource words =
          keep(new BuiltSource(own -> new Reduction(grammar.upTo(longest, own)), plan, budget));
      shortWords.put(length, new LanguageProblems(words, plan, budget));
    }
  }

  /**
   * A grammar whose automaton is cheap has all the problems of a regular language, and no others.
   */
  static Problems about(GrammarAutomata grammar, Plan plan, Budget budget) {
    FormSource source =
        new BuiltSource(
            own ->
                new Reduction(
                    grammar.whole(own).orElseThrow(() -> new LimitException(Limit.LENGTH))),
            plan,
            budget);
    try {
      return source.within(plan.openingSteps(), budget) != null
          ? new LanguageProblems(source, plan, budget)
          : new GrammarProblems(grammar, source, null, plan, budget);
    } catch (LimitException e) {
      return new GrammarProblems(grammar, source, e.limit(), plan, budget);
    }
  }

  @Override
  public Problem property(ProductSpec spec, Budget watched) {
    return asked.computeIfAbsent(
        spec,
        key -> {
          GrammarProblem problem = new GrammarProblem(spec, grammar, source, lastLimit, watched);
          shortWords.forEach(problem::addShortWords);
          if (whole != null) {
            problem.addWhole(whole);
          }
          return problem;
        });
  }

  /** Every property has a look at the shortest words before any has one at longer words. */
  @Override
  List<Problem> ofProperties() {
    List<GrammarProblem> strongestFirst = new ArrayList<>(asked.values());
    strongestFirst.sort((left, right) -> ProductSpec.strongerFirst(left.spec, right.spec));
    List<Problem> problems = new ArrayList<>(strongestFirst);
    for (int part = 0; part < shortWords.size() + (whole == null ? 0 : 1); part++) {
      for (GrammarProblem problem : strongestFirst) {
        problems.add(problem.parts.get(part));
      }
    }
    return problems;
  }
}
