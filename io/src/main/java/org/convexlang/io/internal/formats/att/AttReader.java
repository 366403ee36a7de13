package org.convexlang.io.internal.formats.att;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.convexlang.Automaton;
import org.convexlang.Language;
import org.convexlang.internal.collect.IntList;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.ChannelDraft;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.FstLabels;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.text.Lines;
import org.convexlang.io.internal.text.SpanMap;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads an acceptor in AT&amp;T text form, in one pass over the bytes. An arc is {@code source
 * target input [output] [weight]}, a final state is {@code state [weight]}, and the first line's
 * state is initial. An infinite weight means no arc, or not final; other weights are ignored.
 */
final class AttReader {
  private final Text text;
  private final Lines line;
  private final int firstLine;
  private final AttLine current;
  private final AttFields fields;
  private final PlainAttLine plain;
  private final FstLabels labels;
  private final NumberedStates states;
  private final Automaton.Builder builder = Automaton.builder();

  /** Triples of the source's index, the target's index and the label's number. */
  private final IntList arcs = new IntList();

  /** The state's index in each final line; its complement where the weight is infinite. */
  private final IntList finals = new IntList();

  // The numbers of the labels that plain lines have had, written once and written twice.
  private final SpanMap labelsAlone;
  private final SpanMap labelsWithOutput;

  /** Whether the line in hand is plain, and its label new. */
  private boolean awaitsLabel;

  // A number in the fourth field is an output or a weight, and only the whole file tells which.
  private @Nullable InputException ifFourthIsOutput;
  private boolean showsOutputs;
  private boolean showsWeights;

  private AttReader(Text text, Lines line, FormatSettings settings, int smallStates) {
    this.text = text;
    this.line = line;
    this.firstLine = line.number() + 1;
    this.current = new AttLine(text, line, smallStates);
    this.fields = current.fields;
    this.plain = new PlainAttLine(line.bytes());
    this.labelsAlone = new SpanMap(line.bytes());
    this.labelsWithOutput = new SpanMap(line.bytes());
    this.labels = new FstLabels(text, settings);
    this.states = current.states;
  }

  /** Reads the automata of the text, between which HFST prints a line of two dashes. */
  static List<ParsedLanguage> read(Text text, FormatSettings settings) throws InputException {
    List<ParsedLanguage> automata = new ArrayList<>();
    Lines line = text.lines();
    for (boolean more = true; more; ) {
      // A state takes a line of eight bytes or more, in any file large enough to matter.
      int smallStates = automata.isEmpty() ? line.bytes().length / 8 : 0;
      AttReader reader = new AttReader(text, line, settings, smallStates);
      for (more = reader.takePlainLines();
          more && !reader.current.isAtDashes();
          more = reader.takePlainLines()) {
        reader.readLine();
      }
      if (more || automata.isEmpty() || !reader.arcs.isEmpty() || !reader.finals.isEmpty()) {
        automata.add(new ParsedLanguage.Plain(Language.of(reader.finish())));
      }
    }
    return automata;
  }

  /** Takes in plain lines, moves to the first that is not, and returns whether there is one. */
  private boolean takePlainLines() {
    for (int next = takePlainLine(); next != PlainAttLine.NONE; next = takePlainLine()) {
      line.skipTo(next);
    }
    return line.next();
  }

  /** Does what {@link #readLine} would, where the next line is plain and its label is not new. */
  private int takePlainLine() {
    int next = plain.scan(line.nextStart());
    if (next == PlainAttLine.NONE) {
      return next;
    }
    if (plain.labelStart == PlainAttLine.NONE) {
      finals.add(states.index(plain.source));
      return next;
    }
    int label = plainLabel();
    if (label == SpanMap.ABSENT) {
      return PlainAttLine.NONE;
    }
    arcs.add(states.index(plain.source));
    arcs.add(states.index(plain.target));
    arcs.add(label);
    return next;
  }

  /**
   * Returns the number of a plain line's label, if a line with that label and as many fields has
   * been read. That line has shown all that this one could about outputs and weights.
   */
  private int plainLabel() {
    SpanMap known = plain.hasOutput ? labelsWithOutput : labelsAlone;
    int label = known.get(plain.labelStart, plain.labelEnd);
    awaitsLabel = label == SpanMap.ABSENT;
    return label;
  }

  private void readLine() throws InputException {
    int count = fields.split(line);
    if (count == 0) {
      return;
    }
    int source = current.state(0);
    if (count <= 2) {
      finals.add(count == 1 || current.isPossible(current.weight(1)) ? source : ~source);
      return;
    }
    int target = current.state(1);
    if (count > AttFields.MOST) {
      throw current.error("too many fields; an arc is: source target input [output] [weight]");
    }
    String input = fields.text(2);
    int label = labels.number(input, line.number());
    if (awaitsLabel) {
      awaitsLabel = false;
      (plain.hasOutput ? labelsWithOutput : labelsAlone)
          .put(plain.labelStart, plain.labelEnd, label);
    }
    showsWeights |= count == 3;
    if (count == 3 || current.isPossible(weightOfArc(count, input, label))) {
      arcs.add(source);
      arcs.add(target);
      arcs.add(label);
    } else if (label >= 0) {
      builder.alphabet(labels.symbols(label));
    }
  }

  /** Checks that an arc of four or five fields writes what it reads, and returns its weight. */
  private double weightOfArc(int count, String input, int label) throws InputException {
    String fourth = fields.text(3);
    if (!fourth.equals(input)) {
      double weight = count == 4 ? fields.weight(3) : Double.NaN;
      if (!Double.isNaN(weight)) {
        showsWeights |= fields.number(3) < 0;
        if (ifFourthIsOutput == null) {
          ifFourthIsOutput =
              transducer(
                  input,
                  fourth,
                  " (an acceptor's weight needs a decimal point, and no output column)");
        }
        return weight;
      }
      if (labels.number(fourth, line.number()) != label) {
        throw transducer(input, fourth, "");
      }
    }
    showsOutputs = showsOutputs || count == 5 || Double.isNaN(fields.weight(3));
    return count == 5 ? current.weight(4) : 0;
  }

  private InputException transducer(String input, String output, String hint) {
    return text.error(
        line.number(),
        "a transducer, not an acceptor: this arc reads "
            + Text.quote(input)
            + " and writes "
            + Text.quote(output)
            + hint,
        ChannelDraft.HINT);
  }

  private Automaton finish() throws InputException {
    if (ifFourthIsOutput != null && (showsOutputs || (!showsWeights && labels.areAllNumbers()))) {
      throw ifFourthIsOutput;
    }
    labels.declareTable(builder);
    labels.warnOfZero();
    current.warnOfWeightsAndStart(firstLine);
    int[] stateOf = states.addTo(builder);
    if (stateOf.length > 0) {
      builder.initial(stateOf[0]);
    }
    addArcs(stateOf);
    addFinals(stateOf);
    return builder.build();
  }

  private void addArcs(int[] stateOf) {
    for (int i = 0; i < arcs.size(); i += 3) {
      labels.addMove(builder, stateOf[arcs.get(i)], arcs.get(i + 2), stateOf[arcs.get(i + 1)]);
    }
  }

  private void addFinals(int[] stateOf) {
    // As in OpenFst, the last line about a state decides.
    BitSet accepting = new BitSet();
    for (int i = 0; i < finals.size(); i++) {
      int index = finals.get(i);
      accepting.set(stateOf[index < 0 ? ~index : index], index >= 0);
    }
    for (int state = accepting.nextSetBit(0); state >= 0; state = accepting.nextSetBit(state + 1)) {
      builder.accepting(state);
    }
    if (accepting.isEmpty()) {
      text.warn("no final state, so the language is empty");
    }
  }
}
