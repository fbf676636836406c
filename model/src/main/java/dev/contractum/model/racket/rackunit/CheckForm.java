package dev.contractum.model.racket.rackunit;

import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Form;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import java.util.function.Supplier;

/** A check's name. It is a form, so that it knows its place, and may be used as a procedure. */
final class CheckForm implements Form {
  private final String name;
  private final Supplier<Expr> body;

  /** The supplier gives an expression for the procedure that does the checking. */
  CheckForm(String name, Supplier<Expr> body) {
    this.name = name;
    this.body = body;
  }

  @Override
  public Expr expand(Syntax form, Scope scope) {
    TestRunner runner = TestRunner.of(scope.host());
    Expr arguments =
        new Expr.Native(
            Vec::new, scope.expandAll(Shapes.operands(form, 0, "argument ...")), form.span());
    return Expr.invoke(
        parts ->
            runner.check(
                name,
                form.span(),
                (Procedure) parts[0],
                () -> ((Vec) ((Procedure) parts[1]).call()).items),
        form.span(),
        body.get(),
        Expr.thunk(arguments));
  }

  @Override
  public Expr reference(Syntax identifier, Scope scope) {
    TestRunner runner = TestRunner.of(scope.host());
    return Expr.invoke(
        parts ->
            Primitive.of(
                name,
                0,
                Procedure.MANY,
                arguments ->
                    runner.check(name, identifier.span(), (Procedure) parts[0], () -> arguments)),
        identifier.span(),
        body.get());
  }
}
