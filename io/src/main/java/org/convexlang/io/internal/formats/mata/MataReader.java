package org.convexlang.io.internal.formats.mata;

import java.util.ArrayList;
import java.util.List;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.Content;
import org.convexlang.io.internal.formats.Settings;
import org.convexlang.io.internal.text.Fields;
import org.convexlang.io.internal.text.Fields.Field;
import org.convexlang.io.internal.text.Lines;
import org.convexlang.io.internal.text.Text;

/** Splits a Mata or VTF file into its sections, each an automaton. */
public final class MataReader {
  private MataReader() {}

  public static List<Content> read(Text text, Settings settings) throws InputException {
    List<Content> automata = new ArrayList<>();
    MataSection section = null;
    for (Lines lines = text.lines(); lines.next(); ) {
      int number = lines.number();
      List<Field> fields = Fields.split(joined(lines, text), text, number);
      if (fields.isEmpty()) {
        continue;
      }
      if (section != null && !fields.get(0).startsWith("@")) {
        section.add(fields, number);
        continue;
      }
      if (section != null) {
        automata.add(section.finish());
      }
      section = new MataSection(text, settings, hasBits(fields, text, number), number);
    }
    if (section == null) {
      throw text.error(1, "no automaton: expected @NFA");
    }
    automata.add(section.finish());
    return automata;
  }

  /** Returns the line, and those that a backslash joins to it. */
  private static String joined(Lines lines, Text text) throws InputException {
    String line = lines.trimmed();
    if (!line.endsWith("\\") || line.startsWith("#")) {
      return line;
    }
    StringBuilder whole = new StringBuilder();
    while (line.endsWith("\\")) {
      whole.append(line, 0, line.length() - 1).append(' ');
      do {
        if (!lines.next()) {
          throw text.error(lines.number(), "the file ends after a backslash");
        }
        line = lines.trimmed();
      } while (line.isEmpty());
    }
    return whole.append(line).toString();
  }

  private static boolean hasBits(List<Field> header, Text text, int line) throws InputException {
    String type = header.get(0).text();
    if (type.matches("@[ND]FA(-explicit|-bits)?") && header.size() == 1) {
      return type.endsWith("-bits");
    }
    if (type.startsWith("@NFT")) {
      throw text.error(line, "a transducer, not an acceptor");
    }
    String found = type.startsWith("@AFA") ? "an alternating automaton" : Text.quote(type);
    throw text.error(
        line, "expected @NFA, @NFA-explicit or @NFA-bits alone on a line, found " + found);
  }
}
