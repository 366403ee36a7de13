package org.convexlang.bench.contender;

import java.util.List;
import org.convexlang.Automaton;
import org.convexlang.Decision;
import org.convexlang.Engine;
import org.convexlang.Finiteness;
import org.convexlang.Language;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.SymbolSet;
import org.convexlang.Witness;
import org.convexlang.bench.workload.Acceptor;
import org.convexlang.bench.workload.AskedProperty;

/** Convex through its public API, with witness and finiteness. */
public final class ConvexTrial {
  private ConvexTrial() {}

  static Trial deciding(Acceptor acceptor, List<AskedProperty> questions, Engine engine) {
    return deciding(automaton(acceptor), questions, engine);
  }

  static Trial deciding(Automaton automaton, List<AskedProperty> questions, Engine engine) {
    List<Property> properties = properties(questions);
    Options options = Options.defaults().withEngine(engine);
    // A language caches its reductions, so each run makes its own.
    return () -> verdicts(Language.of(automaton).decideAll(properties, options));
  }

  static Trial listing(Acceptor acceptor, AskedProperty question) {
    Automaton automaton = automaton(acceptor);
    Property property = Property.parse(question.name());
    return () -> {
      List<Witness> first = Language.of(automaton).witnesses(property).stream().limit(3).toList();
      return first.stream().anyMatch(witness -> witness.w().length() > 0) ? "F" : "H";
    };
  }

  private static List<Property> properties(List<AskedProperty> questions) {
    return questions.stream().map(question -> Property.parse(question.name())).toList();
  }

  /** Returns the acceptor as an automaton of Convex. */
  public static Automaton automaton(Acceptor acceptor) {
    Automaton.Builder builder = Automaton.builder();
    acceptor
        .letters()
        .chars()
        .forEach(letter -> builder.alphabet(SymbolSet.of(Character.toString(letter))));
    for (int state = 0; state < acceptor.states(); state++) {
      builder.addState();
    }
    acceptor.arcs(
        (source, letter, target) -> builder.transition(source, String.valueOf(letter), target));
    acceptor.acceptingStates().forEach(builder::accepting);
    return builder.initial(0).build();
  }

  private static String verdicts(List<Decision> decisions) {
    StringBuilder verdicts = new StringBuilder();
    for (Decision decision : decisions) {
      verdicts.append(
          switch (decision.verdict()) {
            case HOLDS -> 'H';
            case UNKNOWN -> '?';
            case FAILS -> failure(decision);
          });
    }
    return verdicts.toString();
  }

  private static char failure(Decision decision) {
    // Asking for the words makes them part of the timing, even if they are built on demand.
    Witness witness = decision.witness().orElseThrow();
    int inner = witness.u().map(u -> u.length()).orElse(0);
    if (inner > witness.v().length() || witness.v().length() >= witness.w().length()) {
      throw new IllegalStateException("not a witness: " + witness);
    }
    return decision.finiteness() == Finiteness.UNKNOWN ? 'f' : 'F';
  }
}
