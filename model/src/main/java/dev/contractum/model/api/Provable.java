package dev.contractum.model.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A judgment, as the window asks it. */
public interface Provable {
  Language language();

  /** A letter I or O for each position; empty for any number of inputs; null for no mode. */
  @Nullable String mode();

  /**
   * The derivations for a list of inputs; if there are none, the one partial derivation that gets
   * deepest. A judgment without a mode takes a {@code relation.Derivation} instead, and gives it
   * back checked.
   */
  List<Proof> prove(Object inputs);
}
