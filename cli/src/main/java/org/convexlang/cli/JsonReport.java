package org.convexlang.cli;

import java.io.IOException;
import java.io.OutputStream;
import org.convexlang.Decodability;
import org.convexlang.Limit;
import org.convexlang.Witness;
import org.convexlang.Word;

/** Writes one line of JSON for each input. */
final class JsonReport implements Report {
  private final Json json;

  JsonReport(OutputStream out) {
    this.json = new Json(out);
  }

  @Override
  public void results(Outcome outcome) throws IOException {
    json.field("{\"input\": ", outcome.input().argument()).raw(", \"results\": [");
    String separator = "";
    for (Answer answer : outcome.answers()) {
      json.raw(separator);
      result(answer);
      separator = ", ";
    }
    json.raw("]}\n").drain();
  }

  @Override
  public void error(Input input, String message) throws IOException {
    json.field("{\"input\": ", input.argument()).field(", \"error\": ", message).raw("}\n").drain();
  }

  private void result(Answer answer) throws IOException {
    json.field("{\"property\": ", answer.question().name())
        .name(", \"verdict\": ", answer.verdict())
        .name(", \"witnesses\": ", answer.finiteness())
        .name(", \"engine\": ", answer.engine());
    Limit limit = answer.limit();
    if (limit != null) {
      json.name(", \"limit\": ", limit);
    }
    if (answer.searchedLength() > 0) {
      json.raw(", \"searched\": " + answer.searchedLength());
    }
    Witness witness = answer.witness();
    if (witness != null) {
      json.raw(witness.isMinimal() ? "" : ", \"minimal\": false");
      json.raw(", \"witness\": {").members(witness).raw("}");
    }
    Decodability.Ambiguity ambiguity = answer.ambiguity();
    if (ambiguity != null) {
      json.word(", \"witness\": {\"w\": ", ambiguity.word());
      json.words(", \"factorisations\": [", ambiguity.first())
          .words(", ", ambiguity.second())
          .raw("]}");
    }
    Word addable = answer.addable();
    if (addable != null) {
      json.word(", \"witness\": {\"w\": ", addable).raw("}");
    }
    json.lines(answer.origins()).raw("}");
  }
}
