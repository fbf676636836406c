package dev.contractum.model.racket.macro;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.core.Applicable;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Assignable;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A name bound by {@code define-syntax}. Its value is computed at first use, so a macro may call
 * helpers that are defined below it.
 */
final class UserSyntax implements Assignable {
  private Supplier<Object> source;
  private @Nullable Object value;

  UserSyntax(Supplier<Object> source) {
    this.source = source;
  }

  /** What {@code make-rename-transformer} makes. */
  record Rename(Syntax target) {}

  /** What {@code make-set!-transformer} and {@code syntax-id-rules} make. */
  record Setter(Procedure procedure) {}

  @Override
  public @Nullable Syntax rewriteAssignment(Syntax form, Scope scope) {
    if (value() instanceof Rename rename) {
      List<Syntax> parts = form.items();
      parts.set(1, rename.target());
      return form.derive(Lists.from(parts));
    }
    return value() instanceof Setter ? rewrite(form, scope) : null;
  }

  Object value() {
    if (value == null) {
      Supplier<Object> once = source;
      source =
          () -> {
            throw ModelError.syntax(null, "define-syntax: the macro is used in its own definition");
          };
      value = once.get();
    }
    return value;
  }

  /** Does some expansion with another value, for {@code syntax-parameterize}. */
  <T> T with(Object temporary, Supplier<T> expansion) {
    Object saved = value;
    value = temporary;
    try {
      return expansion.get();
    } finally {
      value = saved;
    }
  }

  @Override
  public Syntax rewrite(Syntax form, Scope scope) {
    Object transformer = value() instanceof Setter setter ? setter.procedure() : value();
    if (transformer instanceof Rename rename) {
      return form.datum() instanceof Pair pair
          ? new Syntax(new Pair(rename.target(), pair.cdr), form.span(), form.context())
          : rename.target();
    }
    if (!Applicable.is(transformer)) {
      throw form.error(Shapes.nameOf(form) + ": illegal use of syntax");
    }
    Object result =
        scope.expander().inNewStep(scope, () -> Applicable.procedure(transformer).call(form));
    if (result instanceof Syntax syntax) {
      return syntax;
    }
    throw form.error(
        Shapes.nameOf(form)
            + ": received value from syntax expander was not syntax\n  received: "
            + Printer.brief(result));
  }

  @Override
  public Expr reference(Syntax identifier, Scope scope) {
    return scope.expand(rewrite(identifier, scope));
  }
}
