package dev.contractum.model.forms.stream;

import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Form;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.stream.CStream;
import dev.contractum.model.stream.Concat;
import dev.contractum.model.stream.CostRule;
import dev.contractum.model.stream.Delay;
import dev.contractum.model.stream.Joint;
import dev.contractum.model.stream.Kleene;
import dev.contractum.model.stream.Mapping;
import dev.contractum.model.stream.Pairing;
import dev.contractum.model.stream.Product;
import dev.contractum.model.stream.Relay;
import dev.contractum.model.stream.Transduce;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/**
 * {@code make-Recursive-CStream}. Its operators are known by their spelling, since {@code +} and
 * {@code *} mean something else outside it.
 */
final class StreamExpressions implements Form {
  private static final String NAME = "make-Recursive-CStream";
  private static final CostRule ONE_MORE = new CostRule.Sum(1);

  @Override
  public Expr expand(Syntax form, Scope scope) {
    String usage = "name stream-expression";
    List<Syntax> operands = Shapes.operands(form, 2, 2, usage);
    if (!operands.get(0).isIdentifier()) {
      throw Shapes.badSyntax(form, operands.get(0), usage);
    }
    Scope inner = scope.child();
    Variable self = inner.defineLocal(operands.get(0));
    Expr relay = wrap(Relay::new, stream(operands.get(1), inner));
    return new Expr.Block(
        List.of(new Expr.Define(List.of(self), relay, form.span()), Expr.ref(self)));
  }

  private static Expr stream(Syntax expression, Scope scope) {
    if (expression.isIdentifier()) {
      if (scope.resolve(expression) == null) {
        throw expression
            .error(NAME + ": " + expression.symbol().name() + " is unbound")
            .withHint("define it as a stream, or bind it with let or letrec");
      }
      return mention(expression.symbol().name(), expression, scope);
    }
    List<Syntax> items = expression.isList() ? expression.items() : List.of();
    if (items.isEmpty()) {
      throw expression
          .error(NAME + ": expected a stream expression")
          .withHint("for a stream of one term, write (let () term)");
    }
    String operator = items.get(0).isIdentifier() ? items.get(0).symbol().name() : "";
    return switch (operator) {
      case "+" -> nested(Joint::new, expression, 0, scope);
      case "++" -> nested(Concat::new, expression, 0, scope);
      case "*" -> nested((a, b) -> new Product(a, b, Pairing.cons(1)), expression, 2, scope);
      case "kleene", "Kleene" ->
          wrap(Kleene::new, stream(Shapes.operands(expression, 1, 1, "stream").get(0), scope));
      case "let", "letrec" -> terms(expression, operator.equals("letrec"), scope);
      default -> mention("(" + operator + " …)", expression, scope);
    };
  }

  /** A Racket expression, evaluated when its stream is first needed. */
  private static Expr mention(String name, Syntax expression, Scope scope) {
    return Expr.invoke(
        thunk -> Delay.mention(name, expression.span(), () -> lookUp(name, expression, thunk[0])),
        expression.span(),
        Expr.thunk(scope.expand(expression)));
  }

  private static CStream lookUp(String name, Syntax expression, Object thunk) {
    try {
      return new Arguments(NAME + ": " + name, ((Procedure) thunk).call()).stream(0);
    } catch (ModelError error) {
      throw error.at(expression.span());
    }
  }

  private static Expr wrap(UnaryOperator<CStream> node, Expr input) {
    return Expr.invoke(inputs -> node.apply((CStream) inputs[0]), null, input);
  }

  private static Expr nested(
      BinaryOperator<CStream> node, Syntax expression, int least, Scope scope) {
    List<Expr> inputs = new ArrayList<>();
    for (Syntax operand :
        Shapes.operands(expression, least, "stream ".repeat(least) + "stream ...")) {
      inputs.add(stream(operand, scope));
    }
    return new Expr.Native(streams -> nest(node, streams, 0), inputs, expression.span());
  }

  /** The streams from an index on, nested to the right. */
  static CStream nest(BinaryOperator<CStream> node, Object[] streams, int from) {
    if (from == streams.length) {
      return CStream.EMPTY;
    }
    CStream nested = (CStream) streams[streams.length - 1];
    for (int i = streams.length - 2; i >= from; i--) {
      nested = node.apply((CStream) streams[i], nested);
    }
    return nested;
  }

  /** In the bindings a name stands for a stream; in the term, for one of that stream's terms. */
  private static Expr terms(Syntax form, boolean recursive, Scope scope) {
    String usage = "([name stream] ...) term";
    List<Syntax> operands = Shapes.operands(form, 2, 2, usage);
    Scope streams = scope.child();
    List<Syntax> names = new ArrayList<>();
    List<Syntax> values = new ArrayList<>();
    List<Variable> variables = new ArrayList<>();
    for (Syntax binding : Shapes.clause(form, operands.get(0), 0, Integer.MAX_VALUE, usage)) {
      List<Syntax> parts = Shapes.clause(form, binding, 2, 2, usage);
      if (!parts.get(0).isIdentifier()) {
        throw Shapes.badSyntax(form, parts.get(0), usage);
      }
      names.add(parts.get(0));
      values.add(parts.get(1));
      variables.add(streams.defineLocal(parts.get(0)));
    }
    List<Expr> steps = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Expr value = stream(values.get(i), recursive ? streams : scope);
      steps.add(new Expr.Define(List.of(variables.get(i)), value, form.span()));
    }
    Syntax term = operands.get(1);
    boolean isName =
        term.isIdentifier() && names.stream().anyMatch(name -> streams.sameMeaning(name, term));
    steps.add(isName ? wrap(Relay::new, streams.expand(term)) : composed(names, term, streams));
    return new Expr.Block(steps);
  }

  private static Expr composed(List<Syntax> names, Syntax term, Scope streams) {
    Scope elements = streams.child();
    List<Variable> parameters = names.stream().map(elements::defineLocal).toList();
    List<Expr> operands = new ArrayList<>();
    operands.add(Expr.lambda("term", parameters, elements.expand(term)));
    names.forEach(name -> operands.add(stream(name, streams)));
    return new Expr.Native(StreamExpressions::compose, operands, term.span());
  }

  /** Takes the term's function, then a stream for each of its parameters. */
  private static CStream compose(Object[] operands) {
    Procedure term = (Procedure) operands[0];
    int count = operands.length - 1;
    if (count == 0) {
      return CStream.enumerated(1, List.of(term.call()));
    }
    CStream first = (CStream) operands[1];
    if (count == 1) {
      return new Transduce(first, new Mapping(term::call, ONE_MORE));
    }
    CStream others = nest((a, b) -> new Product(a, b, Pairing.cons(0)), operands, 2);
    return new Product(first, others, Pairing.ofParts(count, term::apply));
  }
}
