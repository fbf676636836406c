package dev.contractum.model.embed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SemanticsTest {
  private static final Path AMB = Path.of("../resources/models/amb.rkt");

  @Test
  void theDocumentedExampleRunsAsDocumented() throws IOException {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    Example.describe(AMB, new PrintStream(printed, true, StandardCharsets.UTF_8));
    String page = Files.readString(Path.of("../docs/java.md"));
    assertThat(printed.toString(StandardCharsets.UTF_8).lines())
        .hasSize(3)
        .allSatisfy(line -> assertThat(page).contains(line));
    assertThat(
            Files.readAllLines(Path.of("src/test/java/dev/contractum/model/embed/Example.java"))
                .stream()
                .filter(line -> line.startsWith("    ")))
        .isNotEmpty()
        .allSatisfy(line -> assertThat(page).contains(line.strip()));
  }

  @Test
  void aLimitLeavesTheSpaceIncomplete() {
    Semantics amb = Semantics.load(AMB);
    Semantics.Term term = amb.term("(amb Ω (+ 1 2))");
    Semantics.Space whole = amb.explore("step", term, 0);
    assertThat(whole.cycles()).isEqualTo(1);
    assertThat(whole.normalForms()).containsExactly(amb.term("3"));
    assertThat(whole.edges()).hasSize(4);
    assertThat(amb.explore("step", term, 2).complete()).isFalse();
    assertThat(amb.relations()).containsExactly("step");
  }

  @Test
  void anErrorHasItsPlace() {
    assertThatThrownBy(() -> Semantics.load(AMB).term("(+ 1"))
        .isInstanceOf(Semantics.ModelException.class)
        .hasMessageStartingWith("term:1:0: ");
  }
}
