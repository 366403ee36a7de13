package org.convexlang.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.convexlang.io.Samples.accepted;
import static org.convexlang.io.Samples.entries;
import static org.convexlang.io.Samples.read;
import static org.convexlang.io.Samples.refusal;
import static org.convexlang.io.Samples.shape;
import static org.convexlang.io.Samples.texts;
import static org.convexlang.io.Samples.warnings;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import org.convexlang.Automaton;
import org.convexlang.Language;
import org.convexlang.SymbolSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonAutomataTest {
  private static final LanguageReader READER = LanguageReader.defaults();
  private static final String PLUS = rows("'p','q'", "'p'", "'q'", "'p':{'a':'q'},'q':{'a':'q'}");

  /** Returns an automaton of automata-lib over the letter a, with its transitions on line 2. */
  private static String rows(String states, String initial, String finals, String moves) {
    return "{'states':[%s],'input_symbols':['a'],'initial_state':%s,'final_states':[%s],%n'transitions':{%s}}"
        .formatted(states, initial, finals, moves);
  }

  /** Returns a DFA of PySimpleAutomata over the letter a, with its transitions on line 2. */
  private static String triples(String moves) {
    return "{'states':['p','q'],'alphabet':['a'],'initial_state':'p','accepting_states':['q'],%n'transitions':[%s]}"
        .formatted(moves);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.json", "a.jsonl", "a.txt", "input"})
  void anAutomatonIsNoListUnderAnyName(String name) throws InputException {
    for (String text : List.of(PLUS, triples("['p','a','q'],['q','a','q']"))) {
      Document document = read(name, text.replace('\'', '"'));
      assertThat(accepted(document, "", "a", "aa", "states")).containsExactly("a", "aa");
      assertThat(document).hasToString(name + " (json; alphabet a)");
      assertThat(document.words()).isEmpty();
      assertThat(document.warnings()).isEmpty();
      assertThat(document.isPartial()).isFalse();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          0,1|0|1|'0':{'a':1},'1':{'a':1}
          0,1|0|1|'0':{'a':[0,1]}
          0,1,2|0|2|'0':{'a':[1]},'1':{'':[0,2],'a':[]}
          [0,1],[1,0]|[0,1]|[1,0]|'(0, 1)':{'a':[1,0]},'[1, 0]':{'a':[1,0]}
          [0,1],[1,0]|[0,1]|[1,0]|'(0, 1)':{'a':[[0,1],[1,0]]}
          [],['p',')']|[]|[')','p']|'frozenset()':{'a':['p',')']},"frozenset({')', 'p'})":{'a':[')','p']}
          [0],[[1,2],3]|[0]|[[1,2],3]|'(0,)':{'a':[[2,1],3]},'(frozenset({1, 2}), 3)':{'a':[[1,2],3]}
          'start','edges'|'start'|'edges'|'start':{'a':['start','edges']},'edges':{}
          """)
  void statesMayBeNumbersTuplesOrSets(String states, String initial, String finals, String moves)
      throws InputException {
    Document document = read("a.json", rows(states, initial, finals, moves));
    assertThat(accepted(document, "", "a", "aa")).containsExactly("a", "aa");
    assertThat(document.warnings()).isEmpty();
  }

  @Test
  void randomNfasKeepTheirLanguagesInBothFormsAndAnyOrderOfKeys() throws InputException {
    Random random = new Random(22);
    for (int round = 0; round < 200; round++) {
      Automaton.Builder builder = Automaton.builder().alphabet(SymbolSet.of("a", "go"));
      StringJoiner rows = new StringJoiner(",", "'transitions':{", "}");
      StringJoiner triples = new StringJoiner(",", "'transitions':[", "]");
      List<Integer> states = List.of(builder.addState(), builder.addState(), builder.addState());
      for (int source : states) {
        StringJoiner row = new StringJoiner(",", "'" + source + "':{", "}");
        for (String symbol : List.of("", "a", "go")) {
          List<Integer> targets = states.stream().filter(unused -> random.nextInt(4) == 0).toList();
          row.add("'" + symbol + "':" + targets);
          for (int target : targets) {
            triples.add("[" + source + ",'" + symbol + "'," + target + "]");
            if (symbol.isEmpty()) {
              builder.epsilon(source, target);
            } else {
              builder.transition(source, symbol, target);
            }
          }
        }
        rows.add(row.toString());
      }
      Language expected = Language.of(builder.initial(1).accepting(2).build());
      for (String form :
          List.of(
              rows + ";'input_symbols':['a','go'];'initial_state':1;'final_states':[2]",
              triples + ";'alphabet':['a','go'];'initial_states':[1];'accepting_states':[2]")) {
        List<String> members = new ArrayList<>(List.of((form + ";'states':[2,0,1]").split(";")));
        Collections.shuffle(members, random);
        String text = "{" + String.join(",", members) + "}";
        assertThat(shape(read("a.json", text).language())).as(text).isEqualTo(shape(expected));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'p':{'a':'r'}|the state "r" is not declared
          'r':{'a':'p'}|the state "r" is not declared
          'p':{'a':['q',1]}|the state 1 is not declared
          'p':{'b':'q'}|the symbol 'b' is not declared in input_symbols
          'p':{'a':'q','a':'p'}|the key 'a' comes twice
          'p':{},'p':{}|the state "p" comes twice
          'p':{'a':'q'},'q':{'a':['p','q']}|a DFA has one target for a move
          'p':{'a':['q']},'q':{'a':'q'}|the targets before this one are lists
          'p':{'':'q'}|a DFA has no move on ε
          'p':{'a':{'x':'q'}}|a state is a string
          'p':['q']|the transitions of a state must have
          ['p','a','q'],['p','a','p']|a DFA has one target for a move, but "p" has two on 'a'
          ['p','a',['p','q']]|a DFA has one target for a move
          ['p','a']|a transition has three items
          ['p','a','q','x']|a transition has three items
          ['p',null,'q']|a symbol is a string or a number
          ['p','a','p and q']|the target "p and q" is a formula, and an alternating
          ['p','a','True']|the target "True" is a formula
          """)
  void aFaultyTransitionIsRefusedAtItsLine(String moves, String cause) {
    String text = moves.startsWith("[") ? triples(moves) : rows("'p','q'", "'p'", "'q'", moves);
    assertThat(refusal("a.json", text)).startsWith("a.json:2: " + cause);
  }

  @Test
  void aFileWithTwoMeaningsIsRefused() {
    assertThat(refusal("a.json", rows("0,[0]", "0", "0", "'0':{'a':[0]}")))
        .contains("one state of a DFA, or a list");
    assertThat(refusal("a.json", rows("0,'0'", "0", "0", "'0':{'a':0}"))).contains("two states");
    assertThat(refusal("a.json", PLUS.replace("['a']", "['a',1,'1']"))).contains("both a string");
    assertThat(refusal("a.json", "{'initial_states':['q']," + triples("").substring(1)))
        .contains("this has both");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          'stack_symbols':['z']|a pushdown automaton
          'tape_symbols':['z']|a Turing machine
          'final_state':'q'|a GNFA
          'acceptance':'buchi'|has no key 'acceptance'
          'type':'buchi'|has no key 'type'
          'states':[]|the key 'states' comes twice
          """)
  void aKeyThatMayChangeTheLanguageIsRefused(String member, String cause) {
    assertThat(refusal("a.json", "{" + member + "," + PLUS.substring(1))).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'id':'m','initial':'x','states':{'x':{'on':{'GO':'x'}}}}|XState
          {'type':'parallel','states':{'r':{'states':{'x':{'on':{'GO':'x'}}}}}}|XState
          {'states':2,'transitions':[[0,'a',1]]}|neither automata-lib nor
          {'startState':'x','Delta':{'x':{}}}|neither automata-lib nor
          {'nodes':[{'id':0}],'links':[]}|nodes and edges
          {'elements':{'nodes':[],'edges':[]}}|the value at '/elements' looks like a graph
          {'states':[],'alphabet':[],'initial_state':0,'transitions':[]}|without the key accepting_states
          """)
  void otherAutomataAreRefusedWithTheFormThatIsRead(String text, String kind) {
    assertThat(refusal("a.json", text)).contains(kind, "[source, symbol, target]");
    assertThatThrownBy(() -> entries(READER.withFormat(Format.JSON), "a", text))
        .hasMessageContaining(kind);
  }

  @Test
  void anAutomatonInsideOtherValuesIsReadOnlyByItsPath() throws InputException {
    String text = "{'pad':'" + "x".repeat(9000) + "','m':[" + triples("") + "," + PLUS + "]}";
    assertThat(refusal("a.json", text)).contains("'/m/0' is an automaton");
    assertThat(refusal("a.json", "[" + PLUS + "]")).contains("'/0' is an automaton");
    assertThatThrownBy(() -> read(READER.withPath("/m"), "a.json", text))
        .hasMessageContaining("'/m/0' is an automaton");
    assertThatThrownBy(() -> read(READER.withPath("/*"), "a.json", "['a'," + PLUS + "]"))
        .hasMessageContaining("among values that are not automata");

    Document second = read(READER.withPath("/m/1"), "a.json", text);
    assertThat(accepted(second, "", "a")).containsExactly("a");
    assertThat(second.isPartial()).isTrue();
    assertThat(READER.withPath("/m/*").readAll(new ByteArrayInputStream(text.getBytes(UTF_8)), "a"))
        .extracting(document -> accepted(document, "a"))
        .containsExactly(List.of(), List.of("a"));
  }

  @Test
  void listsThatHaveTheWordsOfAutomataStayLists() throws InputException {
    Document vocabulary = read("a.json", "{'states':0,'transitions':1,'initial':2,'edges':3}");
    assertThat(texts(vocabulary)).containsExactly("states", "transitions", "initial", "edges");
    assertThat(vocabulary.warnings()).isEmpty();
    assertThat(texts(read("a.json", "{'q':['quit'],'start':['go']}"))).hasSize(2);
    assertThat(texts(read(READER.withPath("/states"), "a.json", PLUS))).containsExactly("p", "q");
    assertThat(texts(read(READER.withColumn("initial_state"), "a.json", "[" + PLUS + "]")))
        .containsExactly("p");

    StringJoiner thesaurus = new StringJoiner(",", "{'states':[],'transitions':[],", "}");
    for (int word = 0; word < 50; word++) {
      thesaurus.add("'w" + word + "':[]");
    }
    assertThat(texts(read("a.json", thesaurus.toString()))).hasSize(52);
  }

  @Test
  void anAutomatonIsOneEntry() throws InputException {
    EntryList list = entries(READER, "a.json", PLUS);
    assertThat(list.entries()).hasSize(1);
    assertThat(list.warnings()).isEmpty();
  }

  @Test
  void aLabelThatMayMeanEpsilonIsASymbolUntilItIsNamed() throws InputException {
    String undeclared = rows("0,1", "0", "1", "'0':{'eps':[1]}");
    String declared = undeclared.replace("['a']", "['a','eps']");
    assertThat(warnings(read("a.json", declared)))
        .singleElement()
        .asString()
        .contains("not read as ε");
    assertThat(refusal("a.json", undeclared)).contains("if it is the empty word");
    for (String text : List.of(declared, undeclared)) {
      Document document = read(READER.withEpsilon("eps"), "a.json", text);
      assertThat(accepted(document, "", "a")).containsExactly("");
      assertThat(document.language().alphabet()).isEqualTo(SymbolSet.of("a"));
      assertThat(document.warnings()).isEmpty();
    }
  }

  @Test
  void missingMovesGetAWarningUnlessTheyAreAllowed() throws InputException {
    String partial = rows("0,1", "0", "1", "'0':{'a':1}");
    assertThat(warnings(read("a.json", partial)))
        .singleElement()
        .asString()
        .contains("allow_partial");
    assertThat(warnings(read("a.json", "{'allow_partial':true," + partial.substring(1)))).isEmpty();
  }

  @Test
  void aSettingForListsGetsAWarningAndLeavesTheAutomatonAlone() throws InputException {
    Document document = read(READER.withSeparator(" "), "a.json", PLUS);
    assertThat(accepted(document, "a")).containsExactly("a");
    assertThat(warnings(document)).singleElement().asString().contains("read as an automaton");
  }
}
