package org.convexlang.io.internal.detection;

import java.util.List;
import org.convexlang.io.internal.formats.Sample;
import org.jspecify.annotations.Nullable;

/**
 * A kind of text that is known and not read. A signature refuses even a text that has the form of a
 * written list, so it must be more than a few words that a list may happen to open with.
 *
 * @param signature opens the sample, in which one blank stands for a line's indentation and each
 *     line ends in LF
 * @param extensions name the kind only for a text that is refused anyway
 */
record ForeignKind(String name, String remedy, Sign signature, List<String> extensions) {
  private static final String AS_LIST = "save the words as a list, a table, JSON or FASTA";
  private static final String AS_TEXT = "save it as plain text";
  private static final String AS_JSON = "turn it into JSON and choose the words with {Path}";

  /** Skips the lines of comments, in the spellings of most settings. */
  private static final String COMMENTS = "(?: ?(?:[#;]|//).*\n)*+";

  private static final String YAML_KEY = "(?:[\\w$./<][^:\n]*|\"[^\"\n]*\"|'[^'\n]*'):";
  private static final String YAML_PAIRS = "(?:" + YAML_KEY + " .*\n" + COMMENTS + ")*+";
  private static final String TOML_TABLE = "\\[\\[?[\\w\"'][^\\[\\]\n]*]]?\n" + COMMENTS;

  private static final ForeignKind BULLETS =
      kind("YAML or Markdown", AS_LIST, "-*|", "^[-*] +[\\p{L}\\d\"']|^\\|.+\\|.+\\|$");

  private static final List<ForeignKind> ALL =
      List.of(
          kind("RTF", AS_TEXT, "\\", "\\{\\\\rtf\\d[\\\\{ ]", "rtf"),
          kind("PDF", AS_TEXT, "%", "%PDF-\\d\\.\\d\n(?:%.*\n)*+\\d+ \\d+ obj", "pdf"),
          kind("PostScript", AS_TEXT, "!", "%!PS.*\n[%/]", "ps", "eps"),
          kind(
              "an automaton on infinite words in HOA",
              "for finite words, save the automaton as BA, DOT or AT&T text",
              ":",
              "(?:/\\*(?s:.*?)\\*/\\s*)?HOA: *v\\d\\S*\\s+(?:/\\*|[\\w-]+:)",
              "hoa"),
          kind(
              "AutomataLib's TAF",
              "have AutomataLib write the automaton as DOT",
              "{",
              COMMENTS + "(?:dfa|mealy|moore)\\s*(?:\\{[^{}]+}|\\[[^\\[\\]]+])\\s*\\{",
              "taf"),
          kind(
              "MONA's report on an automaton",
              "have MONA write the automaton itself with -xw",
              ":",
              "(?:.*\n)*?DFA for formula with free variables:.*\nInitial state: "),
          kind(
              "a formula for MONA",
              "have mona -xw turn it into an automaton",
              ";",
              COMMENTS + "(?:m2l-str|ws1s) ?;\\s+(?:.*\n)*? ?var[012] \\w",
              "mona"),
          kind(
              "FASTQ",
              "turn it into FASTA",
              "@",
              "@(?:.+\n[A-Za-z]+\n|.*\\w.*\n(?:(?=.*[A-Za-z])[-\\w.*=~^$]+\n)++)\\+.*\n.",
              "fastq",
              "fq"),
          kind("SAM", "turn it into FASTA", "@", "@(?:HD\tVN|SQ\tSN):", "sam"),
          kind(
              "a record of GenBank or EMBL",
              "turn it into FASTA",
              " ",
              "(?:LOCUS {2,}|ID {3})\\S.* \\d+ (?:bp|BP|aa|AA)\\b",
              "gb",
              "gbk",
              "embl"),
          kind(
              "a network in foma's own format",
              "have foma save it with write att",
              "#",
              "##foma-net \\d.*\n##props##"),
          kind(
              "OpenAPI in YAML",
              "turn it into JSON and choose the words with {Path /paths}",
              ":",
              "(?:.*\n)*?(?:openapi|swagger): [\"']?\\d.*\n(?:.*\n)*?(?:info|paths):\n "),
          kind(
              "YAML",
              AS_JSON,
              ":%",
              COMMENTS
                  + ("(?:%YAML \\d.*\n---|---\n" + COMMENTS + YAML_KEY + " .*\n" + YAML_KEY)
                  + ("|(?:---\n" + COMMENTS + ")?" + YAML_PAIRS + YAML_KEY + "\n" + COMMENTS)
                  + ("(?: " + YAML_KEY + "\\s| ?- \\S)|- " + YAML_KEY + ".*\n " + YAML_KEY + ")"),
              "yaml",
              "yml"),
          kind(
              "TOML",
              AS_JSON,
              "=",
              COMMENTS
                  + ("(?:[\\w.-]+ = .*\n" + COMMENTS + ")*+(?:" + TOML_TABLE + ")++")
                  + " ?[\\w.\"'-]+ = [\"'\\[{]",
              "toml"),
          kind(
              "an INI file",
              AS_LIST,
              "=",
              COMMENTS + "(?:\\[\\w[\\w ]+]\n" + COMMENTS + ")++ ?[\\w.-]*\\w ?=.",
              "ini"),
          // A list of tokens may have <s> and </s>, but each on a line of its own.
          kind(
              "XML or HTML",
              AS_LIST,
              "<",
              COMMENTS
                  + " ?(?:<(?:\\?xml|!DOCTYPE|!--)|<(?i:!doctype html>\n ?<html\\b.*\n ?<)"
                  + "|(?=<[A-Za-z!])(?:.*\n)*?.*?<(\\w++)[^<>\n]*+>.+</\\1>"
                  + "|<[\\w:]++(?: [^<>]*+)?>\n <\\w)",
              "xml",
              "html",
              "htm",
              "xhtml",
              "svg"),
          kind(
              "Markdown",
              AS_LIST,
              "#",
              "#{1,3} \\S.*\n(?:.*\n)*?(?:```\\w*\n(?:.*\n)+?```\n|.* \\[[^\\]\n]+]\\(\\S+\\))",
              "md",
              "markdown"),
          kind(
              "LaTeX",
              AS_TEXT,
              "\\",
              "(?:%.*\n)*+\\\\documentclass[\\[{].*\n(?:.*\n)*?\\\\begin\\{document}",
              "tex"),
          kind(
              "a manual page",
              AS_TEXT,
              " ",
              "(?:['.]\\\\\".*\n)++\\.\\w|(?:['.].*\n)*?\\.(?:TH \\S+ +\"?\\d|Dd .*\n\\.Dt )"),
          kind(
              "a patch",
              AS_LIST,
              "@",
              "(?:.*\n)*?--- \\S.*\n\\+\\+\\+ \\S.*\n@@ -\\d",
              "diff",
              "patch"),
          // PEM allows any text above a block, and bundles put a name or a comment there.
          kind(
              "a key or a certificate",
              AS_LIST,
              " ",
              "(?:.*\n)*?-----BEGIN [A-Z\\d ]+-----\n(?:.+: .*\n)*+[A-Za-z\\d+/]{60}"),
          kind(
              "a file for yacc",
              "if it is a scanner for lex, say {Format FLEX}",
              "%",
              "(?:.*\n)*?%\\{\n(?:.*\n)*?%}\n(?:.*\n)*?%%\n(?:.*\n)*?.+[ \t].*[;{}]\n"),
          kind("a script", AS_LIST, "!", "#! ?/\\S+.*\n(?!#!)(?:.*\n)*?.*\\S[ =(]"));

  private static ForeignKind kind(
      String name, String remedy, String cues, String signature, String... extensions) {
    return new ForeignKind(name, remedy, new Sign(cues, signature), List.of(extensions));
  }

  /** Returns the kind whose signature the text has, if any. */
  static @Nullable ForeignKind of(Sample sample) {
    StringBuilder joined = new StringBuilder();
    for (Sample.Line line : sample.lines) {
      joined.append(line.isIndented() ? " " : "").append(line.text()).append('\n');
    }
    String head = joined.toString();
    for (ForeignKind kind : ALL) {
      if (kind.signature.opens(head)) {
        return kind;
      }
    }
    // A list with bullets has no opening of its own, so most of its lines must show it. The stars
    // down the side of a program's first comment are no bullets.
    boolean hasBullets = 2 * BULLETS.signature.linesOf(sample).size() > sample.size();
    return hasBullets && !head.startsWith("/*") ? BULLETS : null;
  }

  static @Nullable ForeignKind ofExtension(String extension) {
    for (ForeignKind kind : ALL) {
      if (kind.extensions.contains(extension)) {
        return kind;
      }
    }
    return null;
  }

  Objection refusal(Sample sample) {
    return Objection.refusal(
        sample.firstLine(),
        "this looks like " + name + ", which Convex does not read",
        remedy + ", or " + Objection.WHOLE_LINES);
  }
}
