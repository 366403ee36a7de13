package org.convexlang.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.HexFormat;
import java.util.List;
import org.convexlang.io.Diagnostic;
import org.convexlang.io.InputException;

/**
 * A kind of binary file that is known and not read. It is refused while the bytes are decoded,
 * since no format could read it.
 *
 * @param signature the bytes that such a file has at the offset, one in each character
 */
record BinaryKind(String name, String remedy, int offset, String signature) {
  private static final String UNPACK = "unpack it, and name the files in it";
  private static final String AS_TEXT = "save the words as plain text or CSV";

  /** The header of a tar archive opens with a file's name, so its signature comes later. */
  private static final int TAR_OFFSET = 257;

  private static final List<BinaryKind> ALL =
      List.of(
          new BinaryKind("a tar archive", UNPACK, TAR_OFFSET, "ustar\0"),
          new BinaryKind("a tar archive", UNPACK, TAR_OFFSET, "ustar  \0"),
          opening("a binary OpenFst file", "turn it into text with fstprint", hex("d6fdb27e")),
          opening("a binary HFST file", "turn it into text with hfst-fst2txt", "HFST\0"),
          opening("a zip archive or a workbook", "unpack it, or save it as CSV", hex("504b0304")),
          opening("a workbook or a document of Office", AS_TEXT, hex("d0cf11e0")),
          opening("a 7z archive", UNPACK, hex("377abcaf271c")),
          opening("a RAR archive", UNPACK, hex("526172211a07")),
          opening("an ar archive", UNPACK, "!<arch>\n"),
          opening("packed twice with gzip", "unpack it once with gunzip", hex("1f8b")),
          opening("packed with compress", "unpack it with gunzip", hex("1f9d")),
          opening("packed with bzip2", "unpack it with bunzip2", "BZh"),
          opening("packed with xz", "unpack it with unxz", hex("fd377a585a")),
          opening("packed with zstd", "unpack it with unzstd", hex("28b52ffd")),
          opening("packed with lz4", "unpack it with unlz4", hex("04224d18")),
          opening("a PDF document", AS_TEXT, "%PDF-"),
          opening("an SQLite database", AS_TEXT, "SQLite format 3\0"),
          opening("a Parquet table", AS_TEXT, hex("5041523115")),
          opening("a PNG image", AS_TEXT, hex("89504e47")),
          opening("a JPEG image", AS_TEXT, hex("ffd8ff")));

  /** Throws an error if bytes that are no UTF-8 text are of a known kind. */
  static void refuse(String input, byte[] bytes) throws InputException {
    for (BinaryKind kind : ALL) {
      if (kind.isKindOf(bytes)) {
        throw new InputException(
            Diagnostic.of(input, 1, "binary data, " + kind.name).withHint(kind.remedy));
      }
    }
  }

  private boolean isKindOf(byte[] bytes) {
    return offset + signature.length() <= bytes.length
        && signature.equals(new String(bytes, offset, signature.length(), ISO_8859_1));
  }

  private static BinaryKind opening(String name, String remedy, String signature) {
    return new BinaryKind(name, remedy, 0, signature);
  }

  private static String hex(String digits) {
    return new String(HexFormat.of().parseHex(digits), ISO_8859_1);
  }
}
