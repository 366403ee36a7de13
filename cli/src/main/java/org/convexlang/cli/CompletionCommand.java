package org.convexlang.cli;

import java.io.File;
import java.io.IOException;
import java.util.List;
import org.convexlang.cli.Flag.Use;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** {@code convex completion}: prints the script with which a shell completes a command line. */
final class CompletionCommand implements Command {
  private static final String DESCRIPTION =
      """
      Print the script for Tab completion in bash and zsh.

      To have completion in every shell, put the example in ~/.bashrc or ~/.zshrc.""";

  private static final String FOOTER =
      """

      Example:
        # Turn on completion in this shell.
        source <(convex completion)""";

  @Override
  public Usage usage() {
    return new Usage("completion", "[-h]", DESCRIPTION, FOOTER, "NOTHING", List.of());
  }

  @Override
  public ExitStatus run(Flags flags, Terminal terminal) throws IOException {
    if (flags.has(Flag.FILE)) {
      throw flags.misuse("completion takes no arguments; one script serves bash and zsh");
    }
    terminal.out().write(Script.text());
    return ExitStatus.DONE;
  }

  /** A class of its own, so that listing the commands at each start loads nothing of picocli. */
  private static final class Script {
    static String text() {
      CommandLine convex = new CommandLine(Arguments.withHelp(CommandSpec.create().name("convex")));
      for (Command command : Commands.ALL) {
        convex.addSubcommand(command.usage().name(), Arguments.withHelp(spec(command.usage())));
      }
      // Picocli turns off the shell's completion of files, and its own breaks names with spaces.
      return AutoComplete.bash("convex", convex).replaceAll("(?m)^.*compopt \\+o default\\R", "");
    }

    /** Input files need no entry: where the script offers nothing, the shell offers files. */
    private static CommandSpec spec(Usage usage) {
      CommandSpec spec = CommandSpec.create();
      if (usage.operands().startsWith("PROPERTY")) {
        spec.addPositional(
            PositionalParamSpec.builder()
                .index("0")
                .paramLabel("PROPERTY")
                .type(String.class)
                .completionCandidates(Candidates.sixteenProperties())
                .build());
      }
      for (Flag flag : usage.flags()) {
        spec.addOption(option(usage.name(), flag));
      }
      return spec;
    }

    private static OptionSpec option(String command, Flag flag) {
      OptionSpec.Builder option = OptionSpec.builder(flag.names().toArray(new String[0]));
      if (flag.use() == Use.SWITCH) {
        return option.build();
      }
      // The script names each list after its label, which --format and --to must not share.
      option
          .paramLabel(flag.name().substring(2))
          .arity("1")
          .type(flag.label().equals("FILE") ? File.class : String.class);
      List<String> candidates = Candidates.of(command, flag);
      return (candidates.isEmpty() ? option : option.completionCandidates(candidates)).build();
    }
  }
}
