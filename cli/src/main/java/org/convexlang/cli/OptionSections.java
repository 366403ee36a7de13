package org.convexlang.cli;

import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_OPTION_LIST;
import static picocli.CommandLine.Model.UsageMessageSpec.SECTION_KEY_PARAMETER_LIST;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Help;
import picocli.CommandLine.IHelpSectionRenderer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * Lays out the options in a command's help: its own first, and the shared ones under headings. The
 * headings are kept here, and not with each {@link Flag}, so that a plain run loads none of this.
 */
final class OptionSections implements IHelpSectionRenderer {
  /** In the order of the help. An option that none of them names is the command's own. */
  private static final List<Section> SHARED =
      List.of(
          Section.of(
              "Reading any input",
              Flag.FILE,
              InputOptions.REGEX,
              ReaderOption.FORMAT.flag,
              ReaderOption.ENCODING.flag,
              ReaderOption.SYNTAX.flag,
              ReaderOption.ALPHABET.flag,
              ReaderOption.WITH_EMPTY.flag),
          Section.of(
              "Reading a list or a table",
              ReaderOption.COLUMN.flag,
              ReaderOption.DELIMITER.flag,
              ReaderOption.PATH.flag,
              ReaderOption.PATTERNS.flag,
              ReaderOption.SEPARATOR.flag,
              ReaderOption.NORMALIZE.flag),
          Section.of(
              "Reading an automaton",
              InputOptions.PICK,
              ReaderOption.EPSILON.flag,
              ReaderOption.SYMBOLS.flag,
              ReaderOption.ACCEPT.flag,
              ReaderOption.GUARDS.flag),
          Section.of(
              "Limits",
              SearchOptions.TIMEOUT,
              SearchOptions.MAX_STATES,
              SearchOptions.MAX_MEMORY,
              SearchOptions.MAX_LENGTH),
          Section.of("Tuning the search", SearchOptions.ENGINE, SearchOptions.THREADS),
          new Section("Help", List.of("--help", "--version")));

  private record Section(String heading, List<String> names) {
    static Section of(String heading, Flag... flags) {
      return new Section(heading, Stream.of(flags).map(Flag::name).toList());
    }
  }

  private OptionSections() {}

  /** Takes the place of picocli's two lists, of the operands and of the options. */
  static void install(CommandSpec command) {
    command.usageMessage().sectionMap().remove(SECTION_KEY_PARAMETER_LIST);
    command.usageMessage().sectionMap().put(SECTION_KEY_OPTION_LIST, new OptionSections());
  }

  @Override
  public String render(Help help) {
    CommandSpec command = help.commandSpec();
    List<String> own =
        new ArrayList<>(command.options().stream().map(OptionSpec::longestName).toList());
    SHARED.forEach(section -> own.removeAll(section.names()));
    StringBuilder text =
        new StringBuilder(render(help, new Section("Options of " + command.name(), own)));
    SHARED.forEach(section -> text.append(render(help, section)));
    return text.toString();
  }

  /** Returns nothing if the command has none of the section's options. */
  private static String render(Help help, Section section) {
    CommandSpec command = help.commandSpec();
    Help.Layout layout = help.createDefaultLayout();
    for (String name : section.names()) {
      if (name.equals(Flag.FILE.name())) {
        layout.addPositionalParameters(
            command.positionalParameters(), help.parameterLabelRenderer());
      } else if (command.optionsMap().containsKey(name)) {
        layout.addOption(command.findOption(name), help.parameterLabelRenderer());
      }
    }
    String rows = layout.toString();
    return rows.isEmpty() ? "" : String.format("%n%s:%n%s", section.heading(), rows);
  }
}
