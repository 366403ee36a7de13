package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convexlang.Grammar.Symbol;
import org.convexlang.internal.automata.Form;
import org.convexlang.internal.route.Plan;
import org.junit.jupiter.api.Test;

class GrammarTest {
  private static final Property HYPERCODE = Property.free(Relation.SUBWORD);
  private static final BruteForce WORDS = BruteForce.of("k*", 2);

  /** Takes rules such as {@code SaSb}: a head, then a body in which capitals are variables. */
  private static Grammar grammar(List<String> rules) {
    Grammar.Builder builder = Grammar.builder("S");
    for (String rule : rules) {
      builder.rule(
          rule.substring(0, 1),
          rule.substring(1)
              .chars()
              .mapToObj(c -> new Symbol(Character.toString(c), Character.isLowerCase(c)))
              .toList());
    }
    return builder.build().withAlphabet(SymbolSet.of("a", "b"));
  }

  /** Applies the rules to the words found so far until no short word is new. */
  private static Set<String> derive(List<String> rules) {
    Map<Character, Set<String>> words = new HashMap<>(Map.of('a', Set.of("a"), 'b', Set.of("b")));
    "SAB".chars().forEach(variable -> words.put((char) variable, new HashSet<>()));
    for (boolean grew = true; grew; ) {
      grew = false;
      for (String rule : rules) {
        Set<String> forms = Set.of("");
        for (char symbol : rule.substring(1).toCharArray()) {
          forms =
              forms.stream()
                  .flatMap(
                      form ->
                          words.get(symbol).stream()
                              .filter(more -> form.length() + more.length() <= WORDS.maxLength())
                              .map(form::concat))
                  .collect(Collectors.toSet());
        }
        grew |= words.get(rule.charAt(0)).addAll(forms);
      }
    }
    return words.get('S');
  }

  @Test
  void randomGrammarsGetWhatBruteForceFindsAndNeverHoldWithoutProof() {
    Random random = new Random(1);
    Set<String> seen = new HashSet<>();
    for (int trial = 0; trial < DefinitionsTest.SAMPLES / 2; trial++) {
      List<String> rules = randomRules(random);
      Grammar grammar = grammar(rules);
      boolean[] members = WORDS.members(derive(rules)::contains);
      assertThat(WORDS.members(word -> grammar.contains(Word.of(word))))
          .as("%s", rules)
          .isEqualTo(members);
      Optional<Language> regular = grammar.toLanguage();
      assertThat(grammar.isFinite())
          .as("%s", rules)
          .isEqualTo(regular.map(Language::isFinite).orElse(false));
      regular.ifPresent(
          language ->
              assertThat(WORDS.members(word -> language.contains(Word.of(word))))
                  .isEqualTo(members));
      for (Decision decision :
          grammar.decideAll(Property.all(), Options.defaults().withMaxLength(WORDS.maxLength()))) {
        seen.add(regular.isPresent() + " " + decision.verdict());
        check(decision, grammar, members, rules);
      }
    }
    assertThat(seen)
        .containsExactlyInAnyOrder("true HOLDS", "true FAILS", "false FAILS", "false UNKNOWN");
  }

  /** With the least allowances no automaton is cheap, so the short words are searched beside it. */
  @Test
  void aRegularGrammarWhoseAutomatonIsCostlyGetsTheSameAnswers() {
    Plan slow = new Plan(name -> true, EnumSet.allOf(Form.class), 10_000, 1, 1, true);
    Options options = Options.defaults().withMaxLength(4);
    Random random = new Random(2);
    Set<Finiteness> seen = new HashSet<>();
    for (int trial = 0; trial < DefinitionsTest.SAMPLES / 4; trial++) {
      List<String> rules = randomRules(random);
      Grammar grammar = grammar(rules);
      List<Decision> found = new Answers(grammar.automata, options, slow).decide(Property.all());
      assertThat(found)
          .as("%s", rules)
          .map(GrammarTest::claims)
          .isEqualTo(
              Lists.transform(grammar.decideAll(Property.all(), options), GrammarTest::claims));
      found.forEach(decision -> seen.add(decision.finiteness()));
    }
    assertThat(seen).containsExactlyInAnyOrder(Finiteness.values());
  }

  private static List<Object> claims(Decision decision) {
    return List.of(
        decision.property(),
        decision.verdict(),
        decision.finiteness(),
        decision.limit(),
        decision.searchedLength(),
        Arrays.toString(Reference.lengths(decision)));
  }

  private static List<String> randomRules(Random random) {
    List<String> rules = new ArrayList<>();
    for (int count = 2 + random.nextInt(5); count > 0; count--) {
      StringBuilder rule = new StringBuilder().append("SSAB".charAt(random.nextInt(4)));
      random.ints(random.nextInt(4), 0, 7).forEach(i -> rule.append("SABaabb".charAt(i)));
      rules.add(rule.toString());
    }
    return rules;
  }

  private static void check(
      Decision decision, Grammar grammar, boolean[] members, List<String> rules) {
    Witness witness = decision.witness().orElse(null);
    if (witness != null && !witness.isMinimal()) {
      assertThat(decision.property()).isEqualTo(HYPERCODE);
      assertThat(List.of(witness.v(), witness.w()))
          .as("%s", rules)
          .doesNotHaveDuplicates()
          .allMatch(grammar::contains);
      return;
    }
    Optional<int[]> least =
        BruteForce.of(Reference.PATTERNS.get(decision.property().relation()), 2)
            .minimalLengths(members, decision.property().kind());
    boolean isLong = witness != null && witness.w().length() > WORDS.maxLength();
    assertThat(isLong ? new int[0] : Reference.lengths(decision))
        .as("%s in %s", decision, rules)
        .isEqualTo(least.orElse(new int[0]));
  }

  @Test
  void uselessSymbolsEmptyRulesAndUnitCyclesDoNotMakeALanguageInfinite() {
    Grammar grammar =
        grammar(List.of("SEAE", "AS", "Aab", "Aba", "E", "EEE", "SaU", "UaUb", "XaXa", "Xa"));
    assertThat(grammar.isFinite()).isTrue();
    assertThat(grammar.decide(HYPERCODE).holds()).isTrue();
  }

  @Test
  void anUndecidableQuestionStaysUnknownWithItsReason() {
    Decision decision = grammar(List.of("SaSb", "Sab")).decide(Property.free(Relation.PREFIX));
    assertThat(decision.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(decision.limit()).contains(Limit.LENGTH);
    assertThat(decision.searchedLength()).hasValue(16);
  }

  @Test
  void aListenerHearsOnlyTheGrammarsOwnDecisions() {
    List<Decision> heard = Collections.synchronizedList(new ArrayList<>());
    ProgressListener listener =
        new ProgressListener() {
          @Override
          public void onProgress(Progress progress) {}

          @Override
          public void onDecision(Decision decision) {
            heard.add(decision);
          }
        };
    List<Decision> given =
        grammar(List.of("SaSb", "Sab"))
            .decideAll(Property.all(), Options.defaults().withListener(listener));
    assertThat(heard).containsExactlyInAnyOrderElementsOf(given);
  }

  private static Grammar.Builder doubling(int levels) {
    Grammar.Builder builder = Grammar.builder("0");
    for (int i = 0; i < levels; i++) {
      builder.rule("" + i, Symbol.variable("" + (i + 1)), Symbol.variable("" + (i + 1)));
    }
    return builder.rule("" + levels, Symbol.terminal("a")).rule("" + levels, Symbol.terminal("b"));
  }

  @Test
  void aHugeFiniteLanguageIsAnsweredOrMeetsALimit() {
    assertThat(doubling(7).build().decide(HYPERCODE).holds()).isTrue();
    Decision decision =
        doubling(80).build().decide(HYPERCODE, Options.defaults().withMaxStates(10_000));
    assertThat(decision.verdict()).isEqualTo(Verdict.UNKNOWN);
    assertThat(decision.limit()).contains(Limit.STATES);
  }

  @Test
  void aPumpedWitnessThatIsTooLongToSpellLeavesTheVerdict() {
    Decision decision =
        doubling(80)
            .rule("0", Symbol.terminal("a"), Symbol.variable("0"), Symbol.terminal("a"))
            .build()
            .decide(HYPERCODE);
    assertThat(decision.verdict()).isEqualTo(Verdict.FAILS);
    assertThat(decision.witness()).isEmpty();
    assertThat(decision.limit()).contains(Limit.STATES);
  }

  @Test
  void aLongLinearGrammarIsNotDeterminised() {
    Grammar.Builder builder = Grammar.builder("0");
    for (String letter : List.of("a", "b")) {
      builder.rule("0", Symbol.variable("0"), Symbol.terminal(letter));
      for (int i = 1; i < 20_000; i++) {
        builder.rule("" + i, Symbol.variable("" + (i + 1)), Symbol.terminal(letter));
      }
    }
    builder.rule("0", Symbol.variable("1"), Symbol.terminal("a")).rule("20000");
    assertThat(builder.build().toLanguage().orElseThrow().automaton().stateCount())
        .isLessThan(20_010);
  }

  @Test
  void aChainOfThousandsOfRulesGetsItsAutomaton() {
    Grammar.Builder builder = Grammar.builder("0").rule("3000", Symbol.terminal("c"));
    for (int i = 0; i < 3000; i++) {
      builder.rule(
          "" + i, Symbol.terminal("a"), Symbol.variable("" + (i + 1)), Symbol.terminal("b"));
    }
    Language language = builder.build().toLanguage().orElseThrow();
    assertThat(language.stream().map(Word::text))
        .containsExactly("a".repeat(3000) + "c" + "b".repeat(3000));
  }

  @Test
  void rulesThatAreLaidOutInPlaceHaveTheWordsThatTheParserFinds() {
    Random random = new Random(1);
    // N is the next variable of the chain, and T this one.
    List<List<String>> links =
        Stream.of("aN b", "Nb a", "aNb ", "N aT", "N Tb", "bN Ta ", "N", "Na bN")
            .map(link -> List.of(link.split(" ", -1)))
            .toList();
    for (int trial = 0; trial < 40; trial++) {
      Grammar.Builder builder = Grammar.builder("0").rule("50");
      for (int i = 0; i < 50; i++) {
        Map<Character, String> variables = Map.of('T', "" + i, 'N', "" + (i + 1));
        // The first link embeds the chain, so that the grammar is not linear as a whole.
        List<String> link = links.get(i == 0 ? 2 : random.nextInt(links.size()));
        boolean isUnit = i > 0 && (i > 12 || random.nextBoolean());
        for (String body : isUnit ? List.of("N") : link) {
          builder.rule(
              "" + i,
              body.chars()
                  .mapToObj(c -> (char) c)
                  .map(
                      c -> new Symbol(variables.getOrDefault(c, "" + c), !variables.containsKey(c)))
                  .toList());
        }
      }
      Grammar grammar = builder.build();
      Language language = grammar.toLanguage().orElseThrow();
      assertThat(WORDS.members(word -> language.contains(Word.of(word))))
          .isEqualTo(WORDS.members(word -> grammar.contains(Word.of(word))));
    }
  }
}
