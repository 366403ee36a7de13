package org.convexlang.io;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.convexlang.Channel;
import org.convexlang.io.internal.formats.FormatSettings;
import org.convexlang.io.internal.formats.Sample;
import org.convexlang.io.internal.formats.att.AttChannel;
import org.convexlang.io.internal.formats.att.SymbolTable;
import org.convexlang.io.internal.formats.fado.FadoChannel;
import org.convexlang.io.internal.text.Source;
import org.convexlang.io.internal.text.Text;

/**
 * Reads a transducer as a {@link Channel}: in the AT&amp;T text form of OpenFst, foma and HFST, or
 * in FAdo's form. The content tells which, and may be packed with gzip. Immutable: each setting
 * returns a copy.
 *
 * <pre>{@code
 * Channel swap = ChannelReader.defaults().read(Path.of("swap.att"), System.err::println);
 * ClashSearch search = ClashSearch.by(ClashTest.channel("swap", swap)).withSelf();
 * }</pre>
 */
public final class ChannelReader {
  private final FormatSettings settings;

  private ChannelReader(FormatSettings settings) {
    this.settings = settings;
  }

  /** Returns the reader with no setting made. */
  public static ChannelReader defaults() {
    return new ChannelReader(new FormatSettings());
  }

  /** Reads text in this encoding, as {@link LanguageReader#withEncoding} does. */
  public ChannelReader withEncoding(Charset encoding) {
    FormatSettings changed = settings.copy();
    changed.encoding = Objects.requireNonNull(encoding);
    return new ChannelReader(changed);
  }

  /**
   * Takes this label for ε, besides the format's own. OpenFst prints ε as {@code 0} when it has no
   * symbol table.
   */
  public ChannelReader withEpsilon(String label) {
    FormatSettings changed = settings.copy();
    changed.epsilon = Objects.requireNonNull(label);
    return new ChannelReader(changed);
  }

  /**
   * Reads the numbers on both sides of OpenFst's arcs through this symbol table.
   *
   * @throws InputException if the file cannot be opened, or is no symbol table
   */
  public ChannelReader withSymbolTable(Path file) throws InputException {
    FormatSettings changed = settings.copy();
    changed.symbols = SymbolTable.read(Text.read(file, settings.encoding));
    return new ChannelReader(changed);
  }

  /**
   * Reads a file.
   *
   * @param warnings hears of whatever may not have been read as its author meant
   * @throws InputException if the file cannot be opened, or is not one transducer
   */
  public Channel read(Path file, Consumer<Diagnostic> warnings) throws InputException {
    return read(Text.read(file, settings.encoding), warnings);
  }

  /**
   * Reads a stream to its end, and leaves it open.
   *
   * @param name stands for the stream in messages
   * @param warnings hears of whatever may not have been read as its author meant
   * @throws InputException if the stream fails, or is not one transducer
   */
  public Channel read(InputStream stream, String name, Consumer<Diagnostic> warnings)
      throws InputException {
    return read(Text.decode(name, Source.read(stream, name), settings.encoding), warnings);
  }

  private Channel read(Text text, Consumer<Diagnostic> warnings) throws InputException {
    Channel channel =
        new Sample(text).opensWith("@")
            ? FadoChannel.read(text, settings)
            : AttChannel.read(text, settings);
    text.warnings().forEach(warnings);
    return channel;
  }

  /** Returns a line for people. Its form may change. */
  @Override
  public String toString() {
    return "ChannelReader for AT&T and FAdo";
  }
}
