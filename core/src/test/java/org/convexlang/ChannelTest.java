package org.convexlang;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convexlang.Clashes.Caveat;
import org.convexlang.Clashes.Caveat.Cause;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChannelTest {
  private static final SymbolSet ANY = Channel.OTHERS;
  private static final Comparator<List<String>> SHORTER =
      Comparator.<List<String>>comparingInt(pair -> pair.get(1).length())
          .thenComparingInt(pair -> pair.get(0).length());
  private static final Comparator<List<String>> FIRST =
      SHORTER.thenComparing(pair -> pair.get(1)).thenComparing(pair -> pair.get(0));

  /** Returns the channel that makes up to so many errors. */
  private static ClashTest errors(int most, boolean withGaps) {
    Channel.Builder channel = Channel.builder().initial(0);
    for (int made = 0; made <= most; made++) {
      channel.accepting(made).keep(made, ANY, made).change(made, ANY, ANY, made + 1);
      if (withGaps) {
        channel.insert(made, ANY, made + 1).delete(made, ANY, made + 1);
      }
    }
    return ClashTest.channel("errors", channel.build());
  }

  private static NamedLanguage pattern(String regex) {
    return NamedLanguage.of(regex, Language.regex(regex));
  }

  private static List<NamedLanguage> words(List<String> texts) {
    return texts.stream().map(text -> NamedLanguage.ofWord("", text)).toList();
  }

  private static String word(Random random, String letters, int longest) {
    StringBuilder word = new StringBuilder();
    for (int left = random.nextInt(longest + 1); left > 0; left--) {
      word.append(letters.charAt(random.nextInt(letters.length())));
    }
    return word.toString();
  }

  private static String regex(Random random, int depth) {
    return switch (random.nextInt(depth == 0 ? 2 : 7)) {
      case 0 -> List.of("a", "b", "c", "ab").get(random.nextInt(4));
      case 1 -> List.of("a", "[ab]", "[bc]", "[a-c]").get(random.nextInt(4));
      case 2 -> "(" + regex(random, depth - 1) + "|" + regex(random, depth - 1) + ")";
      case 3, 4 -> "(" + regex(random, depth - 1) + ")" + (random.nextBoolean() ? "*" : "?");
      default -> regex(random, depth - 1) + regex(random, depth - 1);
    };
  }

  private static List<String> membersUpTo(int longest, String regex) {
    List<String> all = new ArrayList<>(List.of(""));
    for (int at = 0; all.get(at).length() < longest; at++) {
      all.addAll(List.of(all.get(at) + "a", all.get(at) + "b", all.get(at) + "c"));
    }
    return all.stream().filter(Pattern.compile(regex).asMatchPredicate()).toList();
  }

  private static List<String> texts(Clash clash) {
    return List.of(clash.firstText().text(), clash.secondText().text());
  }

  private static Stream<Clash> by(ClashTest test, Clashes clashes) {
    assertThat(clashes.isComplete()).isTrue();
    return clashes.list().stream().filter(clash -> clash.test().equals(test));
  }

  private static List<Integer> places(Clash clash) {
    return List.of(clash.firstIndex(), clash.secondIndex());
  }

  private static Optional<List<String>> selfClash(ClashTest test, String regex) {
    Clashes clashes = ClashSearch.by(test).withSelf().in(List.of(pattern(regex)));
    return by(test, clashes).map(ChannelTest::texts).findAny();
  }

  @Test
  void regularEntriesClashByTheLeastTextsThatBruteForceFinds() {
    int clashing = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Random random = new Random(seed);
      RandomChannel channel = new RandomChannel(random, "abc");
      ClashTest test = channel.test();
      List<String> regexes = List.of(regex(random, 3), regex(random, 3));
      Clashes clashes =
          ClashSearch.by(test).withSelf().in(regexes.stream().map(ChannelTest::pattern).toList());
      for (int both = 0; both < 4; both++) {
        List<Integer> pair = List.of(both / 2, both % 2);
        String xs = regexes.get(pair.get(0));
        String ys = regexes.get(pair.get(1));
        List<String> received = membersUpTo(4, ys);
        Optional<List<String>> least =
            membersUpTo(4, xs).stream()
                .flatMap(x -> received.stream().map(y -> List.of(x, y)))
                .filter(texts -> isClash(channel, texts))
                .min(FIRST);
        Optional<List<String>> found =
            by(test, clashes).filter(c -> places(c).equals(pair)).map(c -> texts(c)).findAny();
        String which = "seed " + seed + ": " + xs + " to " + ys + " by " + channel;
        assertThat(found.isPresent() || least.isEmpty()).as(which).isTrue();
        if (found.isPresent()) {
          clashing++;
          List<String> texts = found.get();
          assertThat(texts.get(0)).as(which).matches(xs);
          assertThat(texts.get(1)).as(which).matches(ys);
          assertThat(isClash(channel, texts)).as(which).isTrue();
          Comparator<List<String>> order = channel.drifts() ? SHORTER : FIRST;
          assertThat(order.compare(texts, least.orElse(texts))).as(which).isNotPositive();
        }
      }
    }
    assertThat(clashing).isBetween(600, 5400);
  }

  private static boolean isClash(RandomChannel channel, List<String> texts) {
    return !texts.get(0).equals(texts.get(1)) && channel.turns(texts.get(0), texts.get(1));
  }

  @ParameterizedTest
  @EnumSource(names = {"GRAPH", "PACKED"})
  void wordsOfOnePartOrTwoClashAsBruteForceSays(Engine engine) {
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      RandomChannel channel = new RandomChannel(random, "ab");
      ClashTest test = channel.test();
      int parts = 1 + seed % 2;
      List<List<String>> rows =
          Stream.generate(
                  () -> Stream.generate(() -> word(random, "ab", 6 / parts)).limit(parts).toList())
              .limit(14)
              .toList();
      List<List<Integer>> expected = new ArrayList<>();
      for (int both = 0; both < 14 * 14; both++) {
        List<String> x = rows.get(both / 14);
        List<String> y = rows.get(both % 14);
        if (!x.equals(y)
            && IntStream.range(0, parts)
                .allMatch(p -> x.get(p).equals(y.get(p)) || channel.turns(x.get(p), y.get(p)))) {
          expected.add(List.of(both / 14, both % 14));
        }
      }
      List<NamedLanguage> entries =
          rows.stream().map(row -> NamedLanguage.ofParts("", words(row))).toList();
      Options options = Options.defaults().withEngine(engine);
      assertThat(by(test, ClashSearch.by(test).withSelf().in(entries, options)).map(c -> places(c)))
          .as("seed %s", seed)
          .isEqualTo(expected);
    }
  }

  @Test
  void anEntryNeverWinsIfEarlierOnesCanBecomeEachOfItsWords() {
    int losers = 0;
    for (int seed = 0; seed < 400; seed++) {
      Random random = new Random(seed);
      RandomChannel channel = new RandomChannel(random, "abc");
      List<String> regexes =
          Stream.generate(() -> regex(random, 1).replace('*', '?')).limit(5).toList();
      List<String> earlier = new ArrayList<>();
      List<Integer> expected = new ArrayList<>();
      for (int index = 0; index < regexes.size(); index++) {
        List<String> own = membersUpTo(4, regexes.get(index));
        if (own.stream()
            .allMatch(y -> earlier.stream().anyMatch(x -> x.equals(y) || channel.turns(x, y)))) {
          expected.add(index);
        }
        earlier.addAll(own);
      }
      List<NamedLanguage> entries = regexes.stream().map(ChannelTest::pattern).toList();
      assertThat(ClashSearch.by(channel.test()).ordered().in(entries).shadowed())
          .as("seed %s", seed)
          .map(ShadowedEntry::index)
          .isEqualTo(expected);
      losers += expected.size();
    }
    assertThat(losers).isGreaterThan(100);
  }

  @Test
  void hammingAndEditAsTransducersFindWhatTheBuiltInTestsDo() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      int most = 1 + random.nextInt(3);
      boolean withGaps = random.nextBoolean();
      ClashTest builtIn = withGaps ? ClashTest.edit(most) : ClashTest.hamming(most);
      ClashTest test = errors(most, withGaps);
      boolean isDna = seed % 30 == 0;
      List<NamedLanguage> entries =
          isDna
              ? words(Stream.generate(() -> word(random, "ACGTacgtN", 5)).limit(110).toList())
              : Stream.generate(() -> pattern(regex(random, 3).replace("[bc]", "\\p{L}")))
                  .limit(4)
                  .toList();
      ClashSearch search = ClashSearch.by(builtIn, test).withSelf();
      Clashes clashes = (isDna ? search.withBothStrands() : search).in(entries);
      assertThat(
              by(test, clashes)
                  .filter(clash -> clash.firstIndex() <= clash.secondIndex())
                  .map(clash -> outline(clash, withGaps)))
          .as("seed %s", seed)
          .isEqualTo(by(builtIn, clashes).map(clash -> outline(clash, withGaps)).toList());
    }
  }

  private static String outline(Clash clash, boolean isByLengths) {
    return places(clash)
        + (isByLengths
            ? clash.firstText().length() + " " + clash.secondText().length()
            : texts(clash).toString());
  }

  @Test
  void textsMayDriftApartByAnyAmountAndStillBeEqual() {
    SymbolSet a = SymbolSet.of("a");
    SymbolSet b = SymbolSet.of("b");
    Channel rewrites =
        Channel.builder()
            .initial(0)
            .delete(0, a.union(b), 0)
            .epsilon(0, 1)
            .insert(1, a.union(b), 1)
            .accepting(1)
            .build();
    ClashTest test = ClashTest.channel("anything", rewrites);
    assertThat(selfClash(test, "(aab){200}")).isEmpty();
    assertThat(selfClash(test, "(aab){200}[ab]").orElseThrow())
        .containsExactlyInAnyOrder("aab".repeat(200) + "a", "aab".repeat(200) + "b");

    Channel.Builder rotates = Channel.builder().initial(0).accepting(4).keep(2, a.union(b), 2);
    rotates.delete(0, a, 1).delete(1, b, 2).insert(2, a, 3).insert(3, b, 4);
    ClashTest rotation = ClashTest.channel("rotation", rotates.build());
    assertThat(selfClash(rotation, "(ab)*")).isEmpty();
    assertThat(selfClash(rotation, "(ab)*|(ab)*bb(ab)*")).contains(List.of("abbb", "bbab"));
  }

  @Test
  void theNextLetterOfAClassIsTriedWhereTheLeastMakesTheTextsEqual() {
    SymbolSet a = SymbolSet.of("a");
    SymbolSet letters = SymbolSet.range('a', 'z');
    Channel.Builder keeps = Channel.builder().initial(0).accepting(3);
    keeps.delete(0, a, 1).keep(1, letters, 2).insert(2, a, 3);
    assertThat(selfClash(ClashTest.channel("c", keeps.build()), "[a-z]{2}"))
        .contains(List.of("ab", "ba"));
    Channel.Builder changes = Channel.builder().initial(0).accepting(3);
    changes.delete(0, a, 1).change(1, letters, letters, 2).insert(2, SymbolSet.of("b"), 3);
    assertThat(selfClash(ClashTest.channel("c", changes.build()), "a[bc]"))
        .contains(List.of("ac", "ab"));
  }

  @Test
  void aChannelCutsTheClassesOfAPattern() {
    Channel confuses =
        Channel.builder()
            .initial(0)
            .accepting(0)
            .change(0, SymbolSet.of("я"), SymbolSet.of("ж"), 0)
            .build();
    assertThat(selfClash(ClashTest.channel("c", confuses), "\\p{L}+")).contains(List.of("я", "ж"));
  }

  @Test
  void otherSymbolsIncludeTokens() {
    List<NamedLanguage> entries =
        List.of(
            NamedLanguage.ofWord("", Word.ofSymbols("SYN", "ACK")),
            NamedLanguage.ofWord("", Word.ofSymbols("SYN", "FIN")));
    for (Engine engine : Engine.values()) {
      Clashes clashes =
          ClashSearch.by(errors(1, false)).in(entries, Options.defaults().withEngine(engine));
      assertThat(clashes.count()).isEqualTo(2);
      assertThat(clashes.caveats()).isEmpty();
    }
  }

  @Test
  void symbolsThatDoNotMeetAreCaveats() {
    Channel.Builder channel = Channel.builder().initial(0).accepting(0);
    channel.keep(0, SymbolSet.of("a", "b"), 0);
    ClashSearch search = ClashSearch.by(ClashTest.channel("c", channel.build()));
    assertThat(search.in(List.of(pattern("a*"), pattern("[a-c]"))).caveats())
        .containsExactly(new Caveat(Cause.NOT_READ_BY_CHANNEL, 1));
    assertThat(search.withDna().in(words(List.of("a"))).caveats())
        .map(Caveat::cause)
        .containsExactly(Cause.NOT_READ_BY_CHANNEL, Cause.FOREIGN_CHANNEL);
    channel.insert(0, SymbolSet.of("eps"), 0);
    assertThat(
            ClashSearch.by(ClashTest.channel("c", channel.build()))
                .in(words(List.of("a", "b")))
                .caveats())
        .containsExactly(new Caveat(Cause.FOREIGN_CHANNEL, 0));
  }

  @Test
  void aProductPastTheLimitIsUnknown() {
    Clashes clashes =
        ClashSearch.by(errors(1, false))
            .withSelf()
            .in(List.of(pattern("(00|11){40}")), Options.defaults().withMaxStates(200));
    assertThat(clashes.verdict()).isEqualTo(Verdict.UNKNOWN);
  }

  @Test
  void aChannelThatCanMakeNoRunIsRefused() {
    assertThatThrownBy(() -> Channel.builder().accepting(0).build())
        .hasMessageContaining("initial");
    assertThatThrownBy(() -> Channel.builder().initial(0).build())
        .hasMessageContaining("accepting");
    assertThatThrownBy(() -> ClashTest.parse("channel:a.att")).hasMessageContaining("transducer");
  }

  @Test
  void testsOfOneNameDifferByTheirChannels() {
    assertThat(ClashSearch.by(errors(1, false), errors(2, false)).tests())
        .map(ClashTest::name)
        .containsExactly("same", "channel:errors", "channel:errors");
  }
}
