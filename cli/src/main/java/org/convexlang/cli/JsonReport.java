package org.convexlang.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.convexlang.Decision;
import org.convexlang.Witness;
import org.convexlang.Word;
import org.convexlang.cli.InputOptions.Loaded;

/**
 * Writes one line of JSON for each input, streamed because a witness may have millions of symbols.
 * The shape is fixed and every value is a string, so a JSON library would only slow the start.
 */
final class JsonReport implements Report {
  private static final int CHUNK = 1 << 14;

  private final Writer out;
  private final StringBuilder pending = new StringBuilder();

  JsonReport(Writer out) {
    this.out = out;
  }

  @Override
  public void results(Input input, Loaded loaded, List<Decision> decisions) throws IOException {
    field("{\"input\": ", input.argument());
    pending.append(", \"results\": [");
    for (int i = 0; i < decisions.size(); i++) {
      pending.append(i == 0 ? "" : ", ");
      result(decisions.get(i));
    }
    pending.append("]}\n");
    drain();
  }

  @Override
  public void error(Input input, String message) throws IOException {
    field("{\"input\": ", input.argument());
    field(", \"error\": ", message);
    pending.append("}\n");
    drain();
  }

  private void result(Decision decision) throws IOException {
    field("{\"property\": ", decision.property().name());
    field(", \"verdict\": ", name(decision.verdict()));
    field(", \"witnesses\": ", name(decision.finiteness()));
    field(", \"engine\": ", name(decision.engine()));
    if (decision.limit().isPresent()) {
      field(", \"limit\": ", name(decision.limit().get()));
    }
    if (decision.witness().isPresent()) {
      Witness witness = decision.witness().get();
      pending.append(", \"witness\": {");
      if (witness.u().isPresent()) {
        word("\"u\": ", witness.u().get());
        pending.append(", ");
      }
      word("\"v\": ", witness.v());
      word(", \"w\": ", witness.w());
      pending.append('}');
    }
    pending.append('}');
  }

  private void word(String key, Word word) throws IOException {
    pending.append(key).append('[');
    String separator = "";
    for (String symbol : word.symbols()) {
      field(separator, symbol);
      separator = ", ";
      if (pending.length() >= CHUNK) {
        drain();
      }
    }
    pending.append(']');
  }

  private void field(String before, String value) {
    pending.append(before).append('"');
    for (int i = 0; i < value.length(); i++) {
      char c = value.charAt(i);
      if (c == '"' || c == '\\') {
        pending.append('\\').append(c);
      } else if ((c >= ' ' && c <= '~') || isSafe(c)) {
        pending.append(c);
      } else {
        pending.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      }
    }
    pending.append('"');
  }

  /** Beyond what JSON demands, nothing may end the line for some reader, or steer a terminal. */
  private static boolean isSafe(char c) {
    int type = Character.getType(c);
    return type != Character.CONTROL
        && type != Character.FORMAT
        && type != Character.SURROGATE
        && type != Character.LINE_SEPARATOR
        && type != Character.PARAGRAPH_SEPARATOR;
  }

  private static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private void drain() throws IOException {
    out.append(pending);
    pending.setLength(0);
  }
}
