package dev.contractum.model.racket.macro;

import dev.contractum.model.racket.expand.Mark;
import dev.contractum.model.reader.Syntax;
import java.util.List;

/**
 * How the identifiers of a syntax pattern are read.
 *
 * @param literals those that match an identifier of the same meaning
 * @param spellings those that match an identifier of the same spelling
 * @param extended whether {@code syntax-parse}'s classes and {@code ~} operators are understood
 */
record Dialect(List<Syntax> literals, List<Syntax> spellings, boolean extended) {
  static Dialect plain(List<Syntax> literals) {
    return new Dialect(literals, List.of(), false);
  }

  static boolean lists(List<Syntax> identifiers, Syntax identifier) {
    Object key = Mark.key(identifier);
    for (Syntax listed : identifiers) {
      if (Mark.key(listed).equals(key)) {
        return true;
      }
    }
    return false;
  }
}
