package org.convexlang.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.convexlang.io.Samples.read;
import static org.convexlang.io.Samples.refusal;
import static org.convexlang.io.Samples.warnings;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.convexlang.ClashSearch;
import org.convexlang.ClashTest;
import org.convexlang.Comparison;
import org.convexlang.Comparison.Containment;
import org.convexlang.Decision;
import org.convexlang.LimitException;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.Question;
import org.convexlang.Relation;
import org.convexlang.Result;
import org.convexlang.Verdict;
import org.convexlang.Word;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GuardsTest {
  private static final LanguageReader GUARDS = LanguageReader.defaults().withGuards();
  private static final Options OPTIONS = Options.defaults();
  private static final Property SAFETY = Property.closed(Relation.PREFIX);

  /** MONA's automaton for "Q holds at the first position". */
  private static final String EXPORTED =
      """
      MONA DFA
      number of variables: 2
      variables: P Q
      orders: 2 2
      states: 4
      initial: 0
      bdd nodes: 4
      final: 0 -1 -1 1
      behaviour: 0 1 3 2
      bdd:
       -1 1 0
       1 3 2
       -1 3 0
       -1 2 0
      end
      """;

  private static String graph(String name, int start, String accepting, String edges) {
    return "digraph %s {\nnode [shape=doublecircle]; %s\nnode [shape=circle]; %d;\n"
            .formatted(name, accepting, start)
        + "init [shape=plaintext, label=\"\"]; init -> %d;\n%s}".formatted(start, edges);
  }

  private static String edge(int source, String label, int target) {
    return "%d -> %d [label=\"%s\"];\n".formatted(source, target, label);
  }

  private static String oneStep(String label) {
    return graph("g", 1, "2;", edge(1, label, 2));
  }

  private static List<String> words(Document document) {
    return document.language().stream().map(word -> String.join(" ", word.symbols())).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a & ~b; {a}",
        "!a && b; {b}",
        "not b and not a; {}",
        "¬(b ∨ a) ∨ a ∧ b; {a,b} {}",
        "(a || b) & True; {a,b} {a} {b}",
        "a & 1 | 0; {a}",
        "req[0] & ~in; {req[0]}",
        "true; {}"
      })
  void aLabelStandsForTheAssignmentsThatSatisfyIt(String label, String symbols) throws Exception {
    Document document = read(GUARDS, "a.dot", oneStep(label));
    assertThat(words(document)).containsExactlyInAnyOrder(symbols.split(" "));
    assertThat(document.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"a -> b", "a ^ b", "x > 3", "a, b", "a b", "(a", "a/b", ""})
  void whatIsNoGuardIsRefusedAtItsLine(String label) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> read(GUARDS, "a.dot", oneStep(label)))
        .withMessageStartingWith("a.dot:5: ");
  }

  @Test
  void labelsThatLookLikeGuardsGetAWarningAndProtocolsDoNot() throws Exception {
    for (String label : List.of("a & b", "~p", "a || b", "!(b)", "a|b", "true", "0\\nX")) {
      assertThat(warnings(read("a.dot", oneStep(label))))
          .anyMatch(line -> line.contains("withGuards"));
    }
    for (String label : List.of("!send", "&", "a,b", "SYN")) {
      assertThat(warnings(read("a.dot", oneStep(label))))
          .noneMatch(line -> line.contains("withGuards"));
    }
  }

  @Test
  void theFirstMoveOfLtlf2dfaReadsAPosition() throws Exception {
    Document next = read("a.dot", graph("MONA_DFA", 1, "3;", edge(1, "true", 2) + edge(2, "a", 3)));
    assertThat(words(next)).containsExactlyInAnyOrder("{a} {a}", "{} {a}");
    assertThat(next).hasToString("a.dot (dot; variable a)");
  }

  @Test
  void whatLtlf2dfaWritesWhenMonaFailsIsRefused() {
    assertThat(refusal("a.dot", graph("MONA_DFA", 1, "0.0;", ""))).contains("when MONA fails");
  }

  @Test
  void theFirstMoveOfMonaIsDroppedIfItHasOneTarget() throws Exception {
    String rest = edge(1, "0 1\\nX,1", 2);
    Document dropped = read("a.dot", graph("MONA_DFA", 0, "2;", edge(0, "X\\nX", 1) + rest));
    assertThat(words(dropped)).containsExactly("[0,0]", "[0,1]", "[1,1]");
    assertThat(dropped.warnings()).isEmpty();
    assertThat(words(read("a.dot", graph("MONA_DFA", 1, "2;", rest)))).isEqualTo(words(dropped));

    Document kept =
        read("a.dot", graph("MONA_DFA", 0, "2;", edge(0, "0\\nX", 1) + edge(0, "1\\nX", 3) + rest));
    assertThat(words(kept)).hasSize(6).contains("[0,1] [1,1]");
    assertThat(warnings(kept)).singleElement().asString().contains("first move");
  }

  @Test
  void aDamagedColumnIsRefusedAtItsLine() {
    String good = edge(0, "X\\nX", 1) + edge(2, "X\\nX", 2);
    for (String label : List.of("0", "0 1\\nX", "0\\nY")) {
      assertThat(refusal("a.dot", graph("MONA_DFA", 0, "2;", good + edge(1, label, 2))))
          .startsWith("a.dot:7: ");
    }
  }

  @Test
  void monasOwnFormatIsKnownByItsFirstLines() throws Exception {
    Document document = read("anything", EXPORTED.replace("\n", "\r\n"));
    assertThat(document.format()).isEqualTo(Format.MONA);
    assertThat(document.language().contains(Word.ofSymbols("{P,Q}", "{}"))).isTrue();
    assertThat(document.language().contains(Word.ofSymbols("{P}", "{Q}"))).isFalse();
    assertThat(read("list.dfa", "cat\ndog\n").format()).isEqualTo(Format.WORDS);
  }

  @ParameterizedTest
  @CsvSource({
    "MONA DFA, MONA GTA, 1, tree automaton",
    "P Q, P P, 3, repeated",
    "initial: 0, initial: 4, 6, from 0 to 3",
    "0 -1 -1 1, 0 -1 1, 8, expected 4",
    "1 3 2, 1 1 2, 12, later variable",
    "-1 3 0, -1 4 0, 13, from 0 to 3",
    "end, '', 14, ends before"
  })
  void aDamagedExportIsRefusedAtItsLine(String good, String bad, int line, String cause) {
    String damaged = EXPORTED.replaceFirst("(?m)(?<=^|: |^ )" + good + "$", bad);
    assertThat(refusal("a.dfa", damaged)).startsWith("a.dfa:" + line + ": ").contains(cause);
  }

  @Test
  void variablesAreSharedByNameOrElseByPlace() throws Exception {
    Document exported = read("a.dfa", EXPORTED);
    String loop = edge(2, "true", 2);
    Document named = read(GUARDS, "b.dot", graph("g", 1, "2;", edge(1, "R & Q", 2) + loop));
    Comparison byName = named.compare(exported, OPTIONS);
    assertThat(byName.containment()).isEqualTo(Containment.SUBSET);
    assertThat(byName.onlySecond().orElseThrow().symbols()).singleElement().isIn("{Q}", "{Q,P}");

    String columns = edge(0, "X\\nX", 1) + edge(1, "X\\n1", 2) + edge(2, "X\\nX", 2);
    Document unnamed = read("c.dot", graph("MONA_DFA", 0, "2;", columns));
    assertThat(unnamed.compare(exported, OPTIONS).containment()).isEqualTo(Containment.EQUAL);
    assertThat(warnings(GUARDS.align(unnamed, exported).get(0)))
        .singleElement()
        .asString()
        .contains("taken to be P,Q");

    Document lower = read(GUARDS, "d.dot", oneStep("q"));
    assertThat(warnings(GUARDS.align(exported, lower).get(0)))
        .singleElement()
        .asString()
        .contains("spell them alike");
  }

  @Test
  void closureNamesTheEmptyTraceUntilThatIsAdded() throws Exception {
    String always = graph("MONA_DFA", 1, "2;", edge(1, "p", 2) + edge(2, "p", 2));
    Document plain = read("a.dot", always);
    assertThat(plain.language().decide(SAFETY).witness().orElseThrow().v().length()).isZero();
    assertThat(plain.warningsFor(List.of(SAFETY)))
        .singleElement()
        .asString()
        .contains("withEmptyWord");
    assertThat(plain.warningsFor(List.of(Property.free(Relation.PREFIX)))).isEmpty();

    Document widened = read(LanguageReader.defaults().withEmptyWord(), "a.dot", always);
    assertThat(widened.language().decide(SAFETY).holds()).isTrue();
    assertThat(widened.warningsFor(List.of(SAFETY))).isEmpty();
  }

  @Test
  void theEmptyWordIsAddedToAnyInputAndNothingElseIs() throws Exception {
    LanguageReader reader = LanguageReader.defaults().withEmptyWord();
    assertThat(Samples.texts(read(reader, "a.txt", "ab\na\n"))).containsExactly("", "ab", "a");
    assertThat(words(reader.readPattern("ab", "e"))).containsExactly("", "a b");
    Document loop = read(reader, "a.att", "0 1 a\n1 0 b\n1\n");
    assertThat(Samples.accepted(loop, "", "a", "ab", "aba")).containsExactly("", "a", "aba");
    Document nested = read(reader, "a.grammar", "S -> a S b | c\n");
    assertThat(List.of("", "ab", "acb"))
        .filteredOn(word -> nested.grammar().orElseThrow().contains(Word.of(word)))
        .containsExactly("", "acb");
  }

  @Test
  void aDistanceIsRefusedWhereOneSymbolStandsForSeveralAssignments() throws Exception {
    ClashSearch distance = ClashSearch.by(ClashTest.hamming(1)).withSelf();
    ClashSearch inside = ClashSearch.by(ClashTest.of(Relation.PREFIX)).withSelf();
    EntryList ten = Samples.entries(GUARDS, "a.dot", oneStep("a|b|c|d|e|f|g|h|i|j"));
    assertThat(ten.search(distance, OPTIONS).verdict()).isEqualTo(Verdict.FAILS);
    EntryList eleven = Samples.entries(GUARDS, "a.dot", oneStep("a|b|c|d|e|f|g|h|i|j|k"));
    assertThat(eleven.search(inside, OPTIONS).verdict()).isEqualTo(Verdict.HOLDS);
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> eleven.search(distance, OPTIONS))
        .withMessageContaining("ten variables at most");
    EntryList two = Samples.entries(GUARDS, "a.dot", oneStep("a") + oneStep("b"));
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> two.search(inside, OPTIONS))
        .withMessageContaining("different variables");
  }

  @Test
  void anExportWithNoWordIsWarnedOfAndMonasReportIsRefused() throws Exception {
    assertThat(warnings(read("a.dfa", EXPORTED.replace("-1 -1 1", "-1 -1 -1"))))
        .singleElement()
        .asString()
        .contains("m2l-str");
    String report =
        "\nDFA for formula with free variables: A\nInitial state: 0\nAccepting states: 1\n";
    assertThat(refusal("a.txt", report)).contains("-xw");
    assertThat(refusal("a.txt", "# Safety\nm2l-str;\nvar2 A;\n0 in A;\n")).contains("-xw");
  }

  /** Returns the automaton in which x1, x2 and so on come true in turn. */
  private static String inTurn(int variables) {
    StringBuilder edges = new StringBuilder(edge(variables, "true", variables));
    for (int done = 0; done < variables; done++) {
      edges.append(edge(done, "x" + done, done + 1)).append(edge(done, "~x" + done, done));
    }
    return graph("g", 0, variables + ";", edges.toString());
  }

  @Test
  void fortyIndependentVariablesAreDecidedAndComparedWithoutListingTheirAssignments()
      throws Exception {
    Document wide = read(GUARDS, "a.dot", inTurn(40));
    List<Question> asked =
        List.of(Property.converseClosed(Relation.SUBWORD), Property.free(Relation.PREFIX));
    List<Result> results = wide.answerAll(asked, OPTIONS);
    assertThat(results.get(0).verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(((Decision) results.get(1)).witness().orElseThrow().v().symbols())
        .hasSize(40)
        .startsWith("{x0}", "{x1}");
    assertThat(wide.compare(read(GUARDS, "b.dot", inTurn(39)), OPTIONS).containment())
        .isEqualTo(Containment.SUBSET);
    assertThatExceptionOfType(LimitException.class).isThrownBy(wide::language);
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> wide.regularLanguage(OPTIONS))
        .withMessageContaining("too many assignments");
  }

  @Test
  void decidingBitByBitAgreesWithListingEveryAssignment() throws Exception {
    Random random = new Random(9);
    for (int sample = 0; sample < 30; sample++) {
      // Each of nine variables is a label of its own, so that 512 assignments are told apart.
      StringBuilder edges = new StringBuilder();
      for (int variable = 0; variable < 9; variable++) {
        String other = (random.nextBoolean() ? " & ~x" : " | x") + random.nextInt(9);
        edges.append(edge(4, "x" + variable, 4));
        edges.append(
            edge(
                random.nextInt(4),
                random.nextInt(9) == 0 ? "ε" : "x" + variable + other,
                random.nextInt(4)));
      }
      String text = graph("g", 0, (1 + random.nextInt(3)) + ";", edges.toString());
      Document document = read(sample % 2 == 0 ? GUARDS : GUARDS.withEmptyWord(), "a.dot", text);
      assertThat(document.isDecidedBitByBit()).isTrue();
      assertThat(lengths(document.decideAll(Property.all(), OPTIONS)))
          .as(text)
          .isEqualTo(lengths(document.language().decideAll()));
    }
  }

  private static List<Object> lengths(List<Decision> decisions) {
    List<Object> lengths = new ArrayList<>();
    for (Decision decision : decisions) {
      lengths.add(decision.finiteness());
      lengths.add(decision.witness().map(found -> List.of(found.w().length(), found.v().length())));
    }
    return lengths;
  }
}
