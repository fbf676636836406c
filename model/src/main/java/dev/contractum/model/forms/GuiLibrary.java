package dev.contractum.model.forms;

import dev.contractum.model.api.Example;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.pretty.PrettyPrinter;
import dev.contractum.model.racket.core.Applicable;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.ListedLibrary;
import dev.contractum.model.racket.core.OutputPort;
import dev.contractum.model.racket.core.Parameter;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Application;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Form;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.relation.Reducer;
import dev.contractum.model.source.Span;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code redex/gui}. It opens nothing: each call is handed on as an {@link Example}. */
public final class GuiLibrary extends ListedLibrary {
  private static final long DEFAULT_CUTOFF = 20;

  private static final Set<String> OPTIONS =
      Set.of(
          "multiple?",
          "reduce",
          "pred",
          "pp",
          "colors",
          "racket-colors?",
          "scheme-colors?",
          "filter",
          "x-spacing",
          "y-spacing",
          "layout",
          "edge-labels?",
          "edge-label-font",
          "graph-pasteboard-mixin",
          "post-process",
          "no-show-frame?",
          "show-font-size-control?");

  public GuiLibrary() {
    super(
        """
        traces traces/ps stepper stepper/seed reduction-steps-cutoff default-pretty-printer
        initial-font-size initial-char-width pretty-print-parameters dark-pen-color dark-brush-color
        light-pen-color light-brush-color dark-text-color light-text-color show-derivations
        derivation/ps
        """);
  }

  @Override
  protected Object make(String name, Host host) {
    return switch (name) {
      case "traces", "traces/ps", "stepper", "stepper/seed" -> new Viewer(name, host);
      case "reduction-steps-cutoff" -> Cutoff.of(host).parameter;
      case "default-pretty-printer" -> Primitive.of(name, 4, 4, GuiLibrary::printTerm);
      case "show-derivations", "derivation/ps" -> new Typesetting.Drawing(name, host);
      case "initial-font-size" -> new Parameter(name, 12L);
      case "initial-char-width" -> new Parameter(name, 30L);
      case "pretty-print-parameters" ->
          new Parameter(name, Primitive.of1(name, thunk -> Applicable.procedure(thunk).call()));
      default -> new Parameter(name, "black");
    };
  }

  private static Object printTerm(Object[] given) {
    if (!(given[1] instanceof OutputPort port) || !(given[2] instanceof Long width)) {
      throw RedexValues.violation("default-pretty-printer", "a port and a width", given[1]);
    }
    port.write(PrettyPrinter.whole(width.intValue(), Set.of()).print(given[0]).text());
    return Constant.VOID;
  }

  /** {@code reduction-steps-cutoff}. Redex's default suits its window, so only a change counts. */
  private static final class Cutoff {
    final Parameter parameter = new Parameter("reduction-steps-cutoff", DEFAULT_CUTOFF);

    static Cutoff of(Host host) {
      return host.service(Cutoff.class, Cutoff::new);
    }
  }

  /** A procedure that knows where it is called, unless it is passed as a value. */
  private record Viewer(String name, Host host) implements Form {
    @Override
    public Expr reference(Syntax identifier, Scope scope) {
      return new Expr.Literal(procedure(identifier.span()));
    }

    @Override
    public Expr expand(Syntax form, Scope scope) {
      List<Syntax> parts = form.items();
      parts.set(0, form.derive(new Binding.Known(procedure(form.span()))));
      return Application.expand(form, parts, scope);
    }

    private Procedure procedure(@Nullable Span span) {
      return Primitive.withKeywords(
          name,
          name.equals("traces/ps") ? 3 : 2,
          name.equals("traces") ? 2 : 3,
          OPTIONS,
          (given, keywords) -> show(given, new LinkedHashMap<>(keywords), span));
    }

    private Object show(Object[] given, Map<String, Object> options, @Nullable Span span) {
      Reducer relation = RedexValues.reducer(name, given[0]);
      boolean several =
          name.equals("stepper/seed")
              || RedexValues.isTrue(options.getOrDefault("multiple?", false));
      List<Object> terms = several ? RedexValues.list(name, given[1]) : List.of(given[1]);
      if (given.length == 3) {
        options.put(name.equals("traces/ps") ? "file" : "pp", given[2]);
      }
      Object cutoff = Cutoff.of(host).parameter.get();
      if (!cutoff.equals(DEFAULT_CUTOFF)) {
        options.put("cutoff", cutoff);
      }
      host.listener().example(new Example(name, relation, terms, options, span));
      return Constant.VOID;
    }
  }
}
