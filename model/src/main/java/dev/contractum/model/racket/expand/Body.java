package dev.contractum.model.racket.expand;

import dev.contractum.model.datum.Pair;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A place for definitions: a module or an internal body. The first pass finds what each form binds;
 * the second expands the expressions, with every name known.
 */
public class Body {
  private final Scope scope;
  private final List<Supplier<Expr>> steps = new ArrayList<>();
  private boolean endsInExpression;

  public Body(Scope scope) {
    this.scope = scope;
  }

  static Expr expand(Syntax owner, List<Syntax> forms, Scope scope) {
    Body body = new Body(scope);
    body.declareAll(forms);
    if (!body.endsInExpression) {
      String problem = forms.isEmpty() ? "the body is empty" : "the body ends in a definition";
      throw owner
          .error(Shapes.nameOf(owner) + ": " + problem)
          .withHint("a body ends in an expression that gives its value");
    }
    List<Expr> steps = body.finish();
    return steps.size() == 1 ? steps.get(0) : new Expr.Block(steps);
  }

  /** Runs forms, which may define names, and then an expression that sees those names. */
  public static Expr before(List<Syntax> forms, Scope scope, Function<Scope, Expr> last) {
    Body body = new Body(scope.child());
    body.declareAll(forms);
    body.add(() -> last.apply(body.scope));
    return new Expr.Block(body.finish());
  }

  public final Scope scope() {
    return scope;
  }

  /** A new variable of this body, bound to no name: for a binding of another class to hold. */
  public final Variable newVariable(String name) {
    return isGlobal() ? Variable.global(name) : Variable.local(name);
  }

  /** Whether the variables outlive the run of the body. */
  protected boolean isGlobal() {
    return scope.isModule();
  }

  /** Binds an identifier to a new variable, which an {@link #initialise} must then set. */
  public final Variable defineVariable(Syntax identifier) {
    Variable variable = newVariable(identifier.symbol().name());
    define(identifier, new Binding.Var(variable));
    return variable;
  }

  public void define(Syntax identifier, Binding binding) {
    scope.define(identifier, binding);
  }

  /** Adds a step, to be expanded in the second pass. Its value is not printed. */
  public final void add(Supplier<Expr> step) {
    steps.add(step);
    endsInExpression = false;
  }

  /** Adds the step that gives variables of this body their values. */
  public final void initialise(List<Variable> variables, Syntax form, Supplier<Expr> value) {
    add(() -> new Expr.Define(variables, value.get(), form.span()));
  }

  /** The first pass over some forms. */
  public final void declareAll(List<Syntax> forms) {
    for (Syntax form : forms) {
      declare(form);
    }
  }

  public final void declare(Syntax original) {
    Syntax form = scope.expander().rewriteHead(original, scope);
    if (form.datum() instanceof Pair pair
        && scope.resolve((Syntax) pair.car) instanceof Definer definer) {
      endsInExpression = false;
      scope.expander().descend(form);
      try {
        definer.declare(form, this);
      } finally {
        scope.expander().ascend();
      }
    } else {
      add(() -> statement(scope.expand(form), form));
      endsInExpression = true;
    }
  }

  /** The step for an expression among the definitions. */
  protected Expr statement(Expr expression, Syntax form) {
    return expression;
  }

  /** The second pass, over the steps added since the last one. */
  public final List<Expr> finish() {
    List<Expr> exprs = new ArrayList<>(steps.size());
    for (int i = 0; i < steps.size(); i++) {
      exprs.add(steps.get(i).get());
    }
    steps.clear();
    return exprs;
  }
}
