package org.convexlang.io;

import com.google.common.collect.FluentIterable;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.convexlang.Clashes;
import org.convexlang.Comparison;
import org.convexlang.Decodability.Ambiguity;
import org.convexlang.Explanation;
import org.convexlang.Limit;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Verdict;
import org.convexlang.Witness;
import org.convexlang.Witnesses.Pump;
import org.convexlang.Word;
import org.convexlang.io.internal.report.Answer;
import org.convexlang.io.internal.report.Basis;
import org.convexlang.io.internal.report.ClashJson;
import org.convexlang.io.internal.report.Cutoff;
import org.convexlang.io.internal.report.Json;
import org.convexlang.io.internal.report.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Writes each result as one line of JSON in UTF-8, with the fields of {@code convex --json}. A word
 * is an array of symbols. Later releases may add fields.
 */
public final class JsonReport implements Report {
  private final Json json;

  /** Null for the library's own spelling. */
  private final @Nullable Function<Setting, String> spelling;

  private JsonReport(Json json, @Nullable Function<Setting, String> spelling) {
    this.json = json;
    this.spelling = spelling;
  }

  /** Returns a report that writes to the stream, and neither flushes nor closes it. */
  public static JsonReport to(OutputStream out) {
    return new JsonReport(new Json(out), null);
  }

  /**
   * Returns a report to the same stream, whose warnings spell each setting as the caller wishes.
   */
  public JsonReport naming(Function<Setting, String> spelling) {
    return new JsonReport(json, Objects.requireNonNull(spelling));
  }

  /** Writes the line of an input that has no results. */
  public void writeError(String input, String message) throws IOException {
    json.object().name("input").string(input).name("error").string(message).end().endLine();
  }

  /**
   * Writes the line of a {@link WitnessList} whose input a limit kept from being read.
   *
   * @deprecated Only the {@code convex} command needs this. It keeps working.
   */
  @Deprecated(since = "0.3.0")
  public void writeUnread(Property property, Limit limit) throws IOException {
    json.object().name("count").string("unknown").name("property").string(property.name());
    json.name("verdict").constant(Verdict.UNKNOWN).name("witnesses").array().end();
    json.name("limit").constant(limit).end().endLine();
  }

  /**
   * Writes the line of a search for clashes whose input a limit kept from being read.
   *
   * @deprecated Only the {@code convex} command needs this. It keeps working.
   */
  @Deprecated(since = "0.3.0")
  public void writeUnread(String input, Limit limit) throws IOException {
    json.object().name("input").string(input).name("verdict").constant(Verdict.UNKNOWN);
    json.name("clashes").array().end().name("complete").literal(false);
    json.name("limit").constant(limit).end().endLine();
  }

  @Override
  public void write(String input, Checklist list) throws IOException {
    // The answers are taken first, so that none is ever seen without its heading.
    List<Answer> answers = list.answers();
    json.object().name("input").string(input);
    heading(list.heading());
    json.name("results").array();
    for (Answer answer : answers) {
      result(answer);
    }
    json.end();
    warnings(list.warnings());
    json.end().endLine();
  }

  @Override
  public WitnessList.Ending write(String input, WitnessList list) throws IOException {
    WitnessList.Tally tally = list.count();
    String count =
        tally.count.map(BigInteger::toString).orElse(tally.isInfinite ? "infinite" : "unknown");
    json.object().name("count").string(count);
    json.name("property").string(tally.property.name()).name("verdict").constant(tally.verdict);
    heading(tally.document.heading());
    if (tally.pump.isPresent()) {
      Pump pump = tally.pump.get();
      json.name("pump").object();
      json.name("x").word(pump.x()).name("y").word(pump.y()).name("z").word(pump.z()).end();
    }
    json.name("witnesses").array();
    WitnessList.Ending ending =
        tally.list((witness, inside, hasMore) -> entry(witness, inside, hasMore, tally.document));
    json.end();
    ending.limit().ifPresent(limit -> json.name("limit").constant(limit));
    warnings(tally.document.warningsFor(List.of(tally.property)));
    json.end().endLine();
    return ending;
  }

  /** Writes the clashes that were found among these entries. */
  public void write(String input, EntryList entries, Clashes clashes) throws IOException {
    write(input, entries, clashes, Options.defaults());
  }

  /**
   * Writes the clashes, and cuts their list short once the options' time is up. Returns the limit
   * that left something out.
   */
  public Optional<Limit> write(String input, EntryList entries, Clashes clashes, Options options)
      throws IOException {
    return write(input, ClashAudit.of(entries, clashes), options);
  }

  /**
   * Writes what an audit has left, and cuts its lists short once the options' time is up. Returns
   * the limit that left something out.
   */
  public Optional<Limit> write(String input, ClashAudit audit, Options options) throws IOException {
    EntryList entries = audit.entries();
    json.object().name("input").string(input);
    heading(entries.heading());
    Optional<Limit> limit =
        new ClashJson(json, audit.names()).write(audit.remainder(), new Cutoff(options));
    Clashes clashes = audit.remainder().found();
    warnings(
        FluentIterable.concat(entries.warningsFor(clashes.search()), entries.warningsAbout(clashes))
            .toList());
    json.end().endLine();
    return limit;
  }

  /** Writes a comparison, with the warnings about its two inputs. */
  public void write(Comparison comparison, List<Diagnostic> warnings) throws IOException {
    json.object().name("relation").constant(comparison.containment());
    if (comparison.onlyFirst().isPresent()) {
      json.name("onlyFirst").word(comparison.onlyFirst().get());
    }
    if (comparison.onlySecond().isPresent()) {
      json.name("onlySecond").word(comparison.onlySecond().get());
    }
    comparison.limit().ifPresent(limit -> json.name("limit").constant(limit));
    warnings(warnings);
    json.end().endLine();
  }

  /**
   * Writes the line of a comparison that a limit kept from starting.
   *
   * @deprecated Only the {@code convex} command needs this. It keeps working.
   */
  @Deprecated(since = "0.3.0")
  public void writeUncompared(Limit limit, List<Diagnostic> warnings) throws IOException {
    json.object().name("relation").constant(Comparison.Containment.UNKNOWN);
    json.name("limit").constant(limit);
    warnings(warnings);
    json.end().endLine();
  }

  /**
   * Writes why the document's language has a property, with up to so many words of each set, or
   * else the witness. Returns the limit that left something out.
   */
  public Optional<Limit> write(Document document, Explanation why, long words, Options options)
      throws IOException {
    Optional<Basis> basis = Basis.of(why, words, options);
    Answer answer = Answer.of(why, document::linesOf);
    json.object().name("property").string(answer.name()).name("verdict").constant(answer.verdict());
    heading(document.heading());
    if (basis.isPresent()) {
      basis.get().write(json);
    }
    Optional<Limit> limit = why.limit().or(() -> basis.flatMap(Basis::limit));
    witness(answer);
    lines(answer.origins());
    limit.ifPresent(reached -> json.name("limit").constant(reached));
    warnings(document.warningsFor(List.of(why.decision().property())));
    json.end().endLine();
    return limit;
  }

  /**
   * Writes the line of an explanation whose input a limit kept from being read.
   *
   * @deprecated Only the {@code convex} command needs this. It keeps working.
   */
  @Deprecated(since = "0.3.0")
  public void writeUnexplained(Property property, Limit limit) throws IOException {
    json.object().name("property").string(property.name());
    json.name("verdict").constant(Verdict.UNKNOWN).name("limit").constant(limit).end().endLine();
  }

  /** Says what was read, unless a limit kept the input from being read. */
  private void heading(@Nullable Heading heading) {
    if (heading != null) {
      json.name("format").constant(heading.format());
      if (heading.entries().isPresent()) {
        json.name("entries").literal(heading.entries().getAsInt());
      }
    }
  }

  private void warnings(List<Diagnostic> warnings) {
    if (!warnings.isEmpty()) {
      json.name("warnings").array();
      for (Diagnostic warning : warnings) {
        json.string((spelling == null ? warning : warning.naming(spelling)).toString());
      }
      json.end();
    }
  }

  private void result(Answer answer) throws IOException {
    json.object().name("property").string(answer.name());
    json.name("verdict").constant(answer.verdict()).name("witnesses").constant(answer.finiteness());
    json.name("engine").constant(answer.engine()).name("route").string(answer.route());
    if (answer.limit() != null) {
      json.name("limit").constant(answer.limit());
    }
    if (answer.searchedLength() > 0) {
      json.name("searched").literal(answer.searchedLength());
    }
    witness(answer);
    Ambiguity ambiguity = answer.ambiguity();
    if (ambiguity != null) {
      json.name("witness").object().name("w").word(ambiguity.word());
      json.name("factorisations").array().words(ambiguity.first()).words(ambiguity.second());
      json.end().end();
    }
    if (answer.addable() != null) {
      json.name("witness").object().name("w").word(answer.addable()).end();
    }
    lines(answer.origins());
    json.end();
  }

  private void witness(Answer answer) throws IOException {
    Witness witness = answer.witness();
    if (witness != null) {
      if (!witness.isMinimal()) {
        json.name("minimal").literal(false);
      }
      json.name("witness").object();
      words(witness);
      json.end();
    }
  }

  private void entry(Witness witness, List<Word> inside, boolean hasMore, Document document)
      throws IOException {
    json.object();
    words(witness);
    lines(Origin.of(witness, document::linesOf));
    if (inside.size() > 1 || hasMore) {
      json.name("shorter").words(inside);
    }
    if (hasMore) {
      json.name("more").literal(true);
    }
    json.end();
  }

  private void words(Witness witness) throws IOException {
    if (witness.u().isPresent()) {
      json.name("u").word(witness.u().get());
    }
    json.name("v").word(witness.v()).name("w").word(witness.w());
  }

  private void lines(List<Origin> origins) {
    if (!origins.isEmpty()) {
      json.name("lines").object();
      for (Origin origin : origins) {
        json.name(origin.role()).literal(origin.lines());
      }
      json.end();
    }
  }

  /** Returns a line for people. Its form may change. */
  @Override
  public String toString() {
    return "JsonReport";
  }
}
