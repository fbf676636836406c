package dev.contractum.model.racket.expand;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.reader.Reader;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Spelling;
import dev.contractum.model.source.Stopped;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Turns syntax into expressions. There is one for each loaded model. */
public final class Expander {
  /** Rewrites of one form in a row; a macro that takes more is taken to be endless. */
  private static final int REWRITE_LIMIT = 1_000_000;

  /** Twice the deepest nesting of source, which leaves macros room to add their own. */
  private static final int DEEPEST = 2 * Reader.MAX_NESTING;

  private final Host host;
  private int depth;
  private @Nullable Syntax latestUse;
  private final Scope builtIns = Scope.module(this, null);
  private final IdentityHashMap<Binding, String> builtInNames = new IdentityHashMap<>();
  private final Map<String, Object> templates = new HashMap<>();
  private Object step = new Object();
  private Scope useScope = builtIns;

  private Expander(Host host) {
    this.host = host;
  }

  public static Expander of(Host host) {
    return host.service(Expander.class, () -> new Expander(host));
  }

  public Host host() {
    return host;
  }

  /** The scope of {@code racket}, in which the output of Java's macros is understood. */
  public Scope builtIns() {
    return builtIns;
  }

  /** Records that a binding is the built-in of that name. */
  public void registerBuiltIn(String name, Binding binding) {
    builtInNames.putIfAbsent(binding, name);
  }

  @Nullable String builtInName(Binding binding) {
    return builtInNames.get(binding);
  }

  Object template(String text) {
    return templates.computeIfAbsent(text, Reader::readDatum);
  }

  /** Identifies the macro use being rewritten; it marks what templates insert meanwhile. */
  public Object step() {
    return step;
  }

  /** The scope of the macro use being rewritten. */
  public Scope useScope() {
    return useScope;
  }

  /** Runs a macro's own code as one expansion step. */
  public <T> T inNewStep(Scope scope, Supplier<T> transformer) {
    Object outerStep = step;
    Scope outerScope = useScope;
    step = new Object();
    useScope = scope;
    try {
      return transformer.get();
    } finally {
      step = outerStep;
      useScope = outerScope;
    }
  }

  /** Rewrites a form until no macro stands at its head. */
  public Syntax rewriteHead(Syntax original, Scope scope) {
    Syntax form = original;
    for (int count = 0;
        form.datum() instanceof Pair pair
            && scope.resolve((Syntax) pair.car) instanceof Macro macro;
        count++) {
      Stopped.check();
      if (count == REWRITE_LIMIT) {
        throw endless(form);
      }
      latestUse = form;
      try {
        form = macro.rewrite(form, scope);
      } catch (ModelError e) {
        throw e.at(form.span()).at(original.span());
      }
    }
    return form;
  }

  Expr expression(Syntax original, Scope scope) {
    descend(original);
    try {
      return rewritten(rewriteHead(original, scope), scope);
    } finally {
      ascend();
    }
  }

  /** Notes that expansion goes into a form, which a macro that holds its own use does for ever. */
  void descend(Syntax form) {
    if (depth == DEEPEST) {
      throw endless(Objects.requireNonNullElse(latestUse, form));
    }
    depth++;
  }

  private static ModelError endless(Syntax use) {
    return use.error(Shapes.nameOf(use) + ": the macro expands without end");
  }

  void ascend() {
    depth--;
  }

  private Expr rewritten(Syntax syntax, Scope scope) {
    Object datum = syntax.datum();
    if (datum instanceof Pair pair) {
      return combination(syntax, (Syntax) pair.car, scope);
    }
    if (datum instanceof Symbol || datum instanceof Binding) {
      Binding binding = scope.resolve(syntax);
      try {
        return binding == null ? unbound(syntax, scope) : binding.reference(syntax, scope);
      } catch (ModelError e) {
        throw e.at(syntax.span());
      }
    }
    if (datum == Constant.EMPTY) {
      throw syntax.error("missing procedure expression").withHint("the empty list is '()");
    }
    if (datum instanceof Keyword) {
      throw syntax.error(datum + ": keyword misused as an expression");
    }
    return new Expr.Literal(syntax.toDatum());
  }

  private Expr combination(Syntax form, Syntax head, Scope scope) {
    Binding binding = scope.resolve(head);
    if (binding instanceof Form special) {
      try {
        return special.expand(form, scope);
      } catch (ModelError e) {
        throw e.at(form.span());
      }
    }
    if (binding instanceof Definer) {
      throw form.error(Shapes.nameOf(form) + ": not allowed in an expression context");
    }
    if (binding == null && head.isIdentifier()) {
      // It may be a macro that we lack, so its operands need not be expressions.
      return unbound(head, scope);
    }
    if (!form.isList()) {
      throw form.error("a call cannot have a dot").withHint("quote it to make a pair");
    }
    return Application.expand(form, form.items(), scope);
  }

  /** Warns of a name that nothing binds, and gives an expression that fails if it is reached. */
  public Expr unbound(Syntax identifier, Scope scope) {
    String name = identifier.symbol().name();
    String message = name + ": unbound identifier";
    host.warn(identifier.span(), message);
    return Expr.invoke(
        none -> {
          throw new ModelError(ModelError.VARIABLE, message)
              .withHint(Spelling.suggest(name, scope.visibleNames()));
        },
        identifier.span());
  }
}
