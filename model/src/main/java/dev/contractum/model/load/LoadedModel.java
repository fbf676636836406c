package dev.contractum.model.load;

import dev.contractum.model.api.Language;
import dev.contractum.model.api.Model;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.Relation;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Exports;
import dev.contractum.model.racket.expand.Mark;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.module.CompiledModule;
import dev.contractum.model.racket.module.Modules;
import dev.contractum.model.racket.module.Namespace;
import dev.contractum.model.reader.Reader;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Source;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A module that has run, seen from outside. */
final class LoadedModel implements Model {
  private final Modules modules;
  private final CompiledModule module;

  /** The module, then each submodule that has been run. */
  private final List<CompiledModule> inSight = new ArrayList<>();

  LoadedModel(Modules modules, CompiledModule module) {
    this.modules = modules;
    this.module = module;
    inSight.add(module);
  }

  @Override
  public boolean runSubmodule(String name) {
    CompiledModule submodule = module.submodule(name);
    if (submodule != null) {
      if (!inSight.contains(submodule)) {
        inSight.add(submodule);
      }
      submodule.instantiate();
    }
    return submodule != null;
  }

  /** The names that the model defines, then those that it imports from other models. */
  private Map<String, Binding> bindings() {
    Map<String, Binding> bindings = new LinkedHashMap<>();
    for (CompiledModule seen : inSight) {
      for (Scope.Definition definition : seen.scope().definitions()) {
        if (Mark.of(definition.identifier()) == null) {
          bindings.putIfAbsent(definition.identifier().symbol().name(), definition.binding());
        }
      }
    }
    for (Exports exports : module.scope().imports()) {
      for (Symbol name : exports.isBuiltIn() ? List.<Symbol>of() : exports.names()) {
        bindings.putIfAbsent(name.name(), Objects.requireNonNull(exports.find(name)));
      }
    }
    return bindings;
  }

  private static @Nullable Object valueOf(@Nullable Binding binding) {
    Variable variable = binding == null ? null : binding.variable();
    return variable == null ? null : variable.globalValue();
  }

  @Override
  public List<Named<Object>> definitions() {
    return valuesOf(value -> value);
  }

  private <T> List<Named<T>> valuesOf(Function<Object, @Nullable T> view) {
    List<Named<T>> found = new ArrayList<>();
    bindings()
        .forEach(
            (name, binding) -> {
              Object value = valueOf(binding);
              T seen = value == null ? null : view.apply(value);
              if (seen != null) {
                found.add(new Named<>(name, seen));
              }
            });
    return found;
  }

  @Override
  public List<Named<Relation>> relations() {
    return valuesOf(Relation::behind);
  }

  @Override
  public List<Named<Language>> languages() {
    return valuesOf(value -> value instanceof Language language ? language : null);
  }

  @Override
  public List<Named<Span>> definitionPlaces() {
    IdentityHashMap<Binding, Span> places = new IdentityHashMap<>();
    List<CompiledModule> all = new ArrayList<>(modules.files());
    all.addAll(inSight);
    for (CompiledModule file : all) {
      for (Scope.Definition definition : file.scope().definitions()) {
        Span span = definition.identifier().span();
        if (span != null) {
          places.putIfAbsent(definition.binding(), span);
        }
      }
    }
    List<Named<Span>> found = new ArrayList<>();
    bindings()
        .forEach(
            (name, binding) -> {
              Span place = places.get(binding);
              if (place != null) {
                found.add(new Named<>(name, place));
              }
            });
    return found;
  }

  @Override
  public @Nullable Object value(String name) {
    return valueOf(bindings().get(name));
  }

  @Override
  public Relation relation(String name) {
    Object value = value(name);
    Relation relation = value == null ? null : Relation.behind(value);
    if (relation != null) {
      return relation;
    }
    List<String> names = relations().stream().map(Named::name).toList();
    String problem =
        value == null
            ? ": the model has no such name"
            : ": not a reduction relation, nor a judgment with one input and one output";
    throw new ModelError(ModelError.FAIL, name + problem)
        .withHint(
            names.isEmpty()
                ? "the model defines no relation"
                : "its relations are " + String.join(", ", names));
  }

  @Override
  public Object term(Source text) {
    return redex(text, "term");
  }

  @Override
  public Object evaluate(Source text) {
    return eval(Reader.readOne(text));
  }

  @Override
  public Predicate<Object> pattern(Language language, Source text) {
    Procedure test = (Procedure) redex(text, "redex-match?", nameOf(language));
    return term -> !Boolean.FALSE.equals(test.call(term));
  }

  @Override
  public Object generator(Language language, Source pattern) {
    return redex(pattern, "generate-term", nameOf(language));
  }

  private Binding nameOf(Language language) {
    for (Binding binding : modules.moduleLevelBindings()) {
      if (valueOf(binding) == language) {
        return binding;
      }
    }
    throw new ModelError(
        ModelError.FAIL,
        language.name() + ": patterns need a language that is defined at module level");
  }

  /**
   * Evaluates a Redex form that ends in the text, whatever the model has made of the form's name.
   */
  private Object redex(Source text, String formName, Object... leading) {
    Syntax operand = Reader.readOne(text);
    Exports redex = Objects.requireNonNull(modules.builtIn("redex/reduction-semantics"));
    Object form = Objects.requireNonNull(redex.find(Symbol.of(formName)));
    return eval(operand.derive(new Pair(form, Lists.from(leading, 0, Lists.of(operand)))));
  }

  private Object eval(Syntax form) {
    CompiledModule main =
        inSight.stream()
            .filter(seen -> seen.name().equals("main") && seen.seesEnclosing())
            .findAny()
            .orElse(module);
    try {
      return new Namespace(modules, main).eval(form);
    } catch (ModelError e) {
      throw e.at(form.span());
    }
  }
}
