package dev.contractum.model.forms;

import dev.contractum.model.binding.FreshNames;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Equality;
import dev.contractum.model.datum.HashTable;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Context;
import dev.contractum.model.racket.core.Applicable;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.ListedLibrary;
import dev.contractum.model.racket.core.Parameter;
import dev.contractum.model.racket.library.Exceptions;
import dev.contractum.model.relation.CompiledLanguage;
import dev.contractum.model.relation.Coverage;
import dev.contractum.model.relation.Judgment;
import dev.contractum.model.relation.Metafunction;
import dev.contractum.model.relation.Reachable;
import dev.contractum.model.relation.Reduct;
import dev.contractum.model.relation.ReductionRelation;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The procedures and parameters of {@code redex/reduction-semantics}. */
public final class RedexProcedures extends ListedLibrary {
  private static final String NAMES =
      """
      apply-reduction-relation apply-reduction-relation/tag-with-names apply-reduction-relation*
      union-reduction-relations reduction-relation->rule-names reduction-relation? judgment-form?
      IO-judgment-form? compiled-lang? language-nts alpha-equivalent? plug variable-not-in
      variables-not-in exn:fail:redex? set-cache-size! make-coverage coverage? covered-cases
      test-results default-language default-equiv caching-enabled? current-cache-all?
      current-traced-metafunctions relation-coverage check-redundancy make-binding-hash
      make-immutable-binding-hash
      """;

  public RedexProcedures() {
    super(NAMES + RedexStructs.NAMES);
  }

  @Override
  protected Object make(String name, Host host) {
    RedexSession session = RedexSession.of(host);
    return switch (name) {
      case "apply-reduction-relation" ->
          Primitive.of2(name, (relation, term) -> step(name, relation, term, false));
      case "apply-reduction-relation/tag-with-names" ->
          Primitive.of2(name, (relation, term) -> step(name, relation, term, true));
      case "apply-reduction-relation*" ->
          Primitive.withKeywords(
              name,
              2,
              2,
              Set.of("all?", "cache-all?", "stop-when", "error-on-multiple?"),
              RedexProcedures::normalForms);
      case "union-reduction-relations" ->
          Primitive.of(
              name,
              1,
              Procedure.MANY,
              parts ->
                  ReductionRelation.union(
                      Arrays.stream(parts).map(part -> RedexValues.relation(name, part)).toList()));
      case "reduction-relation->rule-names" ->
          Primitive.of1(
              name, relation -> symbols(RedexValues.relation(name, relation).ruleNames()));
      case "reduction-relation?" ->
          Primitive.of1(name, value -> value instanceof ReductionRelation);
      case "judgment-form?" -> Primitive.of1(name, value -> value instanceof Judgment);
      case "IO-judgment-form?" ->
          Primitive.of1(
              name, value -> value instanceof Judgment judgment && judgment.asRelation() != null);
      case "compiled-lang?" -> Primitive.of1(name, value -> value instanceof CompiledLanguage);
      case "language-nts" ->
          Primitive.of1(
              name,
              language ->
                  symbols(new TreeSet<>(RedexValues.language(name, language).nonTerminals())));
      case "alpha-equivalent?" ->
          Primitive.of(name, 2, 3, given -> alphaEquivalent(given, session));
      case "plug" -> Primitive.of2(name, (context, term) -> Context.plug(context, term, session));
      case "variable-not-in" ->
          Primitive.of2(name, (term, wish) -> notIn(name, term, List.of(wish)).get(0));
      case "variables-not-in" ->
          Primitive.of2(
              name,
              (term, wishes) -> Lists.from(notIn(name, term, RedexValues.list(name, wishes))));
      case "exn:fail:redex?" -> Exceptions.predicate(ModelError.REDEX);
      case "set-cache-size!" -> Primitive.of1(name, size -> setCacheSize(size, session));
      case "make-coverage" -> Primitive.of1(name, RedexProcedures::coverage);
      case "coverage?" -> Primitive.of1(name, value -> value instanceof Coverage);
      case "covered-cases" -> Primitive.of1(name, RedexProcedures::coveredCases);
      case "test-results" -> Primitive.of(name, 0, 0, none -> TestLog.of(host).printResults());
      case "default-language" -> session.defaultLanguage;
      case "default-equiv" -> TestLog.of(host).equivalence;
      case "caching-enabled?" -> session.cachingEnabled;
      case "current-cache-all?" -> session.cacheAll;
      case "current-traced-metafunctions" -> session.traced;
      case "relation-coverage" -> session.coverage;
      case "check-redundancy" -> new Parameter(name, false);
      case "make-binding-hash", "make-immutable-binding-hash" ->
          Primitive.of(name, 1, 2, given -> bindingHash(name, given));
      default -> RedexStructs.make(name);
    };
  }

  private static Object step(String who, Object relation, Object term, boolean tagged) {
    List<Reduct> reducts = RedexValues.reducer(who, relation).reduce(term);
    Object list = Constant.EMPTY;
    for (int i = reducts.size() - 1; i >= 0; i--) {
      Reduct reduct = reducts.get(i);
      list =
          new Pair(
              tagged ? Lists.of(RedexValues.ruleName(reduct.name()), reduct.term()) : reduct.term(),
              list);
    }
    return list;
  }

  private static Object normalForms(Object[] given, Map<String, Object> options) {
    String who = "apply-reduction-relation*";
    Object stopWhen = options.get("stop-when");
    boolean onePath = RedexValues.isTrue(options.getOrDefault("error-on-multiple?", false));
    Reachable.Guide guide =
        new Reachable.Guide() {
          @Override
          public boolean stopsAt(Object term) {
            return stopWhen != null
                && RedexValues.isTrue(Applicable.procedure(stopWhen).call(term));
          }

          @Override
          public void stepped(Object term, List<Reduct> reducts) {
            if (onePath && reducts.size() > 1) {
              List<String> results =
                  reducts.stream().map(each -> Printer.briefTerm(each.term())).toList();
              throw new ModelError(
                  ModelError.FAIL,
                  "%s: term reduced to more than one other term\n  term: %s\n    to: %s"
                      .formatted(who, Printer.briefTerm(term), String.join("\n        ", results)));
            }
          }
        };
    boolean all = RedexValues.isTrue(options.getOrDefault("all?", false));
    return Lists.from(
        new Reachable(RedexValues.reducer(who, given[0]), given[1], all, guide).terms());
  }

  private static Object bindingHash(String who, Object[] given) {
    Equality upToBoundNames = Equality.by(RedexValues.language(who, given[0])::key);
    HashTable table = HashTable.empty(upToBoundNames, !who.contains("immutable"));
    for (Object entry : given.length == 1 ? List.of() : RedexValues.list(who, given[1])) {
      if (!(entry instanceof Pair pair)) {
        throw RedexValues.violation(who, "(listof pair?)", given[1]);
      }
      table = table.put(pair.car, pair.cdr);
    }
    return table;
  }

  private static Object symbols(Collection<String> names) {
    return Lists.from(names.stream().map(Symbol::of).toList());
  }

  private static boolean alphaEquivalent(Object[] given, RedexSession session) {
    Object language = given.length == 3 ? given[0] : session.language();
    return RedexValues.language("alpha-equivalent?", language)
        .grammar()
        .equivalent(given[given.length - 2], given[given.length - 1]);
  }

  private static List<Symbol> notIn(String who, Object term, List<Object> wishes) {
    List<Symbol> symbols = new ArrayList<>();
    for (Object wish : wishes) {
      symbols.add(RedexValues.symbol(who, wish));
    }
    return FreshNames.notIn(term, symbols);
  }

  private static Object setCacheSize(Object size, RedexSession session) {
    if (!(size instanceof Long entries) || entries < 1) {
      throw RedexValues.violation("set-cache-size!", "positive-integer?", size);
    }
    session.setCacheSize((int) Math.min(entries, Integer.MAX_VALUE));
    return Constant.VOID;
  }

  private static Object coverage(Object subject) {
    return new Coverage(
        subject instanceof Metafunction function
            ? function.clauses()
            : RedexValues.relation("make-coverage", subject).clauses());
  }

  private static Object coveredCases(Object value) {
    if (!(value instanceof Coverage coverage)) {
      throw RedexValues.violation("covered-cases", "coverage?", value);
    }
    List<Object> cases = new ArrayList<>();
    coverage.cases().forEach((label, count) -> cases.add(new Pair(label, count)));
    return Lists.from(cases);
  }
}
