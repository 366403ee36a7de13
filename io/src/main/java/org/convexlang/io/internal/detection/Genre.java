package org.convexlang.io.internal.detection;

import static org.convexlang.io.internal.detection.LineSort.CODE;
import static org.convexlang.io.internal.detection.LineSort.COMMENT;
import static org.convexlang.io.internal.detection.LineSort.LOG;
import static org.convexlang.io.internal.detection.LineSort.PUNCTUATION;
import static org.convexlang.io.internal.detection.LineSort.SENTENCE;
import static org.convexlang.io.internal.detection.LineSort.SETTING;
import static org.convexlang.io.internal.detection.LineSort.WORD;

import org.convexlang.io.internal.formats.Sample;

/**
 * Weighs whether a text with no signature is a program, a configuration, a log or prose. The
 * evidence is the share of lines that are marked as one of those, and a layout that lists lack.
 */
final class Genre {
  /** How strong the evidence is that the text is no list. */
  enum Strength {
    NONE,
    /** Enough for a warning. */
    WEAK,
    /** Enough for a refusal. */
    STRONG
  }

  /** A list may open with a few lines that say what it holds. */
  private static final int LONGEST_HEADER = 3;

  final Strength strength;

  private final Sample sample;
  private final Census census;

  /** The number of lines of which shares are taken. */
  private final int body;

  /** The number of sentences, or 0 if they lack punctuation, as queries and passphrases do. */
  private final int sentences;

  /**
   * Under a list's extension, only statements, settings and the like refuse a text. Its layout does
   * not.
   */
  Genre(Sample sample, boolean hasListExtension) {
    this.sample = sample;
    census = new Census(sample);
    body = census.body();
    sentences = 4 * census.punctuated >= census.count(SENTENCE) ? census.count(SENTENCE) : 0;
    strength = weigh(hasListExtension);
  }

  private Strength weigh(boolean hasListExtension) {
    int formal = census.count(CODE) + census.count(SETTING) + census.count(LOG);
    int marked = formal + (isRunningText() ? sentences : 0);
    // One marked line may be chance, unless there is no other.
    boolean isMarked = marked > 0 && marked >= Math.min(2, body) && 6 * marked >= body;
    // Single words are a list however they are laid out.
    boolean layoutCounts = isMarked || 2 * census.count(WORD) <= body;
    boolean isLaidOut = layoutCounts && (isAnnotated() || isNested() || hasParagraphs());
    if ((isMarked && 3 * marked >= body) || hasBlocks() || (isLaidOut && !hasListExtension)) {
      // The words of a written list may all be statements or sentences, and it must still open.
      return WrittenForm.isKeptBy(sample.text) ? Strength.WEAK : Strength.STRONG;
    }
    boolean isMostlySentences = sentences > 0 && 2 * (sentences + formal) > body;
    return isMarked || isLaidOut || isMostlySentences || isNote() || (layoutCounts && isCommented())
        ? Strength.WEAK
        : Strength.NONE;
  }

  /** A list may have a sentence on each line, but prose wraps them or sets them in paragraphs. */
  private boolean isRunningText() {
    return sentences > 0
        && (5 * census.running >= sentences || (sentences > 1 && 4 * census.gaps >= sentences));
  }

  /** In a short note, the title and the ends of paragraphs may outnumber the full lines. */
  private boolean isNote() {
    int full = census.count(SENTENCE);
    boolean isBroken = census.running > 0 || census.gaps > 0;
    return 2 * census.shortSentences > body
        || (census.stops > 0 && full > 0 && (isBroken ? 5 : 2) * full >= body);
  }

  private boolean hasParagraphs() {
    return isRunningText() && 6 * census.gaps >= body;
  }

  private boolean isCommented() {
    int comments = census.count(COMMENT);
    return comments > 0 && 4 * comments >= body + census.count(PUNCTUATION);
  }

  private boolean isAnnotated() {
    int comments = census.count(COMMENT);
    boolean isHeader =
        comments <= LONGEST_HEADER && comments < sample.size() && census.laterComments == 0;
    return isCommented() && !isHeader;
  }

  private boolean isNested() {
    return 4 * census.indented >= body && census.indented < body;
  }

  private boolean hasBlocks() {
    return census.blocks > 0 && census.indented > 0 && 2 * census.indented >= body;
  }

  /** Programs hold assignments and long comments too, so a statement weighs more than those. */
  private LineSort mainSort() {
    LineSort best = COMMENT;
    int most = 0;
    for (LineSort sort : new LineSort[] {CODE, LOG, SETTING, SENTENCE}) {
      int weight = census.count(sort) * (sort == CODE ? 4 : 1);
      if (weight > most) {
        best = sort;
        most = weight;
      }
    }
    return best;
  }

  String name() {
    return switch (mainSort()) {
      case CODE -> "a program";
      case LOG -> "a log";
      case SENTENCE -> "prose";
      default -> "a configuration";
    };
  }

  /** The cells of a table may hold sentences, dates or equals signs, but hardly statements. */
  boolean mayBeTable() {
    return mainSort() != CODE;
  }

  /** Names the first line that shows the genre. There must be some evidence. */
  Objection objection() {
    int line = Math.max(census.firstLine(mainSort()), sample.firstLine());
    return strength == Strength.STRONG
        ? Objection.refusal(
            line,
            "this looks like " + name() + ", not a list of words",
            "to read it anyway, " + Objection.WHOLE_LINES)
        : Objection.warning(
            line, "read as one word a line, though it looks like " + name(), Objection.CONFIRM);
  }
}
