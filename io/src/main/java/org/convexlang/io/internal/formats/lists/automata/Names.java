package org.convexlang.io.internal.formats.lists.automata;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.convexlang.io.internal.text.JsonText;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Numbers the values that stand for states, so that equal values have one number. As in Python, the
 * string "1" is not the number 1. A list of targets is numbered too, since it looks like a state
 * that is a tuple or a set.
 */
final class Names {
  /** Keeps the table of natural numbers within a few megabytes. */
  private static final int MOST_DIGITS = 6;

  /** A number, a truth value or null, as it is written. */
  private record Literal(String text) {}

  /** An array, by the numbers of its items. */
  private record Items(List<Integer> items) {
    /** The hash of a list puts most pairs of small numbers into the same few buckets. */
    @Override
    public int hashCode() {
      int hash = 1;
      for (int item : items) {
        hash = hash * 0x9E3779B1 + item;
      }
      return hash;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Items those && items.equals(those.items);
    }
  }

  private final Text text;
  private final Map<Object, Integer> numbers = new HashMap<>();
  private final List<Object> values = new ArrayList<>();

  /**
   * The number of each small natural number plus 1, or 0 if it has not been met. Large automata
   * mostly number their states, and this spares them a look-up in the map for each move.
   */
  private int[] ofNatural = new int[0];

  Names(Text text) {
    this.text = text;
  }

  /** Passes over the value at which the parser stands, and returns its number. */
  int read(JsonParser parser) throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.START_OBJECT) {
      throw text.error(
          JsonText.line(parser), "a state is a string, a number or an array, and not an object");
    }
    if (token == JsonToken.START_ARRAY) {
      List<Integer> items = new ArrayList<>();
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
      return ofItems(items);
    }
    if (token == JsonToken.VALUE_NUMBER_INT
        && parser.getTextLength() <= MOST_DIGITS
        && parser.getIntValue() >= 0) {
      return ofNatural(parser.getIntValue());
    }
    return token == JsonToken.VALUE_STRING
        ? ofString(parser.getText())
        : ofLiteral(parser.getText());
  }

  private int ofNatural(int natural) {
    if (natural >= ofNatural.length) {
      ofNatural = Arrays.copyOf(ofNatural, 2 * natural + 1);
    }
    if (ofNatural[natural] == 0) {
      ofNatural[natural] = ofLiteral(Integer.toString(natural)) + 1;
    }
    return ofNatural[natural] - 1;
  }

  int size() {
    return values.size();
  }

  int ofString(String string) {
    return number(string);
  }

  int ofLiteral(String written) {
    return number(new Literal(written));
  }

  private int ofItems(List<Integer> items) {
    return number(new Items(List.copyOf(items)));
  }

  private int number(Object value) {
    Integer known = numbers.get(value);
    if (known != null) {
      return known;
    }
    numbers.put(value, values.size());
    values.add(value);
    return values.size() - 1;
  }

  /** Returns null unless the value is an array. */
  @Nullable List<Integer> itemsOf(int name) {
    return values.get(name) instanceof Items array ? array.items() : null;
  }

  /** Returns a number that is the same for arrays that differ only in order, at any depth. */
  int unordered(int name) {
    List<Integer> items = itemsOf(name);
    if (items == null) {
      return name;
    }
    List<Integer> sorted = new ArrayList<>();
    for (int item : items) {
      sorted.add(unordered(item));
    }
    sorted.sort(null);
    return ofItems(sorted);
  }

  /** Returns the value as the name of a state, in which strings have no quotes. */
  String plain(int name) {
    return write(name, "");
  }

  /** Returns the value for a message, in which a string must not look like a number. */
  String shown(int name) {
    return Text.shorten(write(name, "\""), 60);
  }

  private String write(int name, String quote) {
    Object value = values.get(name);
    if (value instanceof Items array) {
      StringJoiner joined = new StringJoiner(", ", "[", "]");
      for (int item : array.items()) {
        joined.add(write(item, quote));
      }
      return joined.toString();
    }
    return value instanceof Literal literal ? literal.text() : quote + value + quote;
  }
}
