package dev.contractum.model.relation;

import dev.contractum.model.datum.Printer;
import dev.contractum.model.pattern.PatternIndex;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The rules that look at one term: some rewrite it, and some hand a part to further rules. */
final class RuleSet {
  private final Case[] cases;

  /** For a case that rewrites, its rule's rank. */
  private final int[] ranks;

  private final @Nullable RuleSet[] nested;

  private final PatternIndex index;

  /** For the layers at one depth of the rules with these ranks. */
  RuleSet(List<ReductionRule> rules, List<Integer> chosen, int depth) {
    List<ReductionRule.Layer> layers = new ArrayList<>();
    IdentityHashMap<ReductionRule.Layer, List<Integer>> users = new IdentityHashMap<>();
    for (int rank : chosen) {
      ReductionRule.Layer layer = rules.get(rank).layers().get(depth);
      boolean rewrites = rules.get(rank).layers().size() == depth + 1;
      if (rewrites) {
        // One rule may be reached by two shortcuts, and then it applies twice.
        layer = new ReductionRule.Layer(layer.clause(), layer.links(), layer.language());
      }
      if (!users.containsKey(layer)) {
        layers.add(layer);
        users.put(layer, new ArrayList<>());
      }
      Objects.requireNonNull(users.get(layer)).add(rank);
    }
    cases = new Case[layers.size()];
    ranks = new int[cases.length];
    nested = new RuleSet[cases.length];

    for (int i = 0; i < cases.length; i++) {
      ReductionRule.Layer layer = layers.get(i);
      List<Integer> inside = Objects.requireNonNull(users.get(layer));
      cases[i] = new Case(layer.clause(), layer.links(), layer.language());
      ranks[i] = inside.get(0);

      if (rules.get(ranks[i]).layers().size() > depth + 1) {
        nested[i] = new RuleSet(rules, inside, depth + 1);
      }
    }
    index = Case.index(cases);
  }

  /** Adds the term's reducts to the list; each rule's come in the order of its matches. */
  void reduce(Object term, Object whole, List<Reduct> found) {
    Collector collector = null;
    for (int number : index.candidates(term)) {
      if (index.mayHaveRedex(number, term)) {
        collector = collector == null ? new Collector(whole, found) : collector;
        collector.number = number;

        cases[number].run(term, collector);
      }
    }
  }

  private final class Collector extends Sink {
    private final Object whole;
    private final List<Reduct> found;
    int number;

    Collector(Object whole, List<Reduct> found) {
      this.whole = whole;
      this.found = found;
    }

    @Override
    Object wholeTerm() {
      return whole;
    }

    @Override
    boolean accept(Clause.Compiled clause, Object[] frame) {
      int first = found.size();
      RuleSet inner = nested[number];
      if (inner == null) {
        rewrite(clause, frame);
      } else {
        inner.reduce(clause.nestedPart.build(frame), whole, found);
      }
      for (int i = first; i < found.size(); i++) {
        Reduct reduct = found.get(i);
        if (inner != null) {
          frame[clause.nestedResult] = reduct.term;
          reduct.term = clause.right.build(frame);
        }
        if (clause.context >= 0) {
          reduct.addOuterContext(frame[clause.context]);
        }
      }
      return false;
    }

    private void rewrite(Clause.Compiled clause, Object[] frame) {
      Case rule = cases[number];
      String name =
          clause.computedName == null
              ? rule.clause.rule().name()
              : Printer.display(clause.computedName.build(frame));
      Object result = clause.right.build(frame);
      if (clause.whereError >= 0) {
        // The slot holds true until the pattern's first match has given a result.
        if (frame[clause.whereError] instanceof Reduct earlier) {
          if (rule.language.grammar().equivalent(earlier.term, result)) {
            return;
          }
          throw new ModelError(
              ModelError.FAIL,
              "reduction-relation: where/error matched multiple ways, but did not return alpha-equivalent? results\n  "
                  + Printer.briefTerm(earlier.term)
                  + "\n  "
                  + Printer.briefTerm(result));
        }
        frame[clause.whereError] = new Reduct(rule.clause, 0, name, result);
      }
      Coverage.count(rule.clause, rule.language.session);
      rule.language.session.applied(rule.clause, true);
      found.add(new Reduct(rule.clause, ranks[number], name, result));
    }
  }
}
