package org.convexlang.io.internal.report;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.convexlang.Decision;
import org.convexlang.Kind;
import org.convexlang.Property;
import org.convexlang.Relation;
import org.convexlang.Verdict;
import org.convexlang.Witness;
import org.convexlang.internal.text.Alignment;
import org.convexlang.internal.text.PropertySentence;
import org.jspecify.annotations.Nullable;

/** The page of a report. Without its script, it shows every property, one below another. */
public record Page(List<Decision> decisions, Figures figures, @Nullable Reasons reasons) {
  public String html(String title, @Nullable Property chosen) throws IOException {
    Optional<Property> firstFailing =
        decisions.stream()
            .filter(decision -> decision.verdict() == Verdict.FAILS)
            .map(Decision::property)
            .findFirst();
    return String.format(
        Locale.ROOT,
        Html.resource("report.html"),
        Html.text(title),
        Html.resource("report.css"),
        figures.summary(),
        table(),
        Optional.ofNullable(chosen).or(() -> firstFailing).map(Page::id).orElse(""),
        sections(),
        Html.resource("report.js"));
  }

  private static String id(Property property) {
    return Html.text(property.name());
  }

  private String table() {
    StringBuilder html = new StringBuilder("<table class=\"verdicts\">\n<tr><td></td>");
    for (Kind kind : Kind.values()) {
      html.append("<th scope=\"col\">" + PropertySentence.adjective(kind) + "</th>");
    }
    for (Relation relation :
        decisions.stream().map(decision -> decision.property().relation()).distinct().toList()) {
      html.append("</tr>\n<tr><th scope=\"row\">" + Html.text(relation.name()) + "</th>");
      for (Kind kind : Kind.values()) {
        Property property = Property.of(relation, kind);
        html.append("<td>");
        decisions.stream()
            .filter(decision -> decision.property().equals(property))
            .limit(1)
            .map(Page::link)
            .forEach(html::append);
        html.append("</td>");
      }
    }
    return html + "</tr>\n</table>\n";
  }

  private static String link(Decision decision) {
    String id = id(decision.property());
    String cell = Wording.cell(decision.verdict(), decision.finiteness());
    return "<a href=\"#"
        + id
        + "\" class=\""
        + cell.substring(2)
        + "\" aria-label=\""
        + id
        + ": "
        + cell.substring(2)
        + "\">"
        + cell
        + "</a>";
  }

  private String sections() throws IOException {
    StringBuilder sections = new StringBuilder();
    for (Decision decision : decisions) {
      sections.append(section(decision));
    }
    return sections.toString();
  }

  private String section(Decision decision) throws IOException {
    String id = id(decision.property());
    return "<section id=\""
        + id
        + "\">\n<h2>"
        + Wording.verdict(id, decision.verdict()).substring(2)
        + "</h2>\n<p>The claim: <q>"
        + Html.text(PropertySentence.of(decision.property()))
        + ".</q> "
        + outcome(decision)
        + "</p>\n"
        + decision.witness().map(Page::witness).orElse("")
        + (reasons == null ? "" : reasons.html(decision))
        + figures.html(decision.property())
        + "</section>\n";
  }

  private static String outcome(Decision decision) {
    String why = decision.limit().map(Wording::reason).orElse("");
    return switch (decision.finiteness()) {
      case NONE -> "That is true.";
      case FINITE -> "That is false, but there are only finitely many witnesses.";
      case INFINITE -> "That is false, and there are infinitely many witnesses.";
      case UNKNOWN ->
          (decision.verdict() == Verdict.FAILS
                  ? "That is false. How many witnesses there are"
                  : "Whether that is true")
              + " is unknown: "
              + why
              + ".";
    };
  }

  private static String witness(Witness witness) {
    Kind kind = witness.property().kind();
    List<BitSet> marks =
        kind == Kind.CONVEX
            ? List.of(witness.positionsOfV(), witness.positionsOfU())
            : List.of(witness.positionsOfV());
    List<Boolean> members =
        List.of(
            kind != Kind.CONVERSE_CLOSED, kind == Kind.FREE || kind == Kind.CONVERSE_CLOSED, true);
    StringBuilder html =
        new StringBuilder(
            witness.isMinimal()
                ? "<h3>The shortest witness</h3>"
                : "<h3>A witness, not necessarily the shortest</h3>");
    html.append(
        "\n<p>"
            + Html.text(witness.toString())
            + ".</p>\n<div class=\"scroll\" tabindex=\"0\"><table class=\"words\">\n");
    List<List<String>> rows = Alignment.rows(witness.w(), marks);
    for (int i = 0; i < rows.size(); i++) {
      String role = "wvu".substring(i, i + 1);
      html.append(
          "<tr class=\"" + role + "\"><th scope=\"row\">" + role + "</th><td class=\"member\">");
      html.append(members.get(i) ? "in the language" : "<strong>not</strong> in the language")
          .append("</td>");
      rows.get(i)
          .forEach(
              cell ->
                  html.append(
                      cell.isEmpty()
                          ? "<td></td>"
                          : "<td class=\"letter\">" + Html.text(cell) + "</td>"));
      html.append(
          String.join("", rows.get(i)).isEmpty()
              ? "<td class=\"member\">ε, the empty word</td></tr>\n"
              : "</tr>\n");
    }
    return html + "</table></div>\n";
  }
}
