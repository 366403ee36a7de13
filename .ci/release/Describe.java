import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.convexlang.Automaton;
import org.convexlang.Language;
import org.convexlang.SymbolSet;
import org.convexlang.io.Document;
import org.convexlang.io.LanguageReader;

/**
 * Prints files so that only their format, language, alphabet and compression show. The first
 * argument is the folder that gives the names, and the second the folder in which they are read.
 */
public final class Describe {
  public static void main(String[] arguments) throws IOException {
    try (Stream<Path> names = Files.list(Path.of(arguments[0]))) {
      for (Path name : names.map(Path::getFileName).sorted().toList()) {
        Path file = Path.of(arguments[1]).resolve(name);
        Document document = LanguageReader.defaults().read(file);
        String format = document.format().name() + (isGzipped(file) ? " gzipped" : "");
        System.out.println(name + " " + format + " " + of(document.language()));
      }
    }
  }

  private static boolean isGzipped(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.read() == 0x1f && in.read() == 0x8b;
    }
  }

  /** Spells the minimal DFA, with its states numbered breadth-first in the order of the symbols. */
  static String of(Language language) {
    Automaton dfa = language.minimalDfa();
    List<Integer> order =
        new ArrayList<>(IntStream.range(0, dfa.stateCount()).filter(dfa::isInitial).boxed().toList());
    StringBuilder text = new StringBuilder("over " + of(language.alphabet()));
    for (int at = 0; at < order.size(); at++) {
      int state = order.get(at);
      Map<Integer, SymbolSet> labels = new HashMap<>();
      for (Automaton.Transition move : dfa.transitions()) {
        if (move.source() == state) {
          labels.merge(move.target(), move.symbols(), (some, more) -> some.union(more));
        }
      }
      List<Integer> targets = new ArrayList<>(labels.keySet());
      targets.sort(Comparator.comparing(target -> of(labels.get(target))));
      text.append("; ").append(at).append(dfa.isAccepting(state) ? " accepts" : "");
      for (int target : targets) {
        if (!order.contains(target)) {
          order.add(target);
        }
        text.append(" ").append(of(labels.get(target))).append(">").append(order.indexOf(target));
      }
    }
    return text.toString();
  }

  static String of(SymbolSet symbols) {
    return symbols.ranges().stream().map(range -> range.first() + "-" + range.last()).toList()
        + symbols.tokens().stream().map(token -> token.codePoints().boxed().toList()).toList().toString();
  }
}
