package dev.contractum.model.racket.match;

import dev.contractum.model.datum.Box;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.HashTable;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.MutablePair;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Struct;
import dev.contractum.model.datum.StructType;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.datum.Values;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.racket.core.Applicable;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Macro;
import dev.contractum.model.racket.expand.Mark;
import dev.contractum.model.racket.expand.Quasi;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.special.StructInfo;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Compiles one pattern of {@code match}. */
final class MatchPattern {
  private static final String USAGE = "pattern ...";
  private static final Test EMPTY = Test.when(value -> value == Constant.EMPTY);

  /**
   * What {@code define-match-expander} binds: a macro for patterns, and maybe one for expressions.
   */
  record Expansion(Macro forPatterns, @Nullable Macro forExpressions) implements Macro {
    @Override
    public Syntax rewrite(Syntax form, Scope scope) {
      if (forExpressions == null) {
        throw form.error(Shapes.nameOf(form) + ": this match expander must be used inside match");
      }
      return forExpressions.rewrite(form, scope);
    }
  }

  private final Scope scope;
  private final List<Syntax> variables = new ArrayList<>();
  private final List<Integer> mentions = new ArrayList<>();
  private final List<Supplier<Expr>> operands = new ArrayList<>();
  private final Test test;

  /** Matches a list of values, one for each pattern. */
  MatchPattern(List<Syntax> patterns, Scope scope) {
    this.scope = scope;
    Test all = EMPTY;
    List<Test> tests = patterns.stream().map(this::compile).toList();
    for (int i = tests.size() - 1; i >= 0; i--) {
      all = Test.pair(tests.get(i), all);
    }
    this.test = all;
  }

  List<Syntax> variables() {
    return variables;
  }

  /** An expression for the variables' values, as a vector, or for false if there is no match. */
  Expr attempt(Expr subjects, @Nullable Span span) {
    int count = variables.size();
    if (test instanceof Direct direct) {
      Procedure matches =
          Primitive.of1(
              "match",
              values -> {
                Object[] bound = new Object[count];
                return direct.matches(values, bound) ? new Vec(bound) : false;
              });
      return Expr.call(new Expr.Literal(matches), span, subjects);
    }
    List<Expr> exprs = new ArrayList<>();
    operands.forEach(operand -> exprs.add(operand.get()));
    exprs.add(subjects);
    return new Expr.Native(
        values -> {
          Test.State state = new Test.State(count, values);
          return test.match(values[values.length - 1], state, () -> true)
              ? new Vec(state.values(count))
              : false;
        },
        exprs,
        span);
  }

  private Test compile(Syntax pattern) {
    if (pattern.isIdentifier()) {
      return identifier(pattern);
    }
    if (pattern.datum() instanceof Vec vector) {
      return vector(list(pattern.derive(Lists.of(vector.items)).items(), null, this::compile));
    }
    if (!(pattern.datum() instanceof Pair pair)) {
      return literal(pattern);
    }
    Syntax head = (Syntax) pair.car;
    if (scope.resolve(head) instanceof Expansion expansion) {
      try {
        return compile(expansion.forPatterns().rewrite(pattern, scope));
      } catch (ModelError e) {
        throw e.at(pattern.span());
      }
    }
    List<Syntax> parts = Shapes.operands(pattern, 0, USAGE);
    Expr type = StructInfo.typeOf(head, scope);
    return type != null ? struct(pattern, type, parts) : operator(pattern, parts);
  }

  private Test operator(Syntax pattern, List<Syntax> parts) {
    return switch (Shapes.nameOf(pattern)) {
      case "quote" -> literal(only(pattern));
      case "quasiquote" -> quasi(only(pattern));
      case "var" -> identifier(only(pattern));
      case "list" -> list(parts, null, this::compile);
      case "cons" ->
          Test.pair(
              compile(Shapes.operands(pattern, 2, 2, "first rest").get(0)), compile(parts.get(1)));
      case "list*", "list-rest" ->
          list(
              parts.subList(0, Shapes.operands(pattern, 1, USAGE).size() - 1),
              parts.get(parts.size() - 1),
              this::compile);
      case "list-no-order" -> unordered(parts);
      case "hash-table" -> hashTable(parts);
      case "vector" -> vector(list(parts, null, this::compile));
      case "box" ->
          Test.through(
              value -> value instanceof Box box ? box.value : null, compile(only(pattern)));
      case "mcons" ->
          Test.through(
              value -> value instanceof MutablePair pair ? Lists.of(pair.car, pair.cdr) : null,
              list(parts, null, this::compile));
      case "and" -> all(Test.ANYTHING, parts);
      case "or" -> any(parts);
      case "not" -> {
        Test refused = any(parts);
        yield (value, state, next) ->
            !refused.match(value, state, () -> true) && next.getAsBoolean();
      }
      case "?" -> {
        Function<Test.State, Object> predicate =
            escape(Shapes.operands(pattern, 1, "predicate " + USAGE).get(0));
        yield all(
            (value, state, next) ->
                !Boolean.FALSE.equals(Applicable.procedure(predicate.apply(state)).call(value))
                    && next.getAsBoolean(),
            Shapes.from(parts, 1));
      }
      case "app" -> {
        Function<Test.State, Object> view =
            escape(Shapes.operands(pattern, 1, "procedure " + USAGE).get(0));
        Test results = list(Shapes.from(parts, 1), null, this::compile);
        yield (value, state, next) ->
            results.match(
                Lists.of(Values.in(Applicable.procedure(view.apply(state)).call(value))),
                state,
                next);
      }
      case "==" -> equalTo(Shapes.operands(pattern, 1, 2, "expression"));
      case "regexp", "pregexp" -> regexp(pattern);
      case "struct" -> {
        Expr type =
            StructInfo.typeOf(Shapes.operands(pattern, 2, 2, "name (pattern ...)").get(0), scope);
        if (type == null) {
          throw parts.get(0).error("match: not a structure type");
        }
        yield struct(pattern, type, parts.get(1).isNamed("_") ? null : parts.get(1).items());
      }
      case "struct*" -> namedFields(pattern);
      default -> throw pattern.error("match: syntax error in pattern");
    };
  }

  private static Syntax only(Syntax pattern) {
    return Shapes.operands(pattern, 1, 1, "pattern").get(0);
  }

  private static Test literal(Syntax written) {
    return Test.when(written.toDatum()::equals);
  }

  private Test identifier(Syntax name) {
    if (name.isNamed("_")) {
      return Test.ANYTHING;
    }
    if (minimum(name) >= 0) {
      throw name.error("match: incorrect use of ... in pattern");
    }
    int slot = 0;
    while (slot < variables.size() && !Mark.key(variables.get(slot)).equals(Mark.key(name))) {
      slot++;
    }
    if (slot == variables.size()) {
      variables.add(name);
    }
    mentions.add(slot);
    return Test.variable(slot);
  }

  /**
   * An expression of the pattern: evaluated when reached. It sees a variable to its left only if
   * that shadows nothing.
   */
  private Function<Test.State, Object> escape(Syntax expression) {
    List<Syntax> visible = List.copyOf(variables);
    int index = operands.size();
    operands.add(
        () -> {
          Scope inner = scope.child();
          return Expr.lambda(
              "match",
              visible.stream()
                  .map(
                      name ->
                          scope.resolve(name) == null
                              ? inner.defineLocal(name)
                              : Variable.local("unseen"))
                  .toList(),
              inner.expand(expression));
        });
    return state -> ((Procedure) state.operands[index]).apply(state.values(visible.size()));
  }

  private Test equalTo(List<Syntax> parts) {
    Function<Test.State, Object> wanted = escape(parts.get(0));
    if (parts.size() == 1) {
      return (value, state, next) -> wanted.apply(state).equals(value) && next.getAsBoolean();
    }
    Function<Test.State, Object> same = escape(parts.get(1));
    return (value, state, next) ->
        !Boolean.FALSE.equals(
                Applicable.procedure(same.apply(state)).call(wanted.apply(state), value))
            && next.getAsBoolean();
  }

  private Test regexp(Syntax pattern) {
    List<Syntax> parts = Shapes.operands(pattern, 1, 2, "regexp pattern");
    Quasi quasi = new Quasi(pattern, scope);
    Syntax search =
        quasi.build(
            "(lambda (text) (regexp-match (let ([r $0]) (if (string? r) ($1 r) r)) text))",
            parts.get(0),
            Symbol.of(Shapes.nameOf(pattern)));
    return compile(
        quasi.build("(? string? (app $0 (? pair? $@1)))", search, Shapes.from(parts, 1)));
  }

  private Test all(Test first, List<Syntax> others) {
    Test all = first;
    for (Syntax other : others) {
      all = Test.both(all, compile(other));
    }
    return all;
  }

  private Test any(List<Syntax> parts) {
    List<Test> options = parts.stream().map(this::compile).toList();
    return (value, state, next) -> {
      for (Test option : options) {
        if (option.match(value, state, next)) {
          return true;
        }
      }
      return false;
    };
  }

  /** The least number of elements that an ellipsis stands for, or -1 if the syntax is none. */
  private static int minimum(Syntax syntax) {
    String name = syntax.datum() instanceof Symbol symbol ? symbol.name() : "";
    if (name.equals("...") || name.equals("___")) {
      return 0;
    }
    boolean counted =
        (name.startsWith("..") || name.startsWith("__")) && name.substring(2).matches("\\d{1,9}");
    return counted ? Integer.parseInt(name.substring(2)) : -1;
  }

  private Test list(List<Syntax> items, @Nullable Syntax tail, Function<Syntax, Test> compiler) {
    if (items.isEmpty()) {
      return tail == null ? EMPTY : compiler.apply(tail);
    }
    if (items.size() > 1 && minimum(items.get(1)) >= 0) {
      int start = mentions.size();
      Test element = compiler.apply(items.get(0));
      List<Integer> slots =
          List.copyOf(new LinkedHashSet<>(mentions.subList(start, mentions.size())));
      return new Ellipsis(
          element, slots, minimum(items.get(1)), list(Shapes.from(items, 2), tail, compiler));
    }
    return Test.pair(compiler.apply(items.get(0)), list(Shapes.from(items, 1), tail, compiler));
  }

  private static Test vector(Test elements) {
    return Test.through(
        value -> value instanceof Vec vector ? Lists.of(vector.items) : null, elements);
  }

  private Test quasi(Syntax pattern) {
    if (pattern.datum() instanceof Vec vector) {
      return vector(quasi(pattern.derive(Lists.of(vector.items))));
    }
    if (!(pattern.datum() instanceof Pair)) {
      return literal(pattern);
    }
    if (pattern.startsWith("unquote") && Lists.length(pattern.datum()) == 2) {
      return compile(only(pattern));
    }
    List<Syntax> items = new ArrayList<>();
    Syntax tail = pattern.dottedTail();
    List<Syntax> written = pattern.leadingItems();
    for (int i = 0; i < written.size(); i++) {
      Syntax item = written.get(i);
      boolean last = i == written.size() - 1 && tail == null;
      if (item.isNamed("unquote") && i == written.size() - 2 && tail == null) {
        tail = unquoted(written.get(++i));
      } else if (item.startsWith("unquote-splicing") && only(item).startsWith("list")) {
        Shapes.from(only(item).items(), 1)
            .forEach(part -> items.add(minimum(part) >= 0 ? part : unquoted(part)));
      } else if (item.startsWith("unquote-splicing") && last) {
        tail = unquoted(only(item));
      } else if (item.startsWith("unquote-splicing")) {
        items.add(unquoted(only(item)));
        items.add(item.derive(Symbol.of("...")));
      } else {
        items.add(item);
      }
    }
    return list(items, tail, this::quasi);
  }

  private static Syntax unquoted(Syntax pattern) {
    return pattern.derive(Lists.of(Symbol.of("unquote"), pattern));
  }

  private Test unordered(List<Syntax> parts) {
    int fixed =
        parts.size() >= 2 && minimum(parts.get(parts.size() - 1)) >= 0
            ? parts.size() - 2
            : parts.size();
    List<Test> elements = parts.subList(0, fixed).stream().map(this::compile).toList();
    return new Unordered(elements, list(Shapes.from(parts, fixed), null, this::compile));
  }

  /** Entries that no pattern names are allowed. */
  private Test hashTable(List<Syntax> parts) {
    List<Syntax> entries = new ArrayList<>();
    parts.forEach(
        part ->
            entries.add(
                part.isIdentifier()
                    ? part
                    : part.derive(new Pair(Symbol.of("cons"), part.datum()))));
    if (parts.isEmpty() || !parts.get(parts.size() - 1).isIdentifier()) {
      entries.addAll(Syntax.wrap(Lists.of(Symbol.of("_"), Symbol.of("...")), null, null).items());
    }
    return Test.through(
        value -> value instanceof HashTable table ? Lists.from(table.entries()) : null,
        unordered(entries));
  }

  /** Without fields, any instance matches. */
  private Test struct(Syntax pattern, Expr type, @Nullable List<Syntax> fields) {
    int index = operands.size();
    operands.add(() -> type);
    Test content = fields == null ? Test.ANYTHING : list(fields, null, this::compile);
    return (value, state, next) -> {
      StructType wanted = (StructType) state.operands[index];
      if (fields != null && fields.size() != wanted.fieldCount()) {
        throw pattern.error(
            "match: wrong number for fields for structure "
                + wanted.name()
                + ": expected "
                + wanted.fieldCount()
                + " but got "
                + fields.size());
      }
      return wanted.isInstance(value)
          && content.match(
              Lists.of(Arrays.copyOf(((Struct) value).fields, wanted.fieldCount())), state, next);
    };
  }

  private Test namedFields(Syntax pattern) {
    String usage = "name ([field pattern] ...)";
    List<Syntax> parts = Shapes.operands(pattern, 2, 2, usage);
    Quasi quasi = new Quasi(pattern, scope);
    List<Syntax> views = new ArrayList<>();
    for (Syntax clause : parts.get(1).items()) {
      List<Syntax> sides = Shapes.clause(pattern, clause, 2, 2, usage);
      Syntax accessor =
          parts.get(0).derive(Symbol.of(parts.get(0).symbol() + "-" + sides.get(0).symbol()));
      views.add(quasi.build("(app $0 $1)", accessor, sides.get(1)));
    }
    return compile(quasi.build("(and (struct $0 _) $@1)", parts.get(0), views));
  }
}
