package dev.contractum.model.racket.eval;

import java.util.List;
import java.util.Set;

/**
 * The parameters of a lambda, in the order of its variables: required, optional, rest, keywords.
 *
 * @param keywords every keyword's name; those in {@code mandatory} must be given
 */
public record Signature(
    String name,
    int required,
    int optional,
    boolean rest,
    List<String> keywords,
    Set<String> mandatory) {
  /** The value of an optional or keyword parameter that the call left out. */
  public static final Object ABSENT = new Object();

  public static Signature fixed(String name, int count) {
    return new Signature(name, count, 0, false, List.of(), Set.of());
  }

  Signature named(String newName) {
    return new Signature(newName, required, optional, rest, keywords, mandatory);
  }

  boolean isFixed() {
    return optional == 0 && !rest && keywords.isEmpty();
  }
}
