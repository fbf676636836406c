package dev.contractum.model.pattern;

import java.util.List;

/**
 * One alternative of a non-terminal.
 *
 * @param links the procedures of the pattern's side conditions
 */
public record Production(Pattern pattern, List<Object> links) {}
