package dev.contractum.model.racket.loop;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Equality;
import dev.contractum.model.datum.HashTable;
import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.datum.Values;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.ListedLibrary;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Form;
import dev.contractum.model.racket.expand.Macro;
import dev.contractum.model.racket.expand.Quasi;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.library.Call;
import dev.contractum.model.racket.library.Procedures;
import dev.contractum.model.racket.special.Lambdas;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/** The {@code for} family. Each form has a {@code for*} twin that nests its sequences. */
public final class ForForms extends ListedLibrary {
  private static final String FORMS =
      """
      for for/list for/vector for/hash for/hasheq for/hasheqv for/set for/seteq for/mutable-set
      for/and for/or for/first for/last for/sum for/product for/fold for/foldr for/lists
      """;

  public ForForms() {
    super(FORMS + FORMS.replace("for", "for*"));
  }

  @Override
  protected Object make(String name, Host host) {
    boolean nested = name.startsWith("for*");
    String kind = name.substring(name.indexOf('/') + 1);
    return switch (kind) {
      case "fold", "lists" ->
          (Form) (form, scope) -> fold(form, scope, nested, kind.equals("lists"));
      case "foldr" -> (Macro) (form, scope) -> foldRight(form, scope, nested);
      case "vector" -> (Form) (form, scope) -> vector(form, scope, nested);
      default -> {
        Supplier<Accumulator> accumulator = accumulator(kind, host);
        yield (Form)
            (form, scope) ->
                new ForLoop(form, nested, Shapes.operands(form, 2, ForLoop.USAGE), List.of())
                    .expand(Expr.invoke(none -> accumulator.get(), null), scope);
      }
    };
  }

  private static Supplier<Accumulator> accumulator(String kind, Host host) {
    return switch (kind) {
      case "list" -> () -> Accumulator.collecting(Long.MAX_VALUE, Lists::from);
      case "hash" -> table(Equality.EQUAL);
      case "hasheq" -> table(Equality.EQ);
      case "hasheqv" -> table(Equality.EQV);
      case "set", "seteq", "mutable-set" ->
          () ->
              Accumulator.collecting(
                  Long.MAX_VALUE, items -> Procedures.named(kind, host).apply(items.toArray()));
      case "and" -> () -> Accumulator.latest(true, Boolean.FALSE::equals);
      case "or" -> () -> Accumulator.latest(false, value -> !Boolean.FALSE.equals(value));
      case "first" -> () -> Accumulator.latest(false, value -> true);
      case "last" -> () -> Accumulator.latest(false, value -> false);
      case "sum", "product" -> {
        Procedure operation = Procedures.named(kind.equals("sum") ? "+" : "*", host);
        yield () -> Accumulator.folding(operation.call(), operation::call);
      }
      default -> () -> Accumulator.folding(Constant.VOID, (nothing, value) -> nothing);
    };
  }

  private static Supplier<Accumulator> table(Equality equality) {
    return () ->
        Accumulator.folding(
            HashTable.empty(equality, false),
            (table, entry) -> {
              Object[] keyAndValue = counted(entry, 2);
              return ((HashTable) table).put(keyAndValue[0], keyAndValue[1]);
            });
  }

  private static Object[] counted(Object result, int expected) {
    Object[] values = Values.in(result);
    if (values.length != expected) {
      throw Values.mismatch(expected, values.length);
    }
    return values;
  }

  private static Expr vector(Syntax form, Scope scope, boolean nested) {
    List<Syntax> parts = Shapes.operands(form, 2, ForLoop.USAGE);
    List<Expr> options = new ArrayList<>();
    while (parts.size() > 2 && parts.get(0).datum() instanceof Keyword) {
      options.add(scope.expand(parts.get(1)));
      parts = Shapes.from(parts, 2);
    }
    return new ForLoop(form, nested, parts, List.of())
        .expand(new Expr.Native(ForForms::vectorOfLength, options, form.span()), scope);
  }

  /** The options are {@code #:length} and {@code #:fill}, as far as they are given. */
  private static Object vectorOfLength(Object[] options) {
    if (options.length == 0) {
      return Accumulator.collecting(Long.MAX_VALUE, items -> new Vec(items.toArray()));
    }
    if (!(options[0] instanceof Long length) || length < 0) {
      throw Call.violation("for/vector", "exact-nonnegative-integer?", options[0]);
    }
    return Accumulator.collecting(
        length,
        items -> {
          items.addAll(
              Collections.nCopies(
                  length.intValue() - items.size(), options.length > 1 ? options[1] : 0L));
          return new Vec(items.toArray());
        });
  }

  private static Expr fold(Syntax form, Scope scope, boolean nested, boolean lists) {
    String usage = "([accumulator initial] ...) " + ForLoop.USAGE;
    List<Syntax> parts = Shapes.operands(form, 3, usage);
    List<Syntax> declared = parts.get(0).items();
    int count =
        declared.size() >= 2 && declared.get(declared.size() - 2).isKeyword("result")
            ? declared.size() - 2
            : declared.size();
    List<Syntax> names = new ArrayList<>();
    List<Expr> initial = new ArrayList<>();
    for (Syntax clause : declared.subList(0, count)) {
      names.add(lists ? clause : Shapes.clause(form, clause, 2, 2, usage).get(0));
      initial.add(lists ? new Expr.Literal(Constant.EMPTY) : scope.expand(clause.items().get(1)));
    }
    ForLoop loop = new ForLoop(form, nested, Shapes.from(parts, 1), names);
    BiFunction<Object, Object, Object> combine =
        lists
            ? (sofar, next) -> consEach(Values.in(sofar), counted(next, count))
            : (sofar, next) -> Values.of(counted(next, count));
    Expr result =
        loop.expand(
            new Expr.Native(
                values -> Accumulator.folding(Values.of(values), combine), initial, null),
            scope);
    if (lists) {
      result =
          Expr.invoke(
              values ->
                  Values.of(Arrays.stream(Values.in(values[0])).map(Lists::reverse).toArray()),
              null,
              result);
    }
    return count == declared.size()
        ? result
        : loop.bind(names, result, scope, inner -> inner.expand(declared.get(count + 1)));
  }

  private static Object consEach(Object[] lists, Object[] heads) {
    Object[] longer = new Object[lists.length];
    Arrays.setAll(longer, i -> new Pair(heads[i], lists[i]));
    return Values.of(longer);
  }

  /** Collects each round's body as a procedure, then folds over those from the last. */
  private static Syntax foldRight(Syntax form, Scope scope, boolean nested) {
    List<Syntax> parts = Shapes.operands(form, 3, "([accumulator initial] ...) " + ForLoop.USAGE);
    List<Syntax> names =
        parts.get(0).items().stream()
            .takeWhile(clause -> !(clause.datum() instanceof Keyword))
            .map(Lambdas::nameIn)
            .toList();
    return new Quasi(form, scope)
        .build(
            "(for/fold $0 ([round (reverse ($1 $2 (lambda $3 $@4)))]) (round $@3))",
            parts.get(0),
            Symbol.of(nested ? "for*/list" : "for/list"),
            parts.get(1),
            names,
            Shapes.from(parts, 2));
  }
}
