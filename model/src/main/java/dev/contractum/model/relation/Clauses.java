package dev.contractum.model.relation;

import java.util.List;
import java.util.function.Function;

/**
 * The clauses of one definition of a metafunction or a judgment.
 *
 * @param linker gives their links for the function that their recursive calls are to reach, which
 *     is another one when an extension inherits them
 */
public record Clauses(List<Clause> clauses, Function<Object, Object[]> linker) {}
