package dev.contractum.model.forms;

import dev.contractum.model.api.Relation;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Body;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.relation.Clause;
import dev.contractum.model.relation.Clauses;
import dev.contractum.model.relation.CompiledLanguage;
import dev.contractum.model.relation.Constraint;
import dev.contractum.model.relation.Metafunction;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** {@code define-metafunction} and {@code define-metafunction/extension}. */
final class MetafunctionForms {
  private static final String USAGE =
      "language [name : pattern ... -> pattern] [(name pattern ...) term] ...";

  private final Syntax form;
  private final Syntax name;
  private final Deque<Syntax> rest;
  private final LanguageName language;
  private final Recursion recursion;

  private MetafunctionForms(Syntax form, Syntax name, List<Syntax> operands, Scope scope) {
    this.form = form;
    this.name = name;
    language = LanguageName.of(operands.get(0), form, scope);
    rest = new ArrayDeque<>(Shapes.from(operands, 1));
    recursion = new Recursion(name, FunctionName.OfMetafunction::new, scope);
  }

  static void declare(Syntax form, Body body, boolean extension) {
    List<Syntax> all = Shapes.operands(form, extension ? 3 : 2, (extension ? "base " : "") + USAGE);
    List<Syntax> operands = Shapes.from(all, extension ? 1 : 0);
    Syntax name = nameIn(operands.get(1), form);
    Variable variable = body.newVariable(name.symbol().name());
    body.define(name, new FunctionName.OfMetafunction(variable));
    body.initialise(
        List.of(variable),
        form,
        () -> {
          Expr base = extension ? named(all.get(0), form, body.scope()) : Expr.FALSE;
          return new MetafunctionForms(form, name, operands, body.scope()).compile(base);
        });
  }

  /** The name that a contract or a first clause gives. */
  static Syntax nameIn(Syntax first, Syntax form) {
    Syntax name = first;
    for (int level = 0; level < 2 && !first.isIdentifier(); level++) {
      if (!(name.datum() instanceof Pair pair)) {
        throw first.error(Shapes.nameOf(form) + ": expected a clause [(name pattern ...) term]");
      }
      name = (Syntax) pair.car;
    }
    return name;
  }

  private static Expr named(Syntax name, Syntax form, Scope scope) {
    if (scope.resolve(name) instanceof FunctionName.OfMetafunction function) {
      return function.value(name.span());
    }
    throw name.error(Shapes.nameOf(form) + ": expected a previously defined metafunction");
  }

  static Expr inDomain(Syntax form, Scope scope) {
    String usage = "(metafunction term ...)";
    Syntax call = Shapes.operands(form, 1, 1, usage).get(0);
    List<Syntax> parts = Shapes.clause(form, call, 1, Integer.MAX_VALUE, usage);
    return Expr.invoke(
        values -> ((Metafunction) values[0]).inDomain(values[1]),
        form.span(),
        named(parts.get(0), form, scope),
        TermForms.list(Shapes.from(parts, 1), null, form, scope));
  }

  private Expr compile(Expr base) {
    Metafunction.Contract contract = rest.getFirst().isIdentifier() ? contract() : null;
    List<Clause> clauses = new ArrayList<>();
    int number = 0;
    for (Syntax clause : rest) {
      readClause(clause, ++number, clauses);
    }
    return Expr.invoke(
        values ->
            new Metafunction(
                name.symbol(),
                (CompiledLanguage) values[0],
                contract,
                (Clauses) values[1],
                values[2] instanceof Metafunction extended ? extended : null),
        form.span(),
        language.value(),
        recursion.clauses(clauses),
        base);
  }

  private Syntax take(String expected) {
    if (rest.isEmpty()) {
      throw form.error(
          Shapes.nameOf(form) + ": expected " + expected + " in the contract of " + name.symbol());
    }
    return rest.removeFirst();
  }

  private boolean skip(String... spellings) {
    for (String spelling : spellings) {
      if (!rest.isEmpty()
          && (rest.getFirst().isNamed(spelling) || rest.getFirst().isKeyword(spelling))) {
        rest.removeFirst();
        return true;
      }
    }
    return false;
  }

  private Metafunction.Contract contract() {
    rest.removeFirst();
    if (!skip(":")) {
      throw name.error(Shapes.nameOf(form) + ": expected a colon to follow the name");
    }
    List<Syntax> arguments = new ArrayList<>();
    while (!skip("->")) {
      arguments.add(take("an arrow, ->,"));
    }
    List<Syntax> results = new ArrayList<>();
    do {
      results.add(take("a pattern for the result"));
    } while (skip("or", "∨", "∪"));
    Syntax pre = skip("pre") ? take("a term after #:pre") : null;
    Syntax post = skip("post") ? take("a term after #:post") : null;
    PatternParser patterns = contractParser();
    Pattern domain = patterns.parseList(arguments, 0);
    Constraint before = patterns.constraint(domain, pre);
    boolean relates = post != null || patterns.variables().count() > 0;
    List<Constraint> ranges = new ArrayList<>();
    for (Syntax result : results) {
      PatternParser both = contractParser();
      Pattern range =
          relates
              ? both.parse(form.derive(Lists.of(Lists.from(arguments), result)))
              : both.parse(result);
      ranges.add(both.constraint(range, post));
    }
    return new Metafunction.Contract(before, ranges, relates);
  }

  private PatternParser contractParser() {
    return new PatternParser(
        form, language.nonTerminals(), recursion.scope, recursion.links, false);
  }

  /** A clause with {@code or} is as many clauses as it has results. */
  private void readClause(Syntax clause, int number, List<Clause> clauses) {
    List<Syntax> parts = Shapes.clause(form, clause, 2, Integer.MAX_VALUE, USAGE);
    List<Syntax> call = Shapes.clause(form, parts.get(0), 1, Integer.MAX_VALUE, USAGE);
    if (call.get(0).datum() != name.symbol()) {
      throw call.get(0)
          .error(
              Shapes.nameOf(form)
                  + ": expected each clause and the contract to use the same name, "
                  + name.symbol());
    }
    Relation.Rule rule = new Relation.Rule("", clause.span());
    for (int at = 1; at < parts.size(); at++) {
      ClauseParser parser = new ClauseParser(form, language, recursion.scope, recursion.links);
      Pattern left = parser.patterns.parseList(Shapes.from(call, 1), 0);
      Syntax result = parts.get(at++);
      for (; at < parts.size() && !parts.get(at).isNamed("or"); at++) {
        Syntax extra = parts.get(at);
        if (!parser.condition(extra, false) && !extra.startsWith("clause-name")) {
          throw extra.error(
              Shapes.nameOf(form)
                  + ": expected a side-condition, where, judgment-holds or clause-name");
        }
      }
      String description = "clause " + number + " of " + name.symbol();
      clauses.add(
          new Clause(
              rule,
              description,
              Clause.Subject.ARGUMENTS,
              left,
              parser.premises,
              parser.template(result)));
    }
  }
}
