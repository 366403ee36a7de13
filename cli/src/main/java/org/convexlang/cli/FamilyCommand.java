package org.convexlang.cli;

import java.io.IOException;
import java.util.List;
import org.convexlang.Automaton;
import org.convexlang.Families;
import org.convexlang.Language;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.cli.Flag.Use;
import org.convexlang.io.Format;

/** {@code convex family}: writes one of the paper's automata with a long minimal witness. */
final class FamilyCommand implements Command {
  private static final Flag NFA =
      Flag.of(
          Use.SWITCH,
          "--nfa",
          "An NFA, whose witness is exponential, or quadratic for prefix-free.");

  private static final String FOOTER =
      """

      N is the paper's parameter, from 2 up. The automaton has O(N) states.

      Examples:
        convex family suffix-convex 10 | convex check -p suffix-convex -
        convex family prefix-closed 4 --nfa -o counter.jff""";

  @Override
  public Usage usage() {
    return new Usage(
        "family",
        "PROPERTY N [--nfa] [--to FORMAT] [-o FILE]",
        "Write an automaton whose minimal witness is long.",
        FOOTER,
        "PROPERTY N",
        List.of(NFA, Destination.TO, Destination.OUTPUT));
  }

  @Override
  public ExitStatus run(Flags flags, Terminal terminal) throws IOException {
    List<String> arguments = flags.values(Flag.FILE);
    if (arguments.size() != 2 || !arguments.get(1).matches("\\d{1,9}")) {
      throw flags.misuse("give a property and a number, as in: convex family suffix-convex 10");
    }
    Automaton automaton;
    try {
      Property property = Property.parse(arguments.get(0));
      int n = Integer.parseInt(arguments.get(1));
      automaton = flags.has(NFA) ? Families.nfa(property, n) : Families.dfa(property, n);
    } catch (IllegalArgumentException e) {
      throw flags.misuse(String.valueOf(e.getMessage()));
    }
    Destination destination = Destination.of(flags, terminal);
    destination.write(
        Language.of(automaton),
        List.of(),
        destination.format().orElse(Format.ATT),
        Options.defaults());
    return ExitStatus.DONE;
  }
}
