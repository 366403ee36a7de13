import java.io.*;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.*;
import java.util.concurrent.Callable;
import org.convexlang.*;
import org.convexlang.io.*;
import org.convexlang.io.adapter.*;

/**
 * Uses what 0.2.0 added to the API. It prints no text that is meant for people, and no route. The
 * lines of a {@link JsonReport} are compared as the command's are, so they may gain fields.
 */
public final class Program {
  private static final Options DEFAULTS = Options.defaults();
  private static final Options FEW_STATES = DEFAULTS.withMaxStates(50);
  private static final LanguageReader READER = LanguageReader.defaults();
  private static final Property PREFIX_FREE = Property.free(Relation.PREFIX);
  private static final Property SUBWORD_CONVEX = Property.convex(Relation.SUBWORD);
  private static final ClashTest PREFIX = ClashTest.of(Relation.PREFIX);

  /** A pattern whose minimal DFA has some two million states. */
  private static final String HARD = "[ab]*a[ab]{20}";

  private static final String KEYS = "key,command,mode\ng,go,normal\ngg,top,normal\ngg,grep,visual\ng,get,normal\n";

  public static void main(String[] arguments) throws Exception {
    operations();
    explanations();
    clashes();
    equality();
    readers();
    writers();
    checklists();
    jsonReports();
    textReports();
    adapters();
  }

  private static void operations() {
    List<Language> languages =
        List.of(Language.regex("a+"), Language.regex("a?b?"), Language.regex(List.of("aa*|a"), RegexSyntax.JAVA, DEFAULTS),
            Language.words().withAlphabet(SymbolSet.of("c")), Language.ofWords(List.of(Word.ofSymbols("SYN", "ACK"))));
    for (Language first : languages) {
      print(first.isEmpty(), Describe.of(first.star()), Describe.of(first.reversal()), Describe.of(first.complement()),
          Describe.of(Language.of(first.trimmedNfa(DEFAULTS))));
      for (Language second : languages) {
        print(Describe.of(first.union(second)), Describe.of(first.concatenation(second)),
            Describe.of(first.intersection(second)), Describe.of(first.difference(second)));
        Comparison comparison = first.compare(second);
        print(first.isSubsetOf(second), first.hasSameWordsAs(second), comparison.containment(), comparison.limit(),
            comparison.onlyFirst().map(word -> List.of(word.length(), first.contains(word), second.contains(word))),
            comparison.onlySecond().map(word -> List.of(word.length(), first.contains(word), second.contains(word))));
      }
    }
    Language some = languages.get(0);
    Language more = Language.regex("a*");
    print(Describe.of(some.intersection(more, DEFAULTS)), Describe.of(more.difference(some, DEFAULTS)),
        some.isSubsetOf(more, DEFAULTS), some.hasSameWordsAs(more, DEFAULTS), more.compare(some, DEFAULTS).containment());
    attempt(() -> Language.regex(HARD).complement(FEW_STATES).minimalDfa(FEW_STATES));
  }

  private static void explanations() {
    for (Language language : List.of(Language.regex("a+b+"), Language.regex("(aa)*"), Language.words("ab", "ba"))) {
      for (Property property : Property.all()) {
        Explanation why = language.explain(property);
        print(property.name(), why.decision().verdict(), why.required().map(Describe::of),
            why.forbidden().map(Describe::of), why.limit());
      }
    }
    attempt(() -> Language.regex("a").explain(Property.convex(Relation.OUTFIX), DEFAULTS).limit());
  }

  private static void clashes() {
    List<NamedLanguage> words = new ArrayList<>();
    for (String word : List.of("car", "cart", "cat", "art", "car", "tar")) {
      words.add(NamedLanguage.ofWord(word.toUpperCase(Locale.ROOT), word));
    }
    words.add(NamedLanguage.ofWord("OPEN", Word.ofSymbols("SYN")).inGroup("tcp"));
    words.add(NamedLanguage.ofWord("SHAKE", Word.ofSymbols("SYN", "ACK")).inGroup("tcp"));
    List<NamedLanguage> rules =
        List.of(NamedLanguage.of("NAME", Language.regex("[a-c]+")), NamedLanguage.ofWord("CAB", "cab"),
            NamedLanguage.ofWord("MINUS", "-"), NamedLanguage.of("ARROW", Language.regex("-+>")));
    for (ClashTest test :
        List.of(ClashTest.SAME, PREFIX, ClashTest.parse("factor"), ClashTest.of(Relation.of("typo", "keep* drop keep*")),
            ClashTest.hamming(1), ClashTest.edit(1), ClashTest.start(2), ClashTest.overlap(1))) {
      print(test.name(), test.relation().map(Relation::name));
      ClashSearch search = ClashSearch.by(test);
      clashes(search.in(words));
      clashes(search.in(words, DEFAULTS.withEngine(Engine.GRAPH)));
      clashes(search.in(rules));
    }
    ClashSearch search = ClashSearch.by(List.of(PREFIX));
    clashes(search.ordered().in(rules));
    clashes(ClashSearch.by().ordered().in(rules));
    clashes(search.withSelf().in(rules));
    clashes(search.in(List.of()));
    Clashes cut = search.atMost(1).in(words);
    print(cut.verdict(), cut.list().size(), cut.isComplete(), cut.limit(), cut.route().isEmpty(),
        search.tests().stream().map(ClashTest::name).toList(), search.isOrdered(), search.ordered().isOrdered());
    attempt(() -> ClashTest.parse("edit:2").equals(ClashTest.edit(2)));
    attempt(() -> ClashTest.parse("round"));
    attempt(() -> ClashTest.hamming(-1));
  }

  /** Prints the texts in full, because {@link Clash} says how ties among them are broken. */
  private static void clashes(Clashes found) {
    print(found.verdict(), found.isComplete(), found.limit(), found.list().stream().map(clash ->
        List.of(clash.test().name(), clash.firstIndex(), clash.secondIndex(), clash.first().name(), clash.second().name(),
            clash.second().group(), clash.firstText().symbols(), clash.secondText().symbols())).toList());
  }

  private static void equality() {
    List<Object> results = results("0|01|10");
    List<Object> again = results("0|01|10");
    List<Object> others = results("1|11");
    for (int at = 0; at < results.size(); at++) {
      Object result = results.get(at);
      print(result.equals(again.get(at)), result.hashCode() == again.get(at).hashCode(), result.equals(others.get(at)));
    }
    Language language = Language.regex("a");
    print(language.decide(PREFIX_FREE).route().isEmpty(), language.decodability().route().isEmpty(),
        language.maximality(Relation.PREFIX).route().isEmpty(), Relation.of("stem", "keep+ drop").pattern());
  }

  private static List<Object> results(String pattern) {
    Language language = Language.regex(pattern);
    Decision decision = language.decide(PREFIX_FREE);
    return List.of(decision, decision.witness().orElseThrow(), language.decodability(), language.maximality(Relation.PREFIX),
        language.compare(Language.words()), ClashSearch.by(PREFIX).withSelf().in(List.of(NamedLanguage.of("", language))));
  }

  private static void readers() throws IOException {
    list(READER.withColumn("key").withName("command").withGroup("mode"), "keys.csv", KEYS);
    list(READER.withColumn(1).withName(2).withGroup(3).withDelimiter('|'), "keys.txt", "g|go|n\ngg|top|n\n");
    list(READER.withColumn("rule").withPatterns(), "rules.tsv", "name\trule\nINT\t[0-9]+\nIF\tif\n");
    list(READER.withPath("/model/vocab"), "model.json", "{\"model\": {\"vocab\": {\"a\": 0,\n\"ab\": 1}}}\n");
    list(READER.withColumn("key").withName("id"), "keys.jsonl", "{\"key\": \"g\", \"id\": \"go\"}\n{\"key\": \"gg\", \"id\": \"top\"}\n");
    list(READER.withFormat(Format.JSON).withTimeout(Duration.ofMinutes(1)), "text", "[\"a\", \"ab\", \"a\"]\n");
    list(READER.withFormat(Format.FASTA), "text", ">one\nGAT\nTACA\n>two\nGAT\n");
    list(READER.withFormat(Format.TIMBUK), "text", "Ops a:1 x:0\nAutomaton A\nStates p q\nFinal States q\nTransitions\nx -> p\na(p) -> q\n");
    list(READER.withFormat(Format.BA), "text", "[p]\na,[p]->[q]\n[q]\n");
    list(READER.withFormat(Format.GRAIL), "text", "(START) |- 0\n0 a 1\n1 -| (FINAL)\n");
    list(READER.withAccept("on"), "moore.dot",
        "digraph { s [shape=point]; s -> p; p [label=\"p|off\"]; q [label=\"q|on\"]; p -> q [label=a]; q -> p [label=b] }");
    list(READER, "broken.json", "[\"a\",\n\"b");
    attempt(() -> READER.readEntries(Path.of("lost.words")));
    attempt(() -> READER.readPattern("a(", "pattern"));

    Document pattern = READER.readPattern("a|ab", "pattern");
    Document nested = READER.read(stream("S -> aSb | ab\n"), "nested.grammar");
    print(pattern.format().name(), pattern.decideAll(List.of(PREFIX_FREE), DEFAULTS).get(0).verdict(),
        nested.decideAll(List.of(Property.free(Relation.SUBWORD)), DEFAULTS).get(0).verdict());
    attempt(() -> nested.regularLanguage(DEFAULTS));
    entries(EntryList.of(List.of(pattern, READER.readPattern("ab+", "other")), DEFAULTS));
    List<Document> aligned =
        READER.align(READER.read(stream("@NFA-bits\n%Initial p\n%Final q\np a1 q\n"), "first.mata"),
            READER.read(stream("@NFA-bits\n%Initial p\n%Final q\np (a1 & a2) q\n"), "second.mata"));
    print(aligned.get(0).language().compare(aligned.get(1).language()).containment());
    try {
      READER.read(stream(""), "empty");
    } catch (InputException e) {
      print(e.diagnostic().naming(setting -> "<" + setting.name() + ">").message().contains("<Format>"));
    }
    Setting setting = new Setting("Column", "2");
    print(setting.name(), setting.value(), setting, Diagnostic.of("f", 3, "cause").withHint("hint").line());
  }

  private static void list(LanguageReader reader, String name, String text) {
    attempt(() -> {
      Document document = reader.read(stream(text), name);
      entries(reader.readEntries(stream(text), name));
      return List.of(document.format().name(), Describe.of(document.regularLanguage(DEFAULTS)), document.isPartial(),
          document.mergesEntries());
    });
  }

  private static void entries(EntryList list) {
    List<Diagnostic> warnings = list.warnings();
    print(warnings.stream().anyMatch(warning -> warning.message().isEmpty()));
    for (int at = 0; at < list.entries().size(); at++) {
      print(list.entries().get(at).name(), list.entries().get(at).group(), list.lineOf(at));
    }
    clashes(ClashSearch.by(PREFIX).in(list.entries()));
  }

  private static void writers() throws IOException {
    StringWriter text = new StringWriter();
    LanguageWriter.of(Format.WORDS).write(Language.words("b", "ccc", "aa", "dddd"),
        List.of(Word.of("ccc"), Word.of("gone"), Word.of("b")), text);
    List<String> warnings = new ArrayList<>();
    LanguageWriter.of(Format.ATT).withWarnings(warnings::add).write(Language.words("a b"), new StringWriter());
    print(text.toString().lines().toList(), warnings.isEmpty(),
        new OutputException("cause", "hint").messageNaming(Setting::name).contains("cause"));
    Language language = Language.regex("a+b+");
    StringWriter page = new StringWriter();
    OutputFile.Contents contents = HtmlReport.of("title", language.decideAll()).withExplanations(language, DEFAULTS)::write;
    contents.writeTo(page);
    print(page.toString().contains("</html>"));
  }

  private static Checklist checklist() {
    return Checklist.of(List.of(Query.of(PREFIX_FREE), Query.uniquelyDecodable(), Query.maximal(Relation.SUFFIX)));
  }

  private static void checklists() throws IOException {
    Checklist answered = checklist();
    print(answered.answered(), answered.queries().equals(checklist().queries()));
    answered.answer(READER.readPattern("0|01", "codes"), DEFAULTS);
    Checklist abandoned = checklist();
    abandoned.giveUp(Limit.TIME);
    for (Checklist list : List.of(answered, abandoned)) {
      print(list.answered());
      for (Query query : list.queries()) {
        print(query.name(), query.property().map(Property::name), list.verdict(query), list.limit(query));
      }
      Report report = JsonReport.to(System.out);
      report.write("codes", list);
    }
  }

  private static void jsonReports() throws IOException {
    JsonReport json = JsonReport.to(System.out).naming(Setting::name);
    Document words = READER.read(stream("a\nab\nabc\nb\n"), "list.words");
    WitnessList witnesses = WitnessList.of(words, PREFIX_FREE).withOptions(DEFAULTS);
    for (WitnessList list : List.of(witnesses, witnesses.withLimit(1), witnesses.withShorter(1))) {
      Report report = json;
      WitnessList.Ending ending = report.write("list.words", list);
      print(ending.verdict(), ending.limit(), ending.equals(new WitnessList.Ending(Verdict.FAILS, Optional.empty())));
    }
    EntryList keys = READER.withColumn("key").withName("command").withGroup("mode").readEntries(stream(KEYS), "keys.csv");
    json.write("keys.csv", keys, ClashSearch.by(PREFIX).in(keys.entries()));
    List<Diagnostic> warnings = List.of(Diagnostic.of("f", 3, "cause"));
    json.write(Language.regex("a+").compare(Language.regex("a?")), warnings);
    Document pattern = READER.readPattern("a+b+", "pattern");
    print(json.write(pattern, pattern.language().explain(SUBWORD_CONVEX), 20, DEFAULTS));
    print(json.write(words, words.language().explain(PREFIX_FREE), 20, DEFAULTS));
    json.writeError("lost.att", "lost.att: no such file");
    json.writeUnread(PREFIX_FREE, Limit.TIME);
    json.writeUnread("keys.csv", Limit.MEMORY);
    json.writeUncompared(Limit.STATES, warnings);
    json.writeUnexplained(SUBWORD_CONVEX, Limit.INTERRUPTED);
  }

  /** The form of the text may change, so this asks only that each report names its subject. */
  private static void textReports() throws IOException {
    StringBuilder out = new StringBuilder();
    TextReport text = TextReport.to(out).withTable().naming(Setting::name);
    Document words = READER.read(stream("do\ndone\n"), "list.words");
    Checklist list = Checklist.of(Property.all().stream().map(Query::of).toList());
    list.answer(words, DEFAULTS);
    text.write("checked", list);
    mentions(out, "checked", "done");
    print(text.write("listed", WitnessList.of(words, PREFIX_FREE)).verdict());
    mentions(out, "listed", "done");
    EntryList entries = READER.readEntries(stream("do\ndone\n"), "list.words");
    ClashSearch search = ClashSearch.by(PREFIX);
    text.write("searched", entries, search, search.in(entries.entries()));
    mentions(out, "searched", "done");
    text.write("left", "right", words.language().compare(Language.words("do")));
    mentions(out, "left", "done");
    Document pattern = READER.readPattern("a+b+", "pattern");
    print(text.write("explained", pattern, pattern.language().explain(SUBWORD_CONVEX), 20, DEFAULTS));
    mentions(out, "explained", "bab");
    print(text.describe(Limit.TIME).isEmpty(), TextReport.visible("a\tb").contains("\t"),
        TextReport.describe(words.language().repair(PREFIX_FREE), words, DEFAULTS).toString().contains("done"));
  }

  private static void mentions(StringBuilder out, String input, String word) {
    print(input, out.indexOf(input) >= 0, out.indexOf(word) >= 0);
    out.setLength(0);
  }

  private static void adapters() {
    Language letters = Language.regex("a[b-d]*|😀");
    Language tokens = Language.ofWords(List.of(Word.ofSymbols("SYN", "ACK")));
    var dfa = AutomataLibAdapter.toDfa(tokens);
    var nfa = AutomataLibAdapter.toNfa(letters);
    print(BricsAdapter.toAutomaton(letters).run("abd"), dfa.accepts(List.of("SYN", "ACK")), nfa.accepts(List.of("a", "c")),
        Describe.of(BricsAdapter.language(BricsAdapter.toAutomaton(letters))),
        Describe.of(LuceneAdapter.language(LuceneAdapter.toAutomaton(letters))),
        Describe.of(AutomataLibAdapter.language(dfa, dfa.getInputAlphabet())),
        Describe.of(AutomataLibAdapter.language(nfa, nfa.getInputAlphabet())));
    attempt(() -> BricsAdapter.toAutomaton(tokens));
    attempt(() -> LuceneAdapter.toAutomaton(tokens));
  }

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  /** Prints the result, or the most exact type that a caller of 0.2.0 could catch. */
  private static void attempt(Callable<?> call) {
    try {
      print(call.call());
    } catch (LimitException e) {
      print("LimitException", e.limit());
    } catch (InputException e) {
      print("InputException", e.diagnostic().source(), e.diagnostic().line());
    } catch (IllegalArgumentException e) {
      print("IllegalArgumentException");
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  private static void print(Object... values) {
    System.out.println(Arrays.toString(values));
  }
}
