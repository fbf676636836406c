package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Bytes;
import dev.contractum.model.datum.Char;
import dev.contractum.model.datum.HashTable;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Numbers;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.racket.core.Applicable;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.OutputPort;
import dev.contractum.model.source.ModelError;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** One call of a built-in procedure. Each getter checks its argument and fails as Racket does. */
public final class Call {
  public final String name;
  public final Object[] arguments;
  public final Host host;
  private final Map<String, Object> keywords;

  public Call(String name, Object[] arguments, Map<String, Object> keywords, Host host) {
    this.name = name;
    this.arguments = arguments;
    this.keywords = keywords;
    this.host = host;
  }

  /** Everything but {@code #f} is true. */
  public static boolean isTrue(Object value) {
    return !(value instanceof Boolean truth) || truth;
  }

  public static ModelError violation(String who, String expected, Object given) {
    return new ModelError(
        ModelError.CONTRACT,
        who
            + ": contract violation\n  expected: "
            + expected
            + "\n  given: "
            + Printer.brief(given));
  }

  /** A call under the same name with other arguments, whose getters check those. */
  Call with(Object... others) {
    return new Call(name, others, keywords, host);
  }

  public ModelError wrong(int i, String expected) {
    return violation(name, expected, arguments[i]);
  }

  /** A contract error; the details alternate between a label and a value. */
  public ModelError fail(String message, Object... details) {
    StringBuilder text = new StringBuilder(name).append(": ").append(message);
    for (int i = 0; i + 1 < details.length; i += 2) {
      text.append("\n  ").append(details[i]).append(": ").append(Printer.brief(details[i + 1]));
    }
    return new ModelError(ModelError.CONTRACT, text.toString());
  }

  ModelError unsupported(String reason) {
    return new ModelError(ModelError.UNSUPPORTED, name + ": " + reason);
  }

  /** For a name that a group lists but does not implement, which is our bug. */
  public IllegalStateException unknown() {
    return new IllegalStateException("no implementation of " + name);
  }

  public int count() {
    return arguments.length;
  }

  public boolean has(int i) {
    return i < arguments.length;
  }

  public Object get(int i) {
    return arguments[i];
  }

  public Object get(int i, Object absent) {
    return has(i) ? arguments[i] : absent;
  }

  /** Whether an optional argument is given and is not {@code #f}. */
  boolean given(int i) {
    return has(i) && isTrue(arguments[i]);
  }

  Object keyword(String keyword, Object absent) {
    return keywords.getOrDefault(keyword, absent);
  }

  boolean flag(String keyword, boolean absent) {
    return isTrue(keyword(keyword, absent));
  }

  /** A keyword's argument as the only one of a call, so that a getter can check it. */
  Call option(String keyword, Object absent) {
    return with(keyword(keyword, absent));
  }

  List<Object> from(int i) {
    return Arrays.asList(arguments).subList(i, arguments.length);
  }

  public <T> T as(int i, Class<T> type, String expected) {
    if (!type.isInstance(arguments[i])) {
      throw wrong(i, expected);
    }
    return type.cast(arguments[i]);
  }

  private Object checked(int i, boolean holds, String expected) {
    if (!holds) {
      throw wrong(i, expected);
    }
    return arguments[i];
  }

  public Object number(int i) {
    return checked(i, Numbers.isNumber(arguments[i]), "number?");
  }

  public Object real(int i) {
    return checked(i, Numbers.isNumber(arguments[i]), "real?");
  }

  double inexact(int i) {
    return Numbers.toDouble(number(i));
  }

  Object integer(int i) {
    return checked(i, Numbers.isInteger(arguments[i]), "integer?");
  }

  BigInteger big(int i) {
    return Numbers.numerator(checked(i, Numbers.isExactInteger(arguments[i]), "exact-integer?"));
  }

  /** A natural number; one too large for any list or string is {@code Integer.MAX_VALUE}. */
  int index(int i) {
    Object natural = checked(i, Numbers.isNatural(arguments[i]), "exact-nonnegative-integer?");
    return natural instanceof Long small && small < Integer.MAX_VALUE
        ? small.intValue()
        : Integer.MAX_VALUE;
  }

  int index(int i, int absent) {
    return has(i) ? index(i) : absent;
  }

  /** The size of something to be made. */
  int size(int i) {
    if (index(i) == Integer.MAX_VALUE) {
      throw new ModelError("exn:fail:out-of-memory", name + ": out of memory");
    }
    return index(i);
  }

  /** An index into the first argument, which is a {@code kind} of that length. */
  int element(int i, int length, String kind) {
    return bounded(i, 0, length - 1, "index", kind);
  }

  /** The optional start of a range, at {@code i}, in the first argument. */
  int start(int i, int length, String kind) {
    return has(i) ? bounded(i, 0, length, "starting index", kind) : 0;
  }

  /** The optional end of a range, at {@code i}, that follows its start. */
  int end(int i, int length, String kind) {
    return given(i) ? bounded(i, index(i - 1), length, "ending index", kind) : length;
  }

  private int bounded(int i, int least, int most, String role, String kind) {
    int index = index(i);
    if (index >= least && index <= most) {
      return index;
    }
    if (most < 0) {
      throw fail(role + " is out of range for empty " + kind, role, get(i), kind, get(0));
    }
    throw fail(
        role
            + " is out of range\n  "
            + role
            + ": "
            + get(i)
            + "\n  valid range: [0"
            + ", "
            + most
            + "]",
        kind,
        get(0));
  }

  public String string(int i) {
    return as(i, String.class, "string?");
  }

  String string(int i, String absent) {
    return has(i) ? string(i) : absent;
  }

  Symbol symbol(int i) {
    return as(i, Symbol.class, "symbol?");
  }

  int character(int i) {
    return as(i, Char.class, "char?").codePoint();
  }

  byte[] bytes(int i) {
    return as(i, Bytes.class, "bytes?").items;
  }

  Pair pair(int i) {
    return as(i, Pair.class, "pair?");
  }

  Object list(int i) {
    return checked(i, Lists.isList(arguments[i]), "list?");
  }

  /** A list's elements in a new, mutable list. */
  public List<Object> items(int i) {
    return Lists.toJava(list(i));
  }

  Object[] vector(int i) {
    return as(i, Vec.class, "vector?").items;
  }

  HashTable table(int i) {
    return as(i, HashTable.class, "hash?");
  }

  public Procedure procedure(int i) {
    return Applicable.procedure(checked(i, Applicable.is(arguments[i]), "procedure?"));
  }

  /** Applies the predicate at {@code i}. */
  boolean holds(int i, Object value) {
    return isTrue(procedure(i).call(value));
  }

  /** Compares by the optional procedure at {@code i}, or else by {@code equal?}. */
  boolean same(int i, Object a, Object b) {
    return has(i) ? isTrue(procedure(i).call(a, b)) : a.equals(b);
  }

  /** The value of the argument for a failed search, which is called if it is a procedure. */
  Object fallback(int i) {
    return get(i) instanceof Procedure thunk ? thunk.call() : get(i);
  }

  /** The optional output port at {@code i}. */
  OutputPort output(int i) {
    if (get(i, false) instanceof Printer.Port port) {
      return new OutputPort("string", port.text::append);
    }
    return has(i) ? as(i, OutputPort.class, "output-port?") : host.output();
  }
}
