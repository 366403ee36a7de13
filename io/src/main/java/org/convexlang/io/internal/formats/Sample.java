package org.convexlang.io.internal.formats;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.text.Lines;
import org.convexlang.io.internal.text.Text;

/** The first lines of an input that are not blank, from which its format is told. */
public final class Sample {
  private static final int MOST_LINES = 200;
  private static final int MOST_CHARACTERS = 300;

  /**
   * A line of the sample.
   *
   * @param text without the blanks around it, and cut short if it is long
   */
  public record Line(int number, String text, boolean isIndented) {}

  public final Text text;
  public final List<Line> lines;

  /** The lines as one string, without comment lines or a block comment at the start. */
  public final String opening;

  public Sample(Text text) {
    this.text = text;
    List<Line> first = new ArrayList<>();
    StringJoiner uncommented = new StringJoiner("\n");
    for (Lines cursor = text.lines(); first.size() < MOST_LINES && cursor.nextFilled(); ) {
      String whole = cursor.text();
      String line = Lines.trim(whole);
      line = line.substring(0, Math.min(line.length(), MOST_CHARACTERS));
      first.add(new Line(cursor.number(), line, Lines.isBlank(whole.charAt(0))));
      if (!line.startsWith("#") && !line.startsWith("//")) {
        uncommented.add(line);
      }
    }
    lines = List.copyOf(first);
    String joined = uncommented.toString();
    opening = joined.startsWith("/*") ? joined.replaceFirst("(?s)^/\\*.*?\\*/\\s*", "") : joined;
  }

  public int size() {
    return lines.size();
  }

  public int firstLine() {
    return lines.get(0).number();
  }

  public boolean opensWith(String regex) {
    return Pattern.compile(regex).matcher(opening).lookingAt();
  }

  public boolean isXml() {
    return opening.startsWith("<") && opensWith("<(\\?xml|!DOCTYPE|!--|structure\\b|graphml\\b)");
  }

  /** Returns the numbers of the lines in which the regex is found. */
  public List<Integer> linesLike(String regex) {
    Pattern pattern = Pattern.compile(regex);
    List<Integer> found = new ArrayList<>();
    for (Line line : lines) {
      if (pattern.matcher(line.text()).find()) {
        found.add(line.number());
      }
    }
    return found;
  }

  /** Returns an error at the first line. */
  public InputException error(String cause, String hint) {
    return text.error(firstLine(), cause, hint);
  }
}
