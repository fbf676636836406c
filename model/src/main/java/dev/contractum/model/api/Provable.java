package dev.contractum.model.api;

import java.util.List;

/** A judgment that has a mode, so that it can be asked. */
public interface Provable {
  Language language();

  /** A letter I or O for each position. */
  String mode();

  /**
   * The derivations for a list of inputs; if there are none, the one partial derivation that gets
   * deepest.
   */
  List<Proof> prove(Object inputs);
}
