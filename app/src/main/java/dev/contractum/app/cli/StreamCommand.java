package dev.contractum.app.cli;

import dev.contractum.model.api.Model;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.source.AtomicFiles;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.stream.CStream;
import dev.contractum.model.stream.Display;
import dev.contractum.model.stream.Enumeration;
import dev.contractum.model.stream.Growth;
import dev.contractum.model.stream.History;
import dev.contractum.model.stream.Network;
import dev.contractum.model.stream.Term;
import dev.contractum.viz.stream.Film;
import dev.contractum.viz.stream.Folds;
import dev.contractum.viz.stream.NetworkFiles;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "stream",
    description = "List, count and draw the terms of a stream or a non-terminal.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = "%nWith only FILE, list what -s can name.")
final class StreamCommand implements Callable<Integer> {
  private static final long TAKEN_BY_DEFAULT = 20;

  /** A filter may be slow to pass its next term, and the first ones should not wait in a buffer. */
  private static final long FLUSHED_AT_ONCE = 1000;

  private static final int BATCH_CHARACTERS = 1 << 15;

  private final Terminal terminal;

  /** Lines not yet passed on; a string for each would take longer than generating its term. */
  private final StringBuilder lines = new StringBuilder();

  private long printed;

  @Parameters(paramLabel = "FILE", description = "The model.")
  private Path file = Path.of("");

  @Mixin private StreamChoice choice = new StreamChoice();

  @Option(names = "--take", paramLabel = "N", description = "Print the first N terms, with costs.")
  private @Nullable Long take;

  @Option(names = "--up-to", paramLabel = "COST", description = "Print all terms up to a cost.")
  private @Nullable Long upTo;

  @Option(names = "--count", paramLabel = "COST", description = "Count the terms of each cost.")
  private @Nullable Long count;

  @Option(names = "--index", paramLabel = "I", description = "Print term I, from 0, of --up-to.")
  private @Nullable BigInteger index;

  @Option(names = "--display", paramLabel = "N", description = "Print the network after N terms.")
  private @Nullable Long display;

  @Option(
      names = "--terms",
      paramLabel = "N",
      description =
          "Draw the network after N terms (default 1) as svg, png, pdf, tex, dot or txt, or its growth as gif.")
  private @Nullable Long terms;

  @Mixin private Outputs outputs = new Outputs();

  StreamCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    boolean asked = check();
    Model model = ModelFiles.load(file, List.of(), new Printing(terminal));
    if (!asked && !choice.isMade()) {
      choice.sources(model).forEach(source -> terminal.line(source.name()));
      return Status.OK;
    }
    try {
      return work(choice.stream(model), asked);
    } catch (ModelError error) {
      throw error.at(choice.place(model));
    } finally {
      flushLines();
    }
  }

  private int work(CStream stream, boolean asked) {
    if (take != null || !asked) {
      Enumeration.of(stream).take(Objects.requireNonNullElse(take, TAKEN_BY_DEFAULT), this::print);
    }
    if (upTo != null) {
      Enumeration.of(stream).upTo(upTo, this::print);
    }
    if (count != null) {
      printCounts(Enumeration.of(stream), count);
    }
    if (index != null && !printTerm(Enumeration.of(stream), index)) {
      return Status.FAILED;
    }
    flushLines();
    if (display != null) {
      terminal.line(new Display(after(stream, display)).text());
    }
    boolean written = true;
    for (Path output : outputs.files()) {
      written &= draw(stream, Objects.requireNonNullElse(terms, 1L), output);
    }
    return written ? Status.OK : Status.FAILED;
  }

  /** Refuses wrong options, and tells whether any asks for work. */
  private boolean check() {
    List<Number> numbers =
        Stream.<Number>of(take, upTo, count, index, display, terms)
            .filter(Objects::nonNull)
            .toList();
    if (numbers.stream().anyMatch(number -> number.doubleValue() < 0)) {
      throw new WrongCall("a number of terms, an index or a cost must be 0 or more");
    }
    if (terms != null && outputs.files().isEmpty()) {
      throw new WrongCall("--terms needs -o OUT, the file to draw the network in");
    }
    outputs.check(Stream.concat(NetworkFiles.ENDINGS.stream(), Stream.of("gif")).toList());
    return !numbers.isEmpty() || !outputs.files().isEmpty();
  }

  private void print(Term term) {
    Printer.write(term.value(), lines.append(term.cost()).append('\t'));
    endLine();
  }

  private void printCount(long cost, BigInteger number) {
    lines.append(cost).append('\t').append(number);
    endLine();
  }

  private void endLine() {
    lines.append('\n');
    if (printed++ < FLUSHED_AT_ONCE || lines.length() > BATCH_CHARACTERS) {
      flushLines();
    }
  }

  private void flushLines() {
    // An interrupt can leave half a line at the end.
    int end = lines.lastIndexOf("\n");
    if (end >= 0) {
      String text = lines.substring(0, end);
      lines.setLength(0);
      terminal.line(text);
      terminal.flush();
    }
  }

  private void printCounts(Enumeration enumeration, long highestCost) {
    if (enumeration.obstacle() != null) {
      terminal.errorLine("contractum: note: " + enumeration.obstacle());
    }
    enumeration.eachCount(highestCost, this::printCount);
  }

  private boolean printTerm(Enumeration enumeration, BigInteger at) {
    Term term = enumeration.term(at);
    if (term == null) {
      terminal.errorLine("contractum: the stream ends before term " + at);
      return false;
    }
    print(term);
    return true;
  }

  private static Network after(CStream stream, long produced) {
    Growth growth = new Growth(stream);
    growth.take(produced, term -> {});
    return growth.network();
  }

  private boolean draw(CStream stream, long produced, Path output) {
    terminal.progress("writing " + output.getFileName());
    try {
      if (NetworkFiles.ending(output).equals("gif")) {
        film(stream, produced, output).write(outputs.exporter().palette(), output);
      } else {
        NetworkFiles.write(after(stream, produced), Folds.PAGE, outputs.exporter(), output)
            .forEach(warning -> terminal.errorLine(output + ": warning: " + warning));
      }
      return true;
    } catch (IOException e) {
      terminal.errorLine("contractum: cannot write " + output + ": " + AtomicFiles.reason(e));
      return false;
    }
  }

  private Film film(CStream stream, long produced, Path output) {
    History history = new History(stream);
    int end = history.positionOfTerm((int) Math.min(produced, History.LIMIT));
    ModelError failure = history.failure();
    if (failure != null) {
      throw failure;
    }
    if (end == History.LIMIT) {
      terminal.errorLine(output + ": warning: the film stops at " + end + " transforms");
    }
    return new Film(history, end);
  }
}
