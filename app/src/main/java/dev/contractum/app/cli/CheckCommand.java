package dev.contractum.app.cli;

import dev.contractum.model.api.Model;
import dev.contractum.model.api.ModelListener;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.Relation;
import dev.contractum.model.check.run.BuiltIn;
import dev.contractum.model.check.run.Campaign;
import dev.contractum.model.check.run.Effort;
import dev.contractum.model.check.run.Question;
import dev.contractum.model.check.run.Report;
import dev.contractum.model.check.search.Mixer;
import dev.contractum.model.load.Models;
import dev.contractum.model.source.Source;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Look for a counterexample to a property, and shrink it.",
    sortOptions = false,
    abbreviateSynopsis = true,
    footer = "%nIf there is one, the last line is 'counterexample: TERM' and the exit status is 1.")
final class CheckCommand implements Callable<Integer> {
  private static final int MOST_THREADS = 512;

  private final Terminal terminal;

  @Parameters(paramLabel = "FILE", description = "The model.")
  private Path file = Path.of("");

  @Option(
      names = {"-r", "--relation"},
      paramLabel = "RELATION",
      description = "The relation that the property is about.")
  private @Nullable String relation;

  @Option(
      names = "--pattern",
      required = true,
      paramLabel = "P",
      description = "The terms to try, as a Redex pattern.")
  private String pattern = "";

  @Option(
      names = "--property",
      required = true,
      paramLabel = "NAME",
      description =
          "deterministic, progress, preserves-domain, confluent, terminates, agrees,"
              + " or a predicate in the model.")
  private String property = "";

  @Option(
      names = "--values",
      paramLabel = "P",
      description = "For progress: the values (default: v, V or value).")
  private @Nullable String values;

  @Option(
      names = {"--with", "--compare"},
      paramLabel = "RELATION",
      description = "For agrees: the second relation.")
  private @Nullable String other;

  @Option(
      names = "--language",
      paramLabel = "NAME",
      description = "The language of the patterns (default: the relation's).")
  private @Nullable String language;

  @Option(
      names = "--generator",
      paramLabel = "KIND",
      description = "random, ordered, rules or all (default).")
  private Mixer.Generator generator = Mixer.Generator.ALL;

  @Option(names = "--seed", paramLabel = "S", description = "Repeats the run that printed it.")
  private @Nullable Long seed;

  @Option(
      names = "--attempts",
      paramLabel = "N",
      description = "Most terms to try (default 100000; no limit with --seconds).")
  private @Nullable Long attempts;

  @Option(names = "--seconds", paramLabel = "N", description = "Longest time to search.")
  private @Nullable Double seconds;

  @Option(
      names = "--shard",
      paramLabel = "I/N",
      description = "Make only the Ith of N parts of the attempts.")
  private String shard = "1/1";

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Most states to follow from one term (default 200).")
  private int limit = Question.DEFAULT_LIMIT;

  @Option(
      names = "--patience",
      paramLabel = "SECONDS",
      description = "Longest time for one term (default 10).")
  private long patience = Effort.DEFAULT_PATIENCE.toSeconds();

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    Effort effort = effort();
    Source source = ModelFiles.read(file);
    Audible listener = new Audible(terminal);
    Model first = Models.load(source, listener);
    String about =
        relation == null && BuiltIn.named(property) != null
            ? usualRelation(first, listener)
            : relation;
    Question question = new Question(about, language, pattern, property, values, other, limit);
    listener.silent = true;
    AtomicReference<@Nullable Model> spare = new AtomicReference<>(first);
    Campaign campaign =
        new Campaign(
            () ->
                Objects.requireNonNullElseGet(
                    spare.getAndSet(null), () -> loadAgain(source, question)),
            question,
            effort);
    try {
      Report report = campaign.run(sofar -> terminal.progress(CheckReport.progress(sofar)));
      return new CheckReport(report, terminal).print();
    } catch (Question.Unanswerable e) {
      throw new WrongCall(String.valueOf(e.getMessage()));
    }
  }

  private static Model loadAgain(Source source, Question question) {
    Model model = Models.load(source, new ModelListener() {});
    if (!question.isAnsweredBy(model)) {
      model.runSubmodule("main");
    }
    return model;
  }

  /** The model's only relation, or else that of its first example; null if there is neither. */
  private @Nullable String usualRelation(Model model, Printing listener) {
    if (model.relations().size() == 1) {
      return model.relations().get(0).name();
    }
    if (listener.examples().isEmpty()) {
      model.runSubmodule("main");
    }
    Relation shown = listener.examples().isEmpty() ? null : listener.examples().get(0).relation();
    return model.relations().stream()
        .filter(named -> named.value().equals(shown))
        .map(Named::name)
        .findFirst()
        .orElse(null);
  }

  private Effort effort() {
    require(attempts == null || attempts > 0, "--attempts must be 1 or more");
    require(seconds == null || seconds > 0, "--seconds must be more than 0");
    require(threads > 0 && threads <= MOST_THREADS, "--threads must be from 1 to " + MOST_THREADS);
    require(limit > 0, "--limit must be 1 or more");
    require(patience > 0 && patience <= Integer.MAX_VALUE, "--patience must be 1 or more");
    require(
        other == null || BuiltIn.named(property) == BuiltIn.AGREES,
        "--with is for the property agrees");
    Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(shard);
    int count = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
    require(
        count > 0 && Integer.parseInt(parts.group(1)) <= count,
        "--shard must be I/N, with I from 1 to N");
    // Job runners count from 0 or from 1; shard 0 is shard N, so both cover the run.
    int part = (Integer.parseInt(parts.group(1)) + count - 1) % count;
    return new Effort(
        generator,
        seed != null ? seed : Effort.anySeed(),
        attempts != null ? attempts : seconds != null ? Effort.ENDLESS : Effort.DEFAULT_ATTEMPTS,
        seconds == null ? null : Duration.ofMillis((long) (seconds * 1000)),
        part,
        count,
        threads,
        Duration.ofSeconds(patience));
  }

  private static void require(boolean holds, String complaint) {
    if (!holds) {
      throw new WrongCall(complaint);
    }
  }

  /** What a property prints for each of thousands of terms would bury the report. */
  private static final class Audible extends Printing {
    volatile boolean silent;

    Audible(Terminal terminal) {
      super(terminal);
    }

    @Override
    public void output(String text) {
      super.output(silent ? "" : text);
    }

    @Override
    public void errorOutput(String text) {
      if (!silent) {
        super.errorOutput(text);
      }
    }
  }
}
