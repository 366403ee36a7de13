package org.convexlang.io.internal.formats.att;

import java.util.BitSet;
import org.convexlang.Channel;
import org.convexlang.SymbolSet;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.ChannelDraft;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.FstLabels;
import org.convexlang.io.internal.text.Lines;
import org.convexlang.io.internal.text.Text;

/**
 * Reads a transducer in AT&amp;T text form. An arc is {@code source target input output [weight]},
 * and the rest is as for {@link AttReader}.
 *
 * <p>foma and HFST have two labels for the symbols that no arc names. The identity label stands on
 * both sides, and copies such a symbol. The unknown label is any such symbol, and where it stands
 * on both sides the two differ.
 */
public final class AttChannel {
  private static final String ARC = "source target input output [weight]";

  private final Text text;
  private final Lines line;
  private final AttLine current;
  private final FstLabels labels;
  private final ChannelDraft draft = new ChannelDraft();
  private final BitSet accepting = new BitSet();

  private AttChannel(Text text, FormatSettings settings) {
    this.text = text;
    line = text.lines();
    current = new AttLine(text, line, 0);
    labels = FstLabels.ofTransducer(text, settings);
  }

  public static Channel read(Text text, FormatSettings settings) throws InputException {
    return new AttChannel(text, settings).read();
  }

  private Channel read() throws InputException {
    text.refuseIf(!line.nextFilled(), 1, "no transducer: the file is empty");
    int firstLine = line.number();
    current.fields.split(line);
    text.refuseIf(
        current.fields.number(0) < 0,
        firstLine,
        "not a transducer: expected FAdo's @Transducer, or an arc in AT&T form: " + ARC);
    for (boolean more = true; more; more = line.nextFilled()) {
      if (current.isAtDashes()) {
        int dashes = line.number();
        text.refuseIf(line.nextFilled(), dashes, "a second transducer follows; a channel is one");
        break;
      }
      readLine();
    }
    labels.warnOfZero();
    current.warnOfWeightsAndStart(firstLine);
    // States are indexed as they are met, and the first line's is initial.
    draft.initial(0);
    accepting.stream().forEach(draft::accepting);
    return draft.finish(text, firstLine);
  }

  private void readLine() throws InputException {
    int count = current.fields.split(line);
    int source = current.state(0);
    if (count <= 2) {
      // As in OpenFst, the last line about a state decides.
      accepting.set(source, count == 1 || current.isPossible(current.weight(1)));
      return;
    }
    int target = current.state(1);
    if (count == 3 || count > AttFields.MOST) {
      throw current.error(
          (count == 3 ? "this arc has no output" : "too many fields")
              + "; a transducer's arc is: "
              + ARC);
    }
    String output = current.fields.text(3);
    if (count == 4 && output.contains(".") && !Double.isNaN(current.fields.weight(3))) {
      throw current.error("this arc has a weight and no output; a transducer's arc is: " + ARC);
    }
    int read = label(current.fields.text(2));
    int written = label(output);
    if ((read == FstLabels.ANY_OTHER) != (written == FstLabels.ANY_OTHER)) {
      throw current.error("@_IDENTITY_SYMBOL_@ copies a symbol, so it must stand on both sides");
    }
    if (count == AttFields.MOST && !current.isPossible(current.weight(4))) {
      draft.name(symbols(read).union(symbols(written)));
    } else if (read == FstLabels.UNKNOWN && written == FstLabels.UNKNOWN) {
      draft.changeOthers(source, target);
    } else {
      draft.arc(source, symbols(read), symbols(written), target);
    }
  }

  private int label(String label) throws InputException {
    int number = labels.number(label, line.number());
    for (String token : symbols(number).tokens()) {
      if (token.matches("@_[A-Z_]+_@|<(sigma|rho|phi)>")) {
        throw current.error(
            Text.quote(token) + " is a special label that a channel cannot have; list its symbols");
      }
    }
    return number;
  }

  private SymbolSet symbols(int label) {
    return switch (label) {
      case FstLabels.EPSILON -> SymbolSet.empty();
      case FstLabels.ANY_OTHER, FstLabels.UNKNOWN -> Channel.OTHERS;
      default -> labels.symbols(label);
    };
  }
}
