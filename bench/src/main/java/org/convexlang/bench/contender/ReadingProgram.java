package org.convexlang.bench.contender;

import java.io.IOException;
import java.nio.file.Path;
import org.convexlang.io.LanguageReader;

/** Reads one automaton, and no more. The arguments are a label and the file. */
public final class ReadingProgram {
  private ReadingProgram() {}

  public static void main(String[] arguments) throws IOException {
    System.out.println(LanguageReader.defaults().read(Path.of(arguments[1])).format());
  }
}
