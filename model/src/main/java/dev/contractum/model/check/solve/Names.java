package dev.contractum.model.check.solve;

import dev.contractum.model.datum.Symbol;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a clause's variables stand for: a list in which an earlier entry hides a later one.
 *
 * @param depth the number of ellipses that the variable is under; the term is lists that deep
 */
record Names(Symbol name, Object term, int depth, @Nullable Names rest) {
  static final Names NONE = new Names(Symbol.uninterned("none"), false, 0, null);

  Names with(Symbol variable, Object value, int ellipses) {
    return new Names(variable, value, ellipses, this);
  }

  @Nullable Names find(Symbol variable) {
    Names entry = this;
    while (entry != null && entry.name != variable) {
      entry = entry.rest;
    }
    return entry;
  }

  Names get(Symbol variable) {
    return Objects.requireNonNull(find(variable), variable.name());
  }
}
