package org.convexlang.io;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.convexlang.Automaton;
import org.convexlang.Decision;
import org.convexlang.Language;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.io.internal.report.Figures;
import org.convexlang.io.internal.report.Page;
import org.convexlang.io.internal.report.Reasons;
import org.jspecify.annotations.Nullable;

/**
 * One web page about a language, which needs no other file and no network: a table of verdicts, and
 * for each property its witness and the automaton's runs on it. Immutable.
 *
 * <pre>{@code
 * HtmlReport.of("tokens", language.decideAll()).withAutomaton(language.minimalDfa(), 40).write(out);
 * }</pre>
 */
public final class HtmlReport {
  private final String title;
  private final List<Decision> decisions;
  private final @Nullable Automaton automaton;
  private final int maxStates;
  private final @Nullable Property chosen;
  private final @Nullable Supplier<Reasons> reasons;

  private HtmlReport(
      String title,
      List<Decision> decisions,
      @Nullable Automaton automaton,
      int maxStates,
      @Nullable Property chosen,
      @Nullable Supplier<Reasons> reasons) {
    this.title = Objects.requireNonNull(title);
    this.decisions = List.copyOf(decisions);
    this.automaton = automaton;
    this.maxStates = maxStates;
    this.chosen = chosen;
    this.reasons = reasons;
  }

  /** Returns a report on some decisions about one language, with no drawing. */
  public static HtmlReport of(String title, List<Decision> decisions) {
    return new HtmlReport(title, decisions, null, 1, null, null);
  }

  /** Draws an automaton of the language, or of a larger one, so many states around the runs. */
  public HtmlReport withAutomaton(Automaton drawn, int states) {
    return new HtmlReport(
        title, decisions, Objects.requireNonNull(drawn), Drawing.positive(states), chosen, reasons);
  }

  /** Opens the page at this property, and not at the first that fails. */
  public HtmlReport withChosen(Property property) {
    return new HtmlReport(
        title, decisions, automaton, maxStates, Objects.requireNonNull(property), reasons);
  }

  /**
   * {@linkplain Language#explain Explains} each classic property that holds. The page gives that a
   * few seconds and 20,000 states at most, and says where they did not suffice.
   */
  public HtmlReport withExplanations(Language language, Options options) {
    Objects.requireNonNull(language);
    Objects.requireNonNull(options);
    return new HtmlReport(
        title, decisions, automaton, maxStates, chosen, () -> new Reasons(language, options));
  }

  /**
   * Writes the page, to be saved as UTF-8. Without Graphviz it has the runs as text alone.
   *
   * @return why the page has no drawings, if they were asked for and could not be made
   */
  public Optional<String> write(Writer out) throws IOException {
    return write(out, Options.defaults());
  }

  /**
   * Like {@link #write(Writer)}, but leaves out the drawings if Graphviz outlasts the timeout of
   * the options. It always gets part of a second.
   */
  public Optional<String> write(Writer out, Options options) throws IOException {
    Figures figures = new Figures(decisions, automaton, maxStates, options);
    out.write(
        new Page(decisions, figures, reasons == null ? null : reasons.get()).html(title, chosen));
    return figures.problem();
  }

  /** Returns a line for people. Its form may change. */
  @Override
  public String toString() {
    return "HtmlReport on " + title;
  }
}
