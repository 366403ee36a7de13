package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.convexlang.internal.automata.Form;
import org.convexlang.internal.route.Plan;
import org.junit.jupiter.api.Test;

/**
 * Holds languages whose letters a to d are written as two bits to the same ones written plainly.
 */
class BlockLanguageTest {
  private static final int SAMPLES = DefinitionsTest.SAMPLES / 4;
  private static final Options ONE_THREAD = Options.defaults().withThreads(1);
  private static final SymbolSet LETTERS = SymbolSet.range('a', 'd');

  private static BlockLanguage inBlocks(Language plain) {
    Automaton source = plain.automaton();
    Automaton.Builder bits = Automaton.builder().alphabet(SymbolSet.of("0", "1"));
    for (int state = 0; state < source.stateCount(); state++) {
      String name = "s" + state;
      bits.transition(name, "0", name + "/0").transition(name, "1", name + "/1");
      if (source.isInitial(state)) {
        bits.initial(name);
      }
      if (source.isAccepting(state)) {
        bits.accepting(name);
      }
    }
    for (Automaton.Transition move : source.transitions()) {
      String target = "s" + move.target();
      if (move.isEpsilon()) {
        bits.epsilon("s" + move.source(), target);
      }
      for (String letter : move.symbols()) {
        int code = letter.charAt(0) - 'a';
        bits.transition("s" + move.source() + "/" + code / 2, "" + code % 2, target);
      }
    }
    return BlockLanguage.of(
        bits.build(), 2, block -> Character.toString('a' + Integer.parseInt(block.text(), 2)));
  }

  private static Language random(Random random) {
    Sample sample =
        random.nextBoolean() ? Sample.randomDfa(random, 5, 4) : Sample.randomNfa(random, 4, 4);
    return sample.language().withAlphabet(LETTERS);
  }

  /** Returns a DFA that has a closure property, but perhaps for ε, or else any DFA. */
  private static Language oftenClosed(Random random) {
    Language language = random(random);
    if (random.nextInt(4) > 0) {
      Relation relation = Relation.classic().get(random.nextInt(4));
      Property closure =
          random.nextBoolean() ? Property.closed(relation) : Property.converseClosed(relation);
      language = language.repair(closure).language();
    }
    if (random.nextBoolean()) {
      language = language.difference(Language.words(""));
    }
    return Language.of(language.minimalDfa()).withAlphabet(LETTERS);
  }

  private static List<Object> summary(Decision decision) {
    List<Object> summary = new ArrayList<>(List.of(decision.verdict(), decision.finiteness()));
    decision
        .witness()
        .ifPresent(
            witness -> {
              summary.addAll(List.of(witness.w().length(), witness.v().length()));
              witness.u().ifPresent(u -> summary.add(u.length()));
            });
    return summary;
  }

  private static void assertIsWitness(Witness witness, Language language) {
    Kind kind = witness.property().kind();
    assertThat(language.contains(witness.w())).isEqualTo(kind != Kind.CONVERSE_CLOSED);
    assertThat(language.contains(witness.v()))
        .isEqualTo(kind == Kind.FREE || kind == Kind.CONVERSE_CLOSED);
    witness.u().ifPresent(u -> assertThat(language.contains(u)).isTrue());
  }

  @Test
  void blocksGiveTheVerdictsAndLengthsOfPlainLetters() {
    Random random = new Random(22);
    List<Property> asked = new ArrayList<>(Property.all());
    asked.add(Property.convex(Relation.OUTFIX));
    asked.add(Property.free(Relation.of("typo", "keep* drop keep*")));
    // With no head start for JGraphT, facts travel and helpers take part as for a large automaton.
    Plan byTurns =
        new Plan(name -> !name.equals("graph"), EnumSet.allOf(Form.class), 0, 1 << 20, 1, true);
    int implied = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      Language plain = sample % 2 == 0 ? random(random) : oftenClosed(random);
      BlockLanguage blocks = inBlocks(plain);
      List<Decision> expected = plain.decideAll(asked, ONE_THREAD);
      List<Decision> byDefault = blocks.decideAll(asked, ONE_THREAD);
      List<Decision> withoutGraph = blocks.decideAll(asked, ONE_THREAD, byTurns);
      for (int at = 0; at < asked.size(); at++) {
        for (Decision found : List.of(byDefault.get(at), withoutGraph.get(at))) {
          assertThat(summary(found))
              .as("%s of %s", found, sample)
              .isEqualTo(summary(expected.get(at)));
          found.witness().ifPresent(witness -> assertIsWitness(witness, plain));
          implied += found.route().equals("implication") ? 1 : 0;
        }
      }
    }
    assertThat(implied).isGreaterThan(SAMPLES);
  }

  @Test
  void theInclusionOrderProvesJustTheClosuresAndIdealsThatBruteForceFinds() {
    Random random = new Random(23);
    Plan alone = RoutesTest.plan(EnumSet.of(Form.TRIMMED), "inclusion-order");
    Map<Property, Integer> proved = new HashMap<>();
    for (int sample = 0; sample < SAMPLES; sample++) {
      Language plain = oftenClosed(random);
      for (Property property : Property.all()) {
        boolean applies =
            !property.relation().equals(Relation.PREFIX)
                && Set.of(Kind.CLOSED, Kind.CONVERSE_CLOSED).contains(property.kind());
        if (applies && !plain.isEmpty()) {
          Decision found = inBlocks(plain).decideAll(List.of(property), ONE_THREAD, alone).get(0);
          assertThat(found.holds())
              .as("%s of %s", property, sample)
              .isEqualTo(plain.decide(property).holds());
          if (found.holds()) {
            assertThat(found.route()).isEqualTo("inclusion-order");
            assertThat(hasShortWitness(plain, property)).isFalse();
            proved.merge(property, 1, Integer::sum);
          }
        }
      }
    }
    assertThat(proved).hasSize(6);
  }

  private static boolean hasShortWitness(Language language, Property property) {
    String marks = property.relation().pattern().replace("keep", "k").replace("drop", "d");
    BruteForce words = BruteForce.of(marks.replace(" ", ""), 3);
    boolean[] members = words.members(word -> language.contains(Word.of(word)));
    return words.minimalLengths(members, property.kind()).isPresent();
  }

  @Test
  void closureForAllButTheEmptyWordProvesConvexity() {
    Random random = new Random(24);
    Plan helped =
        new Plan(
            Set.of("inclusion-order")::contains, EnumSet.of(Form.TRIMMED), 0, 1 << 20, 1, true);
    int provedByThatAlone = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      Language plain = oftenClosed(random);
      for (Relation relation : Relation.classic()) {
        Property convex = Property.convex(relation);
        if (inBlocks(plain).decideAll(List.of(convex), ONE_THREAD, helped).get(0).holds()) {
          assertThat(plain.decide(convex).holds()).as("%s of %s", convex, sample).isTrue();
          assertThat(hasShortWitness(plain, convex)).isFalse();
          boolean isPlain =
              plain.decide(Property.closed(relation)).holds()
                  || plain.decide(Property.converseClosed(relation)).holds();
          boolean sparesEmptyWord =
              plain.union(Language.words("")).decide(Property.closed(relation)).holds();
          provedByThatAlone += !isPlain && sparesEmptyWord ? 1 : 0;
        }
      }
    }
    assertThat(provedByThatAlone).isGreaterThan(SAMPLES / 20);
  }

  @Test
  void aComparisonOfBlocksIsThatOfPlainLetters() {
    Random random = new Random(25);
    for (int sample = 0; sample < SAMPLES; sample++) {
      Language first = random(random);
      Language second = sample % 3 == 0 ? first.union(random(random)) : random(random);
      Comparison expected = first.compare(second);
      Comparison found = inBlocks(first).compare(inBlocks(second), ONE_THREAD);
      assertThat(found.containment()).isEqualTo(expected.containment());
      assertThat(found.onlySecond().map(Word::length))
          .isEqualTo(expected.onlySecond().map(Word::length));
      found
          .onlySecond()
          .ifPresent(word -> assertThat(second.difference(first).contains(word)).isTrue());
    }
  }

  @Test
  void anAutomatonThatEndsWithinABlockIsRefused() {
    Automaton odd = Language.regex("(00)*|011").automaton();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> BlockLanguage.of(odd, 2, Word::text))
        .withMessageContaining("no multiple of 2");
    assertThat(BlockLanguage.of(odd, 1, Word::text)).hasToString("Language of blocks of 1 letters");
  }
}
