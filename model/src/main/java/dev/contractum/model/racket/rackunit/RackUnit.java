package dev.contractum.model.racket.rackunit;

import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.core.Applicable;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.ListedLibrary;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Body;
import dev.contractum.model.racket.expand.Definer;
import dev.contractum.model.racket.expand.Form;
import dev.contractum.model.racket.expand.Macro;
import dev.contractum.model.racket.expand.Quasi;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.library.Call;
import dev.contractum.model.racket.library.Exceptions;
import dev.contractum.model.racket.library.Procedures;
import dev.contractum.model.racket.module.Modules;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** {@code rackunit} and {@code rackunit/text-ui}. */
public final class RackUnit extends ListedLibrary {
  public RackUnit() {
    super(
        """
        check check-= check-eq? check-equal? check-eqv? check-exn check-false check-not-eq?
        check-not-equal? check-not-eqv? check-not-exn check-not-false check-pred check-regexp-match
        check-true check-within check-match fail fail-check define-check define-simple-check
        define-binary-check with-check-info with-check-info* make-check-info make-check-actual
        make-check-expected make-check-message make-check-name make-check-location string-info
        test-case test-begin test-check test-= test-eq? test-equal? test-eqv? test-exn test-false
        test-not-exn test-not-false test-pred test-true test-within test-suite test-suite?
        make-test-suite define-test-suite define/provide-test-suite run-tests before after around
        exn:test? exn:test:check? require/expose
        """);
  }

  @Override
  protected Object make(String name, Host host) {
    TestRunner runner = TestRunner.of(host);
    return switch (name) {
      case "test-case", "test-begin" ->
          (Form) (form, scope) -> testCase(form, scope, name.equals("test-case"));
      case "test-suite" ->
          (Macro) (form, scope) -> suite(form, scope, Shapes.operands(form, 1, "name test ..."));
      case "define-test-suite", "define/provide-test-suite" ->
          (Macro) (form, scope) -> defineSuite(form, scope, name.contains("provide"));
      case "make-test-suite" ->
          Primitive.withKeywords(
              name,
              2,
              2,
              Set.of("before", "after"),
              (parts, options) ->
                  newSuite(
                      host,
                      parts[0],
                      Primitive.of(name, 0, 0, none -> runner.include(parts[1])),
                      options));
      case "test-suite?" -> Primitive.of1(name, TestRunner.Suite.class::isInstance);
      case "run-tests" ->
          Primitive.of(
              name,
              1,
              2,
              parts -> {
                if (!(parts[0] instanceof TestRunner.Suite)) {
                  throw Call.violation(name, "(or/c test-case? test-suite?)", parts[0]);
                }
                return runner.runAndSummarise(
                    parts[0], parts[parts.length - 1] == Symbol.of("quiet"));
              });
      case "before", "after", "around" ->
          (Macro)
              (form, scope) -> around(form, scope, !name.equals("after"), !name.equals("before"));
      case "require/expose" -> (Macro) RackUnit::expose;
      case "check-match" -> (Macro) RackUnit::checkMatch;
      case "define-check", "define-simple-check", "define-binary-check" ->
          (Definer) (form, body) -> defineCheck(form, body, name);
      case "fail-check" ->
          Primitive.of(
              name,
              0,
              1,
              message -> {
                throw new CheckFailure(message.length == 0 ? "" : Printer.display(message[0]));
              });
      case "with-check-info" ->
          (Macro) (form, scope) -> withInfo(form, scope, make("with-check-info*", host));
      case "with-check-info*" -> Primitive.of2(name, RackUnit::withInfo);
      case "make-check-info" -> Primitive.of2(name, Pair::new);
      case "string-info" -> Primitive.of1(name, text -> text);
      case "exn:test?", "exn:test:check?" -> Exceptions.predicate(name.replace("?", ""));
      default -> regular(name, host);
    };
  }

  /** The names that follow a pattern: labelled details, checks, and test cases of one check. */
  private Object regular(String name, Host host) {
    if (name.startsWith("make-check-")) {
      return Primitive.of1(
          name, value -> new Pair(Symbol.of(name.substring("make-check-".length())), value));
    }
    if (!name.startsWith("test-")) {
      Procedure body = Checks.named(name, host);
      return new CheckForm(name, () -> new Expr.Literal(body));
    }
    Object check =
        regular(name.equals("test-check") ? "check" : name.replace("test-", "check-"), host);
    return (Macro)
        (form, scope) -> {
          List<Syntax> parts = Shapes.operands(form, 2, "name argument ...");
          return new Quasi(form, scope)
              .build(
                  "($0 $1 ($2 $@3))",
                  make("test-case", host),
                  parts.get(0),
                  check,
                  Shapes.from(parts, 1));
        };
  }

  private static Expr testCase(Syntax form, Scope scope, boolean named) {
    List<Syntax> parts = Shapes.operands(form, named ? 1 : 0, "name body ...");
    Quasi quasi = new Quasi(form, scope);
    List<Syntax> forms = Shapes.from(parts, named ? 1 : 0);
    boolean endsInValue = !forms.isEmpty() && !isDefinition(forms.get(forms.size() - 1));
    Expr body =
        scope.expand(
            quasi.build(endsInValue ? "(lambda () $@0)" : "(lambda () $@0 (void))", forms));
    TestRunner runner = TestRunner.of(scope.host());
    return Expr.invoke(
        values ->
            runner.test(Printer.display(values[0]), form.span(), ((Procedure) values[1])::call),
        form.span(),
        named ? scope.expand(parts.get(0)) : new Expr.Literal("Unnamed test"),
        body);
  }

  private static boolean isDefinition(Syntax form) {
    String head = form.datum() instanceof Pair ? Shapes.nameOf(form) : "";
    return head.contains("define") || head.equals("struct");
  }

  private static Object newSuite(Host host, Object name, Object body, Map<String, Object> options) {
    Procedure nothing = Procedures.named("void", host);
    return new TestRunner.Suite(
        Printer.display(name),
        (Procedure) body,
        Applicable.procedure(options.getOrDefault("before", nothing)),
        Applicable.procedure(options.getOrDefault("after", nothing)));
  }

  /** The parts are the name, any keywords with their thunks, and the tests. */
  private static Syntax suite(Syntax form, Scope scope, List<Syntax> parts) {
    Quasi quasi = new Quasi(form, scope);
    Host host = scope.host();
    int first = 1;
    while (first + 1 < parts.size() && parts.get(first).datum() instanceof Keyword) {
      first += 2;
    }
    Procedure include = Primitive.of1("test-suite", TestRunner.of(host)::include);
    List<Syntax> body = new ArrayList<>();
    for (Syntax test : Shapes.from(parts, first)) {
      body.add(isDefinition(test) ? test : quasi.build("($0 $1)", include, test));
    }
    Procedure create =
        Primitive.withKeywords(
            "test-suite",
            2,
            2,
            Set.of("before", "after"),
            (values, options) -> newSuite(host, values[0], values[1], options));
    return quasi.build("($0 $@1 (lambda () $@2 (void)))", create, parts.subList(0, first), body);
  }

  private static Syntax defineSuite(Syntax form, Scope scope, boolean provided) {
    List<Syntax> parts = new ArrayList<>(Shapes.operands(form, 1, "name test ..."));
    Syntax name = parts.get(0);
    parts.set(0, name.derive(name.symbol().name()));
    return new Quasi(form, scope)
        .build(
            provided ? "(begin (define $0 $1) (provide $0))" : "(define $0 $1)",
            name,
            suite(form, scope, parts));
  }

  private static Syntax around(Syntax form, Scope scope, boolean before, boolean after) {
    List<Syntax> parts = Shapes.operands(form, before && after ? 3 : 2, "before test ... after");
    int start = before ? 1 : 0;
    int end = parts.size() - (after ? 1 : 0);
    return new Quasi(form, scope)
        .build(
            "(dynamic-wind (lambda () (void) $@0) (lambda () $@1) (lambda () (void) $@2))",
            parts.subList(0, start),
            parts.subList(start, end),
            Shapes.from(parts, end));
  }

  private static Syntax expose(Syntax form, Scope scope) {
    List<Syntax> parts = Shapes.operands(form, 2, 2, "module (name ...)");
    Object path =
        parts.get(0).datum() instanceof String file
            ? Procedures.named("build-path", scope.host())
                .call(Modules.folderOf(form), file)
                .toString()
            : parts.get(0);
    return new Quasi(form, scope)
        .build(
            "(define-values $0 (eval (cons 'values '$0) (module->namespace '$1)))",
            parts.get(1),
            path);
  }

  private static Syntax checkMatch(Syntax form, Scope scope) {
    List<Syntax> parts = Shapes.operands(form, 2, 3, "value pattern test");
    Procedure body =
        Primitive.of(
            "check-match",
            2,
            2,
            values ->
                Checks.compare(
                    Call.isTrue(((Procedure) values[1]).call(values[0])),
                    values[0],
                    parts.get(1).toDatum(),
                    scope.host()));
    return new Quasi(form, scope)
        .build(
            "($0 $1 (lambda (value) (match value [$2 (and $@3)] [_ #f])))",
            new CheckForm("check-match", () -> new Expr.Literal(body)),
            parts.get(0),
            parts.get(1),
            Shapes.from(parts, 2));
  }

  private static void defineCheck(Syntax form, Body body, String kind) {
    String usage = "(name parameter ...) body ...";
    List<Syntax> parts = Shapes.operands(form, 1, usage);
    List<Syntax> header = Shapes.clause(form, parts.get(0), 1, Integer.MAX_VALUE, usage);
    Quasi quasi = new Quasi(form, body.scope());
    boolean binary = kind.equals("define-binary-check");
    boolean byPredicate = binary && parts.size() == 1;
    List<Syntax> parameters = Shapes.from(header, byPredicate && header.size() > 1 ? 2 : 1);
    Syntax test =
        byPredicate
            ? quasi.build("($@0)", Shapes.from(header, 1))
            : quasi.build("(let () $@0)", Shapes.from(parts, 1));
    Host host = body.scope().host();
    if (binary) {
      test =
          quasi.build(
              "($0 $1 $@2)",
              Primitive.of(
                  kind,
                  3,
                  3,
                  values -> Checks.compare(Call.isTrue(values[0]), values[1], values[2], host)),
              test,
              parameters);
    } else if (kind.equals("define-simple-check")) {
      test =
          quasi.build(
              "($0 $1)", Primitive.of1(kind, value -> Checks.demand(Call.isTrue(value))), test);
    }
    Syntax procedure = quasi.build("(lambda $0 $1)", parameters, test);
    String name = header.get(0).symbol().name();
    Variable variable = body.newVariable(name);
    body.define(header.get(0), new CheckForm(name, () -> Expr.ref(variable)));
    body.initialise(List.of(variable), form, () -> body.scope().expand(procedure));
  }

  private static Syntax withInfo(Syntax form, Scope scope, Object procedure) {
    String usage = "([name value] ...) body ...+";
    List<Syntax> parts = Shapes.operands(form, 2, usage);
    Quasi quasi = new Quasi(form, scope);
    List<Syntax> details = new ArrayList<>();
    for (Syntax clause : parts.get(0).items()) {
      details.add(quasi.build("(cons $@0)", Shapes.clause(form, clause, 2, 2, usage)));
    }
    return quasi.build(
        "($0 (list $@1) (lambda () $@2))", procedure, details, Shapes.from(parts, 1));
  }

  private static Object withInfo(Object details, Object work) {
    try {
      return Applicable.procedure(work).call();
    } catch (CheckFailure failure) {
      for (Object detail : Lists.toJava(details)) {
        if (detail instanceof Pair pair) {
          failure.with(Printer.display(pair.car), Printer.write(pair.cdr));
        }
      }
      throw failure;
    }
  }
}
