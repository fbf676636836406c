package dev.contractum.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.app.cli.CommandLineTest.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CheckCommandTest {
  private static Result check(String options) {
    return CommandLineTest.call(
        ("check ../resources/models/core-scheme.rkt " + options).split(" "));
  }

  @Test
  void aCounterexampleIsTheLastLine() {
    Result result = check("-r mended-1 --pattern e --property progress --seed 3");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.out())
        .contains("     never  call")
        .endsWith(
            "seed 3 attempts 10 discarded 0 vacuous 6 undecided 0",
            "found at attempt 10",
            "The term is stuck: it is not a value, and no rule applies.",
            "counterexample: (+)");
  }

  @Test
  void theFirstExampleGivesTheRelation() {
    Result result =
        check("--pattern e --property deterministic --generator rules --attempts 90 --shard 2/3");
    assertThat(result.status()).isZero();
    assertThat(result.out().get(0)).startsWith("coverage of mended:");
    assertThat(result.last()).isEqualTo("no counterexamples in 30 attempts");
  }

  @Test
  void aVacuousRunFails() {
    Result result = check("-r mended --pattern n --property deterministic --attempts 20");
    assertThat(result.status()).isEqualTo(1);
    assertThat(result.last()).startsWith("nothing was tested");
  }

  @ParameterizedTest
  @CsvSource({
    "--pattern e --property progres, did you mean progress?",
    "--pattern expr --property one-way?, Core has no non-terminal expr",
    "--pattern e --property Core, Core is not a function of one term",
    "-r mend --pattern e --property progress, the model has no relation mend",
    "-r mended --pattern e --property agrees, agrees needs a second relation",
    "--pattern e --property progress --shard 4/3, --shard must be",
    "--pattern e --property progress --attempts 0, --attempts must be"
  })
  void aWrongCallIsExplained(String options, String complaint) {
    Result result = check(options);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(complaint);
  }
}
