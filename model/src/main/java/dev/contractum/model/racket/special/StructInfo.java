package dev.contractum.model.racket.special;

import dev.contractum.model.datum.StructType;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.reader.Syntax;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a structure's name means: its constructor in an expression, its shape in other forms.
 *
 * @param fields the type's own fields, which follow its parent's
 * @param identifiers every name that the definition binds
 */
public record StructInfo(
    Variable type, Variable constructor, List<String> fields, List<Syntax> identifiers)
    implements Binding {
  @Override
  public Expr reference(Syntax identifier, Scope scope) {
    return new Expr.Ref(constructor, identifier.span());
  }

  /** An expression for the structure type that a name stands for, or null if it stands for none. */
  public static @Nullable Expr typeOf(Syntax name, Scope scope) {
    if (scope.resolve(name) instanceof StructInfo info) {
      return new Expr.Ref(info.type, name.span());
    }
    if (name.isIdentifier()
        && scope.resolve(name.derive(Symbol.of("struct:" + name.symbol().name())))
            instanceof Binding.Known known
        && known.value() instanceof StructType) {
      return new Expr.Literal(known.value());
    }
    return null;
  }
}
