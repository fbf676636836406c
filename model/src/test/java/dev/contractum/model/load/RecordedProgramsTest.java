package dev.contractum.model.load;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each program under {@code programs/} must print its {@code .out} file, which Racket 8.7 wrote.
 */
class RecordedProgramsTest {
  static List<Path> recordings() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources/programs"))) {
      return files.filter(file -> file.toString().endsWith(".out")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("recordings")
  void printsWhatRacketPrints(Path recording) throws IOException {
    Path program = Path.of(recording.toString().replaceFirst("out$", "rkt"));
    assertThat(Transcript.of(Models.read(program)).output.toString())
        .isEqualTo(Files.readString(recording));
  }
}
