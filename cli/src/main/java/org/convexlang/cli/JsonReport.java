package org.convexlang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.convexlang.Limit;
import org.convexlang.Witness;
import org.convexlang.Word;
import org.convexlang.internal.text.Runs;

/**
 * Writes one line of JSON for each input, streamed because a witness may have millions of symbols.
 * The shape is fixed, so a JSON library would only slow the start.
 */
final class JsonReport implements Report {
  private static final int CHUNK = 1 << 14;

  private final OutputStream out;
  private final StringBuilder pending = new StringBuilder();

  JsonReport(OutputStream out) {
    this.out = out;
  }

  @Override
  public void results(Outcome outcome) throws IOException {
    field("{\"input\": ", outcome.input().argument());
    pending.append(", \"results\": [");
    String separator = "";
    for (Answer answer : outcome.answers()) {
      pending.append(separator);
      result(answer);
      separator = ", ";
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

  private void result(Answer answer) throws IOException {
    field("{\"property\": ", answer.property().name());
    field(", \"verdict\": ", name(answer.verdict()));
    field(", \"witnesses\": ", name(answer.finiteness()));
    field(", \"engine\": ", name(answer.engine()));
    Limit limit = answer.limit();
    if (limit != null) {
      field(", \"limit\": ", name(limit));
    }
    if (answer.searchedLength() > 0) {
      pending.append(", \"searched\": ").append(answer.searchedLength());
    }
    Witness witness = answer.witness();
    if (witness != null) {
      pending.append(witness.isMinimal() ? "" : ", \"minimal\": false");
      pending.append(", \"witness\": {");
      Word u = witness.u().orElse(null);
      if (u != null) {
        word("\"u\": ", u);
        pending.append(", ");
      }
      word("\"v\": ", witness.v());
      word(", \"w\": ", witness.w());
      pending.append('}');
    }
    String before = ", \"lines\": {";
    for (Origin origin : answer.origins()) {
      field(before, origin.role());
      pending.append(": ").append(origin.lines());
      before = ", ";
    }
    pending.append(answer.origins().isEmpty() ? "" : "}");
    pending.append('}');
  }

  private void word(String key, Word word) throws IOException {
    pending.append(key).append('[');
    String separator = "";
    for (Runs run = new Runs(word.symbols()); run.next(); ) {
      field(separator, run.symbol());
      separator = ", ";
      repeat(run.symbol(), run.end() - run.start() - 1);
      if (pending.length() >= CHUNK) {
        drain();
      }
    }
    pending.append(']');
  }

  /** Adds more of a symbol. A long run is encoded once, and written many times. */
  private void repeat(String symbol, int times) throws IOException {
    int perBlock = 1 + CHUNK / (symbol.length() + 4);
    if (times >= perBlock) {
      drain();
      field(", ", symbol);
      byte[] block = pending.toString().repeat(perBlock).getBytes(UTF_8);
      pending.setLength(0);
      for (int i = 0; i < times / perBlock; i++) {
        out.write(block);
      }
    }
    for (int i = 0; i < times % perBlock; i++) {
      field(", ", symbol);
    }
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
    out.write(pending.toString().getBytes(UTF_8));
    pending.setLength(0);
  }
}
