package org.convexlang.io.internal.formats.lists.automata;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.text.Interrupts;
import org.convexlang.io.internal.text.JsonText;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The first pass over JSON, which checks the syntax and tells automata from a list. A fault of
 * syntax is the true cause of whatever else seems wrong before it, so a list needs this pass too.
 */
public final class Survey {
  /**
   * An object that looks like an automaton.
   *
   * @param library null if the object is not in a form that is read
   */
  private record Sighting(
      JsonLocation start, String pointer, Outline outline, @Nullable Library library) {}

  private final Text text;
  private final FormatSettings settings;
  private final JsonParser parser;

  /** The chosen values that look like automata. With no path, the outermost values are chosen. */
  private final List<Sighting> chosen = new ArrayList<>();

  /** What the other chosen values hold: the first automaton that is read, or else the first. */
  private @Nullable Sighting held;

  private boolean isOtherChosen;
  private int outermostValues;

  /** The number of objects so far that have moves in them. */
  private int objectsWithMoves;

  private Survey(Text text, FormatSettings settings, JsonParser parser) {
    this.text = text;
    this.settings = settings;
    this.parser = parser;
  }

  /** Refuses a text that is no JSON, or that looks like an automaton and cannot be read as one. */
  public static Survey of(Text text, FormatSettings settings) throws InputException {
    try (JsonParser parser = JsonText.open(text)) {
      Survey survey = new Survey(text, settings, parser);
      survey.walk();
      survey.refuseLookalikes();
      return survey;
    } catch (IOException e) {
      throw JsonText.failure(text, e);
    }
  }

  /** Returns the number of outermost values, of which JSON Lines has several. */
  public int outermostValues() {
    return outermostValues;
  }

  /** Returns whether the chosen values are automata. If not, they make a list. */
  public boolean hasAutomata() {
    return !chosen.isEmpty();
  }

  /** Reads the chosen automata, in a second pass. */
  public List<ParsedLanguage> readAutomata() throws InputException {
    if (settings.path != null) {
      text.leavePartOut();
    }
    List<ParsedLanguage> automata = new ArrayList<>();
    try (JsonParser again = JsonText.open(text)) {
      for (Sighting sighting : chosen) {
        advanceTo(sighting.start(), again);
        Library library = Objects.requireNonNull(sighting.library());
        automata.add(Resolution.of(new WrittenAutomaton(library, again, text), text, settings));
      }
    } catch (IOException e) {
      throw JsonText.failure(text, e);
    }
    return automata;
  }

  private static void advanceTo(JsonLocation start, JsonParser again) throws IOException {
    JsonToken token;
    do {
      token = Objects.requireNonNull(again.nextToken());
    } while (token != JsonToken.START_OBJECT
        || again.currentTokenLocation().getCharOffset() != start.getCharOffset());
  }

  private void walk() throws IOException {
    JsonPointer path = JsonPointer.compile(settings.path == null ? "" : settings.path);
    try {
      for (; parser.nextToken() != null; outermostValues++) {
        if (settings.column != null) {
          // A column says that the objects are the rows of a list, whatever their keys.
          parser.skipChildren();
        } else {
          follow(path);
        }
      }
    } catch (JsonProcessingException e) {
      throw JsonText.fault(text, parser, e);
    }
    if (outermostValues == 0) {
      throw text.error("is empty", "JSON with no word is []");
    }
  }

  private void follow(JsonPointer rest) throws IOException {
    if (rest.matches()) {
      Sighting heldBefore = held;
      Sighting own = look();
      if (own != null) {
        chosen.add(own);
        held = heldBefore;
      } else {
        isOtherChosen = true;
      }
    } else if (parser.currentToken().isStructStart()) {
      boolean isObject = parser.currentToken() == JsonToken.START_OBJECT;
      for (int index = 0; !parser.nextValue().isStructEnd(); index++) {
        if (rest.matchesProperty("*")
            || (isObject
                ? rest.matchesProperty(parser.currentName())
                : rest.matchesElement(index))) {
          follow(rest.tail());
        } else {
          parser.skipChildren();
        }
      }
    }
  }

  /** Passes over a value, and returns a sighting if the value itself looks like an automaton. */
  private @Nullable Sighting look() throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      return lookAtObject();
    }
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        look();
      }
    }
    return null;
  }

  private @Nullable Sighting lookAtObject() throws IOException {
    Interrupts.check();
    JsonLocation start = parser.currentTokenLocation();
    Sighting heldBefore = held;
    Outline outline = new Outline();
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      outline.add(key, parser.nextToken());
      int before = objectsWithMoves;
      look();
      if (objectsWithMoves > before) {
        outline.addMovesUnder(key);
      }
    }
    if (outline.hasMoves()) {
      objectsWithMoves++;
    }
    if (!outline.looksLikeAutomaton()) {
      return null;
    }
    String pointer = parser.getParsingContext().pathAsPointer().toString();
    Sighting own = new Sighting(start, pointer, outline, outline.library());
    // Whatever was seen inside is a part of this automaton, so it is forgotten.
    boolean isBetter =
        heldBefore == null || (heldBefore.library() == null && own.library() != null);
    held = isBetter ? own : heldBefore;
    return own;
  }

  private void refuseLookalikes() throws InputException {
    for (Sighting sighting : chosen) {
      int line = sighting.start().getLineNr();
      if (sighting.library() == null) {
        String cause = "this looks like " + sighting.outline().kind() + ", and is not read";
        throw text.error(line, cause, Library.REMEDY);
      }
      if (isOtherChosen) {
        throw text.error(
            line,
            "this automaton stands among values that are not automata",
            sighting.pointer().isEmpty() ? "give it a file of its own" : wayTo(sighting));
      }
    }
    if (held != null) {
      objectTo(held);
    }
  }

  private void objectTo(Sighting inner) throws InputException {
    int line = inner.start().getLineNr();
    String place = "the value at " + Text.quote(inner.pointer());
    if (inner.library() != null) {
      throw text.error(line, place + " is an automaton, so this is no list of words", wayTo(inner));
    }
    String cause = place + " looks like " + inner.outline().kind();
    if (settings.path == null) {
      throw text.error(
          line,
          cause + ", and is not read",
          Library.REMEDY + "; if the file does hold a list, choose it with {Path} or {Column}");
    }
    text.warn(line, cause + ", but what is around it is read as a list");
  }

  private static String wayTo(Sighting sighting) {
    String pointer = sighting.pointer();
    // A hint keeps braces for the names of settings.
    if (pointer.contains("{") || pointer.contains("}")) {
      return "choose it with {Path}";
    }
    return "read it with {Path '" + pointer + "'}, where a step * takes several automata";
  }
}
