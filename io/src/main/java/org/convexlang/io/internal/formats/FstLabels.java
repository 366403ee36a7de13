package org.convexlang.io.internal.formats;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.convexlang.Automaton;
import org.convexlang.SymbolSet;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the labels that OpenFst, foma and HFST print by what they mean: two spellings of ε get
 * one number.
 */
public final class FstLabels {
  public static final int EPSILON = -1;
  public static final int ANY_OTHER = -2;

  /** A symbol that no label names, and that need not be the one on the arc's other side. */
  public static final int UNKNOWN = -3;

  private final Text text;
  private final FormatSettings settings;
  private final Map<String, Integer> numberOfLabel = new HashMap<>();
  private final Map<SymbolSet, Integer> numberOfSymbols = new HashMap<>();
  private final List<SymbolSet> symbols = new ArrayList<>();

  private final Map<Long, String> table;
  private final Set<String> namesInTable;
  private boolean usesNames;
  private boolean usesNumbers;
  private boolean allowsUnknown;

  private boolean allNumbers = true;
  private int lineOfZero;
  private @Nullable SymbolSet others;

  public FstLabels(Text text, FormatSettings settings) {
    this.text = text;
    this.settings = settings;
    this.table = settings.symbols != null ? settings.symbols : Map.of();
    this.namesInTable = new HashSet<>(table.values());
  }

  /** Returns the labels of a transducer, which may also be {@link #UNKNOWN}. */
  public static FstLabels ofTransducer(Text text, FormatSettings settings) {
    FstLabels labels = new FstLabels(text, settings);
    labels.allowsUnknown = true;
    return labels;
  }

  /** Returns {@link #EPSILON}, {@link #ANY_OTHER}, or an index for {@link #symbols}. */
  public int number(String label, int line) throws InputException {
    Integer known = numberOfLabel.get(label);
    if (known == null) {
      known = settings.symbols == null ? meaning(label, line) : lookUp(label, line);
      numberOfLabel.put(label, known);
      allNumbers &= isNumber(label);
    }
    return known;
  }

  private int lookUp(String label, int line) throws InputException {
    String name = isNumber(label) && label.length() <= 18 ? table.get(Long.valueOf(label)) : null;
    if (name == null && !namesInTable.contains(label)) {
      throw text.error(line, "the symbol table has no " + Text.quote(label));
    }
    usesNames |= name == null;
    usesNumbers |= name != null;
    if (usesNames && usesNumbers) {
      throw text.error(line, "the labels are names already", "leave out {SymbolTable}");
    }
    name = name != null ? name : label;
    return name.equals(table.get(0L)) ? EPSILON : meaning(name, line);
  }

  private int meaning(String label, int line) throws InputException {
    if (label.equals(settings.epsilon)) {
      return EPSILON;
    }
    return switch (label) {
      case "<eps>", "@0@", "@_EPSILON_SYMBOL_@" -> EPSILON;
      case "@_IDENTITY_SYMBOL_@" -> ANY_OTHER;
      case "@_UNKNOWN_SYMBOL_@" -> {
        if (!allowsUnknown) {
          String cause = "a transducer, not an acceptor: " + label + " changes a symbol";
          throw text.error(line, cause, ChannelDraft.HINT);
        }
        yield UNKNOWN;
      }
      default -> add(label, line);
    };
  }

  private int add(String label, int line) throws InputException {
    if (label.startsWith("@") && label.matches("@[PNRDCUE]\\..+@")) {
      throw text.error(
          line, Text.quote(label) + " is a flag diacritic; eliminate the flags before printing");
    }
    if (label.equals("0")) {
      lineOfZero = line;
    } else if (label.equals("ε") || label.equals("eps") || label.equals("<epsilon>")) {
      warnOfLetter(label, line, "");
    }
    return number(Escapes.read(label));
  }

  /** Returns an index for {@link #symbols}. */
  public int number(SymbolSet set) {
    Integer known = numberOfSymbols.putIfAbsent(set, symbols.size());
    if (known != null) {
      return known;
    }
    symbols.add(set);
    return symbols.size() - 1;
  }

  private static boolean isNumber(String label) {
    for (int i = 0; i < label.length(); i++) {
      if (label.charAt(i) < '0' || label.charAt(i) > '9') {
        return false;
      }
    }
    return !label.isEmpty();
  }

  public boolean areAllNumbers() {
    return allNumbers;
  }

  public SymbolSet symbols(int number) {
    return symbols.get(number);
  }

  /** Adds a move, once every label has been seen: {@link #ANY_OTHER} reads what none names. */
  public void addMove(Automaton.Builder builder, int source, int number, int target) {
    if (number == EPSILON) {
      builder.epsilon(source, target);
    } else if (number == ANY_OTHER) {
      if (others == null) {
        others = SymbolSet.allCodePoints().union(settings.alphabet).minus(SymbolSet.union(symbols));
      }
      builder.transition(source, others, target);
    } else {
      builder.transition(source, symbols.get(number), target);
    }
  }

  /** Declares the symbols of any symbol table. */
  public void declareTable(Automaton.Builder builder) {
    List<String> names = new ArrayList<>();
    for (String name : namesInTable) {
      boolean isEpsilon = name.equals(table.get(0L)) || name.equals(settings.epsilon);
      if (!isEpsilon && !name.matches("<eps>|@.+@")) {
        names.add(name);
      }
    }
    builder.alphabet(SymbolSet.of(names));
  }

  /** Warns, once every label has been seen, if OpenFst may have printed ε as 0. */
  public void warnOfZero() {
    if (allNumbers && lineOfZero > 0 && settings.symbols == null) {
      warnOfLetter("0", lineOfZero, ", as in OpenFst's output without symbols");
    }
  }

  private void warnOfLetter(String label, int line, String when) {
    if (settings.epsilon == null) {
      String hint = "if it is the empty word" + when + ", use {Epsilon " + Text.quote(label) + "}";
      text.warn(line, "the label " + label + " is read as a symbol", hint);
    }
  }
}
