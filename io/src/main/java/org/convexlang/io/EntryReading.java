package org.convexlang.io;

import java.util.ArrayList;
import java.util.List;
import org.convexlang.io.internal.formats.FileFormat;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.lexers.Lexer;
import org.convexlang.io.internal.formats.lexers.LexerFormat;
import org.convexlang.io.internal.formats.lists.NamedEntries;
import org.convexlang.io.internal.formats.lists.NamedEntries.Listing;
import org.convexlang.io.internal.text.Text;

/** Reads the entries of lists and of lexers, which are not merged into one language. */
final class EntryReading {
  private final FormatSettings settings;
  private final List<Listing> listings = new ArrayList<>();
  private final List<FileFormat> formats = new ArrayList<>();

  EntryReading(FormatSettings settings) {
    this.settings = settings;
  }

  /** Takes one more input, and returns false if it holds no list. */
  boolean add(Text text, FileFormat format) throws InputException {
    Listing listing = Listing.of(format, text, settings);
    if (listing != null) {
      listings.add(listing);
      formats.add(format);
    }
    return listing != null;
  }

  /** Returns the entries of all the lists that were added, of which there must be one at least. */
  EntryList joined() throws InputException {
    NamedEntries entries = new NamedEntries(listings, settings);
    warnOfWidening(listings.get(0).text());
    List<String> sources = new ArrayList<>();
    List<Diagnostic> warnings = new ArrayList<>();
    for (int input = 0; input < listings.size(); input++) {
      Text text = listings.get(input).text();
      formats.get(input).warnOfIgnored(settings, text);
      sources.add(text.name());
      warnings.addAll(text.warnings());
    }
    return EntryList.of(sources, Format.parse(formats.get(0).name), entries, warnings);
  }

  EntryList lexer(Text text, LexerFormat format) throws InputException {
    Lexer lexer = format.lexer(text, settings);
    warnOfWidening(text);
    format.warnOfIgnored(settings, text);
    return EntryList.of(text.name(), Format.parse(format.name), lexer, text.warnings());
  }

  private void warnOfWidening(Text text) {
    if (!settings.alphabet.isEmpty()) {
      text.warn("the entries are compared with one another", "{Alphabet} has no effect on that");
    }
    if (settings.addsEmptyWord) {
      text.warn("the entries are compared with one another", "{EmptyWord} has no effect on that");
    }
  }
}
