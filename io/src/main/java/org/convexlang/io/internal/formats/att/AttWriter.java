package org.convexlang.io.internal.formats.att;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import org.convexlang.Automaton;
import org.convexlang.io.internal.formats.Outgoing;

/**
 * Writes an acceptor with states by number. Each label is there twice, since foma and HFST need
 * that.
 */
public final class AttWriter {
  private static final List<String> EPSILON = List.of("@0@");

  private AttWriter() {}

  public static void write(Outgoing automaton, Writer out) throws IOException {
    int start = automaton.start();
    List<Automaton.Transition> moves = automaton.transitions();
    int[] accepting = automaton.accepting();
    boolean hasNoMove = moves.isEmpty() || moves.get(0).source() != start;
    boolean opensWithFinalLine = hasNoMove && Arrays.binarySearch(accepting, start) >= 0;
    if (opensWithFinalLine) {
      out.write(start + "\n");
    } else if (hasNoMove) {
      // The first line names the initial state.
      arcs(start, start, EPSILON, out);
    }
    for (Automaton.Transition move : moves) {
      List<String> labels = move.isEpsilon() ? EPSILON : automaton.labels(move.symbols());
      arcs(move.source(), move.target(), labels, out);
    }
    // The format declares no alphabet, so unused symbols loop on a state that nothing reaches.
    arcs(automaton.stateCount(), automaton.stateCount(), automaton.labels(automaton.unused()), out);
    for (int state : accepting) {
      if (state != start || !opensWithFinalLine) {
        out.write(state + "\n");
      }
    }
  }

  private static void arcs(int source, int target, List<String> labels, Writer out)
      throws IOException {
    for (String label : labels) {
      out.write(source + "\t" + target + "\t" + label + "\t" + label + "\n");
    }
  }
}
