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
          "Write an NFA, and not a DFA. Its witness is exponentially long, except for"
              + " the free properties. Of those, only prefix-free has an NFA, and the others"
              + " get their DFA.");

  private static final String DESCRIPTION =
      """
      Generate an automaton that breaks a property only on long words.

      The shortest words that prove the failure of PROPERTY are long, so these
      automata make hard test cases. N sets the size, from 2 to 1,000,000. The number
      of states grows in proportion to N.""";

  private static final String FOOTER =
      """

      Examples:
        # Generate an automaton, and see how long its witness is.
        convex family suffix-convex 10 | convex check -p suffix-convex -
        # Save an NFA for JFLAP.
        convex family prefix-closed 4 --nfa -o counter.jff""";

  @Override
  public Usage usage() {
    return new Usage(
        "family",
        "PROPERTY N [--nfa] [--to FORMAT] [-o FILE]",
        DESCRIPTION,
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
