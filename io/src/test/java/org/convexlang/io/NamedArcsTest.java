package org.convexlang.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.convexlang.io.Samples.read;
import static org.convexlang.io.Samples.refusal;
import static org.convexlang.io.Samples.shape;
import static org.convexlang.io.Samples.warnings;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.convexlang.Automaton;
import org.convexlang.Language;
import org.convexlang.SymbolSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Timbuk, BA and Grail. {@link RobustnessTest} damages them, and saves them in other ways. */
class NamedArcsTest {
  @ParameterizedTest
  @EnumSource(names = {"TIMBUK", "BA", "GRAIL"})
  void aPrintedAutomatonIsDetectedAndReadBack(Format format) throws InputException {
    Random random = new Random(1);
    List<String> symbols = List.of("a", "0", "17", "#", "-", ":", "x", "SYN_ACK", "😀");
    int compared = 0;
    for (int trial = 0; trial < 500; trial++) {
      Automaton automaton = Samples.randomAutomaton(random, symbols, false);
      // BA cannot say that no state is final, and only its arcs tell it from a list.
      if (format == Format.BA
          && (states(automaton, automaton::isAccepting, "%d").isEmpty()
              || automaton.transitions().stream().allMatch(arc -> arc.symbols().contains("#")))) {
        continue;
      }
      String text = print(automaton, format);
      for (String name : List.of("input", "input." + format)) {
        Document document = read(name, text);
        assertThat(document.format()).as(text).isEqualTo(format);
        assertThat(shape(document.language())).as(text).isEqualTo(shape(Language.of(automaton)));
      }
      compared++;
    }
    assertThat(compared).isGreaterThan(250);
  }

  private static String print(Automaton automaton, Format format) {
    return switch (format) {
      case GRAIL ->
          states(automaton, automaton::isInitial, "(START) |- %d\n")
              + arcs(automaton, "%d %s %d\n")
              + states(automaton, automaton::isAccepting, "%d -| (FINAL)\n");
      case BA ->
          states(automaton, automaton::isInitial, "[%d]\n")
              + arcs(automaton, "%2$s,[%1$d]->[%3$d]\n")
              + states(automaton, automaton::isAccepting, "[%d]\n");
      default ->
          "Ops x:0"
              + arcs(automaton, " %2$s:1")
              + "\nAutomaton A\nStates"
              + states(automaton, state -> true, " q%d")
              + "\nFinal States"
              + states(automaton, automaton::isAccepting, " q%d")
              + "\nTransitions\n"
              + states(automaton, automaton::isInitial, "x -> q%d\n")
              + arcs(automaton, "%2$s(q%1$d) -> q%3$d\n");
    };
  }

  private static String states(Automaton automaton, IntPredicate chosen, String form) {
    return IntStream.range(0, automaton.stateCount())
        .filter(chosen)
        .mapToObj(form::formatted)
        .collect(Collectors.joining());
  }

  private static String arcs(Automaton automaton, String form) {
    return automaton.transitions().stream()
        .map(arc -> form.formatted(arc.source(), arc.symbols().iterator().next(), arc.target()))
        .collect(Collectors.joining());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "p;a,p->q;b , q -> r;r ~ BA ~ ab",
        "a,[p]->[q];b,[q]->[r] ~ BA ~ (ab?)?",
        "[1,0][2];a,[1,0][2]->[p->q];,,[p->q]->[r];[,[r]->[r];r ~ BA ~ a,\\[*",
        "0 a 1;1-|(FINAL);(START)|-0;(START) |- 1 ~ GRAIL ~ a?",
        "Ops;Automaton anonymous;States;Final States q;Transitions;x() -> p;a(p)->q ~ TIMBUK ~ a",
        "Ops a:1;x:0 Automaton A States;p;q Final States q Transitions x->p a( p )->q ~ TIMBUK ~ a"
      })
  void eachWayToWriteThemIsRead(String lines, Format format, String regex) throws InputException {
    Document document = read("input", lines.replace(';', '\n'));
    assertThat(document.format()).isEqualTo(format);
    assertThat(shape(document.language())).isEqualTo(shape(Language.regex(regex)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ops;Automaton;States", "(START);(FINAL)", "one;two;a,b->c;three"})
  void aListWithSuchWordsStaysAList(String lines) throws InputException {
    assertThat(read("input", lines.replace(';', '\n')).format()).isEqualTo(Format.WORDS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "a.tmb ~ Ops x:0;f:2;Automaton A ~ 2 ~ tree automaton",
        "a.tmb ~ Ops;Automaton A;States;Final States;Transitions;f(p,q) -> r ~ 6 ~ tree automaton",
        "a.tmb ~ Ops a:1;Automaton A;States;Final States;Transitions;a -> p ~ 6 ~ needs a state",
        "a.tmb ~ Ops x:0;Automaton A;States;Final States;Transitions;x(p) -> p ~ 6 ~ arity 0",
        "a.tmb ~ Ops;Automaton A;States;Final States;Transitions;a(p) -> p ~ 2 ~ no initial state",
        "a.tmb ~ Ops a:1;Automaton A;States p ~ 3 ~ the end of the file",
        "a.tmb ~ Ops a;Automaton A ~ 1 ~ symbol:arity",
        "a.ba ~ [0];a,[0] ~ 2 ~ symbol,source->target",
        "a.ba ~ [0];[0]->[1] ~ 2 ~ symbol,source->target",
        "a.ba ~ [0];a,[0]->[1 ~ 2 ~ brackets",
        "a.ba ~ ant;bee ~ 1 ~ several states and no arc",
        "a.fm ~ (START) |- 0;0 a ~ 2 ~ source symbol target",
        "a.fm ~ (START) |- 0;0 -| (FIN ~ 2 ~ (FINAL)",
        "a.fm ~ 0 a 1;1 -| (FINAL) ~ 1 ~ no initial state"
      })
  void badInputIsRefusedByLineAndCause(String name, String lines, int line, String cause) {
    assertThat(refusal(name, lines.replace(';', '\n')))
        .startsWith(name + ":" + line + ": ")
        .contains(cause);
  }

  @Test
  void timbuksAutomataShareTheSymbolsOfArityOneUsedOrNot() throws InputException {
    String automaton = "Automaton A\nStates p\nFinal States p\nTransitions\nx -> p\na(p) -> p\n";
    byte[] text = ("Ops a:1 b:1 x:0\n" + automaton + automaton).getBytes(UTF_8);
    assertThat(LanguageReader.defaults().readAll(new ByteArrayInputStream(text), "input"))
        .extracting(document -> document.language().alphabet())
        .containsExactly(SymbolSet.of("a", "b"), SymbolSet.of("a", "b"));
  }

  @Test
  void baSaysThatItIsReadAsAnNfa() throws InputException {
    assertThat(warnings(read("a.ba", "p\na,p->p\n"))).singleElement().asString().contains("Büchi");
  }

  @Test
  void aWordForEpsilonIsASymbolUntilItIsNamed() throws InputException {
    String text = "(START) |- 0\n0 Eps 1\n1 -| (FINAL)\n";
    assertThat(warnings(read("a", text)))
        .singleElement()
        .asString()
        .contains("a:2:", "withEpsilon");
    assertThat(shape(read(LanguageReader.defaults().withEpsilon("Eps"), "a", text).language()))
        .isEqualTo(shape(Language.words("")));
  }
}
