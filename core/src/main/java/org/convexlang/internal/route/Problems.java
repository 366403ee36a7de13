package org.convexlang.internal.route;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.convexlang.internal.automata.Reduction;
import org.convexlang.internal.grammar.GrammarAutomata;
import org.convexlang.internal.limit.Budget;
import org.convexlang.internal.product.ProductSpec;
import org.convexlang.internal.product.WitnessPath;
import org.jspecify.annotations.Nullable;

/**
 * Makes the problems that one call asks about one language or grammar, and has them decided. Asking
 * for the same property twice gives the same problem.
 */
public abstract class Problems implements AutoCloseable {
  final Plan plan;
  final Budget budget;

  /** The forms of the automaton for the whole language. */
  final FormSource source;

  private final List<Problem> ofCodes = new ArrayList<>();
  private final List<FormSource> opened = new ArrayList<>();

  Problems(FormSource source, Plan plan, Budget budget) {
    this.source = source;
    this.plan = plan;
    this.budget = budget;
    opened.add(source);
  }

  /** Returns the problems about the language of an automaton. */
  public static Problems of(Reduction automaton, Plan plan, Budget budget) {
    return new LanguageProblems(FormSource.of(automaton, plan.forms(), budget), plan, budget);
  }

  /** Returns the problems about a language whose automaton reads each symbol as a block. */
  public static Problems ofBlocks(
      Reduction automaton,
      int width,
      UnaryOperator<WitnessPath> decoding,
      Plan plan,
      Budget budget) {
    return new BlockProblems(automaton, width, decoding, plan, budget);
  }

  /** Returns the problems about the language of a grammar. */
  public static Problems of(GrammarAutomata grammar, Plan plan, Budget budget) {
    return GrammarProblems.about(grammar, plan, budget);
  }

  /** Asks whether the language has a property. Its routes report progress to the given budget. */
  public abstract Problem property(ProductSpec spec, Budget watched);

  /**
   * Returns the witness against a property, from the problem that {@link #property} gave for it.
   */
  public @Nullable WitnessPath witness(ProductSpec spec, Problem problem) {
    return problem.finding.witness();
  }

  /**
   * Returns the problems about properties, with any parts that they have, in the order of their
   * first look.
   */
  abstract List<Problem> ofProperties();

  /** Asks whether the language is uniquely decodable. */
  public final Problem decodability() {
    return aboutCodes(new DecodabilityProblem(source, budget));
  }

  /**
   * Asks whether every other word lies above or below a member. That is decided only once the
   * language has been shown to be free.
   */
  public final Problem completeness(ProductSpec free, Problem freeness, Budget watched) {
    return aboutCodes(new CompletenessProblem(free, freeness, source, watched));
  }

  private Problem aboutCodes(Problem problem) {
    ofCodes.add(problem);
    return problem;
  }

  /** Has a source closed when the call ends. */
  final FormSource keep(FormSource other) {
    opened.add(other);
    return other;
  }

  /** Decides all that has been asked, and tells the observer. */
  public final void decide(Planner.Observer observer) {
    List<Problem> all = new ArrayList<>(ofProperties());
    all.addAll(ofCodes);
    new Planner(plan, budget.options().threads(), observer).decide(all);
  }

  @Override
  public void close() {
    for (FormSource each : opened) {
      each.close();
    }
  }
}
