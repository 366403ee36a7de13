package org.convexlang.io.internal.formats.lists;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonToken;
import com.google.common.collect.Lists;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.Column;
import org.convexlang.io.internal.formats.Entries;
import org.convexlang.io.internal.formats.Entry;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.text.Interrupts;
import org.convexlang.io.internal.text.JsonText;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The entries that a JSON Pointer leads to, from Jackson's streaming parser. An array gives its
 * strings, and an object its keys. With a column, each object or inner array is a row.
 */
final class JsonEntries implements Entries {
  private static final List<String> MEMBER = List.of("key", "value");

  private final Text text;
  private final FormatSettings settings;
  private final @Nullable String path;
  private final @Nullable Column column;

  /** JSON Lines has several. */
  private final int outermostValues;

  /** The chosen columns in which an array has been met. */
  private final Set<Column> withArrays = new HashSet<>();

  /** A reading that has been made to learn of those, if there has been one. */
  private @Nullable JsonEntries trial;

  /** Takes a text whose syntax is known to be sound. */
  JsonEntries(Text text, FormatSettings settings, int outermostValues) {
    this.outermostValues = outermostValues;
    this.text = text;
    this.settings = settings;
    this.path = settings.path;
    this.column = settings.column;
    text.leavePartOut();
  }

  @Override
  public boolean isExact() {
    return true;
  }

  /** One array makes a token of every plain string in its column, even of those before it. */
  @Override
  public boolean hasArraysIn(Column chosen) throws InputException {
    if (trial == null) {
      trial = new JsonEntries(text.forTrial(), settings, outermostValues);
      trial.sendTo(entry -> {});
    }
    return trial.withArrays.contains(chosen);
  }

  @Override
  public void sendTo(Sink sink) throws InputException {
    try (JsonParser parser = JsonText.open(text)) {
      new Selection(parser, sink, enclosingGroups()).run();
    } catch (IOException e) {
      throw JsonText.failure(text, e);
    }
  }

  /** A member's key names its value. */
  @Override
  public String nameOf(Entry entry) {
    String key = column == null ? entry.cells().get(0) : "";
    return key.equals(entry.text()) ? "" : key;
  }

  private EnclosingGroups enclosingGroups() throws IOException {
    if (settings.group == null || path == null || column != null) {
      return new EnclosingGroups();
    }
    try (JsonParser parser = JsonText.open(text)) {
      return new EnclosingGroups(parser, settings.group);
    }
  }

  /** The first token of a value, and its line. */
  private record Value(JsonToken token, int line) {}

  /** One pass over the text. Each method starts on the first token of a value. */
  private final class Selection {
    private final JsonParser parser;
    private final Sink sink;
    private final EnclosingGroups groups;
    private final Skipped skipped = new Skipped();
    private final RepeatedHeadings repeats = new RepeatedHeadings(text, settings);
    private boolean isReached;
    private boolean hasEntry;

    Selection(JsonParser parser, Sink sink, EnclosingGroups groups) {
      this.groups = groups;
      this.parser = parser;
      this.sink = sink;
    }

    void run() throws IOException {
      while (parser.nextToken() != null) {
        if (path == null && (outermostValues > 1 || isLoneRecord())) {
          element();
        } else {
          follow(pointer(), null);
        }
      }
      if (path != null && !isReached) {
        throw text.error(
            "nothing is at " + Text.quote(path),
            "{Path} takes keys and indices, and * for all of them, as in {Path '/*/bindings'}");
      }
      if (column != null) {
        skipped.report(
            text, column, hasEntry, "give {Column} a key, and {Path} the way to the objects");
      }
    }

    /**
     * Of several files, one may be a bare array, while another has its list under a key. An array
     * has no keys, so a path that opens with one is not meant for it.
     */
    private JsonPointer pointer() {
      JsonPointer whole = JsonPointer.compile(path == null ? "" : path);
      boolean isForOthers =
          settings.isJoined
              && parser.currentToken() == JsonToken.START_ARRAY
              && !whole.mayMatchElement()
              && !whole.matchesProperty("*");
      return isForOthers ? JsonPointer.empty() : whole;
    }

    /**
     * Only the extension tells one record of JSON Lines from a whole list. An array has no keys, so
     * it is the list if a key is asked for.
     */
    private boolean isLoneRecord() {
      String extension = Text.extension(text.name());
      boolean isKeyed = column != null && column.heading() != null;
      return (extension.equals("jsonl") || extension.equals("ndjson"))
          && !(isKeyed && parser.currentToken() == JsonToken.START_ARRAY);
    }

    /** Takes the group that the nearest object around the value gives, if any does. */
    private void follow(JsonPointer rest, @Nullable String around) throws IOException {
      if (rest.matches()) {
        take(around);
        return;
      }
      String own = groups.at(parser);
      boolean isObject = parser.currentToken() == JsonToken.START_OBJECT;
      for (int index = 0; (index > 0 || isNested()) && nextInside(); index++) {
        if (rest.matchesProperty("*")
            || (isObject
                ? rest.matchesProperty(parser.currentName())
                : rest.matchesElement(index))) {
          follow(rest.tail(), own != null ? own : around);
        } else {
          parser.skipChildren();
        }
      }
    }

    private void take(@Nullable String group) throws IOException {
      isReached = true;
      if (parser.currentToken() == JsonToken.START_ARRAY) {
        while (nextInside()) {
          element();
        }
      } else if (parser.currentToken() == JsonToken.START_OBJECT && column == null) {
        keys(group);
      } else {
        element();
      }
    }

    private void keys(@Nullable String group) throws IOException {
      List<String> headings = new ArrayList<>(MEMBER);
      if (group != null && settings.group != null) {
        headings.add(settings.group.heading());
      }
      while (parser.nextToken() == JsonToken.FIELD_NAME) {
        String key = parser.currentName();
        int line = line();
        parser.nextToken();
        if (isNested() && path == null) {
          text.warnOnce(
              JsonFormat.KEYS_AS_WORDS,
              line,
              "the keys are read as the words, and not what " + Text.quote(key) + " holds",
              "to choose, see {Path}");
        }
        String value = cell(MEMBER.get(1), 2);
        send(
            new Entry(
                key,
                line,
                headings,
                group == null ? List.of(key, value) : List.of(key, value, group)));
      }
    }

    private void element() throws IOException {
      if (column != null && isNested()) {
        row(column);
      } else if (isNested()) {
        boolean isObject = parser.currentToken() == JsonToken.START_OBJECT;
        throw text.error(
            line(),
            "the list holds " + (isObject ? "objects" : "arrays") + ", not strings",
            "say where the words are, with {Column} or {Path}");
      } else if (parser.currentToken() == JsonToken.VALUE_NULL) {
        text.warnOnce("null", line(), "null is no word, so each is skipped");
      } else if (column != null) {
        skipped.add(line());
      } else {
        String word = word(new Value(parser.currentToken(), line()), parser.getText());
        String key = Objects.requireNonNullElse(parser.currentName(), "");
        send(new Entry(word, line(), MEMBER, List.of(key, word)));
      }
    }

    private void row(Column chosen) throws IOException {
      int line = line();
      boolean isObject = parser.currentToken() == JsonToken.START_OBJECT;
      List<String> keys = new ArrayList<>();
      List<String> cells = new ArrayList<>();
      List<Value> values = new ArrayList<>();
      while (nextInside()) {
        String key = isObject ? parser.currentName() : "";
        if (isObject) {
          keys.add(key);
        }
        values.add(new Value(parser.currentToken(), line()));
        Column ofWords = isArray() ? columnOfWords(key, isObject ? 0 : values.size()) : null;
        cells.add(ofWords != null ? tokens(ofWords) : cell(key, values.size()));
      }
      repeats.lookAtObject(keys, line);
      // The members of an object have no order, so a number chooses none of them.
      int index = isObject && chosen.heading() == null ? -1 : chosen.indexIn(keys);
      Value value = index >= 0 && index < values.size() ? values.get(index) : null;
      if (value == null || value.token() == JsonToken.VALUE_NULL) {
        skipped.add(line);
      } else {
        boolean isTokens = value.token() == JsonToken.START_ARRAY && !settings.patterns;
        String word = isTokens ? cells.get(index) : word(value, cells.get(index));
        if (word.isEmpty() && (isTokens || settings.foldsKeys)) {
          // A binding with no key would be a prefix of every other.
          skipped.add(line);
        } else {
          send(new Entry(word, value.line(), keys, cells));
        }
      }
    }

    /**
     * Returns the chosen column that has this key, or this place in an array, if it holds words.
     */
    private @Nullable Column columnOfWords(String key, int number) {
      for (Column chosen :
          Lists.asList(
              Objects.requireNonNull(column), settings.furtherColumns.toArray(Column[]::new))) {
        if (!settings.patterns
            && (number == 0 ? chosen.answersTo(key) : chosen.number() == number)) {
          return chosen;
        }
      }
      return null;
    }

    /** Passes over an array, and returns its items as the tokens of one word. */
    private String tokens(Column chosen) throws IOException {
      withArrays.add(chosen);
      List<String> tokens = new ArrayList<>();
      while (nextInside()) {
        text.refuseIf(isNested(), line(), "an array of tokens holds only strings");
        tokens.add(word(new Value(parser.currentToken(), line()), parser.getText()));
        text.refuseIf(
            parser.getText().contains(WordKeys.BETWEEN_TOKENS),
            line(),
            "a token cannot hold U+0000");
      }
      return String.join(WordKeys.BETWEEN_TOKENS, tokens);
    }

    /** Returns the text of a value, if that can be a word. */
    private String word(Value value, String written) throws InputException {
      if (value.token().isNumeric()) {
        text.warnOnce("number", value.line(), "numbers are read as words, as they are written");
      } else if (value.token() != JsonToken.VALUE_STRING) {
        String found = value.token().isStructStart() ? "an array or an object" : written;
        throw text.error(value.line(), "expected a string, found " + found, "see {Path}");
      }
      return written;
    }

    /**
     * Passes over the value that has this key and this place from 1, and returns its text. That is
     * empty for null, and for what is nested unless it is the group.
     */
    private String cell(String key, int number) throws IOException {
      Column group = settings.group;
      if (group != null && (group.number() == number || group.answersTo(key))) {
        return new CanonicalJson(parser, settings).group();
      }
      boolean hasText = !isNested() && parser.currentToken() != JsonToken.VALUE_NULL;
      parser.skipChildren();
      return hasText ? parser.getText() : "";
    }

    private void send(Entry entry) throws InputException {
      String word = entry.text();
      for (int at = 0; at < word.length(); at += Character.charCount(word.codePointAt(at))) {
        if (Character.getType(word.codePointAt(at)) == Character.SURROGATE) {
          throw text.error(entry.line(), "a string has half of a surrogate pair");
        }
      }
      Interrupts.check();
      hasEntry = true;
      sink.add(entry);
    }

    /** Moves to the next value of the array or the object, and returns whether there is one. */
    private boolean nextInside() throws IOException {
      return !parser.nextValue().isStructEnd();
    }

    private boolean isArray() {
      return parser.currentToken() == JsonToken.START_ARRAY;
    }

    private boolean isNested() {
      return parser.currentToken().isStructStart();
    }

    private int line() {
      return parser.currentTokenLocation().getLineNr();
    }
  }
}
