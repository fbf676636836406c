package dev.contractum.model.racket.macro;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.racket.eval.Evaluator;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Body;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.special.Lambdas;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A class of {@code define-syntax-class} or {@code define-splicing-syntax-class}. Its parser takes
 * a chain of elements and the class's arguments, and gives false, or a vector of what is left and
 * the attributes' values.
 */
final class SyntaxClass implements Binding {
  private static final String USAGE = "name option ... (pattern shape directive ...) ...+";

  private final Syntax form;
  private final Scope scope;
  private final boolean splicing;
  private final ParseOptions options;
  private final List<Variable> parameters = new ArrayList<>();
  private @Nullable List<SyntaxPattern.Slot> attributes;
  private @Nullable Procedure parser;

  private SyntaxClass(Syntax form, Scope scope, boolean splicing) {
    this.form = form;
    this.scope = scope.forTransformer();
    this.splicing = splicing;
    for (Syntax parameter : form.items().get(1).leadingItems().stream().skip(1).toList()) {
      parameters.add(this.scope.defineLocal(parameter));
    }
    this.options = ParseOptions.read(Shapes.from(Shapes.operands(form, 2, USAGE), 1));
  }

  static void define(Syntax form, Body body, boolean splicing) {
    Syntax name = Shapes.operands(form, 2, USAGE).get(0);
    body.define(Lambdas.nameIn(name), new SyntaxClass(form, body.scope(), splicing));
  }

  private List<ParseClause> variants() {
    List<ParseClause> variants = new ArrayList<>();
    for (Syntax variant : options.rest()) {
      variants.add(
          new ParseClause(
              Shapes.operands(variant, 1, "shape directive ..."), options.dialect(), scope));
    }
    return variants;
  }

  /** Those declared, or else those that every variant binds. */
  private List<SyntaxPattern.Slot> attributes() {
    if (attributes == null) {
      // A class that mentions itself sees none meanwhile.
      attributes = List.of();
      List<SyntaxPattern.Slot> common = options.attributes();
      if (common == null) {
        List<ParseClause> variants = variants();
        common = new ArrayList<>(variants.isEmpty() ? List.of() : variants.get(0).variables());
        for (ParseClause variant : variants) {
          List<Syntax> names = variant.variables().stream().map(SyntaxPattern.Slot::name).toList();
          common.removeIf(
              slot ->
                  slot.name().symbol().name().contains(".") || !Dialect.lists(names, slot.name()));
        }
      }
      attributes = common;
    }
    return attributes;
  }

  private Procedure parser() {
    if (parser == null) {
      Variable chain = Variable.local("chain");
      Expr result = Expr.FALSE;
      List<SyntaxPattern.Slot> exported = attributes();
      List<ParseClause> variants = variants();
      for (int i = variants.size() - 1; i >= 0; i--) {
        result = new Expr.Or(variants.get(i).asVariant(chain, exported), result);
      }
      List<Variable> all = new ArrayList<>(parameters);
      all.add(0, chain);
      parser =
          (Procedure)
              Evaluator.evaluate(Expr.lambda(Shapes.nameOf(form.items().get(1)), all, result));
    }
    return parser;
  }

  Matcher use(
      SyntaxPattern owner,
      Syntax variable,
      int depth,
      Function<Matcher.Attempt, Object> arguments) {
    boolean named = !variable.isNamed("_");
    List<Integer> slots = new ArrayList<>();
    if (named) {
      slots.add(owner.slot(variable, depth));
      for (SyntaxPattern.Slot attribute : attributes()) {
        Syntax name =
            variable.derive(Symbol.of(variable.symbol() + "." + attribute.name().symbol()));
        slots.add(owner.slot(name, depth + attribute.depth()));
      }
    }
    String description = Shapes.nameOf(form.items().get(1));
    return (chain, attempt, next) -> {
      if (!(parser().apply(Lists.toJava(new Pair(chain, arguments.apply(attempt))).toArray())
          instanceof Vec parsed)) {
        return chain instanceof Pair pair && attempt.fail((Syntax) pair.car, description);
      }
      for (int i = 0; i < slots.size(); i++) {
        attempt.values[slots.get(i)] =
            i > 0
                ? parsed.items[i]
                : splicing ? Matcher.between(chain, parsed.items[0]) : ((Pair) chain).car;
      }
      return next.test(parsed.items[0]);
    };
  }
}
