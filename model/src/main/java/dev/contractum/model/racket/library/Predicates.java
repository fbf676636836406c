package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Box;
import dev.contractum.model.datum.Bytes;
import dev.contractum.model.datum.Char;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Equality;
import dev.contractum.model.datum.HashTable;
import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.MutablePair;
import dev.contractum.model.datum.Numbers;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.racket.core.Applicable;
import java.nio.file.Path;

/** Equality, and the tests of a value's kind. */
final class Predicates {
  static final String NAMES =
      """
      racket/base 2: eq? eqv? equal? equal-always?
      racket/base 1: not boolean? null? pair? list? symbol? string? char? keyword? void? vector?
      racket/base 1: number? complex? real? rational? integer? exact-integer? exact-positive-integer?
      racket/base 1: exact-nonnegative-integer? inexact-real? flonum? double-flonum? single-flonum?
      racket/base 1: fixnum? byte? box? mpair? bytes? hash? procedure? eof-object? immutable? path?
      racket/base 1: equal-hash-code eq-hash-code eqv-hash-code equal-secondary-hash-code
      racket/base 0+: void
      racket/base value: null eof
      racket/list 1: empty? cons?
      racket/list value: empty
      racket/bool value: true false
      racket/bool 1: false?
      racket/bool 2: xor boolean=? symbol=?
      racket/math 1: natural? positive-integer? negative-integer? nonnegative-integer?
      racket/math 1: nonpositive-integer?
      racket/string 1: non-empty-string?
      """;

  private static final long FIXNUM_LIMIT = 1L << 60;

  private Predicates() {}

  static Object run(Call a) {
    Object x = a.get(0, false);
    return switch (a.name) {
      case "eq?" -> Equality.eq(x, a.get(1));
      case "eqv?" -> Equality.eqv(x, a.get(1));
      case "equal?" -> x.equals(a.get(1));
      case "equal-always?" -> isMutable(x) ? x == a.get(1) : x.equals(a.get(1));
      case "not", "false?" -> !Call.isTrue(x);
      case "boolean?" -> x instanceof Boolean;
      case "null?", "empty?" -> x == Constant.EMPTY;
      case "pair?", "cons?" -> x instanceof Pair;
      case "list?" -> Lists.isList(x);
      case "symbol?" -> x instanceof Symbol;
      case "string?" -> x instanceof String;
      case "non-empty-string?" -> x instanceof String text && !text.isEmpty();
      case "char?" -> x instanceof Char;
      case "keyword?" -> x instanceof Keyword;
      case "void?" -> x == Constant.VOID;
      case "vector?" -> x instanceof Vec;
      case "number?", "complex?", "real?" -> Numbers.isNumber(x);
      case "rational?" -> x instanceof Double real ? Double.isFinite(real) : Numbers.isNumber(x);
      case "integer?" -> Numbers.isInteger(x);
      case "exact-integer?" -> Numbers.isExactInteger(x);
      case "exact-nonnegative-integer?", "natural?" -> Numbers.isNatural(x);
      case "exact-positive-integer?" -> Numbers.isNatural(x) && Arithmetic.sign(x) > 0;
      case "positive-integer?" -> Numbers.isInteger(x) && Arithmetic.sign(x) > 0;
      case "negative-integer?" -> Numbers.isInteger(x) && Arithmetic.sign(x) < 0;
      case "nonnegative-integer?" -> Numbers.isInteger(x) && Arithmetic.sign(x) >= 0;
      case "nonpositive-integer?" -> Numbers.isInteger(x) && Arithmetic.sign(x) <= 0;
      case "inexact-real?", "flonum?", "double-flonum?" -> x instanceof Double;
      case "fixnum?" -> x instanceof Long n && n >= -FIXNUM_LIMIT && n < FIXNUM_LIMIT;
      case "byte?" -> x instanceof Long n && n >= 0 && n < 256;
      case "box?" -> x instanceof Box;
      case "mpair?" -> x instanceof MutablePair;
      case "bytes?" -> x instanceof Bytes;
      case "hash?" -> x instanceof HashTable;
      case "path?" -> x instanceof Path;
      case "procedure?" -> Applicable.is(x);
      case "eof-object?" -> x == Constant.EOF;
      case "immutable?" -> x instanceof String || (x instanceof HashTable && !isMutable(x));
      case "equal-hash-code", "equal-secondary-hash-code" -> (long) x.hashCode();
      case "eq-hash-code", "eqv-hash-code" -> (long) Equality.EQV.hash(x);
      case "void" -> Constant.VOID;
      case "null", "empty" -> Constant.EMPTY;
      case "eof" -> Constant.EOF;
      case "true" -> true;
      case "false", "single-flonum?" -> false;
      case "xor" -> Call.isTrue(x) ? (a.given(1) ? false : x) : a.get(1);
      case "boolean=?" ->
          a.as(0, Boolean.class, "boolean?").equals(a.as(1, Boolean.class, "boolean?"));
      case "symbol=?" -> a.symbol(0) == a.symbol(1);
      default -> throw a.unknown();
    };
  }

  private static boolean isMutable(Object value) {
    return value instanceof Vec
        || value instanceof Box
        || value instanceof MutablePair
        || (value instanceof HashTable table && table.isMutable());
  }
}
