package dev.contractum.app.bench;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.load.Models;
import dev.contractum.model.reader.Reader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Times the search for each bug of {@code resources/bench/planted}, beside Redex's own. */
final class PlantedBugs {
  private static final int SECONDS = 60;
  private static final double MISSED = Double.POSITIVE_INFINITY;

  private final Path folder;
  private final String contractum;
  private final boolean hasRacket = Run.isInstalled("racket");
  private final List<Double> ratios = new ArrayList<>();

  PlantedBugs(Path root) {
    folder = root.resolve("resources/bench/planted");
    contractum = root.resolve("contractum").toString();
  }

  void print() throws IOException {
    String sound = Files.readString(folder.resolve("typed.rkt"));
    Table.begin("bug", "Redex", "Contractum", "ratio", "`check`, whole process");
    Path file = Files.createTempFile("planted", ".rkt");
    try {
      Reader.read(Models.read(folder.resolve("bugs.rktd"))).stream()
          .skip(1)
          .map(entry -> Lists.toJava(entry.toDatum()))
          .forEach(bug -> measure(sound, bug, file));
    } finally {
      Files.delete(file);
    }
    if (!ratios.isEmpty()) {
      double mean = Math.exp(ratios.stream().mapToDouble(Math::log).average().orElseThrow());
      Table.row(
          "geometric mean where Redex takes over 1 s", "", "", Table.number("≥ %.0f×", mean), "");
    }
  }

  private void measure(String sound, List<Object> bug, Path file) {
    String piece = (String) bug.get(1);
    if (sound.indexOf(piece) < 0 || sound.indexOf(piece) != sound.lastIndexOf(piece)) {
      throw new IllegalStateException("typed.rkt must have this exactly once: " + piece);
    }
    try {
      Files.writeString(file, sound.replace(piece, (String) bug.get(2)));
    } catch (IOException e) {
      throw new IllegalStateException(e);
    }
    double ours = bySeed(seed -> search(List.of(contractum, "run"), file, seed), false);
    double command = bySeed(seed -> command(file, seed), false);
    double redex = hasRacket ? bySeed(seed -> search(List.of("racket"), file, seed), true) : 0;
    String ratio = Table.ABSENT;
    if (hasRacket) {
      // A miss counts as the time allowed, so its ratio is a lower bound.
      double times = Math.min(SECONDS, redex) / Math.min(SECONDS, ours);
      ratio = times < 0.05 ? "< 0.1×" : Table.number(redex == MISSED ? "> %.0f×" : "%.1f×", times);
      if (redex > 1) {
        ratios.add(times);
      }
    }
    Table.row(
        (String) bug.get(0),
        hasRacket ? cell(redex) : Table.ABSENT,
        cell(ours),
        ratio,
        cell(command));
  }

  /** The median time over three seeds. A program that keeps to one core does two at once. */
  private static double bySeed(IntToDoubleFunction time, boolean usesOneCore) {
    IntStream seeds = IntStream.of(1, 2);
    double[] two = (usesOneCore ? seeds.parallel() : seeds).mapToDouble(time).sorted().toArray();
    // After two misses the third seed cannot change the median.
    return two[0] == MISSED ? MISSED : Math.max(two[0], Math.min(two[1], time.applyAsDouble(3)));
  }

  /** The model's own {@code redex-check}, without start-up and loading. */
  private static double search(List<String> program, Path file, int seed) {
    List<String> words = new ArrayList<>(program);
    words.addAll(List.of(file.toString(), Integer.toString(seed), Integer.toString(SECONDS)));
    Run run = Run.of(words);
    return run.output().startsWith("missed") ? MISSED : run.workSeconds();
  }

  private double command(Path file, int seed) {
    List<String> words = new ArrayList<>(List.of(contractum, "check", file.toString()));
    words.addAll(
        List.of(
            "--pattern", "e", "--property", "sound?", "--seed=" + seed, "--seconds=" + SECONDS));
    Run run = Run.of(words, 1);
    return run.output().contains("\ncounterexample: ") ? run.seconds() : MISSED;
  }

  private static String cell(double time) {
    return time == MISSED ? "missed" : Table.time(time);
  }
}
