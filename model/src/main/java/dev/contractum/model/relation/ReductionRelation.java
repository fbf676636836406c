package dev.contractum.model.relation;

import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.relation.ReductionRule.Domain;
import dev.contractum.model.relation.ReductionRule.Layer;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The value of a {@code reduction-relation}, and the ways of making one from others. */
public final class ReductionRelation extends Reducer {
  private final CompiledLanguage language;

  /** In the reverse of the order in which their results are given. */
  private final List<ReductionRule> rules;

  private final List<String> names;
  private @Nullable RuleSet ruleSet;

  /** Room for results, by the last step: neighbouring states have about as many. */
  private int room = 1;

  private final List<Constraint.Check> domains = new ArrayList<>();
  private final Constraint.@Nullable Check[] codomains;

  /** The names are those of the named rules, in the order in which Redex lists them. */
  public ReductionRelation(
      CompiledLanguage language, List<ReductionRule> rules, List<String> names) {
    this.language = language;
    this.rules = rules;
    this.names = names;
    codomains = new Constraint.Check[rules.size()];
  }

  @Override
  public CompiledLanguage language() {
    return language;
  }

  public List<String> ruleNames() {
    return names;
  }

  public List<ReductionRule> reductionRules() {
    return rules;
  }

  @Override
  public List<Clause> clauses() {
    Set<Clause> clauses = new LinkedHashSet<>();
    for (ReductionRule rule : rules) {
      clauses.add(rule.clause());
    }
    return new ArrayList<>(clauses);
  }

  @Override
  public List<Reduct> reduce(Object term) {
    RuleSet compiled = ruleSet != null ? ruleSet : compile();
    language.session.asked(this, term);
    List<Reduct> found = new ArrayList<>(room);
    Object outer = language.session.enter(language, "apply-reduction-relation");
    try {
      for (int i = 0; i < domains.size(); i++) {
        if (!domains.get(i).test(term)) {
          throw outside("not in domain\n  term: " + Printer.briefTerm(term))
              .withHint(domains.get(i).fault(term));
        }
      }
      compiled.reduce(term, term, found);
      for (int i = 0; !domains.isEmpty() && i < found.size(); i++) {
        checkCodomain(found.get(i));
      }
    } finally {
      language.session.leave(outer);
    }
    room = Math.max(found.size() + found.size() / 2, 1);
    return found.size() > 1 ? inRedexOrder(found) : found;
  }

  /** Redex gives the last rule's last match first. The list is nearly sorted, so insert. */
  private static List<Reduct> inRedexOrder(List<Reduct> found) {
    Reduct[] sorted = new Reduct[found.size()];
    for (int i = 0; i < sorted.length; i++) {
      Reduct reduct = found.get(sorted.length - 1 - i);
      int at = i;
      for (; at > 0 && sorted[at - 1].rank < reduct.rank; at--) {
        sorted[at] = sorted[at - 1];
      }
      sorted[at] = reduct;
    }
    return Arrays.asList(sorted);
  }

  private void checkCodomain(Reduct reduct) {
    Constraint.Check codomain = codomains[reduct.rank];
    if (codomain != null && !codomain.test(reduct.term)) {
      String via = reduct.name().isEmpty() ? "an unnamed rule" : "the rule " + reduct.name();
      throw outside(
              "relation reduced outside its domain\n  term: %s\n  via: %s"
                  .formatted(Printer.briefTerm(reduct.term), via))
          .at(reduct.clause.rule().span())
          .withHint(codomain.fault(reduct.term));
    }
  }

  private static ModelError outside(String message) {
    return new ModelError(ModelError.FAIL, "reduction-relation: " + message);
  }

  private RuleSet compile() {
    IdentityHashMap<Domain, Constraint.Check> checks = new IdentityHashMap<>();
    List<Integer> ranks = new ArrayList<>();
    for (int rank = 0; rank < rules.size(); rank++) {
      ranks.add(rank);
      Domain domain = rules.get(rank).domain();
      if (domain != null && !checks.containsKey(domain)) {
        Constraint.Check before = check(domain.before(), domain);
        domains.add(before);
        checks.put(
            domain, domain.after() == domain.before() ? before : check(domain.after(), domain));
      }
      codomains[rank] = checks.get(domain);
    }
    ruleSet = new RuleSet(rules, ranks, 0);
    return ruleSet;
  }

  private static Constraint.Check check(Pattern pattern, Domain domain) {
    return new Constraint.Check(new Constraint(pattern, null), domain.links(), domain.language());
  }

  /** These rules, read in the other's language and under the given domain, and then its rules. */
  public ReductionRelation extendedBy(ReductionRelation more, @Nullable Domain domain) {
    IdentityHashMap<Layer, Layer> reread = new IdentityHashMap<>();
    List<ReductionRule> all = new ArrayList<>();
    for (ReductionRule rule : rules) {
      if (!more.names.contains(rule.name())) {
        List<Layer> layers = new ArrayList<>();
        for (Layer layer : rule.layers()) {
          reread.putIfAbsent(layer, new Layer(layer.clause(), layer.links(), more.language));
          layers.add(reread.get(layer));
        }
        all.add(new ReductionRule(layers, domain));
      }
    }
    all.addAll(more.rules);
    List<String> allNames = new ArrayList<>(names);
    allNames.removeAll(more.names);
    allNames.addAll(more.names);
    return new ReductionRelation(more.language, all, allNames);
  }

  public static ReductionRelation union(List<ReductionRelation> parts) {
    List<ReductionRule> all = new ArrayList<>();
    List<String> names = new ArrayList<>();
    for (ReductionRelation part : parts) {
      if (part.language != parts.get(0).language) {
        throw new ModelError(
                ModelError.FAIL,
                "union-reduction-relations: expected all of the reduction relations to use the same language")
            .withHint("extend-reduction-relation reads a relation's rules in another language");
      }
      all.addAll(part.rules);
      for (String name : part.names) {
        if (names.contains(name)) {
          throw new ModelError(
              ModelError.FAIL, "union-reduction-relations: multiple rules with the name " + name);
        }
        names.add(name);
      }
    }
    Collections.reverse(all);
    return new ReductionRelation(parts.get(0).language, all, names);
  }

  /** The relation that takes this one's steps in the hole of a context. */
  public ReductionRelation closedOver(Pattern context, Object[] links, CompiledLanguage in) {
    Symbol around = Symbol.uninterned("context");
    Symbol part = Symbol.uninterned("redex");
    Symbol result = Symbol.uninterned("contractum");
    Pattern left =
        new Pattern.InHole(
            new Pattern.Named(around, Patterns.withoutIdleNames(context)),
            new Pattern.Named(part, Pattern.Builtin.ANY));
    Template right =
        new Template.Plug(new Template.Variable(around), new Template.Variable(result));
    Clause clause = Clause.query(left, List.of(), right);
    Layer layer = new Layer(clause.withNesting(new Clause.Nesting(part, result)), links, in);
    IdentityHashMap<Domain, Domain> wrapped = new IdentityHashMap<>();
    List<ReductionRule> all = new ArrayList<>();
    for (ReductionRule rule : rules) {
      Domain domain = rule.domain();
      if (domain != null && !wrapped.containsKey(domain)) {
        wrapped.put(domain, domainInside(context, domain, in));
      }
      all.add(rule.inside(layer, wrapped.get(domain)));
    }
    return new ReductionRelation(in, all, names);
  }

  private static Domain domainInside(Pattern context, Domain domain, CompiledLanguage in) {
    Pattern around = Patterns.plain(context);
    Pattern before = new Pattern.InHole(around, domain.before());
    Pattern after =
        domain.after() == domain.before() ? before : new Pattern.InHole(around, domain.after());
    return new Domain(before, after, domain.links(), in);
  }

  @Override
  public String toString() {
    return "#<reduction-relation>";
  }
}
