package dev.contractum.model.api;

import dev.contractum.model.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * What one rule or clause has cost.
 *
 * @param nanoseconds its time, without that of the clauses that it called
 */
public record Cost(
    String clause, @Nullable Span span, long attempts, long successes, long nanoseconds) {}
