package dev.contractum.model.check.generate;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Grammar;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.pattern.Production;
import dev.contractum.model.relation.CompiledLanguage;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The sorts of one language. Each is made when first needed, with all that it leads to. */
public final class Sorts {
  /** Stands for a hole that {@code hide-hole} keeps from being filled, until the term is whole. */
  static final Object HIDDEN_HOLE = Symbol.uninterned("hidden-hole");

  private final CompiledLanguage language;

  /** Keyed by a non-terminal's productions, which its aliases share, or by a pattern object. */
  private final IdentityHashMap<Object, Sort> known = new IdentityHashMap<>();

  private final IdentityHashMap<Pattern, Sort> loose = new IdentityHashMap<>();
  private final List<Sort> unsettled = new ArrayList<>();
  private @Nullable List<Sort> nonTerminals;
  private @Nullable List<Symbol> keywords;
  boolean hidesHoles;

  public Sorts(CompiledLanguage language) {
    this.language = language;
  }

  public CompiledLanguage language() {
    return language;
  }

  /** The links serve the pattern's side conditions. */
  public Sort of(Pattern pattern, List<Object> links) {
    return settled(find(pattern, links));
  }

  /** For a pattern without its names and side conditions. */
  public Sort loosely(Pattern pattern) {
    Sort sort = loose.get(pattern);
    if (sort == null) {
      sort = of(Patterns.plain(pattern), List.of());
      loose.put(pattern, sort);
    }
    return sort;
  }

  /** For a pattern in which one name stands for the terms of another sort. */
  Sort around(Pattern pattern, List<Object> links, Symbol name, Sort inner) {
    hidesHoles |= inner.sorts.hidesHoles;
    Sort sort = add(pattern, links);
    sort.plans.add(new Planner(this, pattern, links, Map.of(name, inner)).plan());
    return settled(sort);
  }

  /** The language's non-terminals that have terms. */
  public List<Sort> nonTerminals() {
    if (nonTerminals == null) {
      nonTerminals = new ArrayList<>();
      for (Grammar.Definition definition : language.grammar().definitions()) {
        Sort sort = of(new Pattern.NonTerminal(definition.names().get(0)), List.of());
        if (sort.hasTerms()) {
          nonTerminals.add(sort);
        }
      }
    }
    return nonTerminals;
  }

  List<Symbol> keywords() {
    if (keywords == null) {
      keywords = new ArrayList<>(language.literals());
      keywords.sort(Comparator.comparing(Symbol::name));
    }
    return keywords;
  }

  /** Makes a generated term one that a model may see. */
  Object finish(Object term) {
    return hidesHoles ? Terms.replaceAll(term, HIDDEN_HOLE, Constant.HOLE) : term;
  }

  Sort find(Pattern pattern, List<Object> links) {
    List<Production> productions = language.grammar().productionsOf(pattern);
    Object key = productions != null ? productions : pattern;
    Sort sort = known.get(key);
    if (sort != null) {
      return sort;
    }
    sort = add(pattern, links);
    if (productions != null || links.isEmpty() || Atoms.isKind(pattern)) {
      known.put(key, sort);
    }
    if (Atoms.isKind(pattern)) {
      sort.height = 0;
      sort.isVariable = Atoms.isVariable(pattern);
      return sort;
    }
    if (productions == null) {
      productions =
          pattern == Pattern.Builtin.ANY ? anything() : List.of(new Production(pattern, links));
    }
    for (Production production : productions) {
      sort.plans.add(new Planner(this, production.pattern(), production.links(), Map.of()).plan());
    }
    return sort;
  }

  private Sort add(Pattern pattern, List<Object> links) {
    Sort sort = new Sort(this, pattern, links);
    unsettled.add(sort);
    return sort;
  }

  private static List<Production> anything() {
    List<Production> productions = new ArrayList<>();
    for (Pattern pattern :
        List.of(
            Pattern.Builtin.NUMBER,
            Pattern.Builtin.VARIABLE,
            Pattern.Builtin.STRING,
            Pattern.Builtin.BOOLEAN,
            new Pattern.Sequence(List.of(Pattern.Item.repeat(Pattern.Builtin.ANY))))) {
      productions.add(new Production(pattern, List.of()));
    }
    return productions;
  }

  /** Works out the heights of the new sorts, as a least fixed point. */
  private Sort settled(Sort result) {
    for (boolean changed = !unsettled.isEmpty(); changed; ) {
      changed = false;
      for (Sort sort : unsettled) {
        boolean variables = !sort.plans.isEmpty();
        for (Plan plan : sort.plans) {
          changed |= plan.height() < sort.height;
          sort.height = Math.min(sort.height, plan.height());
          variables &= plan.isReference();
        }
        changed |= variables && !sort.isVariable;
        sort.isVariable |= variables;
      }
    }
    for (Sort sort : unsettled) {
      sort.lowest = new ArrayList<>();
      for (Plan plan : sort.plans) {
        if (plan.height() == sort.height) {
          sort.lowest.add(plan);
        }
      }
    }
    unsettled.clear();
    return result;
  }
}
