package org.convexlang.cli;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Stack;
import org.convexlang.cli.Command.Usage;
import org.convexlang.cli.Flag.Use;
import org.convexlang.cli.Flags.Given;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads any command line, with picocli, which also lays out the help and explains mistakes. */
final class Arguments implements IParameterConsumer {
  private final List<Given> given = new ArrayList<>();

  private Arguments() {}

  /** Returns the command to run with its values, or null if help or the version was written. */
  static @Nullable Flags parse(Writer out, String... arguments) throws IOException {
    // Unless told not to, picocli starts by loading java.sql, java.time and Groovy by reflection.
    System.setProperty("picocli.converters.excludes", "java.*");
    System.setProperty("picocli.disable.closures", "true");
    try {
      return new Arguments().read(out, arguments);
    } catch (ParameterException e) {
      String command = e.getCommandLine().getCommandSpec().qualifiedName();
      throw new UsageException(command, String.valueOf(e.getMessage()), hint(e));
    }
  }

  private @Nullable Flags read(Writer out, String[] arguments) throws IOException {
    CommandLine convex = new CommandLine(withHelp(root()));
    for (Command command : Commands.ALL) {
      Usage usage = command.usage();
      convex.addSubcommand(usage.name(), withHelp(spec(usage)));
    }
    // A pattern or a file name may start with @, or be the name of a command.
    convex.setExpandAtFiles(false).setAllowSubcommandsAsOptionParameters(true);

    for (CommandLine command : convex.parseArgs(arguments).asCommandLineList()) {
      if (command.isUsageHelpRequested()) {
        out.write(command.getUsageMessage(Help.Ansi.OFF));
        return null;
      }
      if (command.isVersionHelpRequested()) {
        String version = Main.class.getPackage().getImplementationVersion();
        out.write("convex " + (version != null ? version : "(not packaged)") + "\n");
        return null;
      }
    }
    ParseResult chosen = convex.getParseResult().subcommand();
    if (chosen == null) {
      throw new ParameterException(convex, "name a command, as in: convex check -e '(aa)*'");
    }
    for (OptionSpec option : chosen.matchedOptionsSet()) {
      if (option.typeInfo().isBoolean()) {
        given.add(new Given(option.longestName(), ""));
      } else if (option.parameterConsumer() == null) {
        for (String value : option.stringValues()) {
          given.add(new Given(option.longestName(), value));
        }
      }
    }
    return new Flags(chosen.commandSpec().name(), given);
  }

  /** Collects files and patterns in one list, because results come in the order given. */
  @Override
  @SuppressWarnings("JdkObsolete") // The Stack is picocli's.
  public void consumeParameters(Stack<String> arguments, ArgSpec spec, CommandSpec command) {
    if (arguments.isEmpty()) {
      String option = ((OptionSpec) spec).shortestName();
      throw new ParameterException(command.commandLine(), option + " needs a pattern");
    }
    String name = spec instanceof OptionSpec option ? option.longestName() : Flag.FILE.name();
    given.add(new Given(name, arguments.pop()));
  }

  private static CommandSpec root() {
    CommandSpec spec = CommandSpec.create().name("convex");
    spec.usageMessage()
        .description(
            "Convex checks how the words of a language lie inside one another: for"
                + " example, whether one is a prefix of another. It reads patterns, lists,"
                + " automata and grammars. When a property fails, it shows the shortest words"
                + " that prove it.",
            "")
        .commandListHeading("%nCommands:%n")
        .footer(
            "",
            "Examples:",
            "  convex check -e '(aa)*'    Decide the main properties of a pattern.",
            "  convex clashes --help      Show the options of one command.");
    return spec;
  }

  private CommandSpec spec(Usage usage) {
    CommandSpec spec = CommandSpec.create();
    spec.usageMessage()
        .customSynopsis("convex " + usage.name() + " " + usage.synopsis())
        .description(usage.description().split("\n", -1))
        .longOptionsMaxWidth(22)
        .footer(usage.footer());
    OptionSections.install(spec);
    spec.addPositional(
        PositionalParamSpec.builder()
            .paramLabel(usage.operands())
            .hidden(!usage.operands().equals(Flag.FILE.name()))
            .index("0..*")
            .arity("0..*")
            .type(String[].class)
            .parameterConsumer(this)
            .description(Flag.FILE.description())
            .build());
    for (Flag flag : usage.flags()) {
      spec.addOption(option(flag));
    }
    return spec;
  }

  private OptionSpec option(Flag flag) {
    OptionSpec.Builder option =
        OptionSpec.builder(flag.names().toArray(new String[0])).description(flag.description());
    if (flag.use() != Use.SWITCH) {
      Class<?> type = flag.use() == Use.SINGLE ? String.class : String[].class;
      option.paramLabel(flag.label()).type(type).arity("1");
    }
    return (flag.use() == Use.INPUT ? option.parameterConsumer(this) : option).build();
  }

  static CommandSpec withHelp(CommandSpec spec) {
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

  private static @Nullable String hint(ParameterException e) {
    if (!(e instanceof UnmatchedArgumentException unmatched)) {
      return null;
    }
    List<String> near = unmatched.getSuggestions();
    if (!near.isEmpty()) {
      return "Did you mean " + String.join(" or ", near) + "?";
    }
    boolean lacksCommand = e.getCommandLine().getParent() == null;
    return lacksCommand ? "The command comes first, as in: convex check FILE" : null;
  }
}
