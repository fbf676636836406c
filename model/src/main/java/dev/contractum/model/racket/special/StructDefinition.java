package dev.contractum.model.racket.special;

import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.StructType;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Body;
import dev.contractum.model.racket.expand.Form;
import dev.contractum.model.racket.expand.Mark;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One use of {@code struct} or {@code define-struct}. */
final class StructDefinition {
  private static final String USAGE = "name (field ...) option ...";

  private record Field(String name, boolean mutable, boolean automatic) {}

  private final Syntax form;
  private final Scope scope;
  private final Syntax name;
  private final @Nullable Syntax parent;
  private final List<Field> fields = new ArrayList<>();
  private final List<Syntax> constructorNames = new ArrayList<>();
  private final List<Supplier<Expr>> properties = new ArrayList<>();
  private StructType.Visibility visibility = StructType.Visibility.OPAQUE;
  private boolean allMutable;
  private @Nullable Syntax superType;
  private @Nullable Syntax guard;
  private @Nullable Syntax automaticValue;

  private StructDefinition(
      Syntax form, Scope scope, Syntax name, @Nullable Syntax parent, List<Syntax> rest) {
    this.form = form;
    this.scope = scope;
    this.name = name;
    this.parent = parent;
    readOptions(Shapes.from(rest, 1).iterator());
    for (Syntax field : Shapes.clause(form, rest.get(0), 0, Integer.MAX_VALUE, USAGE)) {
      List<Syntax> parts =
          field.isIdentifier() ? List.of(field) : Shapes.clause(form, field, 1, 3, USAGE);
      fields.add(
          new Field(
              parts.get(0).symbol().name(),
              allMutable || parts.stream().anyMatch(part -> part.isKeyword("mutable")),
              parts.stream().anyMatch(part -> part.isKeyword("auto"))));
    }
  }

  static void struct(Syntax form, Body body) {
    List<Syntax> parts = Shapes.operands(form, 2, USAGE);
    boolean derived = parts.get(1).isIdentifier() && parts.size() > 2;
    new StructDefinition(
            form,
            body.scope(),
            parts.get(0),
            derived ? parts.get(1) : null,
            Shapes.from(parts, derived ? 2 : 1))
        .declare(body);
  }

  static void defineStruct(Syntax form, Body body) {
    List<Syntax> parts = Shapes.operands(form, 2, USAGE);
    List<Syntax> names =
        parts.get(0).isIdentifier()
            ? List.of(parts.get(0))
            : Shapes.clause(form, parts.get(0), 2, 2, USAGE);
    StructDefinition definition =
        new StructDefinition(
            form,
            body.scope(),
            names.get(0),
            names.size() == 2 ? names.get(1) : null,
            Shapes.from(parts, 1));
    if (definition.constructorNames.isEmpty()) {
      definition.constructorNames.add(definition.derivedName("make-", ""));
    }
    definition.declare(body);
  }

  private void readOptions(Iterator<Syntax> options) {
    while (options.hasNext()) {
      Syntax option = options.next();
      switch (option.datum() instanceof Keyword keyword ? keyword.name() : "") {
        case "transparent" -> visibility = StructType.Visibility.TRANSPARENT;
        case "prefab" -> visibility = StructType.Visibility.PREFAB;
        case "mutable" -> allMutable = true;
        case "inspector" -> {
          if (!scope.isUseOf(operand(option, options), "current-inspector")) {
            visibility = StructType.Visibility.TRANSPARENT;
          }
        }
        case "guard" -> guard = operand(option, options);
        case "auto-value" -> automaticValue = operand(option, options);
        case "constructor-name", "extra-constructor-name" ->
            constructorNames.add(operand(option, options));
        case "property" -> {
          for (Syntax part : List.of(operand(option, options), operand(option, options))) {
            properties.add(() -> withFieldIndexes().expand(part));
          }
        }
        case "methods" -> readMethods(operand(option, options), operand(option, options));
        case "super" -> superType = operand(option, options);
        case "reflection-name" -> operand(option, options);
        case "authentic", "sealed", "omit-define-syntaxes" -> {}
        default -> throw Shapes.badSyntax(form, option, USAGE);
      }
    }
  }

  /** The scope of a property's value, in which {@code struct-field-index} knows the fields. */
  private Scope withFieldIndexes() {
    Scope inner = scope.child();
    inner.bind(
        name.derive(Symbol.of("struct-field-index")),
        (Form)
            (use, unused) -> {
              Syntax field = Shapes.operands(use, 1, 1, "field").get(0);
              int index = fields.stream().map(Field::name).toList().indexOf(field.symbol().name());
              if (index < 0) {
                throw field.error("struct-field-index: no such field");
              }
              return new Expr.Literal((long) index);
            });
    return inner;
  }

  private Syntax operand(Syntax option, Iterator<Syntax> rest) {
    if (!rest.hasNext()) {
      throw Shapes.badSyntax(form, option, USAGE);
    }
    return rest.next();
  }

  private void readMethods(Syntax generic, Syntax definitions) {
    if (scope.resolve(generic) instanceof Binding.Var) {
      properties.add(() -> scope.expand(generic));
      properties.add(() -> scope.expand(Methods.table(form, definitions.items(), scope)));
      return;
    }
    boolean writes = generic.isNamed("gen:custom-write");
    if (!writes && !generic.isNamed("gen:equal+hash")) {
      scope
          .host()
          .warn(
              generic.span(),
              generic.toDatum() + ": these methods are not supported, and are ignored");
      return;
    }
    List<Syntax> body = definitions.items();
    body.add(generic.derive(Symbol.of(writes ? "write-proc" : "equal-proc")));
    properties.add(() -> new Expr.Literal(writes ? StructType.CUSTOM_WRITE : StructType.EQUAL));
    properties.add(() -> scope.expandBody(form, body));
  }

  private Syntax derivedName(String prefix, String suffix) {
    return name.derive(Symbol.of(prefix + name.symbol().name() + suffix));
  }

  private void declare(Body body) {
    List<Syntax> names = new ArrayList<>(List.of(name, derivedName("struct:", "")));
    Variable type = body.defineVariable(names.get(1));
    Variable constructor = body.newVariable(name.symbol().name());
    body.define(
        name, new StructInfo(type, constructor, fields.stream().map(Field::name).toList(), names));
    body.initialise(List.of(type), form, this::type);
    body.initialise(
        List.of(constructor),
        form,
        () ->
            Expr.invoke(
                values -> Structs.constructor((StructType) values[0]), null, Expr.ref(type)));
    Map<Syntax, Function<StructType, Object>> procedures = new LinkedHashMap<>();
    procedures.put(derivedName("", "?"), Structs::predicate);
    for (Syntax other : constructorNames) {
      if (!Mark.key(other).equals(Mark.key(name))) {
        procedures.put(other, Structs::constructor);
      }
    }
    for (int i = 0; i < fields.size(); i++) {
      Field field = fields.get(i);
      int fromEnd = fields.size() - i;
      procedures.put(
          derivedName("", "-" + field.name()),
          made -> Structs.accessor(made, field.name(), made.fieldCount() - fromEnd));
      if (field.mutable()) {
        procedures.put(
            derivedName("set-", "-" + field.name() + "!"),
            made -> Structs.mutator(made, field.name(), made.fieldCount() - fromEnd));
      }
    }
    procedures.forEach(
        (identifier, maker) -> {
          names.add(identifier);
          body.initialise(
              List.of(body.defineVariable(identifier)),
              form,
              () ->
                  Expr.invoke(values -> maker.apply((StructType) values[0]), null, Expr.ref(type)));
        });
  }

  private Expr type() {
    Expr parentType =
        parent != null
            ? StructInfo.typeOf(parent, scope)
            : superType != null ? scope.expand(superType) : Expr.FALSE;
    if (parentType == null) {
      throw Objects.requireNonNull(parent).error("struct: parent struct type not defined");
    }
    List<Expr> operands = new ArrayList<>();
    operands.add(parentType);
    operands.add(guard == null ? Expr.FALSE : scope.expand(guard));
    operands.add(automaticValue == null ? Expr.FALSE : scope.expand(automaticValue));
    properties.forEach(property -> operands.add(property.get()));
    return new Expr.Native(this::makeType, operands, form.span());
  }

  private Object makeType(Object[] values) {
    StructType type =
        new StructType(
            name.symbol().name(),
            values[0] instanceof StructType inherited ? inherited : null,
            fields.size(),
            visibility,
            fields.stream().anyMatch(Field::mutable));
    int automatic = (int) fields.stream().filter(Field::automatic).count();
    Structs.describeConstruction(type, values[1], automatic, values[2]);
    for (int i = 3; i < values.length; i += 2) {
      Object value = values[i + 1];
      if (values[i] == StructType.PROCEDURE && value instanceof Long index) {
        value = index + type.fieldCount() - fields.size();
      }
      type.setProperty(
          values[i],
          values[i] == StructType.EQUAL && value instanceof Pair procedures
              ? procedures.car
              : value);
    }
    return type;
  }
}
