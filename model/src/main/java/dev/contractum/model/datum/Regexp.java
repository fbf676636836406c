package dev.contractum.model.datum;

/** A regular expression as it was written: {@code #px} if {@code perl}, else {@code #rx}. */
public record Regexp(String source, boolean perl, boolean overBytes) {}
