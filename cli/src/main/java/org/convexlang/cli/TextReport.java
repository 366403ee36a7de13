package org.convexlang.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import org.convexlang.Decision;
import org.convexlang.Finiteness;
import org.convexlang.Kind;
import org.convexlang.Relation;
import org.convexlang.Verdict;
import org.convexlang.Witness;
import org.convexlang.cli.InputOptions.Loaded;
import org.convexlang.internal.text.SymbolSpelling;
import org.convexlang.internal.text.WordSpelling;

/** Writes results for people: a table of the verdicts, then each witness in words. */
final class TextReport implements Report {
  private static final int COLUMN = 12;

  private final Writer out;

  /** Whether the decisions are the sixteen, and not some that the user named. */
  private final boolean tabulated;

  private boolean isFirst = true;

  TextReport(Writer out, boolean tabulated) {
    this.out = out;
    this.tabulated = tabulated;
  }

  @Override
  public void results(Input input, Loaded loaded, List<Decision> decisions) throws IOException {
    if (!isFirst) {
      line("");
    }
    isFirst = false;
    String title = SymbolSpelling.visible(input.isPattern() ? input.argument() : input.name());
    line(title + "  (" + loaded.format() + "; alphabet " + loaded.language().alphabet() + ")");
    if (tabulated) {
      table(decisions);
    }
    for (Decision decision : decisions) {
      if (!tabulated || decision.verdict() != Verdict.HOLDS) {
        line("");
        explain(decision);
      }
    }
  }

  private void table(List<Decision> decisions) throws IOException {
    line("");
    List<String> header = new ArrayList<>(List.of(""));
    for (Kind kind : Kind.values()) {
      header.add(kind.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }
    row(header);
    boolean anyAlmost = false;
    for (Relation relation : Relation.classic()) {
      List<String> cells = new ArrayList<>(List.of(relation.name()));
      for (Decision decision : decisions) {
        if (decision.property().relation().equals(relation)) {
          cells.add(cell(decision));
          anyAlmost |= decision.isAlmost();
        }
      }
      row(cells);
    }
    if (anyAlmost) {
      line("");
      line("  almost: no, but with only finitely many witnesses");
    }
  }

  private static String cell(Decision decision) {
    return switch (decision.verdict()) {
      case HOLDS -> "✓ yes";
      case FAILS -> decision.isAlmost() ? "✗ almost" : "✗ no";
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

  private void explain(Decision decision) throws IOException {
    String name = decision.property().name();
    String limit =
        decision.limit().isPresent() ? ": " + SearchOptions.describe(decision.limit().get()) : "";
    line(
        switch (decision.verdict()) {
          case HOLDS -> "✓ " + name + " holds";
          case FAILS -> "✗ " + name + " fails" + howOften(decision.finiteness()) + limit;
          case UNKNOWN -> "? " + name + " is unknown" + limit;
        });
    if (decision.witness().isPresent()) {
      Witness witness = decision.witness().get();
      line("  " + witness + ".");
      mark(witness);
    }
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
    if (witness.v().length() == 0) {
      return;
    }
    List<BitSet> marks = new ArrayList<>(List.of(witness.positionsOfV()));
    if (witness.u().isPresent() && witness.u().get().length() > 0) {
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
