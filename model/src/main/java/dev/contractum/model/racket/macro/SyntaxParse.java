package dev.contractum.model.racket.macro;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.ListedLibrary;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Definer;
import dev.contractum.model.racket.expand.Form;
import dev.contractum.model.racket.expand.Macro;
import dev.contractum.model.racket.expand.Quasi;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The common core of {@code syntax/parse} and {@code syntax/parse/define}. */
public final class SyntaxParse extends ListedLibrary {
  /** What {@code this-syntax} means in the clause being expanded. */
  private static final class ThisSyntax implements Binding {
    @Nullable Variable current;

    @Override
    public Expr reference(Syntax identifier, Scope scope) {
      if (current == null) {
        throw identifier.error("this-syntax: used out of context");
      }
      return new Expr.Ref(current, identifier.span());
    }
  }

  /** Why no clause has matched so far. */
  private static final class Failure {
    @Nullable Syntax culprit;
    @Nullable String message;

    ModelError toError(Syntax input) {
      return message == null
          ? Matching.badSyntax(input)
          : Objects.requireNonNullElse(culprit, input).error(Shapes.nameOf(input) + ": " + message);
    }
  }

  public SyntaxParse() {
    super(
        """
        syntax-parse syntax-parser define-syntax-class define-splicing-syntax-class attribute
        this-syntax define/syntax-parse define-syntax-parse-rule define-simple-macro
        define-syntax-parser
        """);
  }

  @Override
  protected Object make(String name, Host host) {
    return switch (name) {
      case "syntax-parse" -> (Form) SyntaxParse::parse;
      case "syntax-parser" ->
          (Macro) (form, scope) -> parser(form, scope, Shapes.operands(form, 1, "clause ...+"));
      case "define-syntax-class", "define-splicing-syntax-class" ->
          (Definer) (form, body) -> SyntaxClass.define(form, body, name.contains("splicing"));
      case "attribute" ->
          (Form) (form, scope) -> attribute(Shapes.operands(form, 1, 1, "name").get(0), scope);
      case "this-syntax" -> host.service(ThisSyntax.class, ThisSyntax::new);
      case "define/syntax-parse" ->
          (Definer)
              (form, body) -> SyntaxCase.define(form, body, ParseOptions.read(List.of()).dialect());
      case "define-syntax-parse-rule", "define-simple-macro" -> (Macro) SyntaxParse::defineRule;
      case "define-syntax-parser" -> (Macro) SyntaxParse::defineParser;
      default -> throw new IllegalArgumentException(name);
    };
  }

  static Expr attribute(Syntax name, Scope scope) {
    if (scope.resolve(name) instanceof PatternVariable variable) {
      return new Expr.Ref(variable.holder(), name.span());
    }
    throw name.error("attribute: not bound as a pattern variable");
  }

  static Expr withThisSyntax(Expr value, Scope scope, Supplier<Expr> body) {
    ThisSyntax meaning = scope.host().service(ThisSyntax.class, ThisSyntax::new);
    Variable outer = meaning.current;
    Variable own = Variable.local("this-syntax");
    meaning.current = own;
    try {
      return Expr.let(own, value, body.get());
    } finally {
      meaning.current = outer;
    }
  }

  private static Expr parse(Syntax form, Scope scope) {
    List<Syntax> parts = Shapes.operands(form, 1, "input option ... [pattern body ...+] ...");
    ParseOptions options = ParseOptions.read(Shapes.from(parts, 1));
    Variable input = Variable.local("input");
    Variable failure = Variable.local("failure");
    Expr none =
        Expr.invoke(
            values -> {
              throw ((Failure) values[0]).toError((Syntax) values[1]);
            },
            null,
            Expr.ref(failure),
            Expr.ref(input));
    BiFunction<Syntax, Supplier<Expr>, Expr> build =
        (written, next) -> {
          List<Syntax> items =
              Shapes.clause(form, written, 2, Integer.MAX_VALUE, "input [pattern body ...+] ...");
          return clause(
              form, new ParseClause(items, options.dialect(), scope), input, failure, next);
        };
    Expr value =
        Expr.invoke(values -> Syntax.wrap(values[0], null, null), null, scope.expand(parts.get(0)));
    Expr clauses =
        withThisSyntax(Expr.ref(input), scope, () -> Matching.firstOf(options.rest(), build, none));
    return Expr.let(
        input, value, Expr.let(failure, Expr.invoke(unused -> new Failure(), null), clauses));
  }

  private static Expr clause(
      Syntax form, ParseClause clause, Variable input, Variable failure, Supplier<Expr> next) {
    UnaryOperator<Expr> refuse =
        reason ->
            new Expr.Block(
                List.of(
                    Expr.invoke(SyntaxParse::noteReason, null, Expr.ref(failure), reason),
                    next.get()));
    return Matching.bind(
        clause.pattern(),
        Expr.invoke(
            values -> new Pair(values[0], values[1]), null, Expr.ref(input), Expr.ref(failure)),
        (subject, attempt) -> {
          boolean matched = clause.pattern().matches((Syntax) ((Pair) subject).car, attempt);
          Failure noted = (Failure) ((Pair) subject).cdr;
          if (!matched && noted.message == null && attempt.culprit != null) {
            noted.culprit = attempt.culprit;
            noted.message = "expected " + attempt.expected;
          }
          return matched;
        },
        scope ->
            clause.directives(0, scope, inner -> inner.expandBody(form, clause.body()), refuse),
        next.get());
  }

  private static Object noteReason(Object[] values) {
    if (values[1] instanceof String reason) {
      ((Failure) values[0]).message = reason;
      ((Failure) values[0]).culprit = null;
    }
    return Constant.VOID;
  }

  private static Syntax parser(Syntax form, Scope scope, List<Syntax> clauses) {
    return new Quasi(form, scope)
        .build("(lambda (input) ($0 input $@1))", (Form) SyntaxParse::parse, clauses);
  }

  private static Syntax defineParser(Syntax form, Scope scope) {
    List<Syntax> parts = Shapes.operands(form, 2, "name clause ...+");
    return new Quasi(form, scope)
        .build("(define-syntax $0 $1)", parts.get(0), parser(form, scope, Shapes.from(parts, 1)));
  }

  private static Syntax defineRule(Syntax form, Scope scope) {
    String usage = "(name . pattern) directive ... template";
    List<Syntax> parts = Shapes.operands(form, 2, usage);
    if (!(parts.get(0).datum() instanceof Pair header)) {
      throw Shapes.badSyntax(form, parts.get(0), usage);
    }
    Quasi quasi = new Quasi(form, scope);
    Syntax clause =
        quasi.build(
            "($0 $@1 (syntax $2))",
            quasi.build("(_ . $0)", header.cdr),
            parts.subList(1, parts.size() - 1),
            parts.get(parts.size() - 1));
    return quasi.build("(define-syntax $0 $1)", header.car, parser(form, scope, List.of(clause)));
  }
}
