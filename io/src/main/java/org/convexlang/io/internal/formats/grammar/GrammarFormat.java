package org.convexlang.io.internal.formats.grammar;

import java.util.List;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.FileFormat;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.formats.Sample;
import org.convexlang.io.internal.text.Text;

/** A context-free grammar, in BNF or as written in class. */
public final class GrammarFormat extends FileFormat {
  private static final String HEAD = "(<[^<>\n]+>|\\p{L}[\\p{L}\\p{N}_'′-]*?)";

  public GrammarFormat() {
    super("grammar", "grammar", "cfg", "bnf");
  }

  @Override
  public boolean recognises(Sample sample, FormatSettings settings) {
    // An arrow that the caller names as the separator stands between the tokens of a trace.
    if (settings.separator != null && settings.separator.strip().matches(RuleLines.ARROWS)) {
      return false;
    }
    return sample.opensWith(HEAD + "[ \t]*(" + RuleLines.ARROWS + ")")
        && 2 * sample.linesLike(RuleLines.ARROWS + "|^[|#]|^//|\\|$").size() >= sample.size()
        // Lines such as a->b and left->right may as well be words.
        && sample.opensWith("[<\\p{Lu}]|\\S+ |.*::=");
  }

  /**
   * Lists of links, renamings and replacements have arrows too. A grammar also has a variable that
   * is written as one, a choice between bodies, or a second rule for a variable of the first.
   */
  @Override
  public boolean isCertain(Sample sample) {
    String arrow = "[ \t]*(?:" + RuleLines.ARROWS + ")";
    return sample.opensWith("(<.+>|\\p{Lu}[\\d'′]?)" + arrow + "|.*::=")
        || sample.opening.contains("|")
        || sample.opensWith(".*? (\\p{L}[\\w-]*+)(?: .*)?\n(?:.*\n)*?\\1" + arrow);
  }

  @Override
  public List<ParsedLanguage> read(Text text, FormatSettings settings) throws InputException {
    return List.of(GrammarReader.read(text, settings));
  }
}
