package org.convexlang.io.internal.formats.att;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.convexlang.Automaton;
import org.convexlang.Language;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.FileFormat;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.ListedAutomaton;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.formats.ReadingOption;
import org.convexlang.io.internal.formats.Sample;
import org.convexlang.io.internal.text.Lines;
import org.convexlang.io.internal.text.Text;

/** The AT&amp;T text form of OpenFst, foma and HFST. */
public final class AttFormat extends FileFormat implements FileFormat.Writable {
  private static final List<String> EPSILON = List.of("@0@");
  private static final String FINAL_STATE = "\\d++([ \t]++(-?[\\d.]++|Infinity))?";

  public AttFormat() {
    super("att", "att");
  }

  @Override
  public boolean recognises(Sample sample, FormatSettings settings) {
    List<Integer> arcs = sample.linesLike("^\\d+[ \t]+\\d+[ \t]+\\S");
    List<Integer> finals = sample.linesLike("^(" + FINAL_STATE + "|--)$");
    // A majority is enough, since the reader can say what is wrong with each of the other lines.
    return !arcs.isEmpty() && 2 * (arcs.size() + finals.size()) >= sample.size();
  }

  /** A table of numbers has the form of arcs too, but has no final state, which may come last. */
  @Override
  public boolean isCertain(Sample sample) {
    Matcher finalState = Pattern.compile(FINAL_STATE).matcher("");
    for (Lines lines = sample.text.lines(); lines.next(); ) {
      if (finalState.reset(lines.trimmed()).matches()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean heeds(ReadingOption option, FormatSettings settings) {
    return option == ReadingOption.SYMBOL_TABLE || super.heeds(option, settings);
  }

  @Override
  public List<ParsedLanguage> read(Text text, FormatSettings settings) throws InputException {
    return AttReader.read(text, settings);
  }

  /**
   * Writes the initial state as 0 and on the first line, since foma and HFST go by the one and
   * OpenFst by the other. Each label stands twice, as foma and HFST need.
   */
  @Override
  public void write(Language language, FormatSettings settings, Writer out) throws IOException {
    ListedAutomaton automaton = new ListedAutomaton(language.automaton());
    automaton.warnOfLabels(
        settings,
        label -> label.contains("@_U+"),
        "OpenFst, foma and HFST take each of these escapes for a symbol of that name");
    automaton.warnOfLabels(
        settings,
        label -> label.contains("@_SPACE_@"),
        "HFST reads a space in these labels, but OpenFst and foma keep the escape");
    int start = automaton.start;
    List<Automaton.Transition> moves = automaton.transitions;
    boolean hasNoMove = moves.isEmpty() || moves.get(0).source() != start;
    boolean opensWithFinalLine = hasNoMove && Arrays.binarySearch(automaton.accepting, start) >= 0;
    if (opensWithFinalLine) {
      out.write("0\n");
    } else if (hasNoMove) {
      // The first line names the initial state.
      arcs(0, 0, EPSILON, out);
    }
    for (Automaton.Transition move : moves) {
      List<String> labels = move.isEpsilon() ? EPSILON : automaton.labels(move.symbols());
      arcs(number(move.source(), start), number(move.target(), start), labels, out);
    }
    // The format declares no alphabet, so unused symbols loop on a state that nothing reaches.
    arcs(automaton.stateCount, automaton.stateCount, automaton.labels(automaton.unused), out);
    for (int state : automaton.accepting) {
      if (state != start || !opensWithFinalLine) {
        out.write(number(state, start) + "\n");
      }
    }
  }

  /** The initial state and state 0 trade their numbers. */
  private static int number(int state, int start) {
    return state == start ? 0 : state == 0 ? start : state;
  }

  private static void arcs(int source, int target, List<String> labels, Writer out)
      throws IOException {
    for (String label : labels) {
      out.write(source + "\t" + target + "\t" + label + "\t" + label + "\n");
    }
  }
}
