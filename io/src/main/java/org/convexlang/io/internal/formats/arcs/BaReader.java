package org.convexlang.io.internal.formats.arcs;

import java.util.ArrayList;
import java.util.List;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.text.Lines;
import org.convexlang.io.internal.text.Text;

/**
 * Reads a BA file: the initial states, arcs as {@code symbol,source->target}, and the final states,
 * one a line. With no initial state listed, the first source is; with no final state, all are.
 */
final class BaReader {
  private static final String FORM = "an arc is: symbol,source->target";

  private record Listed(String name, int line) {}

  private final Text text;
  private final NamedArcs automaton;
  private final List<Listed> initial = new ArrayList<>();
  private final List<Listed> accepting = new ArrayList<>();
  private boolean hasArc;

  private BaReader(Text text, FormatSettings settings) {
    this.text = text;
    this.automaton = new NamedArcs(text, settings);
  }

  static ParsedLanguage read(Text text, FormatSettings settings) throws InputException {
    BaReader reader = new BaReader(text, settings);
    for (Lines lines = text.lines(); lines.nextFilled(); ) {
      reader.readLine(lines.trimmed(), lines.number());
    }
    return reader.finish();
  }

  private void readLine(String line, int number) throws InputException {
    if (line.startsWith("//") || (line.startsWith("#") && !line.matches("#\\S*\\s*,.*->.*"))) {
      return;
    }
    // The symbol has a character at least, which may itself be a comma or a bracket.
    int comma = line.startsWith(",", 1) ? 1 : outsideBrackets(line, ",", 0);
    if (comma < 0 && outsideBrackets(line, "->", 0) < 0) {
      (hasArc ? accepting : initial).add(new Listed(name(line, number), number));
      return;
    }
    int arrow = outsideBrackets(line, "->", comma + 1);
    text.refuseIf(comma <= 0 || arrow < 0, number, FORM);
    String source = name(line.substring(comma + 1, arrow), number);
    String target = name(line.substring(arrow + 2), number);
    if (initial.isEmpty()) {
      initial.add(new Listed(source, number));
    }
    automaton.arc(source, Lines.trim(line.substring(0, comma)), target, number);
    hasArc = true;
  }

  /** Returns where the sign first stands outside square brackets, or -1. */
  private static int outsideBrackets(String line, String sign, int from) {
    int depth = 0;
    for (int at = from; at < line.length(); at++) {
      if (depth == 0 && line.startsWith(sign, at)) {
        return at;
      }
      depth += line.charAt(at) == '[' ? 1 : line.charAt(at) == ']' ? -1 : 0;
    }
    return -1;
  }

  /** Takes the brackets off {@code [p]}, and leaves those of a product state {@code [p][q]}. */
  private String name(String field, int line) throws InputException {
    String name = Lines.trim(field);
    text.refuseIf(name.isEmpty() || outsideBrackets(name, "->", 0) >= 0, line, FORM);
    if (outsideBrackets(name + ",", ",", 0) < 0) {
      throw text.error(line, "the brackets of " + Text.quote(name) + " do not match");
    }
    text.refuseIf(outsideBrackets(name, ",", 0) >= 0, line, FORM);
    boolean isWrapped = name.startsWith("[") && name.indexOf(']') == name.length() - 1;
    return isWrapped ? name.substring(1, name.length() - 1) : name;
  }

  private ParsedLanguage finish() throws InputException {
    text.refuseIf(initial.isEmpty(), 1, "no automaton: expected a state or an arc");
    // Any list of words would pass for states with no arc between them.
    if (!hasArc && initial.stream().map(Listed::name).distinct().count() > 1) {
      throw text.error(
          1,
          "no automaton: there are several states and no arc",
          "if this is a list, see {Format WORDS}");
    }
    text.warn("read as an NFA of finite words, not as a Büchi automaton");
    // With no arc to part the two lists, the first line alone is the initial one.
    int starts = hasArc ? initial.size() : 1;
    accepting.addAll(initial.subList(starts, initial.size()));
    for (Listed state : initial.subList(0, starts)) {
      automaton.initial(state.name());
    }
    int known = automaton.stateCount();
    for (Listed listed : accepting) {
      int state = automaton.state(listed.name());
      automaton.accepting(state);
      if (state >= known) {
        text.warnOnce(
            "stray", listed.line(), "the final state " + Text.quote(listed.name()) + " has no arc");
      }
    }
    for (int state = 0; accepting.isEmpty() && state < known; state++) {
      automaton.accepting(state);
    }
    return automaton.finish(1, "a state above the arcs");
  }
}
