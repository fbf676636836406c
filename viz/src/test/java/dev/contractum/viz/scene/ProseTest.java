package dev.contractum.viz.scene;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProseTest {
  @Test
  void aLineBreaksBeforeAShortTermAndNotInsideIt() {
    assertThat(Prose.narrowLines("this does not match (+ (f 1) 2) at all"))
        .containsExactly("this does not match", "(+ (f 1) 2) at all");
  }

  @Test
  void aLongTermBreaksBetweenItsShortParts() {
    assertThat(Prose.narrowLines("(if0 (first of two) (second of two)) :) ("))
        .containsExactly("(if0 (first of two)", "(second of two)) :) (");
  }
}
