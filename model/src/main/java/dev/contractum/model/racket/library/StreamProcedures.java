package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.source.Stopped;
import java.util.Collections;
import java.util.Iterator;

/** Streams and promises. */
final class StreamProcedures {
  static final String NAMES =
      """
      racket/base 1: sequence->stream
      racket/promise 1: force promise? promise-forced?
      racket/stream value: empty-stream
      racket/stream 1: stream? stream-empty? stream-first stream-rest stream->list stream-length
      racket/stream 1: in-stream
      racket/stream 2: stream-ref stream-tail stream-take stream-map stream-filter stream-andmap
      racket/stream 2: stream-ormap stream-for-each stream-count
      racket/stream 3: stream-fold
      racket/stream 0+: stream-append
      """;

  private StreamProcedures() {}

  static Object run(Call a) {
    return switch (a.name) {
      case "force" -> a.get(0) instanceof Promise promise ? promise.force() : a.get(0);
      case "promise?" -> a.get(0) instanceof Promise;
      case "promise-forced?" -> a.as(0, Promise.class, "promise?").isForced();
      case "sequence->stream" -> LazyStream.over(Sequences.iterate(a.name, a.get(0)));
      case "empty-stream" -> LazyStream.over(Collections.emptyIterator());
      case "stream?" -> LazyStream.isStream(a.get(0));
      case "in-stream" -> stream(a);
      case "stream-empty?" -> stream(a).isEmpty();
      case "stream-first" -> nonEmpty(a, stream(a)).first();
      case "stream-rest" ->
          a.get(0) instanceof Pair pair ? pair.cdr : nonEmpty(a, stream(a)).rest();
      case "stream->list" -> Lists.from(Sequences.toList(a.name, stream(a)));
      case "stream-length" -> (long) Sequences.toList(a.name, stream(a)).size();
      case "stream-ref" -> nonEmpty(a, tail(a)).first();
      case "stream-tail" -> tail(a);
      case "stream-take" -> take(a, stream(a).iterator());
      case "stream-map", "stream-filter", "stream-append" -> LazyStream.over(Sequences.derive(a));
      default -> Sequences.consume(a);
    };
  }

  private static LazyStream stream(Call a) {
    return LazyStream.of(a.name, a.get(0));
  }

  private static LazyStream nonEmpty(Call a, LazyStream stream) {
    if (stream.isEmpty()) {
      throw a.has(1)
          ? a.fail("stream ended before index", "index", a.get(1), "stream", a.get(0))
          : a.wrong(0, "(and/c stream? (not/c stream-empty?))");
    }
    return stream;
  }

  private static LazyStream tail(Call a) {
    LazyStream rest = stream(a);
    for (int i = a.index(1); i > 0; i--) {
      Stopped.check();
      rest = nonEmpty(a, rest).rest();
    }
    return rest;
  }

  private static LazyStream take(Call a, Iterator<Object> items) {
    int[] left = {a.index(1)};
    return LazyStream.over(
        Cursor.of(
            () -> {
              if (left[0]-- <= 0) {
                return null;
              }
              if (!items.hasNext()) {
                throw a.fail("stream ended before index", "index", a.get(1), "stream", a.get(0));
              }
              return items.next();
            }));
  }
}
