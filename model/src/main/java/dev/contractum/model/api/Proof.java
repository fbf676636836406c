package dev.contractum.model.api;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A derivation, whole or as far as it got.
 *
 * @param conclusion the judgment as written, with {@code _} for an output that was not found
 * @param rule null if no rule's conclusion matches
 * @param holds false on the way from the root to the premise that broke
 * @param failure why this very node broke; empty if it holds or a premise under it is to blame
 */
public record Proof(
    Object conclusion,
    Relation.@Nullable Rule rule,
    List<Proof> premises,
    boolean holds,
    String failure) {}
