package org.convexlang.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.convexlang.Finiteness;
import org.convexlang.Kind;
import org.convexlang.Limit;
import org.convexlang.Property;
import org.convexlang.Relation;
import org.convexlang.SymbolSet;
import org.convexlang.Verdict;
import org.convexlang.Witness;
import org.convexlang.Word;
import org.convexlang.cli.Outcome.Reading;
import org.convexlang.internal.text.PropertySentence;
import org.convexlang.internal.text.SymbolSpelling;
import org.convexlang.internal.text.WitnessSentence;
import org.convexlang.internal.text.WordSpelling;
import org.convexlang.io.Format;

/** Writes results for people: a table of the verdicts, then each witness in words. */
final class TextReport implements Report {
  private static final int COLUMN = 12;

  private final Writer out;

  /** Whether the answers are four for each relation, and not some that the user named. */
  private final boolean tabulated;

  private boolean isFirst = true;

  TextReport(Writer out, boolean tabulated) {
    this.out = out;
    this.tabulated = tabulated;
  }

  @Override
  public void results(Outcome outcome) throws IOException {
    if (!isFirst) {
      line("");
    }
    isFirst = false;
    String title = SymbolSpelling.visible(outcome.input().title());
    Reading reading = outcome.reading();
    if (reading == null) {
      line(title + "  (unknown: interrupted before it was read)");
      return;
    }
    line(heading(outcome.input(), reading.format(), reading.alphabet()));
    if (tabulated) {
      table(outcome.answers());
    }
    for (List<Answer> paragraph : paragraphs(outcome.answers())) {
      line("");
      explain(paragraph);
    }
  }

  static String heading(Input input, Format format, SymbolSet alphabet) {
    return SymbolSpelling.visible(input.title()) + "  (" + format + "; alphabet " + alphabet + ")";
  }

  /** Puts together the answers that have the same thing to say, in the order of their first. */
  private List<List<Answer>> paragraphs(List<Answer> answers) {
    List<List<Answer>> paragraphs = new ArrayList<>();
    for (Answer answer : tabulated ? notHoldingByKind(answers) : answers) {
      int at = 0;
      while (at < paragraphs.size() && !areAlike(paragraphs.get(at).get(0), answer)) {
        at++;
      }
      if (at == paragraphs.size()) {
        paragraphs.add(new ArrayList<>());
      }
      paragraphs.get(at).add(answer);
    }
    return paragraphs;
  }

  private static List<Answer> notHoldingByKind(List<Answer> answers) {
    List<Answer> chosen = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      for (Answer answer : answers) {
        if (propertyOf(answer).kind() == kind && answer.verdict() != Verdict.HOLDS) {
          chosen.add(answer);
        }
      }
    }
    return chosen;
  }

  private static boolean areAlike(Answer first, Answer second) {
    Witness one = first.witness();
    Witness other = second.witness();
    if (!(first.question() instanceof Question.Has && second.question() instanceof Question.Has)) {
      return false;
    }
    if (one == null || other == null) {
      return first.verdict() == second.verdict() && first.verdict() != Verdict.FAILS;
    }
    return one.property().kind() == other.property().kind()
        && one.w().equals(other.w())
        && one.v().equals(other.v())
        && one.u().equals(other.u());
  }

  private void table(List<Answer> answers) throws IOException {
    line("");
    List<String> header = new ArrayList<>(List.of(""));
    for (Kind kind : Kind.values()) {
      header.add(PropertySentence.adjective(kind));
    }
    row(header);
    boolean anyAlmost = false;
    Set<Relation> relations = new LinkedHashSet<>();
    for (Answer answer : answers) {
      relations.add(propertyOf(answer).relation());
    }
    for (Relation relation : relations) {
      List<String> cells = new ArrayList<>(List.of(relation.name()));
      for (Answer answer : answers) {
        if (propertyOf(answer).relation().equals(relation)) {
          cells.add(cell(answer));
          anyAlmost |= answer.isAlmost();
        }
      }
      row(cells);
    }
    if (anyAlmost) {
      line("");
      line("  almost: no, but with only finitely many witnesses");
    }
  }

  /** Only properties are tabulated. */
  private static Property propertyOf(Answer answer) {
    return ((Question.Has) answer.question()).property();
  }

  private static String cell(Answer answer) {
    return switch (answer.verdict()) {
      case HOLDS -> "✓ yes";
      case FAILS -> answer.isAlmost() ? "✗ almost" : "✗ no";
      case UNKNOWN -> "? unknown";
    };
  }

  private void row(List<String> cells) throws IOException {
    StringBuilder row = new StringBuilder("  ");
    for (String cell : cells) {
      row.append(cell).append(" ".repeat(Math.max(1, COLUMN - cell.length())));
    }
    line(row.toString().stripTrailing());
  }

  private void explain(List<Answer> paragraph) throws IOException {
    List<Relation> relations = new ArrayList<>();
    for (Answer answer : paragraph) {
      line(verdict(answer));
      Witness own = answer.witness();
      if (own != null) {
        relations.add(own.property().relation());
      }
      Word addable = answer.addable();
      if (addable != null) {
        line(
            "  "
                + WordSpelling.quoted(addable, addable)
                + " could be added, and no shorter word could.");
      }
      if (answer.ambiguity() != null) {
        line("  " + answer.ambiguity() + ".");
      }
    }
    Witness witness = paragraph.get(0).witness();
    if (witness != null) {
      line("  " + WitnessSentence.of(witness, relations) + ".");
      mark(witness);
      if (!witness.isMinimal()) {
        line("  This witness is pumped, and not necessarily minimal.");
      }
      StringJoiner places = new StringJoiner(", and ", "  ", ".").setEmptyValue("");
      for (Origin origin : paragraph.get(0).origins()) {
        places.add(WordSpelling.quoted(origin.word(), witness.w()) + " is from " + origin.place());
      }
      if (places.length() > 0) {
        line(places.toString());
      }
    }
  }

  private static String verdict(Answer answer) {
    String name = answer.question().name();
    if (answer.verdict() == Verdict.FAILS && !(answer.question() instanceof Question.Has)) {
      return "✗ "
          + name
          + " fails"
          + (answer.witness() != null ? ": the language is not free" : "");
    }
    Limit limit = answer.limit();
    String why = limit != null ? ": " + SearchOptions.describe(limit) : "";
    return switch (answer.verdict()) {
      case HOLDS -> "✓ " + name + " holds";
      case FAILS ->
          "✗ "
              + name
              + " fails"
              + howOften(answer.finiteness())
              + (answer.witness() == null ? ", too long to spell" : "")
              + why;
      case UNKNOWN -> "? " + name + " is unknown" + why + searched(answer);
    };
  }

  private static String searched(Answer answer) {
    return answer.searchedLength() == 0
        ? ""
        : "; no witness has up to "
            + answer.searchedLength()
            + " symbols"
            + (answer.limit() == Limit.LENGTH ? " (see --max-length)" : "");
  }

  private static String howOften(Finiteness finiteness) {
    return switch (finiteness) {
      case FINITE -> ", with finitely many witnesses (almost)";
      case INFINITE -> ", with infinitely many witnesses";
      case NONE, UNKNOWN -> "; whether it almost holds is unknown";
    };
  }

  /** Shows where the shorter words lie in the longest. An empty one has nothing to show. */
  private void mark(Witness witness) throws IOException {
    if (witness.positionsOfV().isEmpty()) {
      return;
    }
    List<BitSet> marks = new ArrayList<>(List.of(witness.positionsOfV()));
    if (!witness.positionsOfU().isEmpty()) {
      marks.add(witness.positionsOfU());
    }
    List<String> lines = WordSpelling.marked(witness.w(), marks);
    for (int i = 0; i < lines.size(); i++) {
      line("    " + "wvu".charAt(i) + "  " + lines.get(i));
    }
  }

  private void line(String text) throws IOException {
    out.write(text);
    out.write('\n');
  }
}
