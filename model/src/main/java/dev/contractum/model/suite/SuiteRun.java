package dev.contractum.model.suite;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.reader.Reader;
import dev.contractum.model.source.ModelError;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Feeds programs to an implementation and compares what it does with what they must do. After a
 * crash or a hang the implementation is started again on the next program.
 */
public final class SuiteRun {
  /** A program, and what the implementation did instead of what was expected. */
  public record Disagreement(Trial trial, String actual) {
    public String expected() {
      if (trial.expectation() instanceof Expectation.Failure failure) {
        return failure.reason().isEmpty() ? "an error" : "an error (" + failure.reason() + ")";
      }
      return "the value " + Printer.write(((Expectation.Value) trial.expectation()).datum());
    }
  }

  /** Programs in one script; the rest of it is written again after each crash. */
  private static final int BATCH = 2000;

  private static final Duration LEAST_START_TIME = Duration.ofSeconds(10);

  private final Driver driver;
  private final Duration patience;
  private final List<Trial> pending = new ArrayList<>();
  private final List<Disagreement> disagreements = new ArrayList<>();
  private @Nullable String breakdown;
  private Runnable progress = () -> {};
  private long passed;
  private long unanswered;
  private long skipped;

  public SuiteRun(Driver driver, Duration patience) {
    this.driver = driver;
    this.patience = patience;
  }

  /** Sets what to do each time that the implementation is started. */
  public void setProgress(Runnable action) {
    progress = action;
  }

  /** Takes a program, to run once enough have come or at {@link #finish}. */
  public void add(Trial trial) {
    if (trial.expectation() instanceof Expectation.Skip) {
      skipped++;
      return;
    }
    pending.add(trial);
    if (pending.size() == BATCH) {
      finish();
    }
  }

  /** Runs the programs that are waiting. */
  public void finish() {
    int done = 0;
    while (done < pending.size() && breakdown == null) {
      progress.run();
      done += runSome(throughFirstDefinition(pending.subList(done, pending.size())));
    }
    unanswered += pending.size() - done;
    pending.clear();
  }

  /** What a program defines at the top level would change the meaning of those after it. */
  private static List<Trial> throughFirstDefinition(List<Trial> trials) {
    for (int i = 0; i < trials.size(); i++) {
      if (defines(trials.get(i).program())) {
        return trials.subList(0, i + 1);
      }
    }
    return trials;
  }

  private static boolean defines(Object program) {
    return program instanceof Pair form
        && form.car instanceof Symbol head
        && (head.name().startsWith("define")
            || (head.name().equals("begin")
                && Lists.isList(form)
                && Lists.toJava(form.cdr).stream().anyMatch(SuiteRun::defines)));
  }

  /** Runs programs in one process for as long as it lives, and returns how many. */
  private int runSome(List<Trial> trials) {
    int done = 0;
    try (SchemeProcess process = new SchemeProcess(driver, trials)) {
      process.await("ready", patience.plus(LEAST_START_TIME));
      try {
        for (; done < trials.size(); done++) {
          compare(trials.get(done), process.await(Integer.toString(done), patience));
        }
      } catch (SchemeProcess.Silence silence) {
        disagreements.add(
            new Disagreement(trials.get(done++), String.valueOf(silence.getMessage())));
      }
    } catch (SchemeProcess.Silence silence) {
      breakdown = driver.words().get(0) + " answered nothing: it " + silence.getMessage();
    } catch (IOException e) {
      breakdown = String.valueOf(e.getMessage());
    }
    return done;
  }

  private void compare(Trial trial, String report) {
    String[] parts = report.split(" ", 2);
    String written = parts.length == 2 ? parts[1] : "";
    Object datum = datumOf(written);
    boolean agrees =
        trial.expectation() instanceof Expectation.Value value
            ? parts[0].equals("value") && value.datum().equals(datum)
            : parts[0].equals("error");
    if (agrees) {
      passed++;
    } else {
      String shown = datum == null ? written : Printer.write(datum);
      String actual =
          parts[0].equals("error") ? "raised an error" : "gave the " + parts[0] + " " + shown;
      disagreements.add(new Disagreement(trial, actual));
    }
  }

  /** Null for what has no notation, such as the end of a file. */
  private static @Nullable Object datumOf(String written) {
    try {
      return Reader.readDatum(written);
    } catch (ModelError unreadable) {
      return null;
    }
  }

  /** The smallest programs first. */
  public List<Disagreement> disagreements() {
    return disagreements.stream()
        .sorted(
            Comparator.comparingLong((Disagreement found) -> found.trial().cost())
                .thenComparingInt(found -> Printer.write(found.trial().program()).length()))
        .toList();
  }

  /** Why the implementation could not be started, in which case all further programs failed. */
  public @Nullable String breakdown() {
    return breakdown;
  }

  public long passed() {
    return passed;
  }

  public long failed() {
    return disagreements.size() + unanswered;
  }

  public String tally() {
    return passed + " passed, " + failed() + " failed, " + skipped + " skipped";
  }
}
