package org.convexlang.io.internal.formats.graph;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.convexlang.Automaton;
import org.convexlang.Language;
import org.convexlang.RegexException;
import org.convexlang.SymbolSet;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.EpsilonLookalikes;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.FstLabels;
import org.convexlang.io.internal.formats.graph.AttributedGraph.Edge;
import org.convexlang.io.internal.formats.graph.AttributedGraph.Node;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Reads what an edge's label means, in the dialect of the tool that drew it. */
final class EdgeLabels {
  private static final Pattern WEIGHTED =
      Pattern.compile("(?s)(.+)/(-?\\d+(\\.\\d+)?(e[+-]?\\d+)?|Infinity)");
  private static final Pattern RANGE = Pattern.compile("(?s)(.)-(.)");
  private static final Pattern RANGES = Pattern.compile("(?:[\\p{L}\\d]-[\\p{L}\\d]){2,}+");
  private static final Pattern CLASS = Pattern.compile("\\[[^,\\[\\]]+]");
  private static final Pattern WORD = Pattern.compile("\\S+");

  /** A comma between brackets belongs to a tuple, such as [0,1]. */
  private static final Pattern PART =
      Pattern.compile("(?:[\\[(][^,\\[\\]()\n][^\\[\\]()\n]{0,200}[\\])]|[^,\n])++");

  /** What a drawing adds to the symbols of a label. */
  private static final Pattern MARKS = Pattern.compile("\\s\\([wvu, ]+\\)| ↻|^ε,?|,ε(?=$|\\s)");

  private static final Pattern FOMA_SYMBOL = Pattern.compile("(?s)\\G(.+?)(?: |\\\\n)");
  private static final Pattern HFST_ARC = Pattern.compile("(?s)\\G(.+?)(?:, | \\z)");
  private static final Pattern JOINED_SYMBOL = Pattern.compile("\\G(,|[^,]+)(?:,|\\z)");

  /** HFST cuts a label to 63 bytes, and then adds a blank. */
  private static final int HFST_FULL_LABEL = 64;

  private static final String ONE_SYMBOL = "if it is one symbol, list it as a token in {Alphabet}";

  private final Dialect dialect;
  private final boolean isMealy;
  private final Text text;
  private final FormatSettings settings;
  private final FstLabels symbols;
  private final Set<String> seen = new HashSet<>();

  /** Edges with the same attributes share one map of them. */
  private final IdentityHashMap<Map<String, String>, List<Integer>> movesOf =
      new IdentityHashMap<>();

  EdgeLabels(Dialect dialect, boolean isMealy, Text text, FormatSettings settings) {
    this.dialect = dialect;
    this.isMealy = isMealy;
    this.text = text;
    this.settings = settings;
    this.symbols = new FstLabels(text, settings);
  }

  private static @Nullable String labelOf(Edge edge) {
    return edge.attributes.getOrDefault("label", edge.attributes.get("xlabel"));
  }

  /** Returns whether the label may be a Mealy machine's. */
  static boolean hasOutput(Edge edge) {
    String label = labelOf(edge);
    return label != null
        && (label.strip().indexOf('/') > 0 || !HtmlMoves.of(edge).isEmpty())
        && edge.get("symbols").isBlank()
        && !RANGE.matcher(label).matches();
  }

  /** Adds the moves of all edges, and what the labels leave unsaid. */
  void addMoves(List<Edge> edges, Map<Node, Integer> states, Automaton.Builder to)
      throws InputException {
    // A label for any other symbol has its meaning only when all labels are known.
    for (Edge edge : edges) {
      if (!movesOf.containsKey(edge.attributes)) {
        movesOf.put(edge.attributes, read(edge));
      }
    }
    for (Edge edge : edges) {
      int source = requireNonNull(states.get(edge.source));
      int target = requireNonNull(states.get(edge.target));
      for (int move : requireNonNull(movesOf.get(edge.attributes))) {
        symbols.addMove(to, source, move, target);
      }
    }
    if (dialect == Dialect.FSTDRAW) {
      symbols.declareTable(to);
      symbols.warnOfZero();
    }
  }

  /** Returns the edge's moves, by their numbers in the {@link FstLabels}. */
  private List<Integer> read(Edge edge) throws InputException {
    if (!edge.get("symbols").isBlank()) {
      return exact(edge);
    }
    String label = labelOf(edge);
    if (label == null && !edge.get("style").matches(".*(dashed|dotted).*")) {
      throw text.error(edge.line, "an edge has no label; an ε-move needs the label ε");
    }
    if (label == null || label.isEmpty()) {
      return List.of(FstLabels.EPSILON);
    }
    String plain = LabelText.plain(label, dialect);
    if (isMealy) {
      List<String> moves = HtmlMoves.of(edge);
      return moves.isEmpty()
          ? List.of(trace(plain, edge.line))
          : moves.stream().map(move -> trace(move, edge.line)).toList();
    }
    if (dialect != Dialect.GRAPHML && label.matches("\\\\u\\p{XDigit}{4}")) {
      // This is how dk.brics writes a letter, even ε.
      return List.of(symbols.number(SymbolSet.of(plain)));
    }
    Optional<SymbolSet> range = LabelText.escapedRange(label, dialect);
    if (range.isPresent()) {
      return List.of(symbols.number(range.get()));
    }
    List<Integer> moves = new ArrayList<>();
    for (String part : split(label, plain, edge.line)) {
      moves.add(move(part, edge.line));
    }
    text.refuseIf(moves.isEmpty(), edge.line, "an edge's label has no symbol");
    return moves;
  }

  private List<Integer> exact(Edge edge) {
    String exact = edge.get("symbols");
    SymbolSet set = ExactLabel.read(exact);
    String plain = LabelText.plain(edge.get("label"), dialect);
    String shown = MARKS.matcher(plain).replaceAll("");
    if (!shown.isEmpty()
        && !shown.endsWith("…")
        && !shown.equals(set.toString())
        && !plain.equals(ExactLabel.write(set))
        && !set.equals(SymbolSet.of(plain.endsWith("\\ ") ? plain.stripTrailing() : plain))) {
      text.warnOnce(
          "stale",
          edge.line,
          "the label differs from the attribute symbols, which is what is read");
    }
    int letters = symbols.number(set);
    return ExactLabel.hasEpsilon(exact) ? List.of(letters, FstLabels.EPSILON) : List.of(letters);
  }

  /** Returns the token of a Mealy machine's move. */
  private int trace(String label, int line) {
    int slash = label.indexOf('/');
    String output = label.substring(slash + 1).strip();
    String token = label.substring(0, Math.max(slash, 0)).strip() + "/" + output;
    if (output.matches("(?s)[^/]*[,\n][^/()]+/.*")) {
      text.warnOnce(
          "moves",
          line,
          Text.quote(token) + " is read as one input and output; give each move its own edge");
    }
    return token.equals(settings.epsilon) ? FstLabels.EPSILON : symbols.number(SymbolSet.of(token));
  }

  private List<String> split(String label, String plain, int line) throws InputException {
    text.refuseIf(
        dialect == Dialect.HFST && label.getBytes(UTF_8).length == HFST_FULL_LABEL,
        line,
        "HFST cuts a label at this length, so arcs may be missing; print it with --format=att");
    return switch (dialect) {
      case FOMA -> groups(FOMA_SYMBOL, label);
      case HFST -> groups(HFST_ARC, label);
      // The number is that of a step, where the drawing shows the run on a word.
      case AUTOMATA_LIB -> groups(JOINED_SYMBOL, plain.replaceFirst(" \\[#\\d+]$", ""));
      case FSTDRAW, PYFORMLANG, LIBFA -> List.of(plain);
      case LEARNER, CONVEX, DOT, GRAPHML -> splitFreehand(plain, line);
      case GUARDS -> throw new AssertionError("GuardLabels reads guards");
    };
  }

  private static List<String> groups(Pattern pattern, String label) {
    return pattern.matcher(label).results().map(found -> found.group(1)).toList();
  }

  private List<String> splitFreehand(String label, int line) {
    if (label.length() == 1
        || isNamed(label)
        || (RANGE.matcher(label).matches() && !label.equals(",-,"))) {
      return List.of(label);
    }
    if (label.matches("(?s).(?:,.)++") && label.matches("(?s)(?:..)*?[, ].*")) {
      text.warnOnce(
          "joined",
          line,
          "in "
              + Text.quote(label)
              + " a blank or a comma is read as a symbol; if it is none, leave it out");
      return groups(JOINED_SYMBOL, label);
    }
    boolean endsInSpace = label.endsWith(" ") && !label.contains(",");
    String list = label.matches("(?s)\\{.+,.+}") ? label.substring(1, label.length() - 1) : label;
    List<String> parts =
        (endsInSpace ? WORD : PART)
            .matcher(list)
            .results()
            .map(part -> part.group().strip())
            .filter(part -> !part.isEmpty())
            .toList();
    if (dialect == Dialect.LEARNER
        && parts.size() > 1
        && parts.stream().anyMatch(part -> part.length() > 1)) {
      text.warnOnce("list", line, Text.quote(label) + " is read as a list", ONE_SYMBOL);
    }
    return parts.isEmpty() ? List.of(label) : parts;
  }

  /** Returns whether the caller has said that this text is one token, or ε. */
  private boolean isNamed(String label) {
    return label.equals(settings.epsilon) || settings.alphabet.tokens().contains(label);
  }

  private int move(String part, int line) throws InputException {
    return switch (dialect) {
      case FOMA -> fomaSymbol(part, line);
      case HFST -> hfstSymbol(input(withoutWeight(part, line), line), line);
      case FSTDRAW -> symbolOrEpsilon(input(withoutWeight(part, line), line), "ε ϵ @epsilon", line);
      case PYFORMLANG -> symbolOrEpsilon(part, "ɛ ε", line);
      case AUTOMATA_LIB -> symbolOrEpsilon(part, "ε", line);
      case LIBFA -> throw text.error(line, Text.quote(part) + " is no letter or range of libfa");
      case LEARNER, CONVEX, DOT, GRAPHML ->
          isNamed(part) ? symbol(part, line) : freehandSymbol(part, line);
      case GUARDS -> throw new AssertionError("GuardLabels reads guards");
    };
  }

  private int fomaSymbol(String symbol, int line) throws InputException {
    if (symbol.equals("?") || symbol.matches("<.+:.+>")) {
      throw transducer(symbol, line, "");
    }
    return switch (symbol) {
      case "0" -> FstLabels.EPSILON;
      case "@" -> FstLabels.ANY_OTHER;
      case "\"0\"", "\"?\"" -> symbols.number(SymbolSet.of(symbol.substring(1, 2)));
      default -> symbol(symbol, line);
    };
  }

  private int hfstSymbol(String symbol, int line) throws InputException {
    return switch (symbol) {
      case "00" -> FstLabels.EPSILON;
      case "??" -> FstLabels.ANY_OTHER;
      default -> symbol(symbol, line);
    };
  }

  private int freehandSymbol(String part, int line) throws InputException {
    Optional<SymbolSet> set = rangesOrClass(part);
    if (set.isPresent()) {
      if (part.matches("\\[[^-^\\\\]+]") || (dialect == Dialect.LEARNER && !part.startsWith("["))) {
        text.warnOnce("class", line, Text.quote(part) + " is read as a set of letters", ONE_SYMBOL);
      }
      return symbols.number(set.get());
    }
    String symbol = input(withoutWeight(part, line), line);
    if (symbol.matches("(?s).*(→|->).*")) {
      throw text.error(
          line, Text.quote(part) + " is a move of a pushdown or Turing machine", ONE_SYMBOL);
    }
    if (symbol.matches("[^\\[(].*[ |].+|Σ.*")) {
      text.warnOnce(
          "token",
          line,
          Text.quote(symbol) + " is read as one symbol; \"or\" is a comma",
          "a Boolean formula needs {Guards}");
    }
    return symbolOrEpsilon(symbol, "ε ϵ λ @epsilon", line);
  }

  /** Takes the dialect's spellings of ε, with blanks between them. */
  private int symbolOrEpsilon(String symbol, String epsilons, int line) throws InputException {
    return List.of(epsilons.split(" ", 0)).contains(symbol)
        ? FstLabels.EPSILON
        : symbol(symbol, line);
  }

  private int symbol(String symbol, int line) throws InputException {
    int warnings = text.warnings().size();
    int number = symbols.number(symbol, line);
    // FstLabels warns of some of these labels itself, when it first sees them.
    if (seen.add(symbol) && number != FstLabels.EPSILON && text.warnings().size() == warnings) {
      EpsilonLookalikes.warn(symbol, line, text, settings);
    }
    return number;
  }

  private static Optional<SymbolSet> rangesOrClass(String part) {
    if (RANGE.matcher(part).matches() || RANGES.matcher(part).matches()) {
      List<SymbolSet> ranges = new ArrayList<>();
      for (Matcher range = RANGE.matcher(part); range.find(); ) {
        int first = range.group(1).codePointAt(0);
        int last = range.group(2).codePointAt(0);
        if (first >= last) {
          return Optional.empty();
        }
        ranges.add(SymbolSet.range(first, last));
      }
      return Optional.of(SymbolSet.union(ranges));
    }
    try {
      return CLASS.matcher(part).matches()
          ? Optional.of(Language.regex(part).alphabet())
          : Optional.empty();
    } catch (RegexException e) {
      return Optional.empty();
    }
  }

  private String withoutWeight(String part, int line) throws InputException {
    Matcher weighted = WEIGHTED.matcher(part);
    // Elsewhere than in fstdraw's output, a/1 is an input and an output.
    if (weighted.matches() && (dialect == Dialect.FSTDRAW || weighted.group(3) != null)) {
      if (weighted.group(2).equals("Infinity")) {
        throw text.error(line, "an arc of infinite weight; remove it with fstconnect or fstprune");
      }
      text.warnOnce("weight", line, "this label ends in a weight, and weights are ignored");
      return weighted.group(1);
    }
    if (dialect.isFreehand() && part.matches("(?s)[^/]+/[^/]+")) {
      throw transducer(
          part,
          line,
          "a Mealy machine has an output on every edge, and no accepting state; " + ONE_SYMBOL);
    }
    return part;
  }

  /** Returns what {@code input:output} reads, if it writes the same. */
  private String input(String part, int line) throws InputException {
    int middle = part.length() / 2;
    if (middle > 0 && part.equals(part.substring(0, middle) + ":" + part.substring(0, middle))) {
      return part.substring(0, middle);
    }
    if (part.matches("(?s).+:.+")) {
      throw transducer(part, line, dialect.isFreehand() ? ONE_SYMBOL : "");
    }
    return part;
  }

  private InputException transducer(String label, int line, String hint) {
    return text.error(line, "a transducer, not an acceptor: a label is " + Text.quote(label), hint);
  }
}
