package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.convexlang.Clashes.Caveat;
import org.junit.jupiter.api.Test;

/** Holds ordered lists of rules with assertions to {@code java.util.regex}, on all short texts. */
class RuleOrderTest {
  private static final List<String> ATOMS = List.of("a", "b", " ", "[ab]", "a?", "b+", ".");
  private static final List<String> ASSERTIONS =
      List.of(
          "^",
          "$",
          "\\z",
          "\\b",
          "\\B",
          "(?m:^)",
          "(?=a)",
          "(?!a)",
          "(?=[ab])",
          "(?<=a)",
          "(?<!b)");

  /** Each kind of character that the rules tell apart is here. */
  private static final List<String> TEXTS = texts("abc !\n", 5);

  /** The three ways to try a rule, with the method of Java's that each stands for. */
  private enum Way {
    SAME(Matcher::matches, ClashTest.SAME),
    PREFIX(Matcher::lookingAt, ClashTest.of(Relation.PREFIX)),
    FACTOR(Matcher::find, ClashTest.of(Relation.FACTOR));

    final Predicate<Matcher> method;
    final ClashTest test;

    Way(Predicate<Matcher> method, ClashTest test) {
      this.method = method;
      this.test = test;
    }

    boolean matches(String rule, String text) {
      return method.test(Pattern.compile(rule).matcher(text));
    }

    BitSet textsOf(String rule) {
      Matcher matcher = Pattern.compile(rule).matcher("");
      BitSet matched = new BitSet();
      for (int text = 0; text < TEXTS.size(); text++) {
        matched.set(text, method.test(matcher.reset(TEXTS.get(text))));
      }
      return matched;
    }

    Clashes search(String... rules) {
      return ClashSearch.by(test)
          .ordered()
          .in(Stream.of(rules).map(rule -> NamedLanguage.of(rule, Language.regex(rule))).toList());
    }
  }

  private static List<String> texts(String letters, int length) {
    List<String> texts = new ArrayList<>(List.of(""));
    for (int at = 0; texts.get(at).length() < length; at++) {
      for (char letter : letters.toCharArray()) {
        texts.add(texts.get(at) + letter);
      }
    }
    return texts;
  }

  private static String rule(Random random) {
    StringBuilder rule = new StringBuilder();
    for (int atoms = 1 + random.nextInt(4) / 3; atoms >= 0; atoms--) {
      rule.append(random.nextInt(3) == 0 ? ASSERTIONS.get(random.nextInt(ASSERTIONS.size())) : "");
      rule.append(atoms > 0 ? ATOMS.get(random.nextInt(ATOMS.size())) : "");
    }
    return rule.toString();
  }

  @Test
  void aRuleIsNamedExactlyWhenJavaLetsItWinOnNoText() {
    Random random = new Random(40);
    int changedByAssertions = 0;
    int shownByLongerText = 0;
    for (int round = 0; round < DefinitionsTest.SAMPLES / 2; round++) {
      String[] rules = Stream.generate(() -> rule(random)).limit(5).toArray(String[]::new);
      Way way = Way.values()[round % 3];
      Clashes found = way.search(rules);
      assertThat(found.isComplete()).isTrue();
      assertAgreesWithJava(way, rules, found);
      // A language that is not known to come from a pattern has only its whole words.
      List<NamedLanguage> plain =
          Stream.of(rules)
              .map(rule -> NamedLanguage.of(rule, Language.of(Language.regex(rule).automaton())))
              .toList();
      changedByAssertions += ClashSearch.by(way.test).ordered().in(plain).equals(found) ? 0 : 1;
      for (Clash clash : found.list()) {
        shownByLongerText += clash.secondText().text().matches(rules[clash.secondIndex()]) ? 0 : 1;
      }
    }
    assertThat(changedByAssertions).isGreaterThan(10);
    assertThat(shownByLongerText).isGreaterThan(5);
  }

  private static void assertAgreesWithJava(Way way, String[] rules, Clashes found) {
    List<BitSet> matched = Stream.of(rules).map(way::textsOf).toList();
    BitSet taken = new BitSet();
    for (int place = 0; place < rules.length; place++) {
      int rule = place;
      String what = way + " on rule " + rule + " of " + List.of(rules);
      List<Clash> clashes = found.list().stream().filter(one -> one.secondIndex() == rule).toList();
      BitSet won = (BitSet) matched.get(rule).clone();
      won.andNot(taken);
      taken.or(matched.get(rule));
      assertThat(found.caveats().contains(new Caveat(Caveat.Cause.NO_TEXT, rule)))
          .as(what)
          .isEqualTo(matched.get(rule).isEmpty());
      assertThat(clashes.isEmpty())
          .as(what)
          .isEqualTo(!won.isEmpty() || matched.get(rule).isEmpty());
      BitSet unexplained = (BitSet) matched.get(rule).clone();
      for (Clash clash : clashes) {
        String x = clash.firstText().text();
        String y = clash.secondText().text();
        assertThat(way.matches(rules[clash.firstIndex()], y)).as(what).isTrue();
        assertThat(way.matches(rules[rule], y)).as(what).isTrue();
        assertThat(way == Way.FACTOR ? y.contains(x) : y.startsWith(x)).as(what).isTrue();
        assertThat(x.equals(y)).as(what).isEqualTo(clash.test().equals(ClashTest.SAME));
        unexplained.andNot(matched.get(clash.firstIndex()));
      }
      assertThat(clashes.isEmpty() || unexplained.isEmpty()).as(what).isTrue();
    }
  }

  @Test
  void aWordBoundarySeesTheLetterAfterTheMatch() {
    assertThat(Way.PREFIX.search("if\\b", "iffy").verdict()).isEqualTo(Verdict.HOLDS);
    assertThat(Way.PREFIX.search("if\\b", "if not").list())
        .singleElement()
        .hasToString("prefix: if\\b \"if\" and if not \"if not\"");
  }

  @Test
  void aRuleIsTakenByOneThatReadsWhatItOnlyLooksAt() {
    Clashes found = Way.PREFIX.search("x=", "x(?==)");
    assertThat(found.list()).singleElement().hasToString("same: x= \"x=\" and x(?==) \"x=\"");
    assertThat(found.caveats()).isEmpty();
  }

  @Test
  void aWordIsNotTakenByARuleThatNeedsItToEnd() {
    List<NamedLanguage> rules =
        List.of(NamedLanguage.of("", Language.regex("go$")), NamedLanguage.ofWord("", "go"));
    Options indexed = Options.defaults().withEngine(Engine.PACKED);
    assertThat(ClashSearch.by(Way.PREFIX.test).ordered().in(rules, indexed).list()).isEmpty();
    assertThat(ClashSearch.by().ordered().in(rules, indexed).list()).hasSize(1);
  }

  @Test
  void withAnotherTestAssertionsSeeOnlyTheMatchAndThatIsSaid() {
    List<NamedLanguage> rules =
        List.of(NamedLanguage.of("", Language.regex("if\\b")), NamedLanguage.ofWord("", "iffy"));
    assertThat(ClashSearch.by(Way.PREFIX.test, ClashTest.edit(1)).ordered().in(rules).caveats())
        .containsExactly(new Caveat(Caveat.Cause.NO_CONTEXT, 0));
  }

  @Test
  void aStickyPatternMatchesOnlyWhereTheTextStarts() {
    ClashSearch search = ClashSearch.by(Way.FACTOR.test).ordered();
    NamedLanguage later = NamedLanguage.ofWord("", "cab");
    for (String flags : List.of("", "y", "A")) {
      Language earlier = Language.regex("/ab/" + flags, RegexSyntax.SLASHED);
      assertThat(search.in(List.of(NamedLanguage.of("", earlier), later)).count())
          .isEqualTo(flags.isEmpty() ? 1 : 0);
    }
  }

  @Test
  void aRuleThatMeetsALimitCostsTheOthersNothing() {
    List<NamedLanguage> rules =
        Stream.of("[ab]*a[ab]{14}|[ab]*b[ab]{14}", "[ab]{15,}", "c+", "cc")
            .map(rule -> NamedLanguage.of(rule, Language.regex(rule)))
            .toList();
    Clashes found = ClashSearch.by().ordered().in(rules, Options.defaults().withMaxStates(20));
    assertThat(found.limit()).contains(Limit.STATES);
    assertThat(found.list()).extracting(Clash::secondIndex).containsExactly(3);
  }

  /** That the second rule never wins depends on 2⁴⁰ subsets, whichever way the texts are read. */
  @Test
  void aRuleThatOutlastsTheTimeoutCostsTheOthersNothing() {
    String half = "([ab]*a[ab]{40}[de]|[ab]*b[ab]{40}[df])";
    String mirrored = "([de][ab]{40}a[ab]*|[df][ab]{40}b[ab]*)";
    List<NamedLanguage> rules =
        Stream.of(half + mirrored, "[ab]{41,}dd[ab]{41,}", "c+", "cc")
            .map(rule -> NamedLanguage.of(rule, Language.regex(rule)))
            .toList();
    Options options = Options.defaults().withTimeout(Duration.ofSeconds(2));
    Clashes found = ClashSearch.by().ordered().in(rules, options);
    assertThat(found.limit()).contains(Limit.TIME);
    assertThat(found.list()).extracting(Clash::secondIndex).containsExactly(3);
  }
}
