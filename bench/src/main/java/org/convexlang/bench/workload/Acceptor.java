package org.convexlang.bench.workload;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** An NFA without ε-moves over single characters, which starts in state 0. */
public final class Acceptor {
  private final String letters;
  private final BitSet accepting;

  /** The arcs of state q are those from first[q] up to first[q + 1]. */
  private final int[] first;

  private final char[] labels;
  private final int[] targets;

  private Acceptor(Builder builder) {
    letters = builder.letters;
    accepting = builder.accepting;
    first = new int[builder.states + 1];
    labels = new char[builder.size / 3];
    targets = new int[labels.length];
    for (int i = 0; i < builder.size; i += 3) {
      first[builder.arcs[i]]++;
    }
    for (int state = 0; state < builder.states; state++) {
      first[state + 1] += first[state];
    }
    for (int i = builder.size - 3; i >= 0; i -= 3) {
      int arc = --first[builder.arcs[i]];
      labels[arc] = (char) builder.arcs[i + 1];
      targets[arc] = builder.arcs[i + 2];
    }
  }

  /** Receives arcs. */
  public interface ArcVisitor {
    void visit(int source, char letter, int target);
  }

  public String letters() {
    return letters;
  }

  public int states() {
    return first.length - 1;
  }

  public boolean accepts(int state) {
    return accepting.get(state);
  }

  public IntStream acceptingStates() {
    return accepting.stream();
  }

  /** Returns the first state that the letter leads to, or -1. */
  public int step(int state, char letter) {
    for (int arc = first[state]; arc < first[state + 1]; arc++) {
      if (labels[arc] == letter) {
        return targets[arc];
      }
    }
    return -1;
  }

  public void arcsFrom(int state, ArcVisitor visitor) {
    for (int arc = first[state]; arc < first[state + 1]; arc++) {
      visitor.visit(state, labels[arc], targets[arc]);
    }
  }

  /** Visits all arcs, in order of source. */
  public void arcs(ArcVisitor visitor) {
    for (int state = 0; state < states(); state++) {
      arcsFrom(state, visitor);
    }
  }

  public boolean isDeterministic() {
    for (int state = 0; state < states(); state++) {
      for (int arc = first[state]; arc < first[state + 1]; arc++) {
        if (step(state, labels[arc]) != targets[arc]) {
          return false;
        }
      }
    }
    return true;
  }

  /** Returns this automaton in AT&amp;T's text format. */
  public String toAtt() {
    StringBuilder text = new StringBuilder();
    arcs(
        (source, letter, target) ->
            text.append(source + "\t" + target + "\t" + letter + "\t" + letter + "\n"));
    acceptingStates().forEach(state -> text.append(state).append('\n'));
    return text.toString();
  }

  /** Collects arcs in any order, for one automaton. A state exists once it is mentioned. */
  public static final class Builder {
    private final String letters;
    private final BitSet accepting = new BitSet();
    private int[] arcs = new int[48];
    private int size;
    private int states = 1;

    public Builder(String letters) {
      this.letters = letters;
    }

    public void arc(int source, char letter, int target) {
      if (size == arcs.length) {
        arcs = Arrays.copyOf(arcs, 2 * size);
      }
      arcs[size++] = source;
      arcs[size++] = letter;
      arcs[size++] = target;
      states = Math.max(states, Math.max(source, target) + 1);
    }

    public void everyLetter(int source, int target) {
      for (int i = 0; i < letters.length(); i++) {
        arc(source, letters.charAt(i), target);
      }
    }

    public void accept(int state) {
      accepting.set(state);
      states = Math.max(states, state + 1);
    }

    public Acceptor build() {
      return new Acceptor(this);
    }
  }
}
