package org.convexlang.io.internal.formats.att;

import org.convexlang.io.InputException;
import org.convexlang.io.internal.text.Lines;
import org.convexlang.io.internal.text.Text;

/** The states and weights on the line in hand, which acceptors and transducers write alike. */
final class AttLine {
  final AttFields fields;
  final NumberedStates states;

  private final Text text;
  private final Lines line;
  private int firstWeightedLine;

  /** Takes the bound below which the numbers of states are looked up by position. */
  AttLine(Text text, Lines line, int smallStates) {
    this.text = text;
    this.line = line;
    fields = new AttFields(line);
    states = new NumberedStates(smallStates);
  }

  /** HFST prints a line of two dashes between automata. */
  boolean isAtDashes() {
    return line.end() > line.start()
        && line.bytes()[line.start()] == '-'
        && line.trimmed().equals("--");
  }

  /** Returns the index of the state in a field. */
  int state(int field) throws InputException {
    long number = fields.number(field);
    if (number < 0) {
      throw error(
          "expected a state number of up to 18 digits, found " + Text.quote(fields.text(field)));
    }
    return states.index(number);
  }

  double weight(int field) throws InputException {
    double weight = fields.weight(field);
    if (Double.isNaN(weight)) {
      throw error(
          "expected a weight, found "
              + Text.quote(fields.text(field))
              + (field == 1 ? "; an arc is: source target label" : ""));
    }
    return weight;
  }

  /** Returns whether a weight is finite, and notes the first line whose weight is ignored. */
  boolean isPossible(double weight) {
    if (weight == Double.POSITIVE_INFINITY) {
      return false;
    }
    if (weight != 0 && firstWeightedLine == 0) {
      firstWeightedLine = line.number();
    }
    return true;
  }

  InputException error(String cause) {
    return text.error(line.number(), cause);
  }

  /** Warns, once every line has been read, of what another program would read differently. */
  void warnOfWeightsAndStart(int firstLine) {
    if (firstWeightedLine > 0) {
      text.warn(firstWeightedLine, "this line ends in a weight, and weights are ignored");
    }
    if (states.first() != 0 && states.hasZero()) {
      text.warnOnce(
          "start",
          firstLine,
          "the first line's state "
              + states.first()
              + " is initial, as in OpenFst; foma and HFST would start at state 0");
    }
  }
}
