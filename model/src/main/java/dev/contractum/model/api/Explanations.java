package dev.contractum.model.api;

import dev.contractum.model.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Why a relation's rules fire or do not. All is computed on request, by running the rules again.
 */
public interface Explanations {
  /**
   * What a step rested on.
   *
   * @param bindings the rule's pattern variables, in order, with their terms
   * @param uses the premises that held and the metafunction calls that were made, in order
   */
  record Firing(Relation.Rule rule, List<Named<Object>> bindings, List<Use> uses) {}

  /**
   * One premise or call, such as {@code (δ + 1 2) = 3}.
   *
   * @param proofs for a premise that is a judgment, its derivations
   */
  record Use(String text, @Nullable Span span, List<Proof> proofs) {}

  /**
   * Why one rule does not apply to a term.
   *
   * @param path the list indexes that lead to the subterm at fault, or to the redex if a premise is
   * @param span the premise that failed; else the rule
   * @param bindings the values that the failed premise saw
   * @param attempt for a judgment that does not hold, how far its derivation got
   */
  record Miss(
      Relation.Rule rule,
      String reason,
      List<Integer> path,
      @Nullable Span span,
      List<Named<Object>> bindings,
      @Nullable Proof attempt) {}

  /** Explains one of the term's steps. */
  Firing why(Object term, Step step);

  /** One reason for each rule that gives the term no step, nearest miss first. */
  List<Miss> whyNot(Object term);
}
