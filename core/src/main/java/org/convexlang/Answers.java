package org.convexlang;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.grammar.GrammarAutomata;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.WitnessPath;
import org.convexlang.internal.route.Plan;
import org.convexlang.internal.route.Planner;
import org.convexlang.internal.route.Problem;
import org.convexlang.internal.route.Problems;
import org.jspecify.annotations.Nullable;

/** Puts the questions of one call to the planner, and wraps what it finds as their results. */
final class Answers implements Planner.Observer {
  private final Options options;
  private final Budget budget;
  private final AtomicInteger verdicts = new AtomicInteger();

  /**
   * The problems that answer each question. Maximality has two: freeness, and then completeness.
   */
  private final Map<Question, List<Problem>> problemsOf = new LinkedHashMap<>();

  private final Set<Problem> ended = new HashSet<>();
  private final Map<Question, Result> results = new ConcurrentHashMap<>();
  private final Problems problems;

  /** Takes a budget whose clock is running already. */
  Answers(Reduction automaton, Options options, Budget budget) {
    this(automaton, options, Plan.of(options.engine()), budget);
  }

  Answers(Reduction automaton, Options options, Plan plan, Budget budget) {
    this.options = options;
    this.budget = budget;
    this.problems = Problems.of(automaton, plan, options.watch(budget, null, verdicts));
  }

  /** Takes an automaton that reads each symbol as a block of letters. */
  Answers(
      Reduction automaton,
      int width,
      UnaryOperator<WitnessPath> decoding,
      Options options,
      Plan plan) {
    this.options = options;
    this.budget = Budget.start(options);
    this.problems =
        Problems.ofBlocks(automaton, width, decoding, plan, options.watch(budget, null, verdicts));
  }

  Answers(GrammarAutomata grammar, Options options) {
    this(grammar, options, Plan.of(options.engine()));
  }

  Answers(GrammarAutomata grammar, Options options, Plan plan) {
    this.options = options;
    this.budget = Budget.start(options);
    this.problems = Problems.of(grammar, plan, options.watch(budget, null, verdicts));
  }

  /**
   * Answers in the order asked. It never throws for a limit, which the results name. Call it once.
   */
  List<Result> to(List<? extends Question> questions) {
    try (problems) {
      for (Question question : questions) {
        Objects.requireNonNull(question, "a question is null");
        if (!problemsOf.containsKey(question)) {
          problemsOf.put(question, ask(question));
        }
      }
      problems.decide(this);
    }
    List<Result> inOrder = new ArrayList<>();
    for (Question question : questions) {
      inOrder.add(Objects.requireNonNull(results.get(question)));
    }
    return List.copyOf(inOrder);
  }

  /** Like {@link #to}, for properties alone. */
  List<Decision> decide(List<Property> properties) {
    List<Decision> decisions = new ArrayList<>();
    for (Result result : to(properties)) {
      decisions.add((Decision) result);
    }
    return List.copyOf(decisions);
  }

  private List<Problem> ask(Question question) {
    Property property = propertyOf(question);
    if (property == null) {
      return List.of(problems.decodability());
    }
    Budget watched = options.watch(budget, property, verdicts);
    Problem own = problems.property(property.spec(), watched);
    return question instanceof Property
        ? List.of(own)
        : List.of(own, problems.completeness(property.spec(), own, watched));
  }

  private static @Nullable Property propertyOf(Question question) {
    return question instanceof CodeQuestion code ? code.free() : (Property) question;
  }

  @Override
  public void onVerdict(Problem problem) {
    for (List<Problem> parts : problemsOf.values()) {
      if (deciding(parts).equals(problem)) {
        verdicts.incrementAndGet();
      }
    }
  }

  /**
   * Returns the problem whose verdict is the question's: the first that does not hold, or the last.
   */
  private static Problem deciding(List<Problem> parts) {
    return parts.get(0).finding().verdict() == Verdict.HOLDS
        ? parts.get(parts.size() - 1)
        : parts.get(0);
  }

  @Override
  public void onEnd(Problem problem) {
    ended.add(problem);
    for (Map.Entry<Question, List<Problem>> asked : problemsOf.entrySet()) {
      Question question = asked.getKey();
      if (!results.containsKey(question) && ended.contains(deciding(asked.getValue()))) {
        announce(question, result(question, asked.getValue()));
      }
    }
  }

  private Result result(Question question, List<Problem> parts) {
    Property property = propertyOf(question);
    Problem problem = parts.get(0);
    if (property == null) {
      return new Decodability(Outcome.of(problem, options), problem.finding().witness());
    }
    WitnessPath path = problems.witness(property.spec(), problem);
    Decision decision =
        new Decision(
            property,
            Outcome.of(problem, options),
            problem.finding().finiteness(),
            path == null ? null : Witness.of(property, path, problem.finding().isSettled()),
            problem.searchedLength());
    if (question instanceof Property) {
      return decision;
    }
    Problem last = deciding(parts);
    return new Maximality(
        decision,
        Outcome.of(last, options),
        decision.holds() ? Word.ofNullable(last.finding().witness()) : null);
  }

  private void announce(Question question, Result result) {
    results.put(question, result);
    ProgressListener listener = options.listener().orElse(null);
    if (listener != null) {
      if (result instanceof Decision decision) {
        listener.onDecision(decision);
      }
      listener.onResult(question, result);
    }
  }
}
