package org.convexlang.internal.regex;

import org.convexlang.SymbolSet;

/**
 * All that an assertion can know about a position: the states of two small automata, one that has
 * read the word up to there from the left, and one that has read the rest from the right.
 *
 * <p>A new kind of assertion refines these two, and the resolver stays as it is.
 */
final class Context {
  private Context() {}

  /** The characters, split as finely as assertions tell them apart. */
  enum Kind {
    LF(Before.LF),
    CR(Before.CR),
    /** U+0085, U+2028 and U+2029. */
    SEPARATOR(Before.SEPARATOR),
    OTHER(Before.OTHER);

    private final Before asPrevious;

    Kind(Before asPrevious) {
      this.asPrevious = asPrevious;
    }

    Before asPrevious() {
      return asPrevious;
    }

    SymbolSet symbols() {
      return switch (this) {
        case LF -> CharacterSets.LINE_FEED;
        case CR -> CharacterSets.CARRIAGE_RETURN;
        case SEPARATOR -> CharacterSets.LINE_TERMINATORS.minus(LF.symbols()).minus(CR.symbols());
        case OTHER -> CharacterSets.complement(CharacterSets.LINE_TERMINATORS);
      };
    }
  }

  /** What the text before a position ends in. */
  enum Before {
    NOTHING,
    LF,
    CR,
    SEPARATOR,
    OTHER
  }

  /** What the text after a position is. */
  enum After {
    NOTHING,
    /** LF and no more. */
    FINAL_LF,
    /** CR, CR LF or a separator, and no more. */
    FINAL_TERMINATOR,
    /** LF and more. */
    INNER_LF,
    /** CR, CR LF or a separator, and more. */
    INNER_TERMINATOR,
    /** Starts with no line terminator. */
    OTHER;

    /** What this text is with one more character in front. */
    After precededBy(Kind kind) {
      return switch (kind) {
        case LF -> this == NOTHING ? FINAL_LF : INNER_LF;
        case CR -> this == NOTHING || this == FINAL_LF ? FINAL_TERMINATOR : INNER_TERMINATOR;
        case SEPARATOR -> this == NOTHING ? FINAL_TERMINATOR : INNER_TERMINATOR;
        case OTHER -> OTHER;
      };
    }

    boolean startsWithLineFeed() {
      return this == FINAL_LF || this == INNER_LF;
    }
  }
}
