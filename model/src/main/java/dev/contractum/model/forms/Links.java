package dev.contractum.model.forms;

import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gathers the Racket expressions within the patterns and templates of one form. */
public final class Links {
  private final List<Expr> operands = new ArrayList<>();
  private final IdentityHashMap<FunctionName, Integer> functions = new IdentityHashMap<>();
  private final boolean immediate;

  /** The parameters of the escape that is being expanded, by the variables that they carry. */
  private Map<Symbol, Variable> parameters = new LinkedHashMap<>();

  private Links(boolean immediate) {
    this.immediate = immediate;
  }

  /** For clauses: each expression runs when a clause reaches it. */
  public static Links delayed() {
    return new Links(false);
  }

  /** For a {@code term}: its expressions run first, and the links are their values. */
  static Links immediate() {
    return new Links(true);
  }

  private int add(Expr operand) {
    operands.add(operand);
    return operands.size() - 1;
  }

  /** The procedure for a Racket expression. It takes just the variables that it uses. */
  Template.Escape escape(Syntax expression, Scope scope) {
    parameters = new LinkedHashMap<>();
    Expr body = scope.expand(expression);
    int link = add(Expr.lambda("escape", new ArrayList<>(parameters.values()), body));
    return new Template.Escape(link, new ArrayList<>(parameters.keySet()), 0);
  }

  Template unquoted(Syntax expression, Scope scope) {
    return immediate
        ? new Template.Given(add(scope.expand(expression)), 0)
        : escape(expression, scope);
  }

  Variable parameterFor(Symbol variable) {
    return parameters.computeIfAbsent(variable, name -> Variable.local(name.name()));
  }

  Template term(TermName term, @Nullable Span use) {
    if (term instanceof TermName.Matched matched && matched.owner() == this) {
      return new Template.Variable(matched.name());
    }
    return value(term.value(use), term.depth());
  }

  Template value(Expr value, int depth) {
    return immediate
        ? new Template.Given(add(value), depth)
        : new Template.Escape(add(Expr.thunk(value)), List.of(), depth);
  }

  /** A delayed function is looked up at its first call, since it may be defined further down. */
  int function(FunctionName function, @Nullable Span use) {
    Integer link = functions.get(function);
    if (link == null) {
      link = add(immediate ? function.value(use) : Expr.thunk(function.value(use)));
      functions.put(function, link);
    }
    return link;
  }

  List<Expr> operands() {
    return operands;
  }

  /** An expression for the links as an {@code Object[]}. Ask once, when all have been added. */
  public Expr array() {
    return operands.isEmpty()
        ? new Expr.Literal(new Object[0])
        : new Expr.Native(Object[]::clone, operands, null);
  }
}
