package org.convexlang.io.internal.formats.walnut;

import java.util.List;
import org.convexlang.io.InputException;
import org.convexlang.io.internal.formats.FileFormat;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.ParsedLanguage;
import org.convexlang.io.internal.formats.ReadingOption;
import org.convexlang.io.internal.formats.Sample;
import org.convexlang.io.internal.text.Text;

/** An automaton of the Walnut prover. */
public final class WalnutFormat extends FileFormat {
  public WalnutFormat() {
    super("walnut", "walnut");
  }

  @Override
  public boolean recognises(Sample sample, FormatSettings settings) {
    return sample.opensWith(
        "([ml]sd_\\w+|\\{[-+\\d\\s,]+}|[ \t])+\n\\d+([ \t]+[-+]?\\d+)?\\s*(\n|#|$)");
  }

  @Override
  public boolean heeds(ReadingOption option, FormatSettings settings) {
    return false;
  }

  @Override
  public List<ParsedLanguage> read(Text text, FormatSettings settings) throws InputException {
    return List.of(WalnutReader.read(text));
  }
}
