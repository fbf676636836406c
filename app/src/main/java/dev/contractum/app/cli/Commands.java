package dev.contractum.app.cli;

import dev.contractum.model.source.AtomicFiles;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** The whole command line, as picocli reads it. */
@Command(
    name = "contractum",
    description =
        "Explore the reduction graphs of PLT Redex models. Without a command, open the window.",
    customSynopsis = {"contractum [FILE]", "       contractum COMMAND [--help] …"},
    footer = "%nExit status: 0; 1 for an error in the model or a failed test; 2 for a wrong call.")
final class Commands implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(arity = "0..1", paramLabel = "FILE", description = "A model to open in the window.")
  private @Nullable Path file;

  private Commands(Terminal terminal) {
    this.terminal = terminal;
  }

  static int execute(List<String> words, Terminal terminal) {
    CommandLine root = new CommandLine(new Commands(terminal));
    root.addSubcommand(new CommandLine(new RunCommand(terminal)).setStopAtPositional(true));
    root.addSubcommand(new TestCommand(terminal));
    root.addSubcommand(new GraphCommand(terminal));
    root.addSubcommand(new StreamCommand(terminal));
    root.addSubcommand(new CheckCommand(terminal));
    root.addSubcommand(SuiteCommand.create(terminal));
    root.addSubcommand(new ExamplesCommand(terminal));
    root.addSubcommand(new CompletionCommand(terminal, root));
    offerHelp(root);
    // A term may well begin with @.
    root.setCaseInsensitiveEnumValuesAllowed(true).setExpandAtFiles(false).setUsageHelpWidth(100);
    CommandLine.ParseResult parsed;
    try {
      parsed = root.parseArgs(words.toArray(String[]::new));
    } catch (CommandLine.ParameterException e) {
      String name = e.getCommandLine().getCommandSpec().qualifiedName();
      throw new WrongCall(e.getMessage() + "\nTry '" + name + " --help'.");
    }
    List<CommandLine> chain = parsed.asCommandLineList();
    CommandLine chosen = chain.get(chain.size() - 1);
    if (chain.stream().anyMatch(CommandLine::isUsageHelpRequested)) {
      terminal.print(chosen.getUsageMessage(CommandLine.Help.Ansi.OFF));
    } else if (chain.stream().anyMatch(CommandLine::isVersionHelpRequested)) {
      String version = Commands.class.getPackage().getImplementationVersion();
      terminal.line("contractum " + Objects.requireNonNullElse(version, "(not packaged)"));
    } else {
      return call(chosen);
    }
    return Status.OK;
  }

  @Override
  public Integer call() {
    if (file != null && !Files.exists(file)) {
      throw new WrongCall(file + " is neither a file nor a command\nTry 'contractum --help'.");
    }
    return WindowCommand.open(file, terminal);
  }

  private static int call(CommandLine chosen) {
    if (!(chosen.getCommand() instanceof Callable<?> command)) {
      throw new WrongCall("one of these must follow: " + chosen.getSubcommands().keySet());
    }
    try {
      return (Integer) command.call();
    } catch (RuntimeException e) {
      throw e;
    } catch (IOException e) {
      throw new UncheckedIOException(AtomicFiles.reason(e), e);
    } catch (Exception e) {
      throw new IllegalStateException(e);
    }
  }

  private static void offerHelp(CommandLine command) {
    command.getCommandSpec().mixinStandardHelpOptions(true);
    command.getSubcommands().values().forEach(Commands::offerHelp);
  }
}
