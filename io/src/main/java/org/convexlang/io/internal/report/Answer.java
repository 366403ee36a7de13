package org.convexlang.io.internal.report;

import java.util.List;
import java.util.function.Function;
import org.convexlang.Decision;
import org.convexlang.Decodability;
import org.convexlang.Engine;
import org.convexlang.Explanation;
import org.convexlang.Finiteness;
import org.convexlang.Limit;
import org.convexlang.Maximality;
import org.convexlang.Property;
import org.convexlang.Question;
import org.convexlang.Result;
import org.convexlang.Verdict;
import org.convexlang.Witness;
import org.convexlang.Word;
import org.jspecify.annotations.Nullable;

/**
 * What is reported of one query.
 *
 * @param property null for a question about codes
 * @param searchedLength for a grammar, a length within which there is no witness; else 0
 * @param ambiguity why the language is not uniquely decodable
 * @param addable why it is not maximal, though it is free
 */
public record Answer(
    String name,
    @Nullable Property property,
    Verdict verdict,
    Finiteness finiteness,
    Engine engine,
    String route,
    @Nullable Limit limit,
    @Nullable Witness witness,
    List<Origin> origins,
    int searchedLength,
    Decodability.@Nullable Ambiguity ambiguity,
    @Nullable Word addable) {

  /** Takes the way to find the lines of the input that a word comes from. */
  public static Answer of(Question question, Result result, Function<Word, List<Integer>> linesOf) {
    Property property = question instanceof Property asked ? asked : null;
    if (result instanceof Maximality maximality && !maximality.freeness().holds()) {
      return of(question, maximality.freeness(), linesOf);
    }
    Decision decision = result instanceof Decision decided ? decided : null;
    Witness witness = decision == null ? null : decision.witness().orElse(null);
    // The witnesses against a question about codes are not counted.
    Finiteness uncounted = result.holds() ? Finiteness.NONE : Finiteness.UNKNOWN;
    return new Answer(
        question.name(),
        property,
        result.verdict(),
        decision == null ? uncounted : decision.finiteness(),
        result.engine(),
        result.route(),
        result.limit().orElse(null),
        witness,
        Origin.of(witness, linesOf),
        decision == null ? 0 : decision.searchedLength().orElse(0),
        result instanceof Decodability code ? code.ambiguity().orElse(null) : null,
        result instanceof Maximality code ? code.addable().orElse(null) : null);
  }

  public static Answer of(Explanation why, Function<Word, List<Integer>> linesOf) {
    return of(why.decision().property(), why.decision(), linesOf);
  }

  /** Returns the answer to a question that a limit kept from being asked. */
  public static Answer unknown(String name, @Nullable Property property, Limit limit) {
    return new Answer(
        name,
        property,
        Verdict.UNKNOWN,
        Finiteness.UNKNOWN,
        Engine.GRAPH,
        "none",
        limit,
        null,
        List.of(),
        0,
        null,
        null);
  }
}
