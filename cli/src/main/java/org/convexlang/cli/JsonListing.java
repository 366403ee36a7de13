package org.convexlang.cli;

import java.io.IOException;
import java.math.BigInteger;
import java.util.List;
import org.convexlang.Limit;
import org.convexlang.Witness;
import org.convexlang.Witnesses;
import org.convexlang.Word;
import org.jspecify.annotations.Nullable;

/** Lists witnesses as one line of JSON, which is whole even if a limit ends the list. */
final class JsonListing implements Listing {
  private final Json json;
  private String separator = "";

  JsonListing(Terminal terminal) {
    this.json = new Json(terminal.bytes());
  }

  @Override
  public void open(Loaded input, Tally tally) throws IOException {
    json.field(
            "{\"count\": ",
            tally
                .count()
                .map(BigInteger::toString)
                .orElse(tally.isInfinite() ? "infinite" : "unknown"))
        .field(", \"property\": ", tally.property().name())
        .name(", \"verdict\": ", tally.verdict());
    if (tally.pump().isPresent()) {
      Witnesses.Pump pump = tally.pump().get();
      json.word(", \"pump\": {\"x\": ", pump.x())
          .word(", \"y\": ", pump.y())
          .word(", \"z\": ", pump.z())
          .raw("}");
    }
    json.raw(", \"witnesses\": [");
  }

  @Override
  public void add(Witness witness, List<Word> inside, boolean hasMoreInside, Loaded input)
      throws IOException {
    json.raw(separator).raw("{").members(witness).lines(input.origins(witness));
    if (inside.size() > 1 || hasMoreInside) {
      json.words(", \"shorter\": ", inside).raw(hasMoreInside ? ", \"more\": true" : "");
    }
    json.raw("}");
    separator = ", ";
  }

  @Override
  public void close(long listed, @Nullable Limit limit) throws IOException {
    json.raw("]");
    if (limit != null) {
      json.name(", \"limit\": ", limit);
    }
    json.raw("}\n").drain();
  }
}
