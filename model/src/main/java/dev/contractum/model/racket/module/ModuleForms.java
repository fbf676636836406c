package dev.contractum.model.racket.module;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.ListedLibrary;
import dev.contractum.model.racket.core.Parameter;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Body;
import dev.contractum.model.racket.expand.Definer;
import dev.contractum.model.racket.expand.Macro;
import dev.contractum.model.racket.expand.Quasi;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.library.Call;
import dev.contractum.model.reader.Syntax;
import java.util.List;

/** The forms of the module system, and {@code eval} with its namespaces. */
public final class ModuleForms extends ListedLibrary {
  private record CurrentNamespace(Parameter parameter) {}

  public ModuleForms() {
    super(
        """
        require provide provide/contract module module* module+ #%module-begin #%top-interaction
        #%datum #%top eval eval-syntax current-namespace make-base-namespace
        make-base-empty-namespace make-empty-namespace namespace? namespace-require dynamic-require
        local-require define-namespace-anchor namespace-anchor->namespace module->namespace
        """);
  }

  @Override
  protected Object make(String name, Host host) {
    return switch (name) {
      case "require" ->
          (Definer) (form, body) -> new Requires(ModuleBody.of(form, body)).require(form);
      case "local-require" -> (Definer) ModuleForms::requireLocally;
      case "provide" -> (Definer) (form, body) -> ModuleBody.of(form, body).provide(form);
      case "provide/contract" ->
          (Macro)
              (form, scope) ->
                  new Quasi(form, scope)
                      .build(
                          "(provide (contract-out $@0))",
                          Shapes.operands(form, 0, "[name contract] ..."));
      case "module", "module*" ->
          (Definer)
              (form, body) -> ModuleBody.of(form, body).declareSubmodule(form, name.endsWith("*"));
      case "module+" -> (Definer) (form, body) -> ModuleBody.of(form, body).extendSubmodule(form);
      case "#%module-begin" ->
          (Macro)
              (form, scope) ->
                  new Quasi(form, scope).build("(begin $@0)", Shapes.operands(form, 0, "form ..."));
      case "#%top-interaction", "#%datum", "#%top" -> new Binding.Auxiliary(name);
      case "eval", "eval-syntax" ->
          Primitive.of(
              name,
              1,
              2,
              given -> namespace(name, given, 1, host).eval(Syntax.wrap(given[0], null, null)));
      case "current-namespace" -> current(host);
      case "make-base-namespace", "make-base-empty-namespace", "make-empty-namespace" ->
          Primitive.of(name, 0, 0, none -> fresh(host));
      case "namespace?" -> Primitive.of1(name, value -> value instanceof Namespace);
      case "namespace-require" ->
          Primitive.of(
              name,
              1,
              2,
              given ->
                  namespace(name, given, 1, host)
                      .eval(Syntax.wrap(Lists.of(Symbol.of("require"), given[0]), null, null)));
      case "dynamic-require" ->
          Primitive.of2(name, (path, export) -> fresh(host).dynamicRequire(path, export));
      case "define-namespace-anchor" -> (Definer) ModuleForms::defineAnchor;
      case "namespace-anchor->namespace" ->
          Primitive.of(name, 1, 1, given -> namespace(name, given, 0, host));
      case "module->namespace" -> Primitive.of1(name, path -> fresh(host).inModule(path));
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static void requireLocally(Syntax form, Body body) {
    CompiledModule importer = new CompiledModule(Modules.folderOf(form), body.scope());
    new Requires(new ModuleBody(Modules.of(body.scope().host()), importer)).require(form);
    body.add(
        () ->
            Expr.invoke(
                none -> {
                  importer.instantiate();
                  return Constant.VOID;
                },
                form.span()));
  }

  private static Namespace fresh(Host host) {
    return new Namespace(Modules.of(host));
  }

  private static Parameter current(Host host) {
    return host.service(
            CurrentNamespace.class,
            () -> new CurrentNamespace(new Parameter("current-namespace", fresh(host))))
        .parameter();
  }

  private static Namespace namespace(String who, Object[] given, int index, Host host) {
    Object value = index < given.length ? given[index] : current(host).get();
    if (value instanceof Namespace namespace) {
      return namespace;
    }
    throw Call.violation(who, "namespace?", value);
  }

  private static void defineAnchor(Syntax form, Body body) {
    ModuleBody owner = ModuleBody.of(form, body);
    Variable anchor = body.defineVariable(Shapes.operands(form, 1, 1, "name").get(0));
    body.initialise(
        List.of(anchor),
        form,
        () -> new Expr.Literal(new Namespace(owner.modules(), owner.module())));
  }
}
