package org.convexlang.cli;

import java.io.IOException;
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
import org.convexlang.io.Document;
import org.convexlang.io.Drawing;
import org.convexlang.io.Format;
import org.convexlang.io.HtmlReport;
import org.convexlang.io.InputException;

/** {@code convex report}: writes a web page about a language, or one drawing of it. */
final class ReportCommand implements Command {
  private static final int NODES = 30;

  /** Past this many subsets, a pattern is drawn as its NFA. */
  private static final int SUBSETS = 50_000;

  private static final String DESCRIPTION =
      """
      Write a web page that shows and draws the results of a check.

      The page says which properties hold. For each that fails, it draws the paths
      through the automaton that prove the failure. The drawings need Graphviz.
      Without it, the page lists the paths as text.""";

  private static final String FOOTER =
      """

      Examples:
        # Write the page for an automaton.
        convex report model.dot -o model.html
        # Draw only why a pattern is not prefix-free.
        convex report -e 'not|not +in' -p prefix-free -o witness.svg""";

  @Override
  public Usage usage() {
    return Usage.reading(
        "report",
        "INPUT -o FILE.html [-p PROPERTY] [OPTION]...",
        DESCRIPTION,
        FOOTER,
        Destination.OUTPUT,
        PropertyOptions.PROPERTY.meaning(
            "Open the page at this property, or draw this one in svg. The default is the"
                + " first property that fails."),
        Destination.TO.meaning(
            "Write the page as html (the default), or only one property's drawing as svg."
                + " A name after -o that ends in .svg also chooses svg."),
        Destination.MINIMAL.meaning(
            "Draw the minimal DFA, and not the automaton as it was given. For a pattern"
                + " or a grammar, this is done anyway if the DFA is small enough."),
        Destination.MAX_NODES.meaning(
            "Draw only an excerpt if the automaton has more than N states. The default is"
                + " 30."));
  }

  @Override
  public ExitStatus run(Flags flags, Terminal terminal) throws IOException {
    Destination destination = Destination.of(flags, terminal);
    if (!destination.isSvg()
        && !Objects.requireNonNullElse(flags.value(Destination.TO), "html")
            .equalsIgnoreCase("html")) {
      throw flags.misuse(
          Destination.TO, "expected html or svg; for other formats see convex export");
    }
    PropertyOptions named = new PropertyOptions(flags);
    Optional<Property> chosen = named.one(PropertyOptions.PROPERTY);
    int nodes = flags.smallCount(Destination.MAX_NODES, NODES);
    Options options = SearchOptions.watched(flags, terminal);
    InputOptions input = new InputOptions(flags, terminal);
    Set<Property> properties =
        new LinkedHashSet<>(
            destination.isSvg() && chosen.isPresent() ? List.of() : named.byDefault());
    chosen.ifPresent(properties::add);
    Document document = input.loadOnly(properties, options);
    named.warnOfUnusedRelations(terminal);
    // A witness is drawn on an automaton, so it must be made of that automaton's symbols.
    Optional<Language> drawn =
        document.grammar().isPresent() ? Optional.empty() : regular(document, options);
    List<Decision> decisions =
        drawn.isPresent()
            ? drawn.get().decideAll(List.copyOf(properties), options)
            : document.decideAll(List.copyOf(properties), options);
    if (Thread.currentThread().isInterrupted()) {
      throw new LimitException(Limit.INTERRUPTED);
    }
    if (destination.isSvg()) {
      Automaton automaton = toDraw(document.regularLanguage(options), document, flags, options);
      Optional<Witness> witness =
          decisions.stream().flatMap(decision -> decision.witness().stream()).findFirst();
      destination.write(
          witness
              .map(found -> Drawing.of(automaton, found, nodes))
              .orElseGet(() -> Drawing.of(automaton, nodes)),
          Format.DOT,
          options);
    } else {
      HtmlReport plain = HtmlReport.of(input.only().title(), decisions);
      HtmlReport opened = chosen.map(plain::withChosen).orElse(plain);
      HtmlReport page =
          regular(document, options)
              .map(
                  language ->
                      opened
                          .withExplanations(language, options)
                          .withAutomaton(toDraw(language, document, flags, options), nodes))
              .orElse(opened);
      destination.write(
          out ->
              page.write(out, options)
                  .map(FlagHints::ofDrawingProblem)
                  .ifPresent(
                      why ->
                          terminal.complain("convex: warning: the page has no drawings: " + why)));
    }
    return decisions.stream().anyMatch(decision -> decision.verdict() == Verdict.UNKNOWN)
        ? ExitStatus.UNKNOWN
        : ExitStatus.DONE;
  }

  private static Optional<Language> regular(Document document, Options options) {
    try {
      return Optional.of(document.regularLanguage(options));
    } catch (InputException | LimitException e) {
      // The page does without an automaton. If a limit is the cause, the decisions name it.
      return Optional.empty();
    }
  }

  /** Nobody has seen the NFA of a pattern or a grammar, and the minimal DFA is plainer. */
  private static Automaton toDraw(
      Language language, Document document, Flags flags, Options options) {
    if (flags.has(Destination.MINIMAL)) {
      return language.minimalDfa(options);
    }
    if (document.format() != Format.REGEX && document.format() != Format.GRAMMAR) {
      return language.automaton();
    }
    try {
      return language.minimalDfa(options.withMaxStates(SUBSETS));
    } catch (LimitException e) {
      return language.automaton();
    }
  }
}
