package dev.contractum.model.racket.special;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Struct;
import dev.contractum.model.datum.StructType;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.datum.Values;
import dev.contractum.model.racket.core.Applicable;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.racket.library.Call;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The procedures of a structure type, and {@code struct-copy}. */
final class Structs {
  /** How instances of one type are made; kept as a property of that type under this class. */
  private record Construction(
      StructType type, Object guard, int automaticFields, Object automaticValue) {}

  private Structs() {}

  static void describeConstruction(
      StructType type, Object guard, int automaticFields, Object automaticValue) {
    if (automaticFields > 0 || !Boolean.FALSE.equals(guard)) {
      type.setProperty(
          Construction.class, new Construction(type, guard, automaticFields, automaticValue));
    }
  }

  /** From the type itself up through its ancestors. */
  private static List<Construction> constructions(StructType type) {
    List<Construction> found = new ArrayList<>();
    for (StructType level = type; level != null; level = level.parent()) {
      if (level.property(Construction.class) instanceof Construction own && own.type() == level) {
        found.add(own);
      }
    }
    return found;
  }

  static Procedure constructor(StructType type) {
    List<Construction> special = constructions(type);
    int arity = type.fieldCount() - special.stream().mapToInt(Construction::automaticFields).sum();
    return Primitive.of(
        type.name(),
        arity,
        arity,
        given ->
            new Struct(type, special.isEmpty() ? given.clone() : fields(type, special, given)));
  }

  private static Object[] fields(StructType type, List<Construction> special, Object[] given) {
    List<Object> fields = new ArrayList<>(Arrays.asList(given));
    int automaticAbove = type.fieldCount() - given.length;
    for (Construction level : special) {
      if (!Boolean.FALSE.equals(level.guard())) {
        List<Object> guarded =
            new ArrayList<>(fields.subList(0, level.type().fieldCount() - automaticAbove));
        guarded.add(Symbol.of(type.name()));
        Object[] checked = Values.in(Applicable.procedure(level.guard()).apply(guarded.toArray()));
        if (checked.length != guarded.size() - 1) {
          throw new ModelError(
              ModelError.ARITY, type.name() + ": the guard must give one value for each field");
        }
        for (int i = 0; i < checked.length; i++) {
          fields.set(i, checked[i]);
        }
      }
      automaticAbove -= level.automaticFields();
    }
    for (int i = special.size() - 1; i >= 0; i--) {
      Construction level = special.get(i);
      fields.addAll(
          level.type().fieldCount() - level.automaticFields(),
          Collections.nCopies(level.automaticFields(), level.automaticValue()));
    }
    return fields.toArray();
  }

  static Procedure predicate(StructType type) {
    return Primitive.of1(type.name() + "?", type::isInstance);
  }

  private static Object[] fieldsOf(String who, StructType type, Object value) {
    if (!type.isInstance(value)) {
      throw Call.violation(who, type.name() + "?", value);
    }
    return ((Struct) value).fields;
  }

  static Procedure accessor(StructType type, String field, int index) {
    String name = type.name() + "-" + field;
    return Primitive.of1(name, value -> fieldsOf(name, type, value)[index]);
  }

  static Procedure mutator(StructType type, String field, int index) {
    String name = "set-" + type.name() + "-" + field + "!";
    return Primitive.of2(
        name,
        (value, content) -> {
          fieldsOf(name, type, value)[index] = content;
          return Constant.VOID;
        });
  }

  static Expr copy(Syntax form, Scope scope) {
    String usage = "name instance [field value] ...";
    List<Syntax> parts = Shapes.operands(form, 2, usage);
    List<Expr> operands =
        new ArrayList<>(List.of(typeOf(parts.get(0), scope), scope.expand(parts.get(1))));
    // Each change is the type that declares the field, the field's distance from its end, and the
    // value.
    for (Syntax change : Shapes.from(parts, 2)) {
      List<Syntax> items = Shapes.clause(form, change, 2, 4, usage);
      Syntax owner = items.size() == 4 ? items.get(2) : parts.get(0);
      int fromEnd = distanceFromEnd(owner, items.get(0).symbol().name(), scope);
      if (fromEnd < 0) {
        throw items
            .get(0)
            .error("struct-copy: accessor name not associated with the given structure type");
      }
      operands.add(typeOf(owner, scope));
      operands.add(new Expr.Literal(fromEnd));
      operands.add(scope.expand(items.get(items.size() - 1)));
    }
    return new Expr.Native(Structs::copy, operands, form.span());
  }

  private static Object copy(Object[] values) {
    StructType type = (StructType) values[0];
    Object[] fields = Arrays.copyOf(fieldsOf("struct-copy", type, values[1]), type.fieldCount());
    for (int i = 2; i < values.length; i += 3) {
      fields[((StructType) values[i]).fieldCount() - (Integer) values[i + 1]] = values[i + 2];
    }
    return constructor(type).apply(fields);
  }

  private static Expr typeOf(Syntax name, Scope scope) {
    Expr type = StructInfo.typeOf(name, scope);
    if (type == null) {
      throw name.error("struct-copy: identifier is not bound to a structure type");
    }
    return type;
  }

  /** Negative for no such field. A built-in type's accessor is asked which field it reads. */
  private static int distanceFromEnd(Syntax owner, String field, Scope scope) {
    if (scope.resolve(owner) instanceof StructInfo info) {
      return info.fields().contains(field)
          ? info.fields().size() - info.fields().indexOf(field)
          : -1;
    }
    if (typeOf(owner, scope) instanceof Expr.Literal literal
        && literal.value() instanceof StructType type
        && scope.resolve(owner.derive(Symbol.of(owner.symbol() + "-" + field)))
            instanceof Binding.Known known
        && known.value() instanceof Procedure accessor) {
      Object[] distances = new Object[type.fieldCount()];
      Arrays.setAll(distances, i -> distances.length - i);
      return accessor.call(new Struct(type, distances)) instanceof Integer distance ? distance : -1;
    }
    return -1;
  }
}
