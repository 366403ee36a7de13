package org.convexlang.cli;

import com.google.common.base.CaseFormat;
import java.util.Locale;
import java.util.function.Function;
import org.convexlang.io.Diagnostic;
import org.convexlang.io.OutputException;
import org.convexlang.io.Setting;

/** Words the library's messages for the command line, where each setting is a flag. */
final class FlagHints implements Function<Setting, String> {
  static String of(Diagnostic diagnostic) {
    return diagnostic.naming(new FlagHints()).toString();
  }

  static String of(OutputException refusal) {
    return refusal.messageNaming(new FlagHints());
  }

  /** A page gives its reason for having no drawings as finished text, in the library's words. */
  static String ofDrawingProblem(String problem) {
    return problem.replace("maxStates", Destination.MAX_NODES.name());
  }

  @Override
  public String apply(Setting setting) {
    String flag =
        switch (setting.name()) {
          case "SymbolTable" -> ReaderOption.SYMBOLS.flag.name();
          case "Normalization" -> ReaderOption.NORMALIZE.flag.name();
          case "EmptyWord" -> ReaderOption.WITH_EMPTY.flag.name();
          case "maxStates" -> Destination.MAX_NODES.name();
          case "MaxMemory" -> SearchOptions.MAX_MEMORY.name() + ", and -Xmx in JAVA_OPTS";
          default -> "--" + CaseFormat.UPPER_CAMEL.to(CaseFormat.LOWER_HYPHEN, setting.name());
        };
    // A value in quotes comes from the input. Any other is a name, which a flag has in lower case.
    String value = setting.value();
    return (flag + " " + (value.startsWith("'") ? value : value.toLowerCase(Locale.ROOT))).strip();
  }
}
