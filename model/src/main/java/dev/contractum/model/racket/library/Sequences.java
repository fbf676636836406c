package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Bytes;
import dev.contractum.model.datum.Char;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Equality;
import dev.contractum.model.datum.HashTable;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.MutablePair;
import dev.contractum.model.datum.Numbers;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.ValueSet;
import dev.contractum.model.datum.Values;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.Stopped;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Sequences, which the {@code for} forms walk. An item of several values is a {@link Values}. */
public final class Sequences {
  static final String NAMES =
      """
      racket/base 1: sequence? in-list in-value in-indexed in-hash-keys in-hash-values in-hash-pairs
      racket/base 1: in-hash in-mlist sequence-generate in-immutable-hash in-mutable-hash
      racket/base 1-3: in-range
      racket/base 2-3: in-inclusive-range
      racket/base 0-1: in-naturals
      racket/base 1-4: in-vector in-string in-bytes
      racket/base 0+: in-sequences in-cycle in-parallel
      racket/base 1+: in-producer
      racket/base 2: stop-before stop-after
      racket/dict 1: in-dict in-dict-keys in-dict-values in-dict-pairs
      racket/sequence value: empty-sequence
      racket/sequence 1: sequence->list sequence-length in-syntax
      racket/sequence 2: sequence-ref sequence-tail sequence-map sequence-filter sequence-andmap
      racket/sequence 2: sequence-ormap sequence-for-each sequence-count in-slice
      racket/sequence 3: sequence-fold
      racket/sequence 0+: sequence-append
      """;

  private Sequences() {}

  /** Starts to walk any sequence; {@code who} is named in the error for another value. */
  public static Iterator<Object> iterate(String who, Object sequence) {
    Iterator<Object> items = start(sequence);
    if (items == null) {
      throw Call.violation(who, "sequence?", sequence);
    }
    return items;
  }

  private static @Nullable Iterator<Object> start(Object sequence) {
    if (sequence instanceof Sequence made) {
      return made.start.get();
    } else if (Lists.isList(sequence)) {
      return Lists.iterator(sequence);
    } else if (Numbers.isNatural(sequence)) {
      return new Range(0L, sequence, 1L, false);
    } else if (sequence instanceof Vec vector) {
      return Arrays.asList(vector.items).iterator();
    } else if (sequence instanceof String text) {
      return text.codePoints().<Object>mapToObj(Char::new).iterator();
    } else if (sequence instanceof Bytes bytes) {
      return map(
          new Range(0L, (long) bytes.items.length, 1L, false),
          i -> bytes.items[((Long) i).intValue()] & 0xFFL);
    } else if (sequence instanceof HashTable table) {
      return table.entries().stream().map(entry -> Values.of(entry.car, entry.cdr)).iterator();
    } else if (sequence instanceof ValueSet set) {
      return set.table.keys().iterator();
    }
    return sequence instanceof LazyStream stream ? stream.iterator() : null;
  }

  static List<Object> toList(String who, Object sequence) {
    List<Object> items = new ArrayList<>();
    for (Iterator<Object> rest = iterate(who, sequence); rest.hasNext(); ) {
      items.add(rest.next());
    }
    return items;
  }

  private static final class Range extends Cursor {
    private final Object end;
    private final Object step;
    private final boolean inclusive;
    private final int before;
    private Object next;

    Range(Object start, Object end, Object step, boolean inclusive) {
      this.next = start;
      this.end = end;
      this.step = step;
      this.inclusive = inclusive;
      this.before = Arithmetic.sign(step) < 0 ? 1 : -1;
    }

    @Override
    @Nullable Object advance() {
      int sign = Arithmetic.compare(next, end);
      if (sign != before && !(inclusive && sign == 0)) {
        return null;
      }
      Object item = next;
      next = Arithmetic.add(next, step);
      return item;
    }
  }

  static Sequence range(Call a, boolean inclusive) {
    Object start = a.has(1) ? a.real(0) : (Object) 0L;
    Object end = a.real(a.has(1) ? 1 : 0);
    Object step = a.has(2) ? a.real(2) : (Object) 1L;
    return new Sequence(true, () -> new Range(start, end, step, inclusive));
  }

  static Object run(Call a) {
    return switch (a.name) {
      case "sequence?" -> start(a.get(0)) != null;
      case "empty-sequence" -> Constant.EMPTY;
      case "in-list" -> a.list(0);
      case "in-value" -> Lists.of(a.get(0));
      case "in-syntax" -> Lists.from(a.as(0, Syntax.class, "syntax?").items());
      case "in-range", "in-inclusive-range" -> range(a, a.name.contains("inclusive"));
      case "in-naturals" ->
          range(a.with(a.has(0) ? a.integer(0) : 0L, Double.POSITIVE_INFINITY), false);
      case "in-vector" -> slice(a, new Vec(a.vector(0)));
      case "in-string" -> slice(a, a.string(0));
      case "in-bytes" -> slice(a, new Bytes(a.bytes(0)));
      case "in-hash", "in-immutable-hash", "in-mutable-hash", "in-dict" ->
          entries(a, entry -> Values.of(entry.car, entry.cdr));
      case "in-hash-keys", "in-dict-keys" -> entries(a, entry -> entry.car);
      case "in-hash-values", "in-dict-values" -> entries(a, entry -> entry.cdr);
      case "in-hash-pairs", "in-dict-pairs" -> entries(a, entry -> entry);
      case "sequence->list" -> Lists.from(toList(a.name, a.get(0)));
      case "sequence-length" -> (long) toList(a.name, a.get(0)).size();
      case "sequence-ref" -> {
        Iterator<Object> rest = skip(a);
        if (!rest.hasNext()) {
          throw a.fail("sequence ended before index", "index", a.get(1), "sequence", a.get(0));
        }
        yield rest.next();
      }
      case "sequence-andmap",
          "sequence-ormap",
          "sequence-for-each",
          "sequence-count",
          "sequence-fold" ->
          consume(a);
      case "sequence-generate" -> {
        Iterator<Object> rest = iterate(a.name, a.get(0));
        yield Values.of(
            Primitive.of("sequence-more?", 0, 0, none -> rest.hasNext()),
            Primitive.of(
                "sequence-next",
                0,
                0,
                none -> {
                  if (!rest.hasNext()) {
                    throw a.fail("sequence has no more values");
                  }
                  return rest.next();
                }));
      }
      default -> new Sequence(false, () -> derive(a));
    };
  }

  /** The procedures that walk a sequence or a stream as their namesakes walk a list. */
  static Object consume(Call a) {
    String how = a.name.substring(a.name.indexOf('-') + 1);
    Iterator<Object> items = iterate(a.name, a.get(a.count() - 1));
    if (how.equals("fold")) {
      Object result = a.get(1);
      while (items.hasNext()) {
        result =
            a.procedure(0)
                .apply(Lists.toJava(new Pair(result, Lists.of(Values.in(items.next())))).toArray());
      }
      return result;
    }
    Iterator<Object[]> rows =
        new Iterator<>() {
          @Override
          public boolean hasNext() {
            return items.hasNext();
          }

          @Override
          public Object[] next() {
            return Values.in(items.next());
          }
        };
    return ListTraversals.traverse(a, how, () -> rows);
  }

  /** Starts the sequence, made from others, that a call stands for. */
  static Iterator<Object> derive(Call a) {
    return switch (a.name) {
      case "in-sequences", "sequence-append", "stream-append", "in-cycle" -> concatenate(a);
      case "in-parallel" ->
          parallel(a.from(0).stream().map(part -> iterate(a.name, part)).toList());
      case "in-indexed" ->
          parallel(
              List.of(
                  iterate(a.name, a.get(0)), new Range(0L, Double.POSITIVE_INFINITY, 1L, false)));
      case "sequence-tail", "stream-tail" -> skip(a);
      case "sequence-map", "stream-map" ->
          map(iterate(a.name, a.get(1)), item -> a.procedure(0).apply(Values.in(item)));
      case "sequence-filter", "stream-filter" -> filter(a, iterate(a.name, a.get(1)));
      case "in-slice" -> slices(iterate(a.name, a.get(1)), a.index(0));
      case "stop-before", "stop-after" -> until(a, iterate(a.name, a.get(0)));
      case "in-mlist" ->
          Stream.iterate(a.get(0), MutablePair.class::isInstance, rest -> ((MutablePair) rest).cdr)
              .map(rest -> ((MutablePair) rest).car)
              .iterator();
      case "in-producer" ->
          Cursor.of(
              () -> {
                Object item = a.procedure(0).apply(a.from(Math.min(2, a.count())).toArray());
                boolean stop =
                    a.has(1)
                        && (a.get(1) instanceof Procedure test
                            ? Call.isTrue(test.apply(Values.in(item)))
                            : Equality.eq(item, a.get(1)));
                return stop ? null : item;
              });
      default -> throw a.unknown();
    };
  }

  private static Iterator<Object> map(Iterator<Object> items, UnaryOperator<Object> change) {
    return Cursor.of(() -> items.hasNext() ? change.apply(items.next()) : null);
  }

  private static Sequence entries(Call a, Function<Pair, Object> item) {
    Object dictionary = DictionaryProcedures.dictionary(a);
    return new Sequence(
        false, () -> DictionaryProcedures.entries(dictionary).stream().map(item).iterator());
  }

  private static Object slice(Call a, Object whole) {
    if (!a.has(1)) {
      return whole;
    }
    List<Object> items = toList(a.name, whole);
    Sequence indexes =
        range(a.with(a.get(1), a.given(2) ? a.get(2) : (long) items.size(), a.get(3, 1L)), false);
    return new Sequence(
        false,
        () ->
            map(
                indexes.start.get(),
                i -> items.get(a.with(whole, i).element(1, items.size(), "sequence"))));
  }

  static Iterator<Object> skip(Call a) {
    Iterator<Object> rest = iterate(a.name, a.get(0));
    for (int i = a.index(1); i > 0; i--) {
      if (!rest.hasNext()) {
        throw a.fail("sequence ended before index", "index", a.get(1));
      }
      rest.next();
    }
    return rest;
  }

  private static Iterator<Object> concatenate(Call a) {
    return new Cursor() {
      private Iterator<Object> part = Collections.emptyIterator();
      private int started;

      @Override
      @Nullable Object advance() {
        while (!part.hasNext()) {
          Stopped.check();
          if (started == a.count() && !(a.name.equals("in-cycle") && a.has(0))) {
            return null;
          }
          started %= a.count();
          part = iterate(a.name, a.get(started++));
        }
        return part.next();
      }
    };
  }

  private static Iterator<Object> parallel(List<Iterator<Object>> parts) {
    return Cursor.of(
        () ->
            parts.stream().allMatch(Iterator::hasNext)
                ? Values.of(
                    parts.stream().flatMap(part -> Arrays.stream(Values.in(part.next()))).toArray())
                : null);
  }

  private static Iterator<Object> filter(Call a, Iterator<Object> items) {
    return Cursor.of(
        () -> {
          while (items.hasNext()) {
            Object item = items.next();
            if (Call.isTrue(a.procedure(0).apply(Values.in(item)))) {
              return item;
            }
          }
          return null;
        });
  }

  private static Iterator<Object> slices(Iterator<Object> items, int size) {
    return Cursor.of(
        () -> {
          List<Object> slice = new ArrayList<>();
          while (slice.size() < size && items.hasNext()) {
            slice.add(items.next());
          }
          return slice.isEmpty() ? null : Lists.from(slice);
        });
  }

  private static Iterator<Object> until(Call a, Iterator<Object> items) {
    return new Cursor() {
      private boolean met;

      @Override
      @Nullable Object advance() {
        if (met || !items.hasNext()) {
          return null;
        }
        Object item = items.next();
        met = Call.isTrue(a.procedure(1).apply(Values.in(item)));
        return met && a.name.equals("stop-before") ? null : item;
      }
    };
  }
}
