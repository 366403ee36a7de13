package org.convexlang.io.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.util.ArrayList;
import java.util.List;
import org.convexlang.io.Diagnostic;
import org.convexlang.io.InputException;

/**
 * One input, known to be UTF-8 text, and the warnings about it so far. This is the only place that
 * deals with encodings. The text stays in bytes, so that a reader need not make a string a line.
 */
public final class Text {
  private static final int LONGEST_QUOTE = 40;

  private final String name;
  private final byte[] bytes;

  /** The offset after any byte-order mark. */
  private final int start;

  private final List<Diagnostic> warnings = new ArrayList<>();

  private Text(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
    this.start = startsWith(0xEF, 0xBB, 0xBF) ? 3 : 0;
  }

  /** Takes the bytes over, and refuses them unless they are UTF-8 text. */
  public static Text decode(String name, byte[] bytes) throws InputException {
    Text text = new Text(name, bytes);
    text.check();
    return text;
  }

  private void check() throws InputException {
    if (startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF) || startsWith(0, 0, 0xFE, 0xFF)) {
      throw error(1, "the text is UTF-16 or UTF-32; save it as UTF-8");
    }
    if (startsWith(0xD6, 0xFD, 0xB2, 0x7E)) {
      throw error(1, "a binary OpenFst file; turn it into text with fstprint");
    }
    if (isPlainAscii()) {
      return;
    }
    int nul = firstNul();
    if (nul >= 0) {
      throw error(lineAt(nul), "a NUL byte: this is binary data or UTF-16, not UTF-8 text");
    }
    CharsetDecoder decoder = UTF_8.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    CharBuffer discarded = CharBuffer.allocate(1 << 15);
    CoderResult result;
    do {
      result = decoder.decode(in, discarded.clear(), true);
    } while (result.isOverflow());
    if (result.isError()) {
      String hex = Integer.toHexString(bytes[in.position()] & 0xFF);
      throw error(lineAt(in.position()), "byte 0x" + hex + " is not UTF-8; save the text as UTF-8");
    }
  }

  private boolean isPlainAscii() {
    for (byte b : bytes) {
      if (b <= 0) {
        return false;
      }
    }
    return true;
  }

  private int firstNul() {
    for (int at = 0; at < bytes.length; at++) {
      if (bytes[at] == 0) {
        return at;
      }
    }
    return -1;
  }

  private boolean startsWith(int... signature) {
    for (int i = 0; i < signature.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) signature[i]) {
        return false;
      }
    }
    return true;
  }

  private int lineAt(int offset) {
    Lines lines = lines();
    boolean more = lines.next();
    while (more && lines.end() <= offset) {
      more = lines.next();
    }
    return lines.number();
  }

  public String name() {
    return name;
  }

  /** Returns a cursor that stands before the first line. */
  public Lines lines() {
    return new Lines(bytes, start);
  }

  public InputException error(int line, String cause) {
    return new InputException(Diagnostic.of(name, line, cause));
  }

  public InputException error(String cause) {
    return new InputException(Diagnostic.of(name, cause));
  }

  public void warn(int line, String message) {
    warnings.add(Diagnostic.of(name, line, message));
  }

  public void warn(String message) {
    warnings.add(Diagnostic.of(name, message));
  }

  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** Returns a piece of the input in quotes, cut short enough for a message. */
  public static String quote(String piece) {
    boolean fits = piece.codePointCount(0, piece.length()) <= LONGEST_QUOTE;
    return "'"
        + (fits ? piece : piece.substring(0, piece.offsetByCodePoints(0, LONGEST_QUOTE)) + "…")
        + "'";
  }
}
