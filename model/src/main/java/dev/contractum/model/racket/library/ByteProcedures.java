package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Bytes;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Byte strings. */
final class ByteProcedures {
  static final String NAMES =
      """
      racket/base 0+: bytes bytes-append
      racket/base 1+: bytes=? bytes<? bytes>?
      racket/base 1: bytes-length bytes->list list->bytes bytes-copy bytes->immutable-bytes
      racket/base 1-2: make-bytes
      racket/base 2: bytes-ref bytes-fill!
      racket/base 3: bytes-set!
      racket/base 2-3: subbytes
      racket/base 3-5: bytes-copy!
      racket/base 1-4: string->bytes/utf-8 string->bytes/latin-1 string->bytes/locale
      racket/base 1-4: bytes->string/utf-8 bytes->string/latin-1 bytes->string/locale
      racket/base 1-3: string-utf-8-length
      racket/bytes 1+: bytes-append*
      """;

  private ByteProcedures() {}

  static Object run(Call a) {
    Charset charset =
        a.name.endsWith("latin-1") ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8;
    return switch (a.name) {
      case "bytes" -> of(a);
      case "list->bytes" -> of(a.with(a.items(0).toArray()));
      case "bytes-append" -> append(a);
      case "bytes-append*" -> append(a.with(a.with(PairProcedures.spread(a)).items(0).toArray()));
      case "bytes=?", "bytes<?", "bytes>?" ->
          StringProcedures.ordered(a, i -> new String(a.bytes(i), StandardCharsets.ISO_8859_1));
      case "bytes-length" -> (long) a.bytes(0).length;
      case "bytes->list" -> Lists.from(Sequences.toList(a.name, new Bytes(a.bytes(0))));
      case "subbytes", "bytes-copy", "bytes->immutable-bytes" -> new Bytes(range(a, 1));
      case "make-bytes" -> {
        byte[] bytes = new byte[a.size(0)];
        Arrays.fill(bytes, a.has(1) ? octet(a, 1) : 0);
        yield new Bytes(bytes);
      }
      case "bytes-ref" -> a.bytes(0)[a.element(1, a.bytes(0).length, "byte string")] & 0xFFL;
      case "bytes-set!", "bytes-fill!", "bytes-copy!" -> mutate(a, a.bytes(0));
      case "string->bytes/utf-8", "string->bytes/latin-1", "string->bytes/locale" ->
          new Bytes(StringProcedures.range(a, 2).getBytes(charset));
      case "bytes->string/utf-8", "bytes->string/latin-1", "bytes->string/locale" ->
          decode(a, range(a, 2), charset);
      case "string-utf-8-length" -> (long) StringProcedures.range(a, 1).getBytes(charset).length;
      default -> throw a.unknown();
    };
  }

  /** A copy of the first argument between the optional indexes from {@code i} on. */
  static byte[] range(Call a, int i) {
    byte[] bytes = a.bytes(0);
    return Arrays.copyOfRange(
        bytes, a.start(i, bytes.length, "byte string"), a.end(i + 1, bytes.length, "byte string"));
  }

  private static String decode(Call a, byte[] bytes, Charset charset) {
    String text = new String(bytes, charset);
    if (Arrays.equals(text.getBytes(charset), bytes)) {
      return text;
    }
    if (!a.given(1)) {
      throw a.fail("byte string is not a well-formed UTF-8 encoding", "byte string", a.get(0));
    }
    return text.replace(Character.toString(0xFFFD), Character.toString(a.character(1)));
  }

  private static byte octet(Call a, int i) {
    if (a.get(i) instanceof Long value && value >= 0 && value < 256) {
      return value.byteValue();
    }
    throw a.wrong(i, "byte?");
  }

  private static Bytes of(Call a) {
    byte[] bytes = new byte[a.count()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = octet(a, i);
    }
    return new Bytes(bytes);
  }

  private static Bytes append(Call a) {
    ByteArrayOutputStream joined = new ByteArrayOutputStream();
    for (int i = 0; i < a.count(); i++) {
      joined.writeBytes(a.bytes(i));
    }
    return new Bytes(joined.toByteArray());
  }

  private static Object mutate(Call a, byte[] target) {
    switch (a.name) {
      case "bytes-set!" -> target[a.element(1, target.length, "byte string")] = octet(a, 2);
      case "bytes-fill!" -> Arrays.fill(target, octet(a, 1));
      default -> {
        byte[] part = range(a.with(a.from(2).toArray()), 1);
        if (part.length > target.length - a.start(1, target.length, "byte string")) {
          throw a.fail("not enough room in target byte string");
        }
        System.arraycopy(part, 0, target, a.index(1), part.length);
      }
    }
    return Constant.VOID;
  }
}
