package org.convexlang.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;
import java.util.zip.GZIPOutputStream;
import org.convexlang.io.internal.text.Source;

/**
 * Saves a report or a drawing in a file, which is replaced only once the new text is whole.
 *
 * <pre>{@code
 * OutputFile.write(Path.of("tokens.html"), page::write);
 * }</pre>
 */
public final class OutputFile {
  /** Writes the text of a file. */
  @FunctionalInterface
  public interface Contents {
    /** Writes the whole text. */
    void writeTo(Writer out) throws IOException;
  }

  private OutputFile() {}

  /**
   * Writes the file in UTF-8, and with gzip if its name ends in {@code .gz}.
   *
   * @throws IOException with the file and the cause in plain words; an old file is then unchanged
   */
  public static void write(Path file, Contents contents) throws IOException {
    try {
      replace(file, contents);
    } catch (OutputException e) {
      throw e;
    } catch (IOException e) {
      String cause = e instanceof NoSuchFileException ? "no such folder" : Source.cause(e);
      throw new IOException(file + ": " + cause, e);
    }
  }

  /** Writes beside the file and then renames, so that a failure leaves the old one. */
  private static void replace(Path file, Contents contents) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      // A device or a pipe must not be renamed over.
      writeInPlace(file, file, contents);
      return;
    }
    Path target = exists ? file.toRealPath() : file.toAbsolutePath();
    if (exists && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = Files.createFile(target.resolveSibling(".convex-" + unique + ".tmp"));
    // A signal may end the process before the clean-up below.
    if (draft.getFileSystem().equals(FileSystems.getDefault())) {
      draft.toFile().deleteOnExit();
    }
    try {
      if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      writeInPlace(draft, file, contents);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void writeInPlace(Path file, Path name, Contents contents) throws IOException {
    boolean isGzip = name.toString().toLowerCase(Locale.ROOT).endsWith(".gz");
    try (OutputStream plain = Files.newOutputStream(file);
        OutputStream bytes = isGzip ? new GZIPOutputStream(plain) : plain;
        Writer out = new BufferedWriter(new OutputStreamWriter(bytes, UTF_8.newEncoder()))) {
      contents.writeTo(out);
    }
  }
}
