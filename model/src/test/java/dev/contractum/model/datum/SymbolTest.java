package dev.contractum.model.datum;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A fresh name that is spelt out late is still the one symbol of its name. */
class SymbolTest {
  @Test
  void aNumberedSymbolIsFoundByItsName() {
    Symbol fresh = Symbol.of("late«7»").numbered(900_000_001);
    assertThat(fresh.name()).isEqualTo("late«900000001»");
    assertThat(Symbol.of("late«900000001»")).isSameAs(fresh);
    assertThat(Symbol.uninterned(fresh.name()).hashCode()).isEqualTo(fresh.hashCode());
  }

  @Test
  void aNameThatWasReadFirstIsTheFreshOneToo() {
    Symbol read = Symbol.of("early«900000000»");
    assertThat(Symbol.of("early").numbered(900_000_000)).isSameAs(read);
  }
}
