package dev.contractum.app.session;

import static org.assertj.core.api.Assertions.assertThat;

import dev.contractum.model.api.Relation;
import dev.contractum.model.api.Step;
import dev.contractum.model.reader.Reader;
import java.util.List;
import org.junit.jupiter.api.Test;

class ChangesTest {
  private static final String LONG =
      "(a long stretch of text that makes a term too long to light up whole)";

  private static List<List<Integer>> changes(String before, String after) {
    Object result = Reader.readDatum(after.replace("@", LONG));
    var step = new Step(new Relation.Rule("r", null), "r", result, List.of());
    return Changes.of(Reader.readDatum(before.replace("@", LONG)), step);
  }

  @Test
  void aMachineShowsTheComponentsThatChanged() {
    assertThat(changes("(state 1 @ (k 2))", "(state 3 @ done)"))
        .containsExactly(List.of(1), List.of(3));
  }

  @Test
  void aTermThatKeepsOnlyItsKeywordIsTheRedexAsAWhole() {
    assertThat(changes("(amb 1 (amb @ 2))", "(amb @ 2)")).containsExactly(List.of());
  }
}
