package org.convexlang.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import org.convexlang.Witness;
import org.convexlang.Word;
import org.convexlang.internal.text.Runs;

/**
 * Streams JSON, since a witness may have millions of symbols. The shapes are fixed, so a JSON
 * library would only slow the start.
 */
final class Json {
  private static final int CHUNK = 1 << 14;

  private final OutputStream out;
  private final StringBuilder pending = new StringBuilder();

  Json(OutputStream out) {
    this.out = out;
  }

  /** Adds text that is JSON already. */
  Json raw(String text) {
    pending.append(text);
    return this;
  }

  /** Adds a constant's name in lower case, after some text. */
  Json name(String before, Enum<?> constant) {
    return field(before, constant.name().toLowerCase(Locale.ROOT));
  }

  /** Adds the members u, v and w, with no braces. */
  Json members(Witness witness) throws IOException {
    Word u = witness.u().orElse(null);
    if (u != null) {
      word("\"u\": ", u).raw(", ");
    }
    return word("\"v\": ", witness.v()).word(", \"w\": ", witness.w());
  }

  /** Adds the member {@code lines}, after a comma, unless there is no origin. */
  Json lines(List<Origin> origins) {
    String before = ", \"lines\": {";
    for (Origin origin : origins) {
      field(before, origin.role()).raw(": " + origin.lines());
      before = ", ";
    }
    return raw(origins.isEmpty() ? "" : "}");
  }

  /** Adds an array of words, after some text. */
  Json words(String before, List<Word> words) throws IOException {
    raw(before).raw("[");
    for (int i = 0; i < words.size(); i++) {
      word(i == 0 ? "" : ", ", words.get(i));
    }
    return raw("]");
  }

  /** Adds an array of symbols, after some text. */
  Json word(String key, Word word) throws IOException {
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
    return raw("]");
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

  /** Adds a string, after some text. */
  Json field(String before, String value) {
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
    return raw("\"");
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

  void drain() throws IOException {
    out.write(pending.toString().getBytes(UTF_8));
    pending.setLength(0);
  }
}
