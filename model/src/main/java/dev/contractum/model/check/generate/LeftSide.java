package dev.contractum.model.check.generate;

import dev.contractum.model.api.Relation;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.relation.Clause;
import dev.contractum.model.relation.Insides;
import dev.contractum.model.relation.Reducer;
import dev.contractum.model.relation.ReductionRelation;
import dev.contractum.model.relation.ReductionRule;
import dev.contractum.model.relation.ReductionRule.Layer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** The terms in a definition's domain that match the left side of one of its rules or clauses. */
public final class LeftSide {
  private final List<Layer> layers;
  private final Sort sort;
  private final Domain domain;

  /** For each layer but the last, a query for the parts that it hands on. */
  private final List<Clause> parts = new ArrayList<>();

  private LeftSide(List<Layer> layers, Domain domain, Grammars grammars) {
    this.layers = layers;
    this.domain = domain;
    Sort inner = null;
    for (int i = layers.size() - 1; i >= 0; i--) {
      Layer layer = layers.get(i);
      Sorts sorts = grammars.of(layer.language());
      Pattern left = layer.clause().left();
      List<Object> links = Arrays.asList(layer.links());
      if (inner == null) {
        inner = sorts.of(left, links);
      } else {
        Symbol part = Objects.requireNonNull(layer.clause().nesting()).part();
        parts.add(0, Clause.query(left, List.of(), new Template.Variable(part)));
        inner = sorts.around(left, links, part, inner);
      }
    }
    sort = Objects.requireNonNull(inner);
  }

  /** One for each rule of a relation, or each clause of a metafunction, in the written order. */
  public static List<LeftSide> allOf(Object definition, Grammars grammars) {
    Domain domain = Domain.of(definition, grammars);
    List<LeftSide> all = new ArrayList<>();
    if (definition instanceof ReductionRelation relation) {
      for (ReductionRule rule : relation.reductionRules()) {
        all.add(new LeftSide(rule.layers(), domain, grammars));
      }
    } else {
      for (Layer layer : Insides.clauses(definition)) {
        all.add(
            new LeftSide(
                List.of(definition instanceof Reducer ? ofOnlyInput(layer) : layer),
                domain,
                grammars));
      }
    }
    return all;
  }

  /** A judgment that serves as a relation is given a term, and not a list of one. */
  private static Layer ofOnlyInput(Layer layer) {
    Clause rule = layer.clause();
    Pattern input = Patterns.children(rule.left()).get(0);
    Clause bare =
        new Clause(
            rule.rule(),
            rule.description(),
            Clause.Subject.TERM,
            input,
            List.of(),
            new Template.Quote(true));
    return new Layer(bare, layer.links(), layer.language());
  }

  public Relation.Rule rule() {
    return layers.get(layers.size() - 1).clause().rule();
  }

  public Sort sort() {
    return sort;
  }

  public boolean contains(Object term) {
    return domain.contains(term) && matches(0, term);
  }

  private boolean matches(int depth, Object term) {
    Layer layer = layers.get(depth);
    if (depth == parts.size()) {
      return depth == 0
          ? sort.contains(term)
          : layer
              .language()
              .grammar()
              .recognizer(layer.clause().left(), Arrays.asList(layer.links()))
              .test(term);
    }
    for (Object part : parts.get(depth).results(layer.language(), layer.links(), term)) {
      if (matches(depth + 1, part)) {
        return true;
      }
    }
    return false;
  }

  /**
   * Where the left side is wider than the domain, terms of the domain are tried as well.
   *
   * @throws GenerationFailure if the retries run out
   */
  public Object term(RandomTerms terms, int size, int retries) {
    for (int tried = 0; tried < retries; tried++) {
      int larger = size + tried * 4 / retries;
      Object term = terms.term(sort, larger);
      if (domain.contains(term)) {
        return term;
      }
      for (Sort permitted : domain.sorts()) {
        term = terms.term(permitted, larger);
        if (contains(term)) {
          return term;
        }
      }
    }
    throw new GenerationFailure(sort.pattern, retries);
  }
}
