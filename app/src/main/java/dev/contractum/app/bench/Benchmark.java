package dev.contractum.app.bench;

import dev.contractum.app.cli.ModelFiles;
import dev.contractum.model.api.ModelListener;
import dev.contractum.model.source.EngineThreads;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs the workloads of {@code resources/bench} beside whichever peers are installed. It fails if a
 * peer's answer differs, since a time for a wrong answer means nothing.
 */
public final class Benchmark {
  private static final List<String> SECTIONS =
      List.of("redex", "shapes", "maude", "growth", "start", "drawing", "streams");
  private static final List<String> WORKLOADS =
      List.of("interleave", "deep-context", "machine", "full-beta", "soundness", "r6rs");

  /** Other ways of writing a model, so that tuning for the workloads above cannot hide a cost. */
  private static final List<String> SHAPES =
      List.of(
          "own-substitution",
          "small-step-judgment",
          "subtyping",
          "free-variables",
          "swaps",
          "abstract-machine");

  private final Path root;
  private final boolean hasRacket = Run.isInstalled("racket");

  private Benchmark(Path root) {
    this.root = root;
  }

  /** Takes the project's folder, then the sections to run. */
  public static void main(String[] words) throws IOException, InterruptedException {
    Benchmark benchmark = new Benchmark(Path.of(words[0]));
    System.out.printf(
        "%s %s, %d cores, Java %s%n",
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("java.version"));
    for (String section : words.length > 1 ? List.of(words).subList(1, words.length) : SECTIONS) {
      switch (section) {
        case "redex" -> benchmark.againstRedex("", WORKLOADS);
        case "shapes" -> benchmark.againstRedex("shapes/", SHAPES);
        case "maude" -> benchmark.againstMaude();
        case "growth" -> benchmark.growth();
        case "start" -> benchmark.start();
        case "drawing" -> new DrawingTimes(benchmark.root.resolve("resources/bench")).print();
        case "streams" -> benchmark.streams();
        case "equational" -> benchmark.equational();
        case "bugs" -> new PlantedBugs(benchmark.root).print();
        case "verifier" -> VerifierBugs.print(benchmark.root);
        default ->
            throw new IllegalArgumentException(
                section + " is not bugs, verifier, equational or one of " + SECTIONS);
      }
    }
  }

  private void againstRedex(String folder, List<String> names) {
    Table.begin("workload", "Redex", "Contractum", "ratio");
    double logs = 0;
    for (String name : names) {
      String model = workload(folder + name + ".rkt");
      if (!hasRacket && name.equals("r6rs")) {
        Table.row(name, Table.ABSENT, "its model comes with Racket", Table.ABSENT);
        continue;
      }
      Run ours = Run.median(contractum("run", model), Run::workSeconds);
      if (!hasRacket) {
        Table.row(name, Table.ABSENT, Table.time(ours.workSeconds()), Table.ABSENT);
        continue;
      }
      Run redex = Run.of(List.of("racket", model));
      agree(ours.output(), redex.output());
      double ratio = redex.workSeconds() / ours.workSeconds();
      logs += Math.log(ratio);
      Table.row(
          name,
          Table.time(redex.workSeconds()),
          Table.time(ours.workSeconds()),
          Table.number("%.1f×", ratio));
    }
    if (hasRacket) {
      Table.row("geometric mean", "", "", Table.number("%.1f×", Math.exp(logs / names.size())));
    }
  }

  private void againstMaude() throws IOException {
    Table.begin("whole process", "Maude", "Contractum");
    Run graph = Run.median(interleave(7), Run::seconds);
    Run search = maude("interleave", "search < 0 | racers(7) > =>! X:State .");
    Run trail = Run.median(contractum("run", workload("machine.rkt"), "25"), Run::seconds);
    Run rewrite = maude("machine", "rew fib(25) .");
    if (search != null && rewrite != null) {
      agree(graph.find("states (\\d+)"), search.find("states: (\\d+)"));
      agree(trail.find("\\(return (\\d+)"), rewrite.find("return\\((\\d+)"));
    }
    Table.row("`graph` on interleave 7", cost(search), cost(graph));
    Table.row("machine 25", cost(rewrite), cost(trail));
  }

  private void growth() {
    Table.begin("workload", "states or steps", "time for each", "peak memory");
    for (int threads : List.of(6, 7)) {
      Run run = Run.median(interleave(threads), Run::seconds);
      growthRow("`graph` on interleave " + threads, run.find("states (\\d+)"), run.seconds(), run);
    }
    for (String size :
        List.of("machine 22", "machine 27", "under-context 1000", "under-context 10000")) {
      String[] words = size.split(" ", -1);
      Run run =
          Run.median(contractum("run", workload(words[0] + ".rkt"), words[1]), Run::workSeconds);
      growthRow(size, run.find("^\\((\\d+)"), run.workSeconds(), run);
    }
  }

  private static void growthRow(String name, String count, double seconds, Run run) {
    long units = Long.parseLong(count);
    Table.row(
        name,
        Table.number("%,.0f", (double) units),
        Table.number("%.2f µs", seconds * 1e6 / units),
        Table.number("%.0f MB", run.megabytes()));
  }

  private void start() throws IOException, InterruptedException {
    Table.begin("start to end", "Racket", "Contractum");
    String small = root.resolve("resources/models/lambda.rkt").toString();
    Table.row(
        "the tests of `lambda.rkt`",
        hasRacket ? cost(Run.median(List.of("raco", "test", small), Run::seconds)) : Table.ABSENT,
        cost(Run.median(contractum("test", small), Run::seconds)));
    Table.row(
        "the window on `lambda.rkt`, until its graph is painted",
        Table.ABSENT,
        new LaunchTime(root, Path.of(small)).measure());
    Path large = root.resolve("resources/models/bytecode-machine.rkt");
    Table.row(
        "reloading `bytecode-machine.rkt`, warm", Table.ABSENT, Table.time(reloadSeconds(large)));
    if (hasRacket) {
      String suite = workload("r6rs-suite.rkt");
      Table.row(
          "the R6RS suite",
          cost(Run.of(List.of("racket", suite))),
          cost(Run.median(contractum("run", suite), Run::seconds)));
    }
  }

  private void streams() {
    Table.begin("terms by index", "Redex", "Contractum", "ratio");
    indexRow("the first 200,000", "0", "200000");
    indexRow("10,000 from index 10³⁰", "1" + "0".repeat(30), "10000");
    String model = root.resolve("resources/models/streams.rkt").toString();
    List<String> command = new ArrayList<>(List.of("env", "CONTRACTUM_JAVA_OPTS=-Xmx512m"));
    command.addAll(contractum("stream", model, "-s", "member-stream", "--up-to", "15"));
    Run all = Run.median(command, Run::seconds);
    double terms = (double) all.output().lines().count();
    Table.begin("whole process, 512 MB of heap", "terms", "time and memory", "terms a second");
    Table.row(
        "`member-stream` up to cost 15",
        Table.number("%,.0f", terms),
        cost(all),
        Table.number("%,.0f", terms / all.seconds()));
  }

  /** The programs of the equational Scheme's table 1; the model itself checks each answer. */
  private void equational() {
    Table.begin("program", "answer", "steps", "time");
    String model = root.resolve("resources/models/equational-scheme-table.rkt").toString();
    for (String line : Run.of(contractum("run", model)).output().lines().toList()) {
      Table.row(line.split(": |, ", -1));
    }
  }

  private void indexRow(String name, String first, String count) {
    Run ours =
        Run.median(
            contractum("run", workload("enumerate-stream.rkt"), first, count), Run::workSeconds);
    if (!hasRacket) {
      Table.row(name, Table.ABSENT, Table.time(ours.workSeconds()), Table.ABSENT);
      return;
    }
    Run redex = Run.of(List.of("racket", workload("enumerate-redex.rkt"), first, count));
    agree(ours.output(), redex.output());
    String ratio = Table.number("%.1f×", redex.workSeconds() / ours.workSeconds());
    Table.row(name, Table.time(redex.workSeconds()), Table.time(ours.workSeconds()), ratio);
  }

  /** The middle one of twenty loads in one process, as the window makes them while one types. */
  private static double reloadSeconds(Path model) {
    double[] seconds = new double[20];
    for (int i = 0; i < seconds.length; i++) {
      long start = System.nanoTime();
      EngineThreads.call(() -> ModelFiles.load(model, List.of(), new ModelListener() {}));
      seconds[i] = (System.nanoTime() - start) / 1e9;
    }
    Arrays.sort(seconds);
    return seconds[seconds.length / 2];
  }

  private @Nullable Run maude(String name, String command) throws IOException {
    if (!Run.isInstalled("maude")) {
      return null;
    }
    Path script = Files.createTempFile("bench", ".maude");
    try {
      Files.writeString(
          script, Files.readString(Path.of(workload(name + ".maude"))) + command + "\nquit\n");
      return Run.of(List.of("maude", "-no-banner", script.toString()));
    } finally {
      Files.delete(script);
    }
  }

  private List<String> interleave(int threads) {
    String term = ",(racers " + threads + ")";
    return contractum(
        "graph", workload("interleave.rkt"), "-r", "step", "-t", term, "--limit", "0");
  }

  private List<String> contractum(String... words) {
    return Stream.concat(Stream.of(root.resolve("contractum").toString()), Stream.of(words))
        .toList();
  }

  private String workload(String file) {
    return root.resolve("resources/bench").resolve(file).toString();
  }

  private static String cost(@Nullable Run run) {
    return run == null
        ? Table.ABSENT
        : Table.time(run.seconds()) + Table.number(", %.0f MB", run.megabytes());
  }

  private static void agree(String ours, String theirs) {
    if (!ours.equals(theirs)) {
      throw new IllegalStateException("Contractum says " + ours + ", but its peer " + theirs);
    }
  }
}
