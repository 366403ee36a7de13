package org.convexlang.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * The entry point: picks the command, and turns whatever goes wrong into a message and a status.
 */
public final class Main {
  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] arguments) {
    // Unless told not to, picocli starts by loading java.sql, java.time and Groovy by reflection.
    System.setProperty("picocli.converters.excludes", "java.*");
    System.setProperty("picocli.disable.closures", "true");
    // System.out would hide a full disk or a closed pipe.
    OutputStream out = new FileOutputStream(FileDescriptor.out);
    Interruption interruption = Interruption.watch();
    interruption.exit(run(System.in, out, System.err, arguments));
  }

  static int run(InputStream in, OutputStream out, OutputStream err, String... arguments) {
    Terminal terminal = new Terminal(in, out, err);
    try {
      Status status = dispatch(terminal, arguments);
      terminal.out().flush();
      return status.code();
    } catch (ParameterException e) {
      explain(e, terminal);
    } catch (IOException e) {
      // A reader that has seen enough, such as head, needs no message.
      if (!String.valueOf(e.getMessage()).contains("Broken pipe")) {
        terminal.complain("convex: cannot write the results: " + e.getMessage());
      }
    } catch (RuntimeException | Error e) {
      terminal.complain("convex: " + Terminal.describe(e));
    }
    return Status.BAD_INPUT.code();
  }

  private static Status dispatch(Terminal terminal, String[] arguments) throws IOException {
    CheckCommand check = new CheckCommand(terminal);
    CommandLine convex = new CommandLine(withHelp(spec()));
    convex.addSubcommand("check", withHelp(check.spec()));
    // A pattern or a file name may start with @, or be the name of a command.
    convex.setExpandAtFiles(false).setAllowSubcommandsAsOptionParameters(true);

    for (CommandLine command : convex.parseArgs(arguments).asCommandLineList()) {
      if (command.isUsageHelpRequested()) {
        terminal.out().write(command.getUsageMessage(Help.Ansi.OFF));
        return Status.DONE;
      }
      if (command.isVersionHelpRequested()) {
        String version = Main.class.getPackage().getImplementationVersion();
        terminal.out().write("convex " + (version != null ? version : "(not packaged)") + "\n");
        return Status.DONE;
      }
    }
    ParseResult chosen = convex.getParseResult().subcommand();
    if (chosen == null) {
      throw new ParameterException(convex, "name a command, as in: convex check -e '(aa)*'");
    }
    return check.run(chosen);
  }

  /** Commands are built by hand, because reading annotations would slow every start. */
  private static CommandSpec spec() {
    CommandSpec spec = CommandSpec.create().name("convex");
    spec.usageMessage()
        .description(
            "Decides whether a language is convex, closed, free or an ideal, and proves a \"no\""
                + " with the shortest witness.",
            "")
        .commandListHeading("%nCommands:%n")
        .footer(
            "",
            "Examples:",
            "  convex check -e '(aa)*'",
            "  convex check -p prefix-free words.txt",
            "  convex check --help");
    return spec;
  }

  private static CommandSpec withHelp(CommandSpec spec) {
    return spec.addOption(
            OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build())
        .addOption(
            OptionSpec.builder("-V", "--version")
                .versionHelp(true)
                .description("Show the version.")
                .build());
  }

  private static void explain(ParameterException e, Terminal terminal) {
    terminal.complain("convex: " + e.getMessage());
    if (e instanceof UnmatchedArgumentException unmatched) {
      List<String> near = unmatched.getSuggestions();
      if (!near.isEmpty()) {
        terminal.complain("Did you mean " + String.join(" or ", near) + "?");
      } else if (e.getCommandLine().getParent() == null) {
        terminal.complain("The command comes first, as in: convex check FILE");
      }
    }
    terminal.complain("See '" + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
  }
}
