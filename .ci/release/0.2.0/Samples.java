import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.convexlang.Language;
import org.convexlang.io.Format;
import org.convexlang.io.LanguageWriter;
import org.convexlang.io.OutputFile;

/** Writes what 0.2.0 was the first to write: gzipped files, and word lists in a given order. */
public final class Samples {
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    List<Path> earlier;
    try (Stream<Path> files = Files.list(folder)) {
      earlier = files.toList();
    }
    for (Path file : earlier) {
      OutputFile.write(Path.of(file + ".gz"), out -> out.write(Files.readString(file)));
    }

    Language language = Language.words("", "a", "not in", "é😀");
    for (String extension : List.of("att", "mata", "jff", "fado", "words", "dot", "graphml")) {
      LanguageWriter writer = LanguageWriter.of(Format.ofFileName("x." + extension).orElseThrow());
      writer.write(language, folder.resolve("writer." + extension + ".gz"));
      // These two names leave the format to be detected from the contents.
      writer.write(language, folder.resolve("unnamed-" + extension));
      writer.write(language, folder.resolve("unnamed-" + extension + ".gz"));
    }

    LanguageWriter writer = LanguageWriter.of(Format.WORDS);
    WordLists.write(Path.of(arguments[1]), Path.of(arguments[2]), "in-order",
        (words, file) -> OutputFile.write(file, out -> writer.write(Language.ofWords(words), words, out)));
  }
}
