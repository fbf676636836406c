package dev.contractum.model.forms;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.relation.CompiledLanguage;
import dev.contractum.model.relation.Judgment;
import dev.contractum.model.relation.Reducer;
import dev.contractum.model.relation.ReductionRelation;
import dev.contractum.model.source.ModelError;
import java.util.List;

/** Checks of the values that Redex's forms and procedures are given. */
public final class RedexValues {
  private RedexValues() {}

  public static CompiledLanguage language(String who, Object value) {
    if (value instanceof CompiledLanguage language) {
      return language;
    }
    throw violation(who, "compiled-lang?", value);
  }

  /** A reduction relation, or a judgment with one input and one output. */
  public static Reducer reducer(String who, Object value) {
    if (value instanceof Reducer reducer) {
      return reducer;
    }
    Reducer reducer = value instanceof Judgment judgment ? judgment.asRelation() : null;
    if (reducer == null) {
      throw violation(who, "(or/c IO-judgment-form? reduction-relation?)", value);
    }
    return reducer;
  }

  static ReductionRelation relation(String who, Object value) {
    if (value instanceof ReductionRelation relation) {
      return relation;
    }
    throw violation(who, "reduction-relation?", value);
  }

  static Symbol symbol(String who, Object value) {
    if (value instanceof Symbol symbol) {
      return symbol;
    }
    throw violation(who, "symbol?", value);
  }

  static List<Object> list(String who, Object value) {
    if (!Lists.isList(value)) {
      throw violation(who, "list?", value);
    }
    return Lists.toJava(value);
  }

  static boolean isTrue(Object value) {
    return !Boolean.FALSE.equals(value);
  }

  /** A rule's name as Redex gives it to a model: false for none. */
  static Object ruleName(String name) {
    return name.isEmpty() ? false : name;
  }

  static ModelError violation(String who, String expected, Object given) {
    return new ModelError(
        ModelError.CONTRACT,
        who
            + ": contract violation\n  expected: "
            + expected
            + "\n  given: "
            + Printer.brief(given));
  }
}
