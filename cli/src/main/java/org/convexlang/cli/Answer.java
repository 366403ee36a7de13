package org.convexlang.cli;

import java.util.List;
import org.convexlang.Decision;
import org.convexlang.Engine;
import org.convexlang.Finiteness;
import org.convexlang.Limit;
import org.convexlang.Property;
import org.convexlang.Verdict;
import org.convexlang.Witness;
import org.jspecify.annotations.Nullable;

/** What is reported of one property: a decision, or that an interrupt came before there was one. */
record Answer(
    Property property,
    Verdict verdict,
    Finiteness finiteness,
    Engine engine,
    @Nullable Limit limit,
    @Nullable Witness witness,
    List<Origin> origins,
    int searchedLength) {

  static Answer of(Decision decision, Loaded input) {
    Witness witness = decision.witness().orElse(null);
    return new Answer(
        decision.property(),
        decision.verdict(),
        decision.finiteness(),
        decision.engine(),
        decision.limit().orElse(null),
        witness,
        witness == null ? List.of() : input.origins(witness),
        decision.searchedLength().orElse(0));
  }

  static Answer interrupted(Property property) {
    return new Answer(
        property,
        Verdict.UNKNOWN,
        Finiteness.UNKNOWN,
        Engine.GRAPH,
        Limit.INTERRUPTED,
        null,
        List.of(),
        0);
  }

  boolean isAlmost() {
    return finiteness == Finiteness.FINITE;
  }
}
