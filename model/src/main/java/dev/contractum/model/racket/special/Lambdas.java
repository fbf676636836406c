package dev.contractum.model.racket.special;

import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.eval.CaseLambda;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Signature;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code lambda} with all its kinds of parameter, and {@code case-lambda}. */
public final class Lambdas {
  private static final String USAGE = "(parameter ...) body ...+";

  /** A parameter as written; the keyword is empty for a positional one. */
  private record Formal(Syntax name, String keyword, @Nullable Syntax fallback) {}

  private Lambdas() {}

  static Expr lambda(Syntax form, Scope scope) {
    List<Syntax> parts = Shapes.operands(form, 2, USAGE);
    return procedure(
        "", form, parts.get(0), scope, inner -> inner.expandBody(form, Shapes.from(parts, 1)));
  }

  static Expr caseLambda(Syntax form, Scope scope) {
    String usage = "[(parameter ...) body ...+] ...";
    List<Expr> clauses = new ArrayList<>();
    for (Syntax clause : Shapes.operands(form, 0, usage)) {
      List<Syntax> parts = Shapes.clause(form, clause, 2, Integer.MAX_VALUE, usage);
      clauses.add(
          procedure(
              "",
              form,
              parts.get(0),
              scope,
              inner -> inner.expandBody(form, Shapes.from(parts, 1))));
    }
    return new Expr.Native(
        values ->
            new CaseLambda(
                "case-lambda", Arrays.stream(values).map(Procedure.class::cast).toList()),
        clauses,
        form.span());
  }

  /** A procedure of the formals, whose body is expanded in the scope that binds them. */
  public static Expr.Lambda procedure(
      String name, Syntax form, Syntax formals, Scope scope, Function<Scope, Expr> body) {
    List<Formal> written = parse(form, formals);
    List<Variable> positional = new ArrayList<>();
    Map<String, Variable> keywords = new LinkedHashMap<>();
    Set<String> mandatory = new HashSet<>();
    List<Expr> steps = new ArrayList<>();
    int optional = 0;
    Scope inner = scope.child();
    for (Formal formal : written) {
      Variable passed;
      if (formal.fallback() == null) {
        passed = inner.defineLocal(formal.name());
      } else {
        passed = Variable.local(formal.name().symbol().name());
        Expr absent = Expr.invoke(values -> values[0] == Signature.ABSENT, null, Expr.ref(passed));
        Expr value = new Expr.If(absent, inner.expand(formal.fallback()), Expr.ref(passed));
        steps.add(new Expr.Define(List.of(inner.defineLocal(formal.name())), value, null));
      }
      if (!formal.keyword().isEmpty()) {
        keywords.put(formal.keyword(), passed);
        if (formal.fallback() == null) {
          mandatory.add(formal.keyword());
        }
        continue;
      }
      positional.add(passed);
      if (formal.fallback() != null) {
        optional++;
      } else if (optional > 0) {
        throw formal.name().error(Shapes.nameOf(form) + ": default-value expression missing");
      }
    }
    Syntax rest = formals.dottedTail();
    Signature signature =
        new Signature(
            name,
            positional.size() - optional,
            optional,
            rest != null,
            List.copyOf(keywords.keySet()),
            mandatory);
    if (rest != null) {
      positional.add(inner.defineLocal(rest));
    }
    positional.addAll(keywords.values());
    steps.add(body.apply(inner));
    return new Expr.Lambda(
        signature, positional, steps.size() == 1 ? steps.get(0) : new Expr.Block(steps));
  }

  private static List<Formal> parse(Syntax form, Syntax formals) {
    List<Formal> parsed = new ArrayList<>();
    Iterator<Syntax> items = formals.leadingItems().iterator();
    while (items.hasNext()) {
      Syntax item = items.next();
      String keyword = "";
      if (item.datum() instanceof Keyword given && items.hasNext()) {
        keyword = given.name();
        item = items.next();
      }
      if (item.isIdentifier()) {
        parsed.add(new Formal(item, keyword, null));
      } else if (Lists.length(item.datum()) == 2 && item.items().get(0).isIdentifier()) {
        parsed.add(new Formal(item.items().get(0), keyword, item.items().get(1)));
      } else {
        throw item.error(Shapes.nameOf(form) + ": a parameter is a name, or [name default]");
      }
    }
    return parsed;
  }

  /** The value in {@code (define ((name a) b) body …)}: one lambda for each level of the header. */
  public static Expr forHeader(
      Syntax form, Syntax header, Scope scope, Function<Scope, Expr> body) {
    if (!(header.datum() instanceof Pair pair)) {
      return body.apply(scope);
    }
    Syntax head = (Syntax) pair.car;
    Syntax formals = pair.cdr instanceof Syntax rest ? rest : header.derive(pair.cdr);
    String name = head.isIdentifier() ? head.symbol().name() : "";
    return forHeader(form, head, scope, outer -> procedure(name, form, formals, outer, body));
  }

  /** The name that a header such as {@code ((name a) b)} defines. */
  public static Syntax nameIn(Syntax header) {
    return header.datum() instanceof Pair pair ? nameIn((Syntax) pair.car) : header;
  }
}
