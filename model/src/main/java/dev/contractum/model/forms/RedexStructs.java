package dev.contractum.model.forms;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Struct;
import dev.contractum.model.datum.StructType;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.relation.Derivation;
import java.util.ArrayList;
import java.util.List;

/** Redex's structure types: {@code match}, {@code bind} and {@code derivation}. */
public final class RedexStructs {
  private static final StructType MATCH = type("match", 1);
  private static final StructType BIND = type("bind", 2);
  private static final StructType DERIVATION = type("derivation", 3);

  static final String NAMES =
      """
      match? match-bindings bind make-bind bind? bind-name bind-exp struct:bind derivation
      make-derivation derivation? derivation-term derivation-name derivation-subs struct:derivation
      """;

  private RedexStructs() {}

  private static StructType type(String name, int fields) {
    return new StructType(name, null, fields, StructType.Visibility.TRANSPARENT, false);
  }

  static Object make(String name) {
    StructType type =
        name.contains("derivation") ? DERIVATION : name.startsWith("match") ? MATCH : BIND;
    if (name.startsWith("struct:")) {
      return type;
    }
    if (name.endsWith("?")) {
      return Primitive.of1(name, type::isInstance);
    }
    if (name.equals(type.name()) || name.startsWith("make-")) {
      return Primitive.of(
          name, type.fieldCount(), type.fieldCount(), fields -> new Struct(type, fields));
    }
    int field =
        switch (name) {
          case "bind-exp", "derivation-name" -> 1;
          case "derivation-subs" -> 2;
          default -> 0;
        };
    return Primitive.of1(name, value -> fields(name, type, value)[field]);
  }

  private static Object[] fields(String who, StructType type, Object value) {
    if (!type.isInstance(value)) {
      throw RedexValues.violation(who, type.name() + "?", value);
    }
    return ((Struct) value).fields;
  }

  /** What {@code redex-match} gives; each match is a list of the names' values. */
  static Object matches(List<Symbol> names, List<Object> matches) {
    Object structs = Constant.EMPTY;
    for (int i = matches.size() - 1; i >= 0; i--) {
      structs =
          new Pair(new Struct(MATCH, new Object[] {binds(names, 0, matches.get(i))}), structs);
    }
    return matches.isEmpty() ? false : structs;
  }

  private static Object binds(List<Symbol> names, int index, Object values) {
    return values instanceof Pair cell
        ? new Pair(
            new Struct(BIND, new Object[] {names.get(index), cell.car}),
            binds(names, index + 1, cell.cdr))
        : values;
  }

  static Object toStruct(Derivation derivation) {
    Object premises =
        Lists.from(derivation.premises().stream().map(RedexStructs::toStruct).toList());
    Object name = RedexValues.ruleName(derivation.rule());
    return new Struct(DERIVATION, new Object[] {derivation.conclusion(), name, premises});
  }

  /** The tree in a model's {@code derivation} structure; an error for other values. */
  public static Derivation toDerivation(String who, Object value) {
    Object[] fields = fields(who, DERIVATION, value);
    List<Derivation> premises = new ArrayList<>();
    for (Object premise : RedexValues.list(who, fields[2])) {
      premises.add(toDerivation(who, premise));
    }
    return new Derivation(fields[0], fields[1] instanceof String rule ? rule : "", premises);
  }
}
