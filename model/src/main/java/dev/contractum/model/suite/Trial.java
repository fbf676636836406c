package dev.contractum.model.suite;

/** One program of a validation suite. */
public record Trial(long cost, Object program, Expectation expectation) {}
