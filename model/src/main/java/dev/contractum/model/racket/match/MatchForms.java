package dev.contractum.model.racket.match;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Values;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.ListedLibrary;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Body;
import dev.contractum.model.racket.expand.Definer;
import dev.contractum.model.racket.expand.Form;
import dev.contractum.model.racket.expand.Macro;
import dev.contractum.model.racket.expand.Quasi;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.macro.MacroForms;
import dev.contractum.model.racket.special.Lambdas;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The forms of {@code racket/match}. */
public final class MatchForms extends ListedLibrary {
  private static final String CLAUSES = "[pattern body ...+] ...";

  /** {@code failure-cont}: the procedure that tries the clauses after the one being expanded. */
  private static final class FailureCont implements Binding {
    @Nullable Variable next;

    @Override
    public Expr reference(Syntax identifier, Scope scope) {
      if (next == null) {
        throw identifier.error("failure-cont: used out of context: not in match");
      }
      return new Expr.Ref(next, identifier.span());
    }
  }

  public MatchForms() {
    super(
        """
        match match* match/values match-lambda match-lambda* match-lambda** match-let match-let*
        match-let-values match-letrec match-define match-define-values define/match
        match-let*-values define-match-expander failure-cont
        """);
  }

  @Override
  protected Object make(String name, Host host) {
    return switch (name) {
      case "match", "match*", "match/values" -> (Form) (form, scope) -> match(name, form, scope);
      case "match-lambda" -> clausesIn("(lambda (value) (match value $@0))");
      case "match-lambda*" -> clausesIn("(lambda all (match all $@0))");
      case "match-lambda**" -> clausesIn("(lambda all (match/values (apply values all) $@0))");
      case "match-let", "match-let*", "match-let-values", "match-let*-values", "match-letrec" ->
          (Macro) (form, scope) -> let(name, form, scope);
      case "match-define", "match-define-values" ->
          (Definer) (form, body) -> define(name, form, body);
      case "failure-cont" -> host.service(FailureCont.class, FailureCont::new);
      case "define/match" -> (Macro) MatchForms::defineByCases;
      case "define-match-expander" -> (Definer) MatchForms::defineExpander;
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Macro clausesIn(String template) {
    return (form, scope) ->
        new Quasi(form, scope).build(template, Shapes.operands(form, 0, CLAUSES));
  }

  private static Expr listOfValues(Expr producer) {
    return unary(
        result ->
            result instanceof Values several
                ? Lists.of(several.items)
                : new Pair(result, Constant.EMPTY),
        producer);
  }

  /** Unlike {@link Expr#invoke}, this makes no array. */
  private static Expr unary(Function<Object, Object> code, Expr operand) {
    return Expr.call(new Expr.Literal(Primitive.of1("match", code)), null, operand);
  }

  private static Expr match(String who, Syntax form, Scope scope) {
    List<Syntax> parts = Shapes.operands(form, 1, "value " + CLAUSES);
    Expr values =
        who.equals("match*")
            ? new Expr.Native(Lists::of, scope.expandAll(parts.get(0).items()), null)
            : listOfValues(scope.expand(parts.get(0)));
    Variable subjects = Variable.local("subjects");
    return Expr.let(subjects, values, clauses(who, form, subjects, Shapes.from(parts, 1), scope));
  }

  private static Expr noMatch(String who, Syntax form, Variable subjects) {
    return Expr.invoke(
        values -> {
          Object shown = Lists.length(values[0]) == 1 ? ((Pair) values[0]).car : values[0];
          throw new ModelError(
              "exn:misc:match", who + ": no matching clause for " + Printer.brief(shown));
        },
        form.span(),
        Expr.ref(subjects));
  }

  private static Expr clauses(
      String who, Syntax form, Variable subjects, List<Syntax> clauses, Scope scope) {
    if (clauses.isEmpty()) {
      return noMatch(who, form, subjects);
    }
    List<Syntax> parts =
        Shapes.clause(form, clauses.get(0), 2, Integer.MAX_VALUE, "value " + CLAUSES);
    MatchPattern pattern =
        new MatchPattern(who.equals("match") ? parts.subList(0, 1) : parts.get(0).items(), scope);
    Expr attempt = pattern.attempt(Expr.ref(subjects), parts.get(0).span());
    Scope inner = scope.child();
    List<Variable> variables = pattern.variables().stream().map(inner::defineLocal).toList();
    Variable found = Variable.local("found");
    Variable next = Variable.local("next");
    boolean guarded = parts.get(1).isKeyword("when") && parts.size() > 3;
    boolean escapes = scope.isUseOf(parts.get(1), "=>") && Lists.length(parts.get(1).datum()) == 2;
    FailureCont failure = scope.host().service(FailureCont.class, FailureCont::new);
    Variable outerNext = failure.next;
    failure.next = next;
    Expr body;
    if (guarded) {
      body =
          new Expr.If(
              inner.expand(parts.get(2)),
              inner.expandBody(form, Shapes.from(parts, 3)),
              Expr.call(Expr.ref(next), null));
    } else if (escapes) {
      Scope withEscape = inner.child();
      body =
          Expr.let(
              withEscape.defineLocal(parts.get(1).items().get(1)),
              Expr.ref(next),
              withEscape.expandBody(form, Shapes.from(parts, 2)));
    } else {
      body = inner.expandBody(form, Shapes.from(parts, 1));
    }
    failure.next = outerNext;
    Expr success = new Expr.Let(variables, unpack(found), body, null);
    Expr others = clauses(who, form, subjects, Shapes.from(clauses, 1), scope);
    if (!next.isUsed()) {
      return Expr.let(found, attempt, new Expr.If(Expr.ref(found), success, others));
    }
    return Expr.let(
        next,
        Expr.thunk(others),
        Expr.let(
            found,
            attempt,
            new Expr.If(Expr.ref(found), success, Expr.call(Expr.ref(next), null))));
  }

  private static Expr unpack(Variable found) {
    return unary(vector -> Values.of(((Vec) vector).items), Expr.ref(found));
  }

  private static void define(String who, Syntax form, Body body) {
    List<Syntax> parts = Shapes.operands(form, 2, 2, "pattern value");
    MatchPattern pattern =
        new MatchPattern(
            who.endsWith("values") ? parts.get(0).items() : parts.subList(0, 1), body.scope());
    body.initialise(
        pattern.variables().stream().map(body::defineVariable).toList(),
        form,
        () -> {
          Variable subjects = Variable.local("subjects");
          Variable found = Variable.local("found");
          Expr result = new Expr.If(Expr.ref(found), unpack(found), noMatch(who, form, subjects));
          return Expr.let(
              subjects,
              listOfValues(body.scope().expand(parts.get(1))),
              Expr.let(found, pattern.attempt(Expr.ref(subjects), form.span()), result));
        });
  }

  private static Syntax let(String who, Syntax form, Scope scope) {
    String usage = "([pattern value] ...) body ...+";
    List<Syntax> parts = Shapes.operands(form, 2, usage);
    Quasi quasi = new Quasi(form, scope);
    Syntax result = quasi.build("(let () $@0)", Shapes.from(parts, 1));
    List<Syntax> patterns = new ArrayList<>();
    List<Syntax> values = new ArrayList<>();
    for (Syntax clause : parts.get(0).items()) {
      List<Syntax> sides = Shapes.clause(form, clause, 2, 2, usage);
      boolean many = who.endsWith("values");
      patterns.add(many ? quasi.build("(list $@0)", sides.get(0).items()) : sides.get(0));
      values.add(
          many
              ? quasi.build("(call-with-values (lambda () $0) list)", sides.get(1))
              : sides.get(1));
    }
    if (who.equals("match-letrec")) {
      return quasi.build(
          "(let () (match-define (list $@0) (list $@1)) $2)", patterns, values, result);
    }
    if (!who.startsWith("match-let*")) {
      return quasi.build("(match* $0 [$1 $2])", values, patterns, result);
    }
    for (int i = patterns.size() - 1; i >= 0; i--) {
      result = quasi.build("(match $0 [$1 $2])", values.get(i), patterns.get(i), result);
    }
    return result;
  }

  private static Syntax defineByCases(Syntax form, Scope scope) {
    List<Syntax> parts =
        Shapes.operands(form, 1, "(name parameter ...) [(pattern ...) body ...+] ...");
    return new Quasi(form, scope)
        .build(
            "(define $0 (match* $1 $@2))",
            parts.get(0),
            parameters(parts.get(0)),
            Shapes.from(parts, 1));
  }

  private static List<Syntax> parameters(Syntax header) {
    List<Syntax> items = header.leadingItems();
    List<Syntax> names = items.isEmpty() ? items : parameters(items.get(0));
    items.stream()
        .skip(1)
        .filter(item -> !(item.datum() instanceof Keyword))
        .forEach(item -> names.add(Lambdas.nameIn(item)));
    if (header.datum() instanceof Pair && header.dottedTail() != null) {
      names.add(header.dottedTail());
    }
    return names;
  }

  private static void defineExpander(Syntax form, Body body) {
    List<Syntax> parts = Shapes.operands(form, 2, 3, "name transformer");
    Macro forExpressions = parts.size() == 3 ? MacroForms.macro(parts.get(2), body.scope()) : null;
    body.define(
        parts.get(0),
        new MatchPattern.Expansion(MacroForms.macro(parts.get(1), body.scope()), forExpressions));
  }
}
