package dev.contractum.model.racket.expand;

import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The bindings visible at one place in a program, and the way to expand syntax there. */
public final class Scope {
  /** A name that a module defines, with the identifier that defined it. */
  public record Definition(Syntax identifier, Binding binding) {}

  private enum Kind {
    MODULE,
    LOCAL,
    /** The outermost scope of a macro's own code. */
    TRANSFORMER
  }

  private final Expander expander;
  private final @Nullable Scope parent;
  private final Kind kind;
  private final boolean inMacro;
  private final Map<Object, Definition> definitions = new LinkedHashMap<>();

  /** What {@code begin-for-syntax} defines: seen first by macros' code, and last by other code. */
  private Map<Object, Binding> forMacros = Map.of();

  /** In order of precedence. */
  private final List<Exports> imports = new ArrayList<>(0);

  private Scope(Expander expander, @Nullable Scope parent, Kind kind) {
    this.expander = expander;
    this.parent = parent;
    this.kind = kind;
    this.inMacro = kind == Kind.TRANSFORMER || (parent != null && parent.inMacro);
  }

  /** The scope of a module; one that sees its enclosing module has that as its parent. */
  public static Scope module(Expander expander, @Nullable Scope parent) {
    return new Scope(expander, parent, Kind.MODULE);
  }

  public Scope child() {
    return new Scope(expander, this, Kind.LOCAL);
  }

  /** The scope for the code of a macro that is defined here. */
  public Scope forTransformer() {
    return new Scope(expander, this, Kind.TRANSFORMER);
  }

  /** Where the free names of a template written here are looked up: outside the macro's code. */
  public Scope templateHome() {
    if (kind == Kind.MODULE || parent == null) {
      return this;
    }
    return kind == Kind.TRANSFORMER ? parent : parent.templateHome();
  }

  public boolean isModule() {
    return kind == Kind.MODULE;
  }

  public Expander expander() {
    return expander;
  }

  public Host host() {
    return expander.host();
  }

  /** Binds an identifier in this scope, replacing what it meant here. */
  public void bind(Syntax identifier, Binding binding) {
    definitions.put(Mark.key(identifier), new Definition(identifier, binding));
  }

  /** Binds an identifier that this scope must not bind yet. */
  public void define(Syntax identifier, Binding binding) {
    Definition first = definitions.get(Mark.key(identifier));
    if (first != null) {
      Span place = first.identifier().span();
      throw identifier
          .error(identifier.symbol().name() + ": the name is defined twice")
          .withHint(place == null ? null : "it is first defined on line " + place.line());
    }
    bind(identifier, binding);
  }

  public void defineForMacros(Syntax identifier, Binding binding) {
    if (forMacros.isEmpty()) {
      forMacros = new HashMap<>();
    }
    forMacros.put(Mark.key(identifier), binding);
  }

  /** Binds an identifier to a new local variable. */
  public Variable defineLocal(Syntax identifier) {
    Variable variable = Variable.local(identifier.symbol().name());
    define(identifier, new Binding.Var(variable));
    return variable;
  }

  public void addImport(Exports exports) {
    int place = 0;
    while (exports.isBuiltIn() && place < imports.size() && !imports.get(place).isBuiltIn()) {
      place++;
    }
    imports.add(place, exports);
  }

  public List<Exports> imports() {
    return Collections.unmodifiableList(imports);
  }

  /** This scope's own definitions, in order. */
  public Collection<Definition> definitions() {
    return Collections.unmodifiableCollection(definitions.values());
  }

  /** What an identifier means here; null if it is unbound, or no identifier. */
  public @Nullable Binding resolve(Syntax identifier) {
    if (!(identifier.datum() instanceof Symbol symbol)) {
      return identifier.datum() instanceof Binding embedded ? embedded : null;
    }
    // There is one set of scopes for both phases, so each phase tries its own names first.
    Binding ofThisPhase = resolve(symbol, Mark.of(identifier), inMacro);
    return ofThisPhase != null ? ofThisPhase : resolve(symbol, Mark.of(identifier), !inMacro);
  }

  private @Nullable Binding resolve(Symbol symbol, @Nullable Mark latest, boolean forMacro) {
    Scope scope = this;
    for (Mark mark = latest; mark != null; mark = mark.earlier) {
      Binding binding = scope.find(Mark.key(symbol, mark), forMacro);
      if (binding != null) {
        return binding;
      }
      scope = mark.home;
    }
    return scope.find(symbol, forMacro);
  }

  private @Nullable Binding find(Object key, boolean forMacro) {
    for (Scope scope = this; scope != null; scope = scope.parent) {
      Definition definition = scope.inMacro == forMacro ? scope.definitions.get(key) : null;
      Binding binding =
          definition != null ? definition.binding() : forMacro ? scope.forMacros.get(key) : null;
      if (binding == null && key instanceof Symbol symbol) {
        binding = scope.imported(symbol, forMacro);
      }
      if (binding != null) {
        return binding;
      }
    }
    return null;
  }

  /**
   * A macro's code passes over the variables of a module that has not run: they are the program's.
   */
  private @Nullable Binding imported(Symbol name, boolean forMacro) {
    for (int i = 0; i < imports.size(); i++) {
      Binding binding = imports.get(i).find(name);
      Variable variable = binding == null || !forMacro ? null : binding.variable();
      if (binding != null && (variable == null || variable.globalValue() != null)) {
        return binding;
      }
    }
    return null;
  }

  /** Whether the syntax is the built-in name, however imported, or is unbound and spelt so. */
  public boolean means(Syntax syntax, String builtIn) {
    return builtIn.equals(builtInName(syntax));
  }

  /** The built-in that an identifier stands for, or its spelling if it is unbound; else null. */
  public @Nullable String builtInName(Syntax syntax) {
    if (!syntax.isIdentifier()) {
      return null;
    }
    Binding binding = resolve(syntax);
    return binding == null ? syntax.symbol().name() : expander.builtInName(binding);
  }

  /** Whether the syntax is a pair whose head {@link #means} the built-in name. */
  public boolean isUseOf(Syntax syntax, String builtIn) {
    return syntax.datum() instanceof Pair pair && means((Syntax) pair.car, builtIn);
  }

  /** Racket's {@code free-identifier=?}. */
  public boolean sameMeaning(Syntax a, Syntax b) {
    String builtIn = builtInName(a);
    return builtIn != null ? means(b, builtIn) : b.isIdentifier() && resolve(a) == resolve(b);
  }

  /** Every unmarked name in sight, for suggestions. */
  List<String> visibleNames() {
    List<String> names = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.parent) {
      for (Definition definition : scope.definitions.values()) {
        names.add(definition.identifier().symbol().name());
      }
      for (Exports exports : scope.imports) {
        for (Symbol name : exports.names()) {
          names.add(name.name());
        }
      }
    }
    return names;
  }

  public Expr expand(Syntax expression) {
    return expander.expression(expression, this);
  }

  public List<Expr> expandAll(List<Syntax> expressions) {
    List<Expr> exprs = new ArrayList<>(expressions.size());
    for (Syntax expression : expressions) {
      exprs.add(expand(expression));
    }
    return exprs;
  }

  /** Expands forms that may hold definitions, in a scope of their own; the owner is for errors. */
  public Expr expandBody(Syntax owner, List<Syntax> forms) {
    return Body.expand(owner, forms, child());
  }
}
