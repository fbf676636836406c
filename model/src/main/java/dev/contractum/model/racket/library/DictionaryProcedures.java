package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.HashTable;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Values;
import dev.contractum.model.datum.Vec;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Operations on hash tables, and the same on dictionaries: tables, association lists, vectors. */
final class DictionaryProcedures {
  static final String NAMES =
      """
      racket/base 1: hash-count hash-empty? hash-clear hash-clear!
      racket/base 1-2: hash-keys hash-values hash->list
      racket/base 2: hash-has-key? hash-remove hash-remove! hash-map/copy
      racket/base 2-3: hash-ref hash-map hash-for-each
      racket/base 3: hash-set hash-set! hash-ref!
      racket/base 3-4: hash-update hash-update!
      racket/base 1+: hash-set* hash-set*!
      racket/dict 1: dict? dict-count dict-empty? dict-clear dict-clear! dict-keys dict-values
      racket/dict 1: dict->list dict-copy dict-mutable?
      racket/dict 2: dict-has-key? dict-remove dict-remove! dict-map dict-for-each dict-map/copy
      racket/dict 2-3: dict-ref
      racket/dict 3: dict-set dict-set! dict-ref!
      racket/dict 3-4: dict-update dict-update!
      racket/dict 1+: dict-set* dict-set*!
      """;

  private DictionaryProcedures() {}

  static Object run(Call a) {
    if (a.name.equals("dict?")) {
      return isDictionary(a.get(0));
    }
    Object dictionary = dictionary(a);
    return switch (a.name) {
      case "hash-ref", "dict-ref" -> lookup(a, 2);
      case "hash-has-key?", "dict-has-key?" -> get(dictionary, a.get(1)) != null;
      case "hash-count", "dict-count" -> size(dictionary);
      case "hash-empty?", "dict-empty?" -> size(dictionary) == 0;
      case "hash->list", "dict->list" -> Lists.from(entries(a, 1));
      case "hash-keys", "dict-keys" ->
          Lists.from(entries(a, 1).stream().map(entry -> entry.car).toList());
      case "hash-values", "dict-values" ->
          Lists.from(entries(a, 1).stream().map(entry -> entry.cdr).toList());
      case "hash-map", "dict-map" -> Lists.from(map(a));
      case "hash-for-each", "dict-for-each" -> {
        map(a);
        yield Constant.VOID;
      }
      case "hash-map/copy", "dict-map/copy" -> {
        Object copy =
            dictionary instanceof HashTable table
                ? HashTable.empty(table.equality(), table.isMutable())
                : Constant.EMPTY;
        for (Object result : map(a)) {
          if (Values.in(result).length != 2) {
            throw a.wrong(1, "a procedure that gives a key and a value");
          }
          copy = put(a, copy, Values.in(result)[0], Values.in(result)[1]);
        }
        yield copy;
      }
      case "dict-copy" ->
          dictionary instanceof HashTable table
              ? table.copy(true)
              : dictionary instanceof Vec vector ? new Vec(vector.items.clone()) : dictionary;
      case "dict-mutable?" -> isMutable(dictionary);
      default -> change(a, dictionary);
    };
  }

  private static Object change(Call a, Object dictionary) {
    boolean inPlace = checkMutability(a);
    Object changed = dictionary;
    switch (a.name.substring("hash-".length(), a.name.length() - (inPlace ? 1 : 0))) {
      case "ref" -> {
        Object value = lookup(a, 2);
        put(a, dictionary, a.get(1), value);
        return value;
      }
      case "update" -> changed = put(a, dictionary, a.get(1), a.procedure(2).call(lookup(a, 3)));
      case "clear" ->
          changed = dictionary instanceof HashTable table ? table.clear() : Constant.EMPTY;
      case "remove" ->
          changed =
              dictionary instanceof HashTable table
                  ? table.remove(a.get(1))
                  : Lists.from(
                      a.items(0).stream()
                          .filter(entry -> !((Pair) entry).car.equals(a.get(1)))
                          .toList());
      default -> {
        if (a.count() % 2 == 0) {
          throw a.fail("key does not have a value", "key", a.get(a.count() - 1));
        }
        for (int i = 1; i < a.count(); i += 2) {
          changed = put(a, changed, a.get(i), a.get(i + 1));
        }
      }
    }
    return inPlace ? Constant.VOID : changed;
  }

  /** The first argument, a table that is mutable just if the procedure's name ends in a bang. */
  static HashTable changeable(Call a) {
    HashTable table = a.table(0);
    checkMutability(a);
    return table;
  }

  private static boolean checkMutability(Call a) {
    boolean inPlace = a.name.endsWith("!");
    if (inPlace != isMutable(a.get(0))) {
      throw a.wrong(
          0,
          "(and/c "
              + a.name.substring(0, 4)
              + (inPlace ? "? (not/c immutable?))" : "? immutable?)"));
    }
    return inPlace;
  }

  private static boolean isMutable(Object dictionary) {
    return dictionary instanceof Vec
        || (dictionary instanceof HashTable table && table.isMutable());
  }

  /** The first argument: a table, or any dictionary if the procedure's name says so. */
  static Object dictionary(Call a) {
    if (a.get(0) instanceof HashTable || !a.name.contains("dict")) {
      return a.table(0);
    }
    if (!isDictionary(a.get(0))) {
      throw a.wrong(0, "dict?");
    }
    return a.get(0);
  }

  private static boolean isDictionary(Object value) {
    Object rest = value;
    while (rest instanceof Pair pair && pair.car instanceof Pair) {
      rest = pair.cdr;
    }
    return rest == Constant.EMPTY || value instanceof HashTable || value instanceof Vec;
  }

  private static long size(Object dictionary) {
    return dictionary instanceof HashTable table ? table.size() : entries(dictionary).size();
  }

  static List<Pair> entries(Object dictionary) {
    if (dictionary instanceof HashTable table) {
      return table.entries();
    }
    List<Pair> entries = new ArrayList<>();
    for (Object item :
        dictionary instanceof Vec vector ? Arrays.asList(vector.items) : Lists.toJava(dictionary)) {
      entries.add(dictionary instanceof Vec ? new Pair((long) entries.size(), item) : (Pair) item);
    }
    return entries;
  }

  /** The entries, sorted by key if the optional argument at {@code i} asks for an order. */
  private static List<Pair> entries(Call a, int i) {
    boolean maps = a.given(i) || !a.name.endsWith("keys");
    return maps && a.get(0) instanceof HashTable table
        ? table.entriesToMap(a.given(i))
        : entries(a.get(0));
  }

  private static List<Object> map(Call a) {
    Procedure procedure = a.procedure(1);
    List<Object> results = new ArrayList<>();
    for (Pair entry : entries(a, 2)) {
      results.add(procedure.call(entry.car, entry.cdr));
    }
    return results;
  }

  private static @Nullable Object get(Object dictionary, Object key) {
    if (dictionary instanceof HashTable table) {
      return table.get(key);
    }
    for (Pair entry : entries(dictionary)) {
      if (entry.car.equals(key)) {
        return entry.cdr;
      }
    }
    return null;
  }

  private static Object lookup(Call a, int fallback) {
    Object value = get(a.get(0), a.get(1));
    if (value == null && !a.has(fallback)) {
      if (a.name.startsWith("hash-update")) {
        throw a.fail("no value found for key: " + Printer.brief(a.get(1)));
      }
      throw a.get(0) instanceof HashTable
          ? a.fail("no value found for key", "key", a.get(1))
          : a.fail(
              "no value for key: " + Printer.brief(a.get(1)) + " in: " + Printer.brief(a.get(0)));
    }
    return value == null ? a.fallback(fallback) : value;
  }

  private static Object put(Call a, Object dictionary, Object key, Object value) {
    if (dictionary instanceof HashTable table) {
      return table.put(key, value);
    }
    if (dictionary instanceof Vec vector) {
      vector.items[a.with(vector, key).element(1, vector.items.length, "vector")] = value;
      return vector;
    }
    List<Pair> entries = entries(dictionary);
    for (int i = 0; i < entries.size(); i++) {
      if (entries.get(i).car.equals(key)) {
        entries.set(i, new Pair(key, value));
        return Lists.from(entries);
      }
    }
    return Lists.from(entries, Lists.of(new Pair(key, value)));
  }
}
