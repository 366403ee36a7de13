package org.convexlang.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.convexlang.Automaton;
import org.convexlang.Decision;
import org.convexlang.Language;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Verdict;
import org.convexlang.Witness;
import org.convexlang.cli.Flag.Use;
import org.convexlang.io.Drawing;
import org.convexlang.io.Format;
import org.convexlang.io.HtmlReport;

/** {@code convex report}: writes a web page about a language, or one drawing of it. */
final class ReportCommand implements Command {
  private static final int NODES = 30;

  /** Past this many subsets, a pattern is drawn as its NFA. */
  private static final int SUBSETS = 50_000;

  private static final String FOOTER =
      """

      The drawings need Graphviz. Without it, the page lists the runs as text.

      Examples:
        convex report model.dot -o model.html
        convex report -e 'not|not +in' -p prefix-free -o witness.svg""";

  @Override
  public Usage usage() {
    List<Flag> flags = new ArrayList<>();
    flags.add(Destination.FLAG);
    flags.add(
        Flag.of(
            Use.SINGLE,
            "-p --property PROPERTY",
            "Open the page at this property, or draw it. By default, the first that fails."));
    flags.add(
        Flag.of(Use.SINGLE, "--to FORMAT", "html (the default), or svg for the drawing alone."));
    flags.add(
        Flag.of(
            Use.SWITCH,
            "--minimal",
            "Draw the minimal DFA, as is done for patterns and grammars."));
    flags.add(
        Flag.of(
            Use.SINGLE,
            "--max-nodes N",
            "Draw an excerpt of an automaton with more states. By default, 30."));
    flags.add(PropertyOptions.RELATION);
    flags.addAll(InputOptions.FLAGS);
    flags.addAll(SearchOptions.LIMITS);
    return new Usage(
        "convex report INPUT -o FILE.html [-p PROPERTY] [OPTION]...",
        "Write a web page with each verdict, its witness, and the runs on it.",
        flags,
        FOOTER);
  }

  @Override
  public Status run(Flags flags, Terminal terminal) throws IOException {
    Destination destination = new Destination(flags, terminal);
    if (!destination.isSvg()
        && !Objects.requireNonNullElse(flags.value("--to"), "html").equalsIgnoreCase("html")) {
      throw flags.misuse("--to: expected html or svg; for other formats see convex export");
    }
    PropertyOptions named = new PropertyOptions(flags);
    Optional<Property> chosen = named.one("--property");
    int nodes = Destination.maxNodes(flags, NODES);
    Options options = SearchOptions.watched(flags, terminal);
    Loaded loaded = InputOptions.loadOnly(flags, terminal);
    Set<Property> properties =
        new LinkedHashSet<>(
            destination.isSvg() && chosen.isPresent() ? List.of() : named.byDefault());
    chosen.ifPresent(properties::add);
    List<Decision> decisions = loaded.decideAll(List.copyOf(properties), options);
    if (Thread.currentThread().isInterrupted()) {
      throw new LimitException(Limit.INTERRUPTED);
    }
    if (destination.isSvg()) {
      Automaton automaton = toDraw(loaded.language(options), loaded, flags, options);
      Optional<Witness> witness =
          decisions.stream().flatMap(decision -> decision.witness().stream()).findFirst();
      destination.write(
          witness
              .map(found -> Drawing.of(automaton, found, nodes))
              .orElseGet(() -> Drawing.of(automaton, nodes)),
          Format.DOT);
    } else {
      HtmlReport plain = HtmlReport.of(loaded.input().title(), decisions);
      HtmlReport opened = chosen.map(plain::withChosen).orElse(plain);
      HtmlReport page =
          regular(loaded, options)
              .map(
                  language -> opened.withAutomaton(toDraw(language, loaded, flags, options), nodes))
              .orElse(opened);
      destination.write(
          out ->
              page.write(out)
                  .ifPresent(
                      why ->
                          terminal.complain("convex: warning: the page has no drawings: " + why)));
    }
    return decisions.stream().anyMatch(decision -> decision.verdict() == Verdict.UNKNOWN)
        ? Status.UNKNOWN
        : Status.DONE;
  }

  private static Optional<Language> regular(Loaded loaded, Options options) {
    try {
      return loaded.regular(options);
    } catch (LimitException e) {
      // The decisions have met the same limit, and name it.
      return Optional.empty();
    }
  }

  /** Nobody has seen the NFA of a pattern or a grammar, and the minimal DFA is plainer. */
  private static Automaton toDraw(Language language, Loaded loaded, Flags flags, Options options) {
    if (flags.has("--minimal")) {
      return language.minimalDfa(options);
    }
    if (loaded.format() != Format.REGEX && loaded.format() != Format.GRAMMAR) {
      return language.automaton();
    }
    try {
      return language.minimalDfa(options.withMaxStates(SUBSETS));
    } catch (LimitException e) {
      return language.automaton();
    }
  }
}
