package org.convexlang.io.internal.formats.lists;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.convexlang.io.internal.formats.FormatSettings;

/**
 * Spells a JSON value so that equal values are equal strings, whatever their blanks, escapes, order
 * of keys and notation of numbers.
 */
final class CanonicalJson {
  /** A number with more zeros than this keeps its exponent, or 1e999999999 would fill the heap. */
  private static final int MOST_ZEROS = 40;

  private final JsonParser parser;
  private final FormatSettings settings;

  CanonicalJson(JsonParser parser, FormatSettings settings) {
    this.parser = parser;
    this.settings = settings;
  }

  /** Passes over a value, and returns the group that it names. An empty value names none. */
  String group() throws IOException {
    if (parser.currentToken() == JsonToken.VALUE_STRING) {
      return parser.getText();
    }
    String value = value();
    return value.equals("null") || value.equals("[]") || value.equals("{}") ? "" : value;
  }

  private String value() throws IOException {
    return switch (parser.currentToken()) {
      case START_ARRAY -> array();
      case START_OBJECT -> object();
      case VALUE_STRING -> string(parser.getText());
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> number(parser.getText());
      default -> parser.getText();
    };
  }

  private String array() throws IOException {
    List<String> elements = new ArrayList<>();
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      elements.add(value());
    }
    return "[" + String.join(",", elements) + "]";
  }

  private String object() throws IOException {
    List<String> members = new ArrayList<>();
    while (parser.nextValue() != JsonToken.END_OBJECT) {
      members.add(string(parser.currentName()) + ":" + value());
    }
    members.sort(null);
    return "{" + String.join(",", members) + "}";
  }

  /** Normalises each string by itself, since the order of an object's members depends on it. */
  private String string(String text) {
    char[] escaped = JsonStringEncoder.getInstance().quoteAsString(settings.normalised(text));
    return '"' + new String(escaped) + '"';
  }

  private static String number(String written) {
    try {
      BigDecimal number = new BigDecimal(written).stripTrailingZeros();
      boolean isShort = number.scale() >= -MOST_ZEROS && number.scale() <= MOST_ZEROS;
      return isShort ? number.toPlainString() : number.toString();
    } catch (NumberFormatException | ArithmeticException notDecimal) {
      // NaN, an infinity and an exponent beyond 32 bits stay as they are written.
      return written;
    }
  }
}
