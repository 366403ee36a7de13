package org.convexlang.io.internal.formats.fado;

import java.io.IOException;
import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.convexlang.Automaton;
import org.convexlang.io.internal.formats.Outgoing;
import org.convexlang.io.internal.text.Fields;

/** Writes an automaton for FAdo, as a {@code @DFA} where it is one, with states by number. */
public final class FadoWriter {
  private FadoWriter() {}

  public static void write(Outgoing automaton, Writer out) throws IOException {
    boolean deterministic = isDeterministic(automaton);
    out.write(deterministic ? "@DFA" : "@NFA");
    for (int state : automaton.accepting()) {
      out.write(" " + state);
    }
    out.write(deterministic ? "" : " * " + automaton.start());
    if (!automaton.unused().isEmpty()) {
      out.write(" $");
      for (String label : automaton.labels(automaton.alphabet())) {
        out.write(" " + Fields.quote(label));
      }
    }
    out.write('\n');
    List<Automaton.Transition> moves = automaton.transitions();
    if (moves.isEmpty() || moves.get(0).source() != automaton.start()) {
      out.write(automaton.start() + "\n");
    }
    for (Automaton.Transition move : moves) {
      if (move.isEpsilon()) {
        out.write(move.source() + " @epsilon " + move.target() + "\n");
      }
      for (String label : automaton.labels(move.symbols())) {
        out.write(move.source() + " " + Fields.quote(label) + " " + move.target() + "\n");
      }
    }
  }

  private static boolean isDeterministic(Outgoing automaton) {
    Set<String> seen = new HashSet<>();
    int source = -1;
    for (Automaton.Transition move : automaton.transitions()) {
      if (move.source() != source) {
        source = move.source();
        seen = new HashSet<>();
      }
      if (move.isEpsilon() || !automaton.labels(move.symbols()).stream().allMatch(seen::add)) {
        return false;
      }
    }
    return true;
  }
}
