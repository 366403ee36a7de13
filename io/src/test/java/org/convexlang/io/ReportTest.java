package org.convexlang.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Optional;
import org.convexlang.Engine;
import org.convexlang.Finiteness;
import org.convexlang.Language;
import org.convexlang.Limit;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Relation;
import org.convexlang.Verdict;
import org.convexlang.Witness;
import org.convexlang.Word;
import org.convexlang.io.internal.report.Answer;
import org.convexlang.io.internal.report.AnswerText;
import org.convexlang.io.internal.report.Wording;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final Property FREE = Property.free(Relation.PREFIX);

  private final StringBuilder text = new StringBuilder();

  @Test
  void everyResultInJsonNamesItsRoute() throws IOException {
    Document document = read("0\n10\n");
    Checklist list =
        Checklist.of(
            List.of(Query.of(FREE), Query.uniquelyDecodable(), Query.maximal(Relation.PREFIX)));
    list.answer(document, Options.defaults());
    Language language = document.language();
    assertThat(json(list))
        .containsSubsequence(
            "'route': '" + language.decide(FREE).route() + "'}",
            "'route': '" + language.decodability().route() + "'}",
            "'route': '" + language.maximality(Relation.PREFIX).route() + "', 'witness'");
  }

  @Test
  void aListThatWasNeverAnsweredIsReportedAsInterrupted() throws IOException {
    Checklist list = Checklist.of(List.of(Query.of(FREE)));
    assertThat(json(list))
        .isEqualTo(
            "{'input': 'in', 'results': [{'property': 'prefix-free', 'verdict': 'unknown',"
                + " 'witnesses': 'unknown', 'engine': 'graph', 'route': 'none',"
                + " 'limit': 'interrupted'}]}\n");
    TextReport.to(text).write("in", list);
    assertThat(text).hasToString("in  (unknown: interrupted before it was read)\n");
  }

  @Test
  void aLimitRecommendsTheLibrarysSettingAndASecondCallMayLiftIt() throws IOException {
    Document document = LanguageReader.defaults().readPattern("[ab]*a[ab]{6}", "in");
    Query query = Query.of(Property.convex(Relation.PREFIX));
    Checklist list = Checklist.of(List.of(query));
    Options tight = Options.defaults().withEngine(Engine.GRAPH).withMaxStates(10);
    list.answer(document, tight);
    TextReport.to(text).write("in", list);
    assertThat(text).endsWith("the state limit was reached (see withMaxStates)\n");

    list.answer(document, Options.defaults());
    list.answer(document, tight);
    assertThat(list.verdict(query)).isEqualTo(Verdict.FAILS);
  }

  @Test
  void aTableLeavesOutWhatWasNotAskedAndCodesFollowIt() throws IOException {
    Checklist list = Checklist.of(List.of(Query.uniquelyDecodable(), Query.of(FREE)));
    list.answer(read("0\n10\n"), Options.defaults());
    TextReport.to(text).withTable().write("in", list);
    assertThat(text)
        .hasToString(
            """
            in  (2 words: "0", "10"; alphabet 0,1)

                          convex      closed      free        converse-closed
              prefix                              ✓ yes

            ✓ uniquely-decodable holds
            """);
  }

  @Test
  void aWitnessThatALimitKeptFromBeingMinimalSaysSo() throws IOException {
    Property property = Property.free(Relation.SUBWORD);
    Witness pumped =
        read("S -> aSb | ab").grammar().orElseThrow().decide(property).witness().orElseThrow();
    Answer answer =
        new Answer(
            property.name(),
            property,
            Verdict.FAILS,
            Finiteness.INFINITE,
            Engine.GRAPH,
            "graph",
            Limit.TIME,
            pumped,
            List.of(),
            0,
            null,
            null);
    new AnswerText(text, new Wording(null)).write(List.of(answer), false);
    assertThat(text)
        .contains("with infinitely many witnesses\n")
        .contains("There may be a shorter witness: the time limit was reached");
  }

  @Test
  void aListOfWitnessesGoesOnPastThoseThatWereFoundBeforeTheCount() throws IOException {
    Document document = LanguageReader.defaults().readPattern("a{1,30}", "in");
    WitnessList.Ending ending =
        TextReport.to(text).write("in", WitnessList.of(document, FREE).withLimit(12));
    assertThat(ending).isEqualTo(new WitnessList.Ending(Verdict.FAILS, Optional.empty()));
    assertThat(text).contains("with 29 offending words").endsWith("… (see withLimit)\n");
    assertThat(text.toString().lines().filter(line -> line.contains("has the prefix")))
        .hasSize(12)
        .doesNotHaveDuplicates();
  }

  @Test
  void aWordListStartsWithTheWordsOfAGivenOrderThatItHas() throws IOException {
    StringWriter out = new StringWriter();
    List<Word> order = List.of(Word.of("cc"), Word.of("gone"), Word.of("b"));
    LanguageWriter.of(Format.WORDS).write(Language.words("aaa", "a", "b", "cc"), order, out);
    assertThat(out).hasToString("cc\nb\na\naaa\n");
  }

  private static Document read(String content) throws InputException {
    return LanguageReader.defaults()
        .read(
            new ByteArrayInputStream(content.getBytes(UTF_8)),
            content.contains("->") ? "in" : "in.words");
  }

  private static String json(Checklist list) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    JsonReport.to(out).write("in", list);
    return out.toString(UTF_8).replace('"', '\'');
  }
}
