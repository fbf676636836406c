package dev.contractum.model.racket.derived;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.ListedLibrary;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Body;
import dev.contractum.model.racket.expand.Definer;
import dev.contractum.model.racket.expand.Form;
import dev.contractum.model.racket.expand.Macro;
import dev.contractum.model.racket.expand.Quasi;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.library.LazyStream;
import dev.contractum.model.racket.library.Procedures;
import dev.contractum.model.racket.library.Promise;
import dev.contractum.model.racket.module.Modules;
import dev.contractum.model.reader.Reader;
import dev.contractum.model.reader.Syntax;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The small forms of Racket's libraries that are rewrites to others. */
public final class DerivedForms extends ListedLibrary {
  public DerivedForms() {
    super(
        """
        thunk thunk* time delay lazy delay/strict delay/sync implies nand nor command-line
        stream stream* stream-cons stream-lazy for/stream for*/stream define-runtime-path include
        define-struct/contract struct/contract define-logger
        -> ->* ->i ->d case-> parametric->/c struct/c recursive-contract flat-rec-contract any
        contract invariant-assertion log-debug log-info log-warning log-error
        """);
  }

  @Override
  protected Object make(String name, Host host) {
    return switch (name) {
      case "thunk" -> rewrite("(lambda () $@0)", 1, "body ...+");
      case "thunk*" -> rewrite("(lambda ignored $@0)", 1, "body ...+");
      case "time" ->
          rewrite(
              """
          (let-values ([(results cpu real gc) (time-apply (lambda () $@0) '())])
            (printf "cpu time: ~a real time: ~a gc time: ~a\\n" cpu real gc)
            (apply values results))""",
              1,
              "body ...+");
      case "delay", "lazy", "delay/sync" ->
          delayed(work -> new Promise(work::call, name.equals("lazy")));
      case "delay/strict" ->
          rewrite(
              "(let ([promise ($1 $@0)]) (force promise) promise)",
              1,
              "body ...+",
              make("delay", host));
      case "implies" ->
          (Macro)
              (form, scope) ->
                  new Quasi(form, scope)
                      .build("(if $@0 #t)", Shapes.operands(form, 2, 2, "premise conclusion"));
      case "nand" -> rewrite("(not (and $@0))", 0, "test ...");
      case "nor" -> rewrite("(not (or $@0))", 0, "test ...");
      case "stream-lazy" -> delayed(LazyStream::lazy);
      case "stream", "stream*", "stream-cons" -> (Form) (form, scope) -> stream(form, scope, name);
      case "for/stream", "for*/stream" ->
          (Macro)
              (form, scope) ->
                  new StreamLoop(form, new Quasi(form, scope), name.contains("*")).rewrite();
      case "define-struct/contract", "struct/contract" ->
          (Macro) (form, scope) -> withoutContracts(form, scope, name.replace("/contract", ""));
      case "define-logger" -> (Definer) (form, body) -> defineLogger(form, body, host);
      case "include" -> (Macro) DerivedForms::include;
      case "command-line" -> (Macro) CommandLine::rewrite;
      case "define-runtime-path" -> (Macro) DerivedForms::runtimePath;
      case "any" -> new Binding.Auxiliary(name);
      case "contract", "invariant-assertion" ->
          (Form)
              (form, scope) -> scope.expand(Shapes.operands(form, 2, "contract value ...").get(1));
      case "log-debug", "log-info", "log-warning" -> (Form) (form, scope) -> Expr.VOID;
      case "log-error" -> rewrite("(eprintf \"~a\\n\" (format $@0))", 1, "template value ...");
      // A contract that is not flat is never checked, so its parts are not evaluated.
      default -> (Form) (form, scope) -> new Expr.Literal(Procedures.named("any/c", host));
    };
  }

  /** A macro whose template splices the operands as {@code $@0}; the extras follow them. */
  private static Macro rewrite(String template, int least, String usage, Object... extras) {
    return (form, scope) -> {
      List<Object> arguments = new ArrayList<>(List.of(extras));
      arguments.add(0, Shapes.operands(form, least, usage));
      return new Quasi(form, scope).build(template, arguments.toArray());
    };
  }

  private static Form delayed(Function<Procedure, Object> wrap) {
    return (form, scope) ->
        Expr.invoke(
            work -> wrap.apply((Procedure) work[0]),
            form.span(),
            Expr.thunk(scope.expandBody(form, Shapes.operands(form, 1, "body ...+"))));
  }

  private static Expr stream(Syntax form, Scope scope, String name) {
    boolean hasTail = !name.equals("stream");
    List<Expr> items =
        scope.expandAll(
            name.equals("stream-cons")
                ? Shapes.operands(form, 2, 2, "first rest")
                : Shapes.operands(form, hasTail ? 1 : 0, "item ..."));
    Expr tail = hasTail ? items.get(items.size() - 1) : new Expr.Literal(Constant.EMPTY);
    Expr stream =
        Expr.invoke(rest -> LazyStream.lazy((Procedure) rest[0]), form.span(), Expr.thunk(tail));
    for (int i = items.size() - (hasTail ? 2 : 1); i >= 0; i--) {
      stream =
          Expr.invoke(
              parts -> LazyStream.cons((Procedure) parts[0], (Procedure) parts[1]),
              form.span(),
              Expr.thunk(items.get(i)),
              Expr.thunk(stream));
    }
    return stream;
  }

  private static Syntax withoutContracts(Syntax form, Scope scope, String definer) {
    String usage = "name ([field contract] ...) option ...";
    List<Syntax> parts = new ArrayList<>(Shapes.operands(form, 2, usage));
    int at = parts.get(1).isIdentifier() && parts.size() > 2 ? 2 : 1;
    List<Syntax> fields = new ArrayList<>();
    for (Syntax field : parts.get(at).items()) {
      fields.add(Shapes.clause(form, field, 2, 2, usage).get(0));
    }
    parts.set(at, parts.get(at).derive(Lists.from(fields)));
    return new Quasi(form, scope).build("($0 $@1)", Symbol.of(definer), parts);
  }

  /** As with Racket's default settings, only errors are shown. */
  private void defineLogger(Syntax form, Body body, Host host) {
    Syntax name = Shapes.operands(form, 1, "name").get(0);
    for (String level : List.of("debug", "info", "warning", "error")) {
      body.define(
          name.derive(Symbol.of("log-" + name.symbol() + "-" + level)),
          (Binding) make("log-" + level, host));
    }
  }

  private static Syntax include(Syntax form, Scope scope) {
    Syntax name = Shapes.operands(form, 1, 1, "\"file\"").get(0);
    Object file =
        Procedures.named("build-path", scope.host()).call(Modules.folderOf(form), name.datum());
    return new Quasi(form, scope).build("(begin $@0)", Reader.read(Modules.read((Path) file)));
  }

  private static Syntax runtimePath(Syntax form, Scope scope) {
    List<Syntax> parts = Shapes.operands(form, 2, 2, "name path");
    return new Quasi(form, scope)
        .build(
            "(define $0 (build-path '$1 $2))", parts.get(0), Modules.folderOf(form), parts.get(1));
  }
}
