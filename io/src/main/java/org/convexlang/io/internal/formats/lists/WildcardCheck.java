package org.convexlang.io.internal.formats.lists;

import java.util.regex.Pattern;
import org.convexlang.io.internal.formats.Entry;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Notices words that are meant as patterns: routes with parameters, globs and regexes. Taken letter
 * by letter, {@code /users/:id} does not clash with {@code /users/new}.
 *
 * <p>A vocabulary or a list of operators has a few such words by chance, so their share decides.
 */
final class WildcardCheck implements WordCheck {
  /** After so many words with an operator, the share is known well enough. */
  private static final int MOST_TRIED = 1000;

  private static final int LONGEST_TRIED = 300;

  private final Tally sure = new Tally();
  private final Tally likely = new Tally();
  private final Tally bare = new Tally();
  private int words;
  private int paths;
  private int tried;

  @Override
  public void look(Entry entry, String key, int traits) {
    if (tried == MOST_TRIED) {
      return;
    }
    // A separator takes the slashes out of the key.
    String word = entry.text();
    words++;
    paths +=
        word.length() > 1 && word.charAt(0) == '/' && Character.isLetter(word.charAt(1)) ? 1 : 0;
    if (!Traits.hasAny(traits, Traits.OPERATOR)) {
      return;
    }
    tried++;
    String start = Text.shorten(word, LONGEST_TRIED);
    if (Signs.BARE.matcher(start).matches()) {
      bare.add(entry);
    } else if (Signs.SURE.matcher(start).find()) {
      sure.add(entry);
    } else if (Signs.LIKELY.matcher(start).find()) {
      likely.add(entry);
    }
  }

  @Override
  public void report(Text text) {
    Entry first = null;
    if (100L * sure.count >= words) {
      first = sure.first;
    }
    if (5L * (sure.count + likely.count) >= words) {
      first = earlier(first, likely.first);
    }
    if (first != null || 2L * paths >= words) {
      first = earlier(first, bare.first);
    }
    if (first != null) {
      text.warnOnce(
          WordsFormat.LIKE_A_PATTERN,
          first.line(),
          Text.quote(first.text()) + " looks like a pattern, but is read as a word",
          "to match by patterns, write each as a regex, with [^/]+ for a parameter or .* for a"
              + " wildcard, and say {Patterns}");
    }
  }

  private static @Nullable Entry earlier(@Nullable Entry one, @Nullable Entry other) {
    return one == null || (other != null && other.line() < one.line()) ? other : one;
  }

  /** The words that have one kind of sign. */
  private static final class Tally {
    int count;
    @Nullable Entry first;

    void add(Entry entry) {
      first = count++ == 0 ? entry : first;
    }
  }

  /** Compiles its patterns only once a word has an operator. */
  private static final class Signs {
    /** A wildcard alone, which is an operator unless it stands among paths or patterns. */
    static final Pattern BARE = Pattern.compile("[/.]?\\*\\*?");

    /** What little else than a pattern has. */
    static final Pattern SURE =
        Pattern.compile(
            String.join(
                "|",
                // A parameter of a route: /:id, /{id}, /<int:id> and /[id].
                "/(:[A-Za-z_]|\\{[*\\w][^{}]*}|<\\w[\\w:]*>|\\[[.\\w]+])",
                // A star in a path or in a name with dots: maps/*, **/test, *.md and log.*.
                "\\w[/.:]\\*|(^|/)\\*+[/.]?\\w.*[/.]|\\*[/.]\\w|/\\*+\\w|/\\w+\\*|\\.\\*\\w",
                // A class: \d, [a-z], [^/] and [ab]+.
                "\\\\[dwsDWS]([*+?{]|$)|\\[[^\\]]*(a-[fz]|A-[FZ]|\\d-\\d)[^\\]]*]",
                "\\[\\^[^\\]]+]|\\[\\w+][*+?]",
                // A choice, a repeat or anchors: (a|b), (ab)+, a{2,3} and ^a$.
                "\\([^()]*\\w\\|[^()]*\\)|\\(\\w+\\)[*+?]|[\\w\\])]\\{\\d+(,\\d*)?}|^\\^.*\\w.*\\$$"));

    /** What names have too, as let* and g+ do: a*, *a, a+, a?b, a|b, a\.b and {a}. */
    static final Pattern LIKELY =
        Pattern.compile(
            "[a-z\\d_-]\\*|\\*\\w|[a-z.]\\+$|\\w\\?+[\\w.]+$|\\w\\|\\w|\\w\\\\\\.|\\{[\\w,]+}");
  }
}
