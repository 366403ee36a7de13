package org.convexlang.io.internal.detection;

import java.util.List;
import org.convexlang.io.internal.text.Lines;

/**
 * What one line looks like by itself. A list may hold keywords, operators, names, paths and
 * passwords, so each sign asks for the syntax around a word, and never for the word alone.
 */
enum LineSort {
  /** A line with no letter or digit, which is as likely an operator as a brace or a rule. */
  PUNCTUATION,

  COMMENT(
      new Sign("#/;%-!", "^(?:#++|//++|;++|%++|--|!)\\s+\\S"),
      // A setting that is turned off touches its mark, but so do a hashtag and a directive.
      new Sign(
          "#",
          "^#++(?!(?:include|define|undef|if|ifn?def|elif|else|endif|pragma)\\b)\\S*(?:\\s|\\w=)"),
      new Sign("*", "^/\\*.*\\s|^\\*\\s+\\S|\\s\\*/$"),
      new Sign(" ", "^(?:dnl|@?REM|@?rem|\"|\\.\\\\\") +\\w+ \\w")),

  CODE(
      // A directive of the C preprocessor has an argument.
      new Sign("#", "^#\\s*(?:include\\s*[<\"]|(?:define|undef|ifn?def|if|pragma|endif)\\s+\\S)"),
      // A statement ends in a semicolon, and a block opens with a brace.
      new Sign(
          ";",
          "^(?=.*[ (=]|\\w+_\\w+;)[^;]*[\\w)\\]}\"'*+];(?:\\s*(?://|/\\*|#).*)?$|\\bfor ?\\(.*;.*;"),
      new Sign("{", "(?:\\w\\)|\\S )\\s*\\{$|^}\\s+\\w|\\{ .*[;:=].* }"),
      // A call has a blank or a string among its arguments, which a signature in a list has not.
      new Sign("(", "^[\\w.:$@>-]*\\w\\w\\((?:$|\\[?[\"']|.*[^?]\\s.*[),\\[{]$|.*\\$\\{)"),
      new Sign("=", "^[\\w.$@%\\[\\]\"' ,*:-]+ (?:[-+|*:?]?=) (?:[\\w.]+\\(|[\\[{($]|new )"),
      // Python opens a block with a colon, and imports by dotted names.
      new Sign(":", "^(?:def|class|if|elif|for|while|with|except|async) .*[\\w)\\]\"']:$"),
      new Sign(
          " ",
          "^(?:from [\\w.]+ import [\\w(*]|import (?:\\w+[._]\\w|.* from [\"']|[\"'{*])"
              + "|(?:const|let|var|my|our|local|export) [\\w$@%]+ ?=|return \\S*[(.\\[_]\\S)"),
      // The shell, make and their kin expand variables, and close blocks with words.
      new Sign("$", "\\s\\S*\\$[{(]?[A-Za-z_@<]|^\\S*\\$[{(][A-Za-z_].*\\s"),
      new Sign(";&|>", "; *(?:then|do)$|\\S (?:&&|\\|\\||2?>[>&]?) ?[\\w/$(!]"),
      new Sign("\\", "\\S[\\s\"]+\\\\$|^\\\\[A-Za-z@]+[\\[{\\\\].*}"),
      // Lisp nests its brackets, and markup has attributes.
      new Sign("(", "^\\([a-z][\\w*:/-]* .*[(\"']|\\s\\S+\\)\\)$"),
      new Sign("<", "^<[!?]?[\\w:-]+\\s+\\S|\\S</[\\w:-]+>$"),
      // An element of a literal is in quotes, and has a comma after it.
      new Sign("\"'", "^[\\[({]?\\s*([\"']).*\\1[\\])}]?,$"),
      new Sign("\"", "^\"\"\"\\w|\\w\\.?\"\"\"$")),

  SETTING(
      new Sign("=", "^[A-Za-z_$][\\w.\\[\\]@/*-]*+\\s*[:+?]?=(?:\\s*[^=\\s]|(?<=_\\w{1,40}=)$)"),
      new Sign(":", "^(?:- )?[A-Za-z_.*][\\w.*/-]*+:\\s+\\S"),
      new Sign("=", "\\s-{0,2}[A-Za-z][\\w.-]*=[^=\\s]|[\\w}]==\""),
      // Fields are lined up with tabs or runs of blanks.
      new Sign(" \t", "\\S(?:\t|  )\\s*+\\S++(?:\t|  )"),
      new Sign("[", "^\\[\\[?[A-Za-z][\\w .:\"-]{3,}]]?$")),

  LOG(
      new Sign(":", "\\d\\d:\\d\\d:\\d\\d\\S*\\s+\\S+\\s+\\S"),
      new Sign("[", "^\\[ *[\\d.]+] \\S"),
      // What was captured from a terminal has its escapes.
      new Sign("\033", "\\e")),

  /** A line that is long enough to be a sentence, or a part of one. */
  SENTENCE(new Sign("。，、", "^(?=.{16}).*\\p{L}[。，、]")),

  /** A few words, such as a name, a phrase, or a keyword and its value. */
  PHRASE,

  WORD;

  private static final int FEWEST_WORDS_OF_A_SENTENCE = 7;

  @SuppressWarnings("ImmutableEnumChecker") // A sign changes only by keeping what it has compiled.
  private final List<Sign> signs;

  LineSort(Sign... signs) {
    this.signs = List.of(signs);
  }

  static LineSort of(String line) {
    if (!hasLetterOrDigit(line)) {
      return PUNCTUATION;
    }
    for (LineSort sort : values()) {
      for (Sign sign : sort.signs) {
        if (sign.isIn(line)) {
          return sort;
        }
      }
    }
    int words = wordCount(line);
    return words >= FEWEST_WORDS_OF_A_SENTENCE ? SENTENCE : words > 1 ? PHRASE : WORD;
  }

  /** Counts the pieces between the blanks of a trimmed line. */
  static int wordCount(String line) {
    int words = 1;
    for (int at = 1; at < line.length(); at++) {
      words += Lines.isBlank(line.charAt(at - 1)) && !Lines.isBlank(line.charAt(at)) ? 1 : 0;
    }
    return words;
  }

  private static boolean hasLetterOrDigit(String line) {
    for (int at = 0; at < line.length(); at++) {
      if (Character.isLetterOrDigit(line.codePointAt(at))) {
        return true;
      }
    }
    return false;
  }
}
