package dev.contractum.model.racket.macro;

import dev.contractum.model.datum.Char;
import dev.contractum.model.datum.Constant;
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
import dev.contractum.model.racket.expand.Expander;
import dev.contractum.model.racket.expand.Mark;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.library.Call;
import dev.contractum.model.racket.library.Procedures;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Span;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The procedures on syntax objects, with those of {@code racket/syntax} and {@code syntax/stx}. */
public final class SyntaxProcedures extends ListedLibrary {
  public SyntaxProcedures() {
    super(
        """
        syntax? identifier? syntax-e syntax->datum syntax->list datum->syntax syntax-line
        syntax-column syntax-position syntax-span syntax-source syntax-property syntax-track-origin
        syntax-protect free-identifier=? bound-identifier=? identifier-binding
        check-duplicate-identifier generate-temporaries generate-temporary format-id format-symbol
        local-expand raise-syntax-error syntax-local-value syntax-local-introduce make-rename-transformer
        make-set!-transformer stx-car stx-cdr stx-null? stx-pair? stx-list? stx->list stx-map
        strip-context replace-context make-syntax-introducer
        """);
  }

  @Override
  protected Object make(String name, Host host) {
    Expander expander = Expander.of(host);
    return switch (name) {
      case "syntax?" -> Primitive.of1(name, value -> value instanceof Syntax);
      case "identifier?" ->
          Primitive.of1(name, value -> value instanceof Syntax syntax && syntax.isIdentifier());
      case "syntax-e" -> Primitive.of1(name, value -> syntax(name, value).datum());
      case "syntax->datum" -> Primitive.of1(name, value -> syntax(name, value).toDatum());
      case "syntax->list", "stx->list" ->
          Primitive.of1(name, value -> wrap(value).isList() ? wrap(value).datum() : false);
      case "datum->syntax" -> Primitive.of(name, 2, 5, SyntaxProcedures::datumToSyntax);
      case "syntax-line" -> place(name, span -> (long) span.line());
      case "syntax-column" -> place(name, span -> (long) span.column());
      case "syntax-position" -> place(name, span -> span.start() + 1L);
      case "syntax-span" -> place(name, span -> (long) span.end() - span.start());
      case "syntax-source" -> place(name, span -> span.source().name());
      case "syntax-property" ->
          Primitive.of(
              name,
              2,
              4,
              given -> given.length == 2 ? property(wrap(given[0]), given[1]) : given[0]);
      case "make-set!-transformer" ->
          Primitive.of1(name, procedure -> new UserSyntax.Setter(Applicable.procedure(procedure)));
      case "syntax-track-origin", "syntax-protect" -> Primitive.of(name, 1, 3, given -> given[0]);
      case "free-identifier=?" ->
          Primitive.of(
              name,
              2,
              4,
              given ->
                  expander.useScope().sameMeaning(syntax(name, given[0]), syntax(name, given[1])));
      case "bound-identifier=?" ->
          Primitive.of2(
              name, (a, b) -> Mark.key(syntax(name, a)).equals(Mark.key(syntax(name, b))));
      case "identifier-binding" ->
          Primitive.of(
              name,
              1,
              2,
              given ->
                  expander.useScope().resolve(syntax(name, given[0])) == null
                      ? false
                      : Symbol.of("lexical"));
      case "check-duplicate-identifier" -> Primitive.of1(name, SyntaxProcedures::firstDuplicate);
      case "generate-temporaries" ->
          Primitive.of1(
              name,
              list ->
                  Lists.from(
                      wrap(list).items().stream()
                          .map(basis -> temporary(basis, expander))
                          .toList()));
      case "generate-temporary" ->
          Primitive.of(
              name, 0, 1, given -> temporary(wrap(given.length == 0 ? false : given[0]), expander));
      case "format-id" ->
          Primitive.withKeywords(
              name,
              2,
              Procedure.MANY,
              Set.of("source", "props", "subs?"),
              (given, keywords) -> datumToSyntax(given[0], format(given, 1, expander), given[0]));
      case "format-symbol" ->
          Primitive.of(name, 1, Procedure.MANY, given -> format(given, 0, expander));
      case "raise-syntax-error" -> Primitive.of(name, 2, 5, SyntaxProcedures::raise);
      case "local-expand" ->
          Primitive.of(
              name, 3, 4, given -> expander.rewriteHead(wrap(given[0]), expander.useScope()));
      case "syntax-local-value" -> Primitive.of(name, 1, 2, given -> localValue(given, expander));
      case "syntax-local-introduce" ->
          Primitive.of1(
              name, value -> remark(syntax(name, value), mark -> Mark.flip(mark, expander)));
      case "make-syntax-introducer" -> Primitive.of(name, 0, 1, none -> introducer(expander));
      case "make-rename-transformer" ->
          Primitive.of1(name, target -> new UserSyntax.Rename(syntax(name, target)));
      case "stx-car" -> Primitive.of1(name, value -> pair(name, value).car);
      case "stx-cdr" -> Primitive.of1(name, value -> pair(name, value).cdr);
      case "stx-null?" -> Primitive.of1(name, value -> wrap(value).datum() == Constant.EMPTY);
      case "stx-pair?" -> Primitive.of1(name, value -> wrap(value).datum() instanceof Pair);
      case "stx-list?" -> Primitive.of1(name, value -> wrap(value).isList());
      case "stx-map" -> Primitive.of(name, 2, Procedure.MANY, given -> map(given, expander));
      case "strip-context" ->
          Primitive.of1(name, value -> remark(syntax(name, value), mark -> null));
      case "replace-context" ->
          Primitive.of2(
              name, (from, value) -> remark(syntax(name, value), mark -> Mark.of(wrap(from))));
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Syntax wrap(Object value) {
    return Syntax.wrap(value, null, null);
  }

  private static Syntax syntax(String who, Object value) {
    if (value instanceof Syntax syntax) {
      return syntax;
    }
    throw Call.violation(who, "syntax?", value);
  }

  private static Pair pair(String who, Object value) {
    if (wrap(value).datum() instanceof Pair pair) {
      return pair;
    }
    throw Call.violation(who, "stx-pair?", value);
  }

  private static Procedure place(String name, Function<Span, Object> part) {
    return Primitive.of1(
        name,
        value -> {
          Span span = syntax(name, value).span();
          return span == null ? false : part.apply(span);
        });
  }

  private static Object datumToSyntax(Object... given) {
    Syntax context = wrap(given[0]);
    Span span =
        given.length > 2 && given[2] instanceof Syntax place ? place.span() : context.span();
    return Syntax.wrap(given[1], span, context.context());
  }

  /** A copy in which every part's context is changed. */
  static Syntax remark(Syntax syntax, Function<@Nullable Mark, @Nullable Mark> change) {
    Object datum = syntax.datum();
    if (datum instanceof Pair) {
      Syntax tail = syntax.dottedTail();
      datum =
          Lists.from(
              syntax.leadingItems().stream().map(item -> remark(item, change)).toList(),
              tail == null ? Constant.EMPTY : remark(tail, change));
    }
    return new Syntax(datum, syntax.span(), change.apply(Mark.of(syntax)));
  }

  /** The only property that syntax has is the shape of its brackets. */
  private static Object property(Syntax syntax, Object key) {
    Span span = syntax.span();
    boolean list = syntax.datum() instanceof Pair || syntax.datum() == Constant.EMPTY;
    char opener =
        list && span != null && span.end() > span.start()
            ? span.source().text().charAt(span.start())
            : '(';
    return key == Symbol.of("paren-shape") && (opener == '[' || opener == '{')
        ? new Char(opener)
        : false;
  }

  private static Procedure introducer(Expander expander) {
    Object step = new Object();
    Scope home = expander.useScope();
    return Primitive.of(
        "syntax-introducer",
        1,
        2,
        given ->
            remark(syntax("syntax-introducer", given[0]), mark -> Mark.flip(mark, step, home)));
  }

  private static Object firstDuplicate(Object identifiers) {
    Set<Object> seen = new HashSet<>();
    for (Syntax identifier : wrap(identifiers).items()) {
      if (!seen.add(Mark.key(identifier))) {
        return identifier;
      }
    }
    return false;
  }

  /** Numbered, since Redex's forms tell names apart by their spelling. */
  private static Syntax temporary(Syntax basis, Expander expander) {
    Object name =
        Procedures.named("gensym", expander.host())
            .call(basis.isIdentifier() ? basis.symbol().name() : "temp");
    return new Syntax(name, basis.span(), null);
  }

  private static Symbol format(Object[] given, int start, Expander expander) {
    Object[] plain =
        Arrays.stream(given, start, given.length)
            .map(Syntax::strip)
            .map(part -> part instanceof Keyword keyword ? keyword.name() : part)
            .toArray();
    return Symbol.of((String) Procedures.named("format", expander.host()).apply(plain));
  }

  private static Object map(Object[] given, Expander expander) {
    Object[] lists = given.clone();
    for (int i = 1; i < lists.length; i++) {
      lists[i] = wrap(lists[i]).datum();
    }
    return Procedures.named("map", expander.host()).apply(lists);
  }

  private static Object raise(Object[] given) {
    String who =
        given[0] instanceof Symbol name
            ? name.name()
            : given.length > 2 ? Shapes.nameOf(wrap(given[2])) : "?";
    ModelError error = ModelError.syntax(null, who + ": " + Printer.display(given[1]));
    for (int i = Math.min(3, given.length - 1); i >= 2; i--) {
      error = error.at(wrap(given[i]).span());
    }
    throw error;
  }

  private static Object localValue(Object[] given, Expander expander) {
    Syntax name = syntax("syntax-local-value", given[0]);
    if (expander.useScope().resolve(name) instanceof UserSyntax defined) {
      return defined.value();
    }
    if (given.length > 1 && Applicable.is(given[1])) {
      return Applicable.procedure(given[1]).call();
    }
    throw name.error("syntax-local-value: identifier is not bound to syntax");
  }
}
