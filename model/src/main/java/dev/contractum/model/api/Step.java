package dev.contractum.model.api;

import java.util.List;

/**
 * One reduction step.
 *
 * @param name the rule's name, or its computed name; empty for a rule without one
 * @param redex the list indexes that lead from the whole term to the redex, and in the result to
 *     what replaced it; empty when the rule rewrites the whole term
 */
public record Step(Relation.Rule rule, String name, Object result, List<Integer> redex) {}
