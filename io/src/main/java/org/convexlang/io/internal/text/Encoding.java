package org.convexlang.io.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import com.google.common.primitives.Bytes;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.convexlang.io.Diagnostic;
import org.convexlang.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * Turns the bytes of an input into UTF-8. A byte-order mark decides the encoding, then the caller,
 * then an XML declaration. A code page is never guessed, and a bad byte never replaced.
 */
final class Encoding {
  private static final int SAMPLE = 4096;

  private final String name;
  private final byte[] bytes;

  private Encoding(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  /** Returns the text in UTF-8, with no byte-order mark. It may be the same array. */
  static byte[] toUtf8(
      String name, byte[] bytes, @Nullable Charset named, List<Diagnostic> warnings)
      throws InputException {
    Encoding input = new Encoding(name, bytes);
    if (named == null && input.isPlainAscii()) {
      return bytes;
    }
    Charset charset = input.marked();
    boolean isUtf8 = !Bytes.contains(bytes, (byte) 0) && Utf8.isWellFormed(bytes);
    if (!isUtf8) {
      // Some signatures are letters, with which a list of words may open too.
      BinaryKind.refuse(name, bytes);
    }
    if (charset == null && named == null && isUtf8) {
      // Decoding would take several times the size of the file.
      return bytes;
    }
    if (charset == null && named != null) {
      charset = named;
      if (!named.equals(UTF_8) && !input.isPlainAscii() && input.looksLike(UTF_8)) {
        warnings.add(Diagnostic.of(name, "read as " + named + ", though it looks like UTF-8"));
      }
    }
    String text = input.decode(charset != null ? charset : input.unmarked());
    int nul = text.indexOf('\0');
    if (nul >= 0) {
      throw input.error(text.substring(0, nul), "a NUL byte: this is binary data, not text");
    }
    return text.substring(text.startsWith("\uFEFF") ? 1 : 0).getBytes(UTF_8);
  }

  private boolean isPlainAscii() {
    for (byte b : bytes) {
      if (b <= 0) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Charset marked() {
    if (startsWith(0xFF, 0xFE, 0, 0) || startsWith(0, 0, 0xFE, 0xFF)) {
      return Charset.forName("UTF-32");
    }
    if (startsWith(0xFF, 0xFE) || startsWith(0xFE, 0xFF)) {
      return UTF_16;
    }
    return startsWith(0xEF, 0xBB, 0xBF) ? UTF_8 : null;
  }

  private Charset unmarked() throws InputException {
    String start = new String(bytes, 0, Math.min(bytes.length, SAMPLE), ISO_8859_1);
    if (start.indexOf('\0') >= 0) {
      // A line end or an ASCII letter gives UTF-16 a zero byte, and shows which end comes first.
      for (Charset charset : List.of(UTF_16LE, UTF_16BE)) {
        if (looksLike(charset)) {
          String text = new String(bytes, 0, start.length(), charset);
          if (text.indexOf('\n') >= 0 || text.chars().allMatch(c -> c < 0x100)) {
            return charset;
          }
        }
      }
      throw error(
          start.substring(0, start.indexOf('\0')), "a NUL byte: this is binary data, not text");
    }
    Matcher declared =
        Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"'](\\w[\\w.:-]*)").matcher(start);
    // An editor that saves as UTF-8 leaves an older declaration standing.
    return declared.find() && !looksLike(UTF_8) && Charset.isSupported(declared.group(1))
        ? Charset.forName(declared.group(1))
        : UTF_8;
  }

  private boolean looksLike(Charset charset) {
    try {
      CharBuffer text = charset.newDecoder().decode(ByteBuffer.wrap(bytes));
      return text.chars().allMatch(c -> c >= ' ' || Character.isWhitespace(c));
    } catch (CharacterCodingException e) {
      return false;
    }
  }

  private String decode(Charset charset) throws InputException {
    ByteBuffer in = ByteBuffer.wrap(bytes);
    try {
      return charset.newDecoder().decode(in).toString();
    } catch (CharacterCodingException e) {
      int at = Math.min(in.position(), bytes.length - 1);
      String cause = "byte 0x" + Integer.toHexString(bytes[at] & 0xFF) + " is not " + charset;
      String hint =
          "if this is text and not binary data, name its encoding, as in {Encoding windows-1252}";
      throw new InputException(after(new String(bytes, 0, at, charset), cause).withHint(hint));
    }
  }

  private boolean startsWith(int... signature) {
    for (int i = 0; i < signature.length; i++) {
      if (i == bytes.length || bytes[i] != (byte) signature[i]) {
        return false;
      }
    }
    return true;
  }

  private InputException error(String textBefore, String cause) {
    return new InputException(after(textBefore, cause));
  }

  private Diagnostic after(String textBefore, String cause) {
    return Diagnostic.of(name, (int) (textBefore + ".").lines().count(), cause);
  }
}
