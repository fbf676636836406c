package dev.contractum.model.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each model under {@code bad/} ends in the error that its second line describes. */
class BadModelsTest {
  static List<Path> models() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/bad"))) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("models")
  void theErrorNamesItsPlaceAndCause(Path file) throws IOException {
    Pattern says =
        Pattern.compile(Files.readAllLines(file).get(1).replace(";; says: ", ""), Pattern.DOTALL);
    Source source = Models.read(file);
    assertThatThrownBy(() -> Transcript.of(source))
        .isInstanceOfSatisfying(
            ModelError.class, e -> assertThat(e.diagnostic().render()).containsPattern(says));
  }
}
