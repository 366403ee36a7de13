package org.convexlang.cli;

import java.util.List;
import org.convexlang.Decision;
import org.convexlang.Decodability;
import org.convexlang.Engine;
import org.convexlang.Finiteness;
import org.convexlang.Limit;
import org.convexlang.Maximality;
import org.convexlang.Verdict;
import org.convexlang.Witness;
import org.convexlang.Word;
import org.jspecify.annotations.Nullable;

/**
 * What is reported of one question.
 *
 * @param searchedLength for a grammar, a length within which there is no witness; else 0
 * @param ambiguity why the language is not uniquely decodable
 * @param addable why it is not maximal, though it is free
 */
record Answer(
    Question question,
    Verdict verdict,
    Finiteness finiteness,
    Engine engine,
    @Nullable Limit limit,
    @Nullable Witness witness,
    List<Origin> origins,
    int searchedLength,
    Decodability.@Nullable Ambiguity ambiguity,
    @Nullable Word addable) {

  static Answer of(Decision decision, Loaded input) {
    return of(new Question.Has(decision.property()), decision, input);
  }

  static Answer of(Question question, Decision decision, Loaded input) {
    Witness witness = decision.witness().orElse(null);
    return new Answer(
        question,
        decision.verdict(),
        decision.finiteness(),
        decision.engine(),
        decision.limit().orElse(null),
        witness,
        witness == null ? List.of() : input.origins(witness),
        decision.searchedLength().orElse(0),
        null,
        null);
  }

  static Answer of(Question question, Maximality maximality, Loaded input) {
    return maximality.freeness().holds()
        ? ofCode(
            question,
            maximality.verdict(),
            maximality.limit().orElse(null),
            null,
            maximality.addable().orElse(null))
        : of(question, maximality.freeness(), input);
  }

  static Answer of(Question question, Decodability decodability) {
    return ofCode(
        question,
        decodability.verdict(),
        decodability.limit().orElse(null),
        decodability.ambiguity().orElse(null),
        null);
  }

  static Answer unknown(Question question, Limit limit) {
    return ofCode(question, Verdict.UNKNOWN, limit, null, null);
  }

  /** These searches run on arrays, and do not count their witnesses. */
  private static Answer ofCode(
      Question question,
      Verdict verdict,
      @Nullable Limit limit,
      Decodability.@Nullable Ambiguity ambiguity,
      @Nullable Word addable) {
    Finiteness finiteness = verdict == Verdict.HOLDS ? Finiteness.NONE : Finiteness.UNKNOWN;
    Engine engine = verdict == Verdict.UNKNOWN ? Engine.GRAPH : Engine.PACKED;
    return new Answer(
        question, verdict, finiteness, engine, limit, null, List.of(), 0, ambiguity, addable);
  }

  boolean isAlmost() {
    return finiteness == Finiteness.FINITE;
  }
}
