package dev.contractum.model.racket.special;

import dev.contractum.model.racket.expand.Quasi;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.List;

/**
 * The method definitions of a generic interface, in a {@code struct} or {@code define-generics}.
 */
final class Methods {
  private Methods() {}

  /** An expression for the association list from each defined name to its value. */
  static Syntax table(Syntax form, List<Syntax> definitions, Scope scope) {
    Quasi quasi = new Quasi(form, scope);
    List<Syntax> generics = new ArrayList<>();
    List<Syntax> own = new ArrayList<>();
    List<Syntax> entries = new ArrayList<>();
    for (Syntax definition : definitions) {
      if (definition.startsWith("define/generic")) {
        // The method's name means the generic procedure only outside these definitions.
        List<Syntax> names = Shapes.operands(definition, 2, 2, "name method");
        generics.add(
            quasi.build(
                "[$0 (make-keyword-procedure (lambda (keys given . rest) (keyword-apply $1 keys given rest)))]",
                names.get(0),
                names.get(1)));
        continue;
      }
      own.add(definition);
      if (scope.isUseOf(definition, "define") || scope.isUseOf(definition, "define/match")) {
        entries.add(
            quasi.build(
                "(cons '$0 $0)",
                Lambdas.nameIn(Shapes.operands(definition, 2, "name value").get(0))));
      }
    }
    return quasi.build("(let $0 $@1 (list $@2))", generics, own, entries);
  }
}
