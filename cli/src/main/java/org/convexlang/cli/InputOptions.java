package org.convexlang.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.UnaryOperator;
import org.convexlang.Options;
import org.convexlang.Property;
import org.convexlang.cli.Flag.Use;
import org.convexlang.io.Diagnostic;
import org.convexlang.io.Document;
import org.convexlang.io.EntryList;
import org.convexlang.io.Format;
import org.convexlang.io.InputException;
import org.convexlang.io.LanguageReader;

/** The arguments that say what to read and how, for any command that takes a language. */
final class InputOptions implements CheckAttempt.Loader {
  static final Flag PICK =
      Flag.single(
          "--pick N",
          "Read only the Nth automaton of a file that has several, or the Nth mode of a"
              + " lexer. Count from 1.");

  static final Flag REGEX =
      Flag.of(
          Use.INPUT,
          "-e --regex REGEX",
          "Take this regular expression as an input. Its language is the words that it"
              + " matches whole.");

  private final Flags flags;
  private final Terminal terminal;
  private final List<Input> inputs = new ArrayList<>();
  private final LanguageReader reader;

  /** Counted from 1, or 0 if each file must have one automaton. */
  private final int pick;

  static List<Flag> flags() {
    List<Flag> flags = new ArrayList<>(List.of(REGEX));
    for (ReaderOption option : ReaderOption.values()) {
      flags.add(option.flag);
    }
    flags.add(PICK);
    return flags;
  }

  InputOptions(Flags flags, Terminal terminal) throws InputException {
    this(flags, terminal, false);
  }

  /** Takes whether the command writes a word list, to which the separator applies too. */
  InputOptions(Flags flags, Terminal terminal, boolean writesWords) throws InputException {
    this.flags = flags;
    this.terminal = terminal;
    int fromStandardInput = 0;
    for (Flags.Given given : flags.all()) {
      Input input = new Input(given.value(), given.isOf(REGEX));
      if (input.isPattern()) {
        flags.requireDecoded(REGEX, input.argument());
      } else if (!given.isOf(Flag.FILE)) {
        continue;
      } else if (input.argument().isEmpty()) {
        throw flags.misuse("a file name is empty");
      } else if (input.isStandardInput() && ++fromStandardInput > 1) {
        throw flags.misuse("standard input can be read only once");
      }
      inputs.add(input);
    }
    if (inputs.isEmpty()) {
      throw flags.misuse("no input; give a file, - for standard input, or -e REGEX");
    }
    pick = flags.smallCount(PICK, 0);
    reader = ReaderOption.reader(flags);
    warnIfNoFileIsRead(writesWords);
  }

  /** The reader itself warns of an option that does not apply to a file's format. */
  private void warnIfNoFileIsRead(boolean writesWords) {
    for (Input input : inputs) {
      if (!input.isPattern()) {
        return;
      }
    }
    String reason = "it is for files, and each input is a pattern after -e";
    terminal.warnIfGiven(flags, PICK, reason);
    for (ReaderOption option : ReaderOption.values()) {
      if (option != ReaderOption.ALPHABET
          && option != ReaderOption.SYNTAX
          && option != ReaderOption.WITH_EMPTY
          && !ClashChannels.heeds(option, flags)
          && !(option == ReaderOption.SEPARATOR && writesWords)) {
        terminal.warnIfGiven(flags, option.flag, reason);
      }
    }
  }

  List<Input> inputs() {
    return inputs;
  }

  /** Returns the input of a command that takes one. */
  Input only() {
    if (inputs.size() > 1) {
      throw flags.misuse(flags.command() + " takes one input, not " + inputs.size());
    }
    return inputs.get(0);
  }

  /** Reads the input of a command that takes one, and prints the warnings about it. */
  Document loadOnly(Options options) throws InputException {
    return loadOnly(List.of(), options);
  }

  /** The same, with the warnings that bear on the properties that the command decides. */
  Document loadOnly(Collection<Property> properties, Options options) throws InputException {
    Document document = load(only(), options);
    terminal.warn(document.warningsFor(properties));
    return document;
  }

  /**
   * Returns the inputs in parts, each of which makes one list of entries. The patterns after {@code
   * -e} make one together, and so do files of lists. The file of a lexer makes one by itself.
   */
  List<List<Input>> lists() {
    if (inputs.size() == 1 || inputs.stream().allMatch(Input::isPattern)) {
      return List.of(inputs);
    }
    if (pick > 0 || inputs.stream().anyMatch(Input::isPattern)) {
      throw flags.misuse(
          flags.command() + " takes files, or patterns after -e, or one file with --pick");
    }
    if (inputs.stream().anyMatch(this::isNamedAsLexer)) {
      return inputs.stream().map(List::of).toList();
    }
    if (inputs.stream().anyMatch(Input::isStandardInput)) {
      throw flags.misuse("lists that are joined must be files; for a pipe, name /dev/stdin");
    }
    return List.of(inputs);
  }

  /** This is asked before anything is read, so it goes by {@code --format} or the extension. */
  private boolean isNamedAsLexer(Input input) {
    String format = flags.value(ReaderOption.FORMAT.flag);
    return format != null
        ? Format.parse(format).isLexer()
        : Format.ofFileName(input.argument()).filter(Format::isLexer).isPresent();
  }

  /**
   * Reads one of the {@link #lists}: the entries of its files, or else each pattern, or the picked
   * automaton, as one entry.
   */
  EntryList loadEntries(List<Input> list, UnaryOperator<LanguageReader> columns, Options options)
      throws InputException {
    if (!isWhole()) {
      LanguageReader ofEntries = columns.apply(timed(options));
      if (list.size() == 1) {
        return list.get(0).readEntries(ofEntries, terminal.in());
      }
      List<Path> files = new ArrayList<>();
      for (Input input : list) {
        files.add(input.path());
      }
      return ofEntries.readEntries(files);
    }
    List<Document> documents = new ArrayList<>();
    for (Input input : list) {
      Document document = load(input, options);
      if (document.format().isLexer()) {
        throw flags.misuse("clashes checks every mode of a lexer, so leave out --pick");
      }
      documents.add(document);
    }
    return EntryList.of(documents, options);
  }

  /** Returns whether what is read is one whole language for each input, and never a list. */
  boolean isWhole() {
    return pick > 0 || inputs.get(0).isPattern();
  }

  /** Returns the reader, held to the timeout of the options. */
  LanguageReader timed(Options options) {
    return options.timeout().isPresent() ? reader.withTimeout(options.timeout().get()) : reader;
  }

  @Override
  public Document load(Input input, Options options) throws InputException {
    LanguageReader timed = timed(options);
    if (input.isPattern()) {
      return timed.readPattern(input.argument(), input.name());
    }
    List<Document> documents = input.read(timed, terminal.in());
    int count = documents.size();
    if (pick > count || (pick == 0 && count > 1 && !documents.get(0).format().isLexer())) {
      boolean isLexer = documents.get(0).format().isLexer();
      String cause =
          count == 1
              ? "holds one " + (isLexer ? "mode" : "automaton") + ", so leave out --pick"
              : "holds "
                  + count
                  + (isLexer ? " modes" : " automata")
                  + "; choose one with --pick, from 1 to "
                  + count;
      throw new InputException(Diagnostic.of(input.name(), cause));
    }
    return documents.get(Math.max(pick - 1, 0));
  }
}
