package org.convexlang.io.internal.formats.lists;

import org.convexlang.io.internal.text.Text;

/** What may stand between the cells of a table, as far as the name of its file tells. */
enum Delimiters {
  /** Spreadsheets write semicolons or tabs under this name too. */
  CSV("\t;,", "|", ','),
  TSV("\t", ";,|", '\t'),
  /** A comma comes late, since it may also be a decimal one. */
  ANY("\t;,|=:", "", Rows.BLANKS);

  /** The delimiters that such a file usually has, the likelier first. */
  final String own;

  /** The delimiters of a misnamed file, which count only if the column is not found otherwise. */
  final String foreign;

  /** What splits the rows if few of them have any delimiter. */
  final char fallback;

  Delimiters(String own, String foreign, char fallback) {
    this.own = own;
    this.foreign = foreign;
    this.fallback = fallback;
  }

  static Delimiters of(Text text) {
    String extension = Text.extension(text.name());
    return extension.equals("csv") ? CSV : extension.equals("tsv") ? TSV : ANY;
  }

  boolean allowBlanks() {
    return fallback == Rows.BLANKS;
  }
}
