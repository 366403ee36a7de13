package org.convexlang.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.io.JsonEOFException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.util.Objects;
import org.convexlang.io.Diagnostic;
import org.convexlang.io.InputException;

/** Jackson's streaming parser, set to allow what editors allow, and its errors in plain words. */
public final class JsonText {
  private static final int DEEPEST = 1000;

  private static final JsonFactory FACTORY =
      new JsonFactoryBuilder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_SINGLE_QUOTES, JsonReadFeature.ALLOW_UNQUOTED_FIELD_NAMES)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          // The keys of a vocabulary come once each, so a table of them would only grow.
          .disable(JsonFactory.Feature.CANONICALIZE_FIELD_NAMES)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(DEEPEST)
                  .maxNameLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private JsonText() {}

  public static JsonParser open(Text text) throws IOException {
    return FACTORY.createParser(
        new InputStreamReader(new ByteArrayInputStream(text.lines().bytes()), UTF_8));
  }

  public static JsonParser open(String json) throws IOException {
    return FACTORY.createParser(json);
  }

  /** Returns the line of the parser's current token. */
  public static int line(JsonParser parser) {
    return parser.currentTokenLocation().getLineNr();
  }

  /** Returns the error for a fault of syntax at which this parser has stopped. */
  public static InputException fault(Text text, JsonParser parser, JsonProcessingException e) {
    int line = Objects.requireNonNullElse(e.getLocation(), parser.currentLocation()).getLineNr();
    if (parser.getParsingContext().getNestingDepth() >= DEEPEST) {
      return text.error(line, "arrays and objects nest more than 1,000 deep");
    }
    // What follows the cause names Jackson's own settings.
    String cause = e.getOriginalMessage().replaceFirst("(?s):? \\(?(enable|for \\w+ st).*", "");
    return e instanceof JsonEOFException || cause.contains("end-of-input")
        ? text.error(line, "the JSON is cut short")
        : text.error(line, "this is not JSON: " + cause, "for another format, see {Format}");
  }

  /** Returns the exception itself if it is already about the input, and otherwise one that is. */
  public static InputException failure(Text text, IOException e) {
    return e instanceof InputException known
        ? known
        : new InputException(Diagnostic.of(text.name(), "this is not JSON: " + e.getMessage()), e);
  }
}
