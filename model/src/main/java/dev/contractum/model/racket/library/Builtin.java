package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Equality;
import dev.contractum.model.datum.HashTable;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Numbers;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.core.Host;
import java.util.List;
import java.util.Map;

/** A procedure of the library: a name that its group's {@code switch} knows. */
final class Builtin extends Primitive {
  /** The procedures that loops spend their time in. They answer plain cases with no allocation. */
  private enum Shortcut {
    NONE,
    CAR,
    CDR,
    IS_NULL,
    IS_PAIR,
    IS_SYMBOL,
    IS_NUMBER,
    NOT,
    IS_ZERO,
    ADD1,
    SUB1,
    LENGTH,
    IN_LIST,
    HAS_KEY,
    HASH_REF,
    HASH_SET,
    CONS,
    EQ,
    EQUAL,
    ADD,
    SUBTRACT,
    MULTIPLY,
    SAME,
    LESS,
    MORE,
    AT_MOST,
    AT_LEAST
  }

  private final Group group;
  private final List<String> keywords;
  private final Host host;
  private final Shortcut shortcut;

  Builtin(String name, int min, int max, List<String> keywords, Group group, Host host) {
    super(name, min, max);
    this.group = group;
    this.keywords = keywords;
    this.host = host;
    this.shortcut = shortcut(name);
  }

  private static Shortcut shortcut(String name) {
    return switch (name) {
      case "car" -> Shortcut.CAR;
      case "cdr" -> Shortcut.CDR;
      case "null?", "empty?" -> Shortcut.IS_NULL;
      case "pair?", "cons?" -> Shortcut.IS_PAIR;
      case "symbol?" -> Shortcut.IS_SYMBOL;
      case "number?" -> Shortcut.IS_NUMBER;
      case "not" -> Shortcut.NOT;
      case "zero?" -> Shortcut.IS_ZERO;
      case "add1" -> Shortcut.ADD1;
      case "sub1" -> Shortcut.SUB1;
      case "length" -> Shortcut.LENGTH;
      case "in-list" -> Shortcut.IN_LIST;
      case "hash-has-key?" -> Shortcut.HAS_KEY;
      case "hash-ref" -> Shortcut.HASH_REF;
      case "hash-set!" -> Shortcut.HASH_SET;
      case "cons" -> Shortcut.CONS;
      case "eq?" -> Shortcut.EQ;
      case "equal?" -> Shortcut.EQUAL;
      case "+" -> Shortcut.ADD;
      case "-" -> Shortcut.SUBTRACT;
      case "*" -> Shortcut.MULTIPLY;
      case "=" -> Shortcut.SAME;
      case "<" -> Shortcut.LESS;
      case ">" -> Shortcut.MORE;
      case "<=" -> Shortcut.AT_MOST;
      case ">=" -> Shortcut.AT_LEAST;
      default -> Shortcut.NONE;
    };
  }

  @Override
  protected Object run(Object[] arguments) {
    if (shortcut == Shortcut.HASH_SET
        && arguments[0] instanceof HashTable table
        && table.isMutable()) {
      table.put(arguments[1], arguments[2]);
      return Constant.VOID;
    }
    if (shortcut == Shortcut.HASH_REF && arguments[0] instanceof HashTable table) {
      Object value = table.get(arguments[1]);
      if (value != null) {
        return value;
      }
    }
    return group.run(new Call(name(), arguments, Map.of(), host));
  }

  @Override
  public Object call(Object a) {
    return switch (shortcut) {
      case CAR -> a instanceof Pair pair ? pair.car : super.call(a);
      case CDR -> a instanceof Pair pair ? pair.cdr : super.call(a);
      case IS_NULL -> a == Constant.EMPTY;
      case IS_PAIR -> a instanceof Pair;
      case IS_SYMBOL -> a instanceof Symbol;
      case IS_NUMBER -> Numbers.isNumber(a);
      case NOT -> !Call.isTrue(a);
      case IS_ZERO -> a instanceof Long n ? (Object) (n == 0) : super.call(a);
      case ADD1 -> a instanceof Long n ? Arithmetic.addSmall(n, 1) : super.call(a);
      case SUB1 -> a instanceof Long n ? Arithmetic.addSmall(n, -1) : super.call(a);
      case LENGTH -> Lists.isList(a) ? (Object) (long) Lists.length(a) : super.call(a);
      case IN_LIST -> Lists.isList(a) ? a : super.call(a);
      default -> super.call(a);
    };
  }

  @Override
  public Object call(Object a, Object b) {
    return switch (shortcut) {
      case CONS -> new Pair(a, b);
      case EQ -> Equality.eq(a, b);
      case EQUAL -> a == b || a.equals(b);
      case HAS_KEY -> a instanceof HashTable table ? table.get(b) != null : super.call(a, b);
      default -> a instanceof Long x && b instanceof Long y ? onIntegers(x, y) : super.call(a, b);
    };
  }

  private Object onIntegers(long x, long y) {
    return switch (shortcut) {
      case ADD -> Arithmetic.addSmall(x, y);
      case SUBTRACT -> Arithmetic.subtractSmall(x, y);
      case MULTIPLY -> Arithmetic.multiplySmall(x, y);
      case SAME -> x == y;
      case LESS -> x < y;
      case MORE -> x > y;
      case AT_MOST -> x <= y;
      case AT_LEAST -> x >= y;
      default -> super.call(x, y);
    };
  }

  @Override
  public Object applyWithKeywords(Map<String, Object> given, Object[] arguments) {
    for (String keyword : given.keySet()) {
      if (!keywords.contains(keyword)) {
        throw unexpectedKeyword(keyword);
      }
    }
    if (!accepts(arguments.length)) {
      throw arityError(arguments.length);
    }
    return group.run(new Call(name(), arguments, given, host));
  }
}
