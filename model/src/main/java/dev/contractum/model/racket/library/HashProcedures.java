package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Equality;
import dev.contractum.model.datum.HashTable;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Printer;
import java.util.List;

/** Making and combining hash tables. What a table shares with a dictionary is there. */
final class HashProcedures {
  static final String NAMES =
      """
      racket/base 0+: hash hasheq hasheqv hashalw
      racket/base 0-1: make-hash make-hasheq make-hasheqv make-weak-hash make-weak-hasheq
      racket/base 0-1: make-weak-hasheqv make-immutable-hash make-immutable-hasheq
      racket/base 0-1: make-immutable-hasheqv
      racket/base 1: hash-copy hash-copy-clear hash-equal? hash-eq? hash-eqv? hash-iterate-first
      racket/base 2: hash-keys-subset? hash-iterate-next hash-iterate-key hash-iterate-value
      racket/hash 1+ combine combine/key: hash-union hash-union! hash-intersect
      """;

  private HashProcedures() {}

  static Object run(Call a) {
    return switch (a.name) {
      case "hash", "hasheq", "hasheqv", "hashalw" -> {
        if (a.count() % 2 != 0) {
          throw a.fail(
              "key does not have a value (i.e., an odd number of arguments were provided)",
              "key",
              a.get(a.count() - 1));
        }
        HashTable table = HashTable.empty(equality(a.name), false);
        for (int i = 0; i < a.count(); i += 2) {
          table = table.put(a.get(i), a.get(i + 1));
        }
        yield table;
      }
      case "hash-copy" -> a.table(0).copy(true);
      case "hash-copy-clear" -> HashTable.empty(a.table(0).equality(), a.table(0).isMutable());
      case "hash-equal?", "hash-eq?", "hash-eqv?" ->
          a.table(0).equality() == equality(a.name.replace("?", ""));
      case "hash-keys-subset?" -> hasKeys(a.table(1), a.table(0));
      case "hash-iterate-first" -> a.table(0).size() > 0 ? (Object) 0L : (Object) false;
      case "hash-iterate-next" ->
          a.index(1) < a.table(0).size() - 1 ? (Object) (a.index(1) + 1L) : (Object) false;
      case "hash-iterate-key" -> entry(a).car;
      case "hash-iterate-value" -> entry(a).cdr;
      case "hash-union", "hash-union!", "hash-intersect" -> merge(a);
      default -> fromPairs(a);
    };
  }

  /** The kind of table or set that a name's ending asks for. */
  static Equality equality(String name) {
    return name.endsWith("eq") ? Equality.EQ : name.endsWith("eqv") ? Equality.EQV : Equality.EQUAL;
  }

  static boolean hasKeys(HashTable table, HashTable keys) {
    for (Object key : keys.keys()) {
      if (table.get(key) == null) {
        return false;
      }
    }
    return true;
  }

  private static Pair entry(Call a) {
    return a.table(0).entries().get(a.element(1, a.table(0).size(), "hash table"));
  }

  private static HashTable fromPairs(Call a) {
    HashTable table = HashTable.empty(equality(a.name), !a.name.contains("immutable"));
    for (Object item : a.has(0) ? a.items(0) : List.of()) {
      if (!(item instanceof Pair entry)) {
        throw a.wrong(0, "(listof pair?)");
      }
      table = table.put(entry.car, entry.cdr);
    }
    return table;
  }

  private static Object merge(Call a) {
    boolean intersects = a.name.equals("hash-intersect");
    HashTable result = DictionaryProcedures.changeable(a);
    for (int i = 1; i < a.count(); i++) {
      HashTable before = result;
      result = intersects ? result.clear() : result;
      for (Pair entry : a.table(i).entries()) {
        Object old = before.get(entry.car);
        if (old != null || !intersects) {
          result = result.put(entry.car, old == null ? entry.cdr : combine(a, entry, old));
        }
      }
    }
    return result.isMutable() ? Constant.VOID : result;
  }

  private static Object combine(Call a, Pair entry, Object old) {
    if (a.flag("combine/key", false)) {
      return a.option("combine/key", false).procedure(0).call(entry.car, old, entry.cdr);
    }
    if (a.flag("combine", false)) {
      return a.option("combine", false).procedure(0).call(old, entry.cdr);
    }
    throw a.fail(
        "duplicate values for key "
            + Printer.brief(entry.car)
            + ": "
            + Printer.brief(old)
            + " and "
            + Printer.brief(entry.cdr));
  }
}
