package dev.contractum.model.api;

import java.util.List;

/**
 * The smallest part of a term that keeps it out of a non-terminal.
 *
 * @param path the list indexes that lead to that part
 */
public record Fault(List<Integer> path, String reason) {}
