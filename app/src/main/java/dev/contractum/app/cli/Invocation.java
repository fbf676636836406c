package dev.contractum.app.cli;

import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Stopped;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;

/** One call of the command line, from its words to its exit status. It needs an engine thread. */
public final class Invocation implements Runnable {
  private final List<String> words;
  private final Terminal terminal;

  /** Stays so if the product itself fails. */
  private volatile int status = Status.FAILED;

  public Invocation(List<String> words, Terminal terminal) {
    this.words = words;
    this.terminal = terminal;
  }

  public int status() {
    return status;
  }

  @Override
  public void run() {
    try {
      status = EngineThreads.guarded(this::dispatch);
    } catch (ModelError e) {
      terminal.errorLine(e.diagnostic().render());
    } catch (WrongCall | InvalidPathException e) {
      terminal.errorLine("contractum: " + e.getMessage());
      status = Status.WRONG_CALL;
    } catch (UncheckedIOException e) {
      terminal.errorLine("contractum: " + e.getMessage());
    } catch (Stopped e) {
      status = Status.INTERRUPTED;
    } finally {
      terminal.finish();
    }
  }

  /** The commonest calls have no options, and starting picocli would double their time. */
  private int dispatch() {
    if (words.isEmpty()) {
      return WindowCommand.open(null, terminal);
    }
    String first = words.get(0);
    List<String> rest = words.subList(1, words.size());
    if (rest.isEmpty() && first.endsWith(".rkt") && Files.isRegularFile(Path.of(first))) {
      return WindowCommand.open(Path.of(first), terminal);
    }
    if (first.equals("run") && !rest.isEmpty() && !rest.get(0).startsWith("-")) {
      RunCommand run = new RunCommand(terminal);
      run.file = Path.of(rest.get(0));
      run.arguments = rest.subList(1, rest.size());
      return run.call();
    }
    if (first.equals("test") && rest.size() == 1 && !rest.get(0).startsWith("-")) {
      TestCommand test = new TestCommand(terminal);
      test.files.add(Path.of(rest.get(0)));
      return test.call();
    }
    return Commands.execute(words, terminal);
  }
}
