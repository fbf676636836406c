package dev.contractum.viz.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.contractum.model.source.Stopped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each way in which {@code dot} can go wrong, played by a shell script. */
@Timeout(60)
class DotProgramTest {
  private static final Duration AMPLE = Duration.ofMinutes(5);

  @TempDir Path folder;
  @TempDir Path scratch;

  @AfterEach
  void nothingIsLeftBehind() {
    assertThat(scratch).isEmptyDirectory();
    ProcessHandle.current().children().forEach(child -> child.onExit().join());
  }

  private DotProgram fake(String script, Duration patience) throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "needs a Unix shell");
    Path program = Files.writeString(folder.resolve("a dot"), "#!/bin/sh\n" + script + "\n");
    assertThat(program.toFile().setExecutable(true)).isTrue();
    return new DotProgram(program.toString(), patience, scratch);
  }

  private static Placement place(DotProgram dot) {
    LayoutGraph graph = new LayoutGraph();
    graph.addNode(72, 36);
    graph.addNode(72, 36);
    graph.addEdge(0, 1, 0, 0);
    return GraphvizLayout.place(graph, Direction.TOP_DOWN, dot);
  }

  @Test
  void inchesUpwardsBecomePointsDownwards() throws IOException {
    String answer =
        """
        cat <<'END'
        graph 1 3 3
        node 0 0.5 2.25 1 0.5 "" solid box black lightgrey
        node 1 2.5 0.25 1 0.5 "" solid box black lightgrey
        edge 0 1 4 0.5 2 1 1.5 2 1 \\
        2.5 0.5 solid #000000
        stop
        END""";
    Placement placement = place(fake(answer, AMPLE));
    assertThat(placement.box(1).x() - placement.box(0).x()).isEqualTo(144);
    assertThat(placement.box(1).y() - placement.box(0).y()).isEqualTo(144);
    assertThat(placement.route(0).spline().yAt(1)).isEqualTo(placement.box(1).y());
  }

  @Test
  void absenceSaysHowToInstallGraphviz() {
    assertThatThrownBy(
            () -> place(new DotProgram(folder.resolve("dot").toString(), AMPLE, scratch)))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining("apt install graphviz");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "echo Error: trouble in init_rank >&2; exit 1 | status 1 (Error: trouble in init_rank)",
        "kill -9 $$ | status 137",
        "true | no whole layout",
        "echo node zero | no whole layout",
        "echo graph 1 3 3; echo node 0 1 1; echo stop | no whole layout",
        "echo graph 1 12345 3 | so large a picture"
      })
  void aFailureIsNamed(String script, String message) throws IOException {
    DotProgram dot = fake(script, AMPLE);
    assertThatThrownBy(() -> place(dot))
        .isInstanceOf(LayoutException.class)
        .hasMessageContainingAll(message, "use the Fast layout");
  }

  @Test
  void aDotThatNeverEndsIsEnded() throws IOException {
    DotProgram dot = fake("exec sleep 600", Duration.ofMillis(100));
    assertThatThrownBy(() -> place(dot))
        .isInstanceOf(LayoutException.class)
        .hasMessageContaining("took over");
  }

  @Test
  void stopEndsIt() throws IOException, InterruptedException {
    DotProgram dot = fake("touch \"$0.running\"; exec sleep 600", AMPLE);
    FutureTask<Placement> task = new FutureTask<>(() -> place(dot));
    Thread thread = new Thread(task);
    thread.start();
    while (Files.notExists(Path.of(dot.command() + ".running"))) {
      thread.join(5);
    }
    thread.interrupt();
    assertThatThrownBy(task::get).hasCauseInstanceOf(Stopped.class);
  }
}
