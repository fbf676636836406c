package dev.contractum.model.racket.eval;

import org.jspecify.annotations.Nullable;

/** One binding occurrence. The expander makes it; the compiler gives it its storage. */
public final class Variable {
  private final String name;
  private final @Nullable Cell global;
  boolean assigned;
  int references;

  private Variable(String name, @Nullable Cell global) {
    this.name = name;
    this.global = global;
  }

  /** A variable that a lambda, a let or a block of the same top-level expression must bind. */
  public static Variable local(String name) {
    return new Variable(name, null);
  }

  /** A module-level variable. */
  public static Variable global(String name) {
    return new Variable(name, new Cell());
  }

  public String name() {
    return name;
  }

  /** A module-level variable's value; null before its definition has run, and for a local. */
  public @Nullable Object globalValue() {
    return global == null ? null : global.value;
  }

  /** Whether any expression made so far refers to it. */
  public boolean isUsed() {
    return references > 0;
  }

  @Nullable Cell cell() {
    return global;
  }
}
