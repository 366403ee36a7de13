package org.convexlang.io.internal.registry;

import java.util.List;
import org.convexlang.io.internal.formats.FileFormat;
import org.convexlang.io.internal.formats.arcs.BaFormat;
import org.convexlang.io.internal.formats.arcs.GrailFormat;
import org.convexlang.io.internal.formats.arcs.TimbukFormat;
import org.convexlang.io.internal.formats.att.AttFormat;
import org.convexlang.io.internal.formats.fado.FadoFormat;
import org.convexlang.io.internal.formats.grammar.GrammarFormat;
import org.convexlang.io.internal.formats.graph.DotFormat;
import org.convexlang.io.internal.formats.graph.GraphMlFormat;
import org.convexlang.io.internal.formats.jflap.JflapFormat;
import org.convexlang.io.internal.formats.lexers.antlr.AntlrFormat;
import org.convexlang.io.internal.formats.lexers.flex.FlexFormat;
import org.convexlang.io.internal.formats.lists.FastaFormat;
import org.convexlang.io.internal.formats.lists.JsonFormat;
import org.convexlang.io.internal.formats.lists.RegexFormat;
import org.convexlang.io.internal.formats.lists.WordsFormat;
import org.convexlang.io.internal.formats.mata.MataFormat;
import org.convexlang.io.internal.formats.mona.MonaFormat;
import org.convexlang.io.internal.formats.walnut.WalnutFormat;
import org.convexlang.io.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Lists the formats, and finds the one for a name or an extension. */
public final class Registry {
  /** In the order of detection: the surest signs first. */
  public static final List<FileFormat> FORMATS =
      List.of(
          new JflapFormat(),
          new GraphMlFormat(),
          new DotFormat(),
          new JsonFormat(),
          new FastaFormat(),
          new MonaFormat(),
          new MataFormat(),
          new FadoFormat(),
          new TimbukFormat(),
          new GrailFormat(),
          new BaFormat(),
          new AntlrFormat(),
          new FlexFormat(),
          new GrammarFormat(),
          new WalnutFormat(),
          new RegexFormat(),
          new AttFormat(),
          new WordsFormat());

  private Registry() {}

  public static FileFormat named(String name) {
    for (FileFormat format : FORMATS) {
      if (format.name.equals(name)) {
        return format;
      }
    }
    throw new IllegalArgumentException("no format is registered as " + name);
  }

  /** Returns the format that a file name's extension stands for, if any. */
  public static @Nullable FileFormat ofFileName(String name) {
    String extension = Text.extension(name);
    for (FileFormat format : FORMATS) {
      if (format.extensions.contains(extension)) {
        return format;
      }
    }
    return null;
  }
}
