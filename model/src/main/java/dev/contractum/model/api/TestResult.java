package dev.contractum.model.api;

import dev.contractum.model.source.Span;
import org.jspecify.annotations.Nullable;

/**
 * One test's outcome.
 *
 * @param report why it failed; empty if it passed
 * @param example for a test of a reduction, the relation and the term that it started from
 */
public record TestResult(
    boolean passed, @Nullable Span span, String report, @Nullable Example example) {}
