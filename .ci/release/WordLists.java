import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.convexlang.Language;
import org.convexlang.Word;
import org.convexlang.io.Format;
import org.convexlang.io.LanguageReader;
import org.convexlang.io.LanguageWriter;

/**
 * Checks that a word list that a release wrote still opens, whatever its name.
 *
 * <pre>
 * write LISTS FOLDER          The release writes each list under each name.
 * opened LISTS FOLDER         The release prints the files that it opens rightly with no format.
 * verify LISTS FOLDER OPENED  Today's code opens those with no format, and all files as words.
 * </pre>
 *
 * <p>LISTS has a file NAME.words for each list, and FOLDER gets a folder NAME.ORDER with its copies.
 */
public final class WordLists {
  private static final List<String> NAMES =
      List.of(
          "list", "README", "LICENSE", "Makefile", ".list", "list.1", "LIST.TXT", "my list.v2.txt",
          "list.words", "list.txt", "list.lst", "list.dic", "list.csv", "list.tsv", "list.dat",
          "list.out", "list.log", "list.bak", "list.js", "list.py", "list.java", "list.c", "list.sh",
          "list.sql", "list.css", "list.l", "list.g4", "list.yaml", "list.yml", "list.toml", "list.ini",
          "list.conf", "list.properties", "list.md", "list.rst", "list.tex", "list.rtf", "list.html",
          "list.xml", "list.hoa", "list.fq", "list.fastq", "list.zip", "list.json", "list.jsonl",
          "list.fa", "list.fasta", "list.ba", "list.fm", "list.tmb", "list.cfg", "list.re", "list.att",
          "list.gz", "list.txt.gz", "list.words.gz", "list.csv.gz", "list.py.gz", "list.yaml.gz");

  /** One of a release's ways to write a word list. */
  interface Writing {
    void write(List<Word> words, Path file) throws IOException;
  }

  public static void main(String[] arguments) throws IOException {
    Path lists = Path.of(arguments[1]);
    Path folder = Path.of(arguments[2]);
    switch (arguments[0]) {
      case "write" -> write(lists, folder, "sorted",
          (words, file) -> LanguageWriter.of(Format.WORDS).write(Language.ofWords(words), file));
      case "opened" -> printOpened(lists, folder);
      case "verify" -> System.exit(verify(lists, folder, Path.of(arguments[3])) ? 0 : 1);
      default -> throw new IllegalArgumentException(arguments[0]);
    }
  }

  static void write(Path lists, Path folder, String order, Writing writing) throws IOException {
    for (Path list : children(lists)) {
      Path copies = Files.createDirectories(folder.resolve(stem(list) + "." + order));
      List<Word> words = wordsOf(lists, list);
      for (String name : NAMES) {
        writing.write(words, copies.resolve(name));
      }
    }
  }

  private static void printOpened(Path lists, Path folder) throws IOException {
    for (Path copies : children(folder)) {
      Set<Word> words = Set.copyOf(wordsOf(lists, copies));
      for (Path file : children(copies)) {
        if (fault(LanguageReader.defaults(), file, words).isEmpty()) {
          System.out.println(folder.relativize(file));
        }
      }
    }
  }

  private static boolean verify(Path lists, Path folder, Path listing) throws IOException {
    Set<Path> opened = Files.readAllLines(listing).stream().map(folder::resolve).collect(Collectors.toSet());
    LanguageReader reader = LanguageReader.defaults();
    boolean holds = true;
    for (Path copies : children(folder)) {
      Set<Word> words = Set.copyOf(wordsOf(lists, copies));
      // Every release opens a list by its own extension, so this shows that the listing is sound.
      if (!opened.contains(copies.resolve("list.words"))) {
        throw new IllegalStateException("The release does not open its own list.words in " + copies);
      }
      Map<String, List<Path>> faults = new TreeMap<>();
      for (Path file : children(copies)) {
        List<String> found = new ArrayList<>();
        fault(reader.withFormat(Format.WORDS), file, words).ifPresent(why -> found.add("as words, " + why));
        if (opened.contains(file)) {
          fault(reader, file, words).ifPresent(why -> found.add("with no format, " + why));
        }
        found.forEach(why -> faults.computeIfAbsent(why, key -> new ArrayList<>()).add(file.getFileName()));
      }
      faults.forEach((why, names) -> System.out.println(copies.getFileName() + " " + names + "\n  " + why));
      holds &= faults.isEmpty();
    }
    return holds;
  }

  /** Says why the file does not open as these words, without its name so that like faults merge. */
  private static Optional<String> fault(LanguageReader reader, Path file, Set<Word> words) {
    try {
      Stream<Word> read = reader.read(file).language().stream().limit(words.size() + 1);
      return read.collect(Collectors.toSet()).equals(words)
          ? Optional.empty()
          : Optional.of("it is read as another language");
    } catch (IOException | RuntimeException e) {
      return Optional.of("it is refused: " + String.valueOf(e.getMessage()).replace(file.toString(), "FILE"));
    }
  }

  /** Takes the words from the list's own lines, so that they do not depend on the reader under test. */
  private static List<Word> wordsOf(Path lists, Path named) throws IOException {
    return Files.readAllLines(lists.resolve(stem(named) + ".words")).stream()
        .map(line -> Word.of(line.equals("<eps>") ? "" : line))
        .toList();
  }

  private static String stem(Path file) {
    return file.getFileName().toString().split("\\.")[0];
  }

  private static List<Path> children(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
