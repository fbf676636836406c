package dev.contractum.model.stream;

/** A term of a stream, with its cost. */
public record Term(long cost, Object value) {}
