package org.convexlang.io.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.convexlang.Automaton;
import org.convexlang.Decision;
import org.convexlang.Limit;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Word;
import org.convexlang.io.OutputException;
import org.convexlang.io.internal.draw.AutomatonPicture;
import org.convexlang.io.internal.draw.Graphviz;
import org.convexlang.io.internal.draw.Walk;
import org.convexlang.io.internal.formats.graph.DotWriter;
import org.jspecify.annotations.Nullable;

/** For each decision, the automaton's runs on the witness: drawn, and in words. */
public final class Figures {
  /** The moves that are listed at each end of a long run. */
  private static final int MOVES_AT_EACH_END = 12;

  private final @Nullable Automaton automaton;
  private final Map<Property, String> runs = new HashMap<>();
  private final Map<Property, String> drawings = new HashMap<>();
  private @Nullable String problem;

  public Figures(
      List<Decision> decisions, @Nullable Automaton automaton, int maxStates, Options options)
      throws IOException {
    this.automaton = automaton;
    if (automaton == null || decisions.isEmpty()) {
      return;
    }
    List<String> graphs = new ArrayList<>();
    for (Decision decision : decisions) {
      List<Walk> walks =
          decision.witness().map(witness -> Walk.of(witness, automaton)).orElse(List.of());
      runs.put(
          decision.property(),
          walks.stream().map(walk -> inWords(walk, automaton)).collect(Collectors.joining()));
      graphs.add(DotWriter.text(AutomatonPicture.of(automaton, walks, maxStates)));
    }
    List<String> distinct = graphs.stream().distinct().toList();
    try {
      List<String> documents = Graphviz.toSvg(distinct, options);
      for (int i = 0; i < graphs.size(); i++) {
        drawings.put(
            decisions.get(i).property(), inline(documents.get(distinct.indexOf(graphs.get(i)))));
      }
    } catch (OutputException e) {
      problem = e.getMessage();
    } catch (LimitException e) {
      if (e.limit() != Limit.TIME) {
        throw e;
      }
      problem = "the time ran out before Graphviz had finished";
    }
  }

  public Optional<String> problem() {
    return Optional.ofNullable(problem);
  }

  /** Graphviz escapes every quote in a text, so these can only be attributes. */
  private static String inline(String document) {
    return document
        .substring(document.indexOf("<svg"))
        .replaceAll(" (id|xmlns|xmlns:xlink)=\"[^\"]*\"", "");
  }

  String summary() {
    return automaton == null
        ? ""
        : String.format(
            Locale.ROOT,
            "The alphabet is %s, and the automaton has %,d state%s.",
            Html.text(automaton.alphabet().toString()),
            automaton.stateCount(),
            automaton.stateCount() == 1 ? "" : "s");
  }

  String html(Property property) {
    String drawing = drawings.get(property);
    String listed = runs.getOrDefault(property, "");
    StringBuilder html = new StringBuilder();
    if (drawing != null) {
      String caption =
          listed.isEmpty()
              ? "The automaton."
              : "The automaton, with thick edges for the runs. Each names the words that take it, and ∅ stands for having no move.";
      html.append(
          "<figure><div class=\"drawing\" tabindex=\"0\" role=\"img\" aria-label=\""
              + caption
              + "\">");
      html.append(drawing)
          .append("</div><figcaption>")
          .append(caption)
          .append("</figcaption></figure>\n");
    } else if (problem != null) {
      html.append("<p class=\"notice\">There is no drawing: ")
          .append(Html.text(problem))
          .append(".</p>\n");
    }
    return html
        + (listed.isEmpty() ? "" : "<h3>Runs</h3>\n<dl class=\"runs\">\n" + listed + "</dl>\n");
  }

  private static String inWords(Walk walk, Automaton automaton) {
    List<Automaton.Transition> moves = walk.moves();
    StringBuilder html =
        new StringBuilder("<dt class=\"" + walk.role() + "\">" + walk.role() + "</dt><dd>");
    html.append(state(walk.state(0), automaton));
    for (int done = 0; done < moves.size(); done++) {
      if (done == MOVES_AT_EACH_END && moves.size() > 2 * MOVES_AT_EACH_END + 1) {
        done = moves.size() - MOVES_AT_EACH_END;
        html.append(String.format(Locale.ROOT, " … %,d moves … ", done - MOVES_AT_EACH_END))
            .append(state(walk.state(done), automaton));
      }
      html.append(" → ").append(state(walk.state(done + 1), automaton));
    }
    boolean accepts = automaton.isAccepting(walk.state(moves.size()));
    String ending =
        walk.isWhole() ? (accepts ? ", which accepts" : ", which does not accept") : " …";
    return html
        + walk.stuckAt()
            .map(symbol -> ", which has no move on " + Html.text(Word.ofSymbols(symbol).toString()))
            .orElse(ending)
        + "</dd>\n";
  }

  private static String state(int state, Automaton automaton) {
    return "<code>" + Html.text(automaton.stateName(state)) + "</code>";
  }
}
