package org.convexlang.io.internal.formats.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.convexlang.io.internal.formats.graph.AttributedGraph.Edge;
import org.convexlang.io.internal.text.Text;

/** Finds the signs that labels which are read as plain symbols were meant as guards. */
final class GuardLikeness {
  private static final Pattern SIGN =
      Pattern.compile(
          String.join(
              "|",
              // A connective between two operands, a negation, and MONA's rows.
              "[\\w)]\\s*(?:&&?|∧|∨|\\|\\||\\s\\|\\s|\\s(?:and|or)\\s+not\\s)\\s*[~!¬(]*\\w",
              "^\\(*(?:[~¬]|!\\()\\(*\\w",
              "^(?=[^X]*X)[01X][ 01X]*\\n[01X][\\n ,01X]*$"));

  private GuardLikeness() {}

  /** Warns of the first label that looks like a guard. */
  static void warn(List<Edge> edges, Text text) {
    Map<String, Edge> labels = new LinkedHashMap<>();
    for (Edge edge : edges) {
      // An edge that Convex wrote says exactly which symbols it reads.
      if (edge.get("symbols").isBlank()) {
        labels.putIfAbsent(edge.get("label").strip(), edge);
      }
    }
    for (Map.Entry<String, Edge> label : labels.entrySet()) {
      if (label.getKey().length() > 1 && isLikeGuard(label.getKey(), labels.keySet())) {
        text.warn(
            label.getValue().line,
            Text.quote(label.getKey()) + " looks like a Boolean guard, and is not read as one",
            "if each label is a formula over variables, use {Guards}");
        return;
      }
    }
  }

  /** A protocol's !send is no negation unless send is a label too, and true may be a token. */
  private static boolean isLikeGuard(String label, Set<String> all) {
    return SIGN.matcher(LabelText.plain(label, Dialect.DOT)).find()
        || (label.startsWith("!") && all.contains(label.substring(1)))
        || (label.startsWith("not ") && all.contains(label.substring("not ".length())))
        || (label.equalsIgnoreCase("true") && all.stream().noneMatch("false"::equalsIgnoreCase));
  }
}
