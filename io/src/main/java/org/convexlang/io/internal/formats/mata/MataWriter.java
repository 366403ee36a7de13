package org.convexlang.io.internal.formats.mata;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.convexlang.Automaton;
import org.convexlang.io.internal.formats.Outgoing;
import org.convexlang.io.internal.text.Fields;

/** Writes an {@code @NFA-explicit} section, with states named q and their number. */
public final class MataWriter {
  private MataWriter() {}

  public static void write(Outgoing automaton, Writer out) throws IOException {
    List<String> alphabet = automaton.labels(automaton.alphabet());
    out.write("@NFA-explicit\n%Alphabet-" + (automaton.unused().isEmpty() ? "auto" : "enum"));
    for (String label : automaton.unused().isEmpty() ? List.<String>of() : alphabet) {
      out.write(" " + Fields.quote(label));
    }
    out.write("\n%Initial q" + automaton.start() + "\n%Final");
    for (int state : automaton.accepting()) {
      out.write(" q" + state);
    }
    out.write('\n');
    String epsilon = "eps";
    while (alphabet.contains(epsilon)) {
      epsilon += "0";
    }
    if (automaton.transitions().stream().anyMatch(Automaton.Transition::isEpsilon)) {
      out.write("%Epsilon " + epsilon + "\n");
    }
    for (Automaton.Transition move : automaton.transitions()) {
      for (String label : move.isEpsilon() ? List.of(epsilon) : automaton.labels(move.symbols())) {
        out.write("q" + move.source() + " " + Fields.quote(label) + " q" + move.target() + "\n");
      }
    }
  }
}
