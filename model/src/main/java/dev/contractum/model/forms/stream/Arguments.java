package dev.contractum.model.forms.stream;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.stream.CStream;
import dev.contractum.model.stream.CostRule;
import dev.contractum.model.stream.Mapping;
import dev.contractum.model.stream.Pairing;
import java.math.BigInteger;
import java.util.List;

/** The arguments of one call of the library, each checked as it is taken. */
final class Arguments {
  /** Leaves room in a long for the sums of many costs. */
  private static final long COST_LIMIT = 1_000_000_000_000_000L;

  private final String caller;
  private final Object[] values;

  Arguments(String caller, Object... values) {
    this.caller = caller;
    this.values = values;
  }

  boolean has(int index) {
    return index < values.length;
  }

  Object any(int index) {
    return values[index];
  }

  <T> T take(int index, Class<T> type, String expected) {
    if (!type.isInstance(values[index])) {
      throw violation(expected, values[index]);
    }
    return type.cast(values[index]);
  }

  CStream stream(int index) {
    return take(index, CStream.class, "CStream?");
  }

  /** All the arguments, which must be streams. */
  Object[] streams() {
    for (int i = 0; i < values.length; i++) {
      stream(i);
    }
    return values;
  }

  List<Object> list(int index) {
    if (!Lists.isList(values[index])) {
      throw violation("list?", values[index]);
    }
    return Lists.toJava(values[index]);
  }

  Procedure procedure(int index, int arity) {
    if (values[index] instanceof Procedure procedure && procedure.accepts(arity)) {
      return procedure;
    }
    throw violation("(procedure-arity-includes/c " + arity + ")", values[index]);
  }

  BigInteger index(int index) {
    return values[index] instanceof BigInteger big && big.signum() > 0
        ? big
        : BigInteger.valueOf(natural(index));
  }

  /** A bound. No run gets as far as the largest long, so it serves for any larger number too. */
  long natural(int index) {
    if (values[index] instanceof Long number && number >= 0) {
      return number;
    }
    if (values[index] instanceof BigInteger big && big.signum() > 0) {
      return Long.MAX_VALUE;
    }
    throw violation("exact-nonnegative-integer?", values[index]);
  }

  long cost(int index) {
    return cost(values[index], "a cost");
  }

  private long cost(Object value, String role) {
    if (value instanceof Long cost && cost >= 0 && cost < COST_LIMIT) {
      return cost;
    }
    throw violation(role + " that is an exact-nonnegative-integer? below 10^15", value);
  }

  /** A function of one term and, after it, one of its cost; by default the cost rises by 1. */
  Mapping mapping(int index) {
    Procedure function = procedure(index, 1);
    if (!has(index + 1)) {
      return new Mapping(function::call, new CostRule.Sum(1));
    }
    Procedure cost = procedure(index + 1, 1);
    return new Mapping(function::call, (part, none) -> result(cost.call(part)));
  }

  /** A function of two terms and, after it, one of their costs; either may be left out. */
  Pairing pairing(int index, long extraByDefault) {
    if (!has(index)) {
      return Pairing.cons(extraByDefault);
    }
    Procedure function = procedure(index, 2);
    if (!has(index + 1)) {
      return new Pairing(function::call, new CostRule.Sum(extraByDefault));
    }
    Procedure cost = procedure(index + 1, 2);
    return new Pairing(function::call, (left, right) -> result(cost.call(left, right)));
  }

  private long result(Object value) {
    return cost(value, "a cost function with a result");
  }

  ModelError violation(String expected, Object given) {
    return new ModelError(
        ModelError.CONTRACT,
        caller
            + ": contract violation\n  expected: "
            + expected
            + "\n  given: "
            + Printer.brief(given));
  }
}
