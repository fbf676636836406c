package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Bytes;
import dev.contractum.model.datum.Numbers;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/** Integers as bits, and numbers as bytes. */
final class BitProcedures {
  static final String NAMES =
      """
      racket/base 0+: bitwise-and bitwise-ior bitwise-xor
      racket/base 1: bitwise-not integer-length
      racket/base 2: arithmetic-shift bitwise-bit-set?
      racket/base 3: bitwise-bit-field
      racket/base 3-6: integer->integer-bytes
      racket/base 2-5: integer-bytes->integer real->floating-point-bytes
      racket/base 1-4: floating-point-bytes->real
      racket/base 0: system-big-endian?
      """;

  private BitProcedures() {}

  static Object run(Call a) {
    return switch (a.name) {
      case "bitwise-and", "bitwise-ior", "bitwise-xor" ->
          combine(a, a.name.charAt("bitwise-".length()));
      case "bitwise-not" -> Numbers.integer(a.big(0).not());
      case "integer-length" -> (long) a.big(0).bitLength();
      case "arithmetic-shift" -> Numbers.integer(shift(a, a.big(0), a.big(1)));
      case "bitwise-bit-set?" -> a.big(0).testBit(a.index(1));
      case "bitwise-bit-field" -> {
        BigInteger mask =
            shift(a, BigInteger.ONE, BigInteger.valueOf(a.index(2))).subtract(BigInteger.ONE);
        yield Numbers.integer(a.big(0).and(mask).shiftRight(a.index(1)));
      }
      case "integer->integer-bytes" -> deliver(a, integerBytes(a), 3);
      case "real->floating-point-bytes" -> deliver(a, realBytes(a), 2);
      case "integer-bytes->integer" -> {
        byte[] bytes = bigEndian(a, 2);
        if (Integer.bitCount(bytes.length) != 1 || bytes.length > 8) {
          throw a.fail("length is not 1, 2, 4, or 8 bytes", "length", (long) bytes.length);
        }
        yield Numbers.integer(a.given(1) ? new BigInteger(bytes) : new BigInteger(1, bytes));
      }
      case "floating-point-bytes->real" -> {
        ByteBuffer bytes = ByteBuffer.wrap(bigEndian(a, 1));
        if (bytes.capacity() != 4 && bytes.capacity() != 8) {
          throw a.fail("length is not 4 or 8 bytes", "length", (long) bytes.capacity());
        }
        yield bytes.capacity() == 4 ? bytes.getFloat() : bytes.getDouble();
      }
      case "system-big-endian?" -> false;
      default -> throw a.unknown();
    };
  }

  /** The operation is the first letter of {@code and}, {@code ior} or {@code xor}. */
  static Object combine(Call a, char operation) {
    BigInteger result = BigInteger.valueOf(operation == 'a' ? -1 : 0);
    for (int i = 0; i < a.count(); i++) {
      BigInteger next = a.big(i);
      result =
          operation == 'a'
              ? result.and(next)
              : operation == 'i' ? result.or(next) : result.xor(next);
    }
    return Numbers.integer(result);
  }

  static BigInteger shift(Call a, BigInteger value, BigInteger by) {
    if (by.doubleValue() > MathProcedures.MAX_BITS && value.signum() != 0) {
      throw MathProcedures.tooLarge(a);
    }
    return value.shiftLeft((int) Math.max(by.doubleValue(), -Integer.MAX_VALUE));
  }

  private static byte[] integerBytes(Call a) {
    BigInteger value = a.big(0);
    int size = a.index(1);
    if (Integer.bitCount(size) != 1 || size > 8) {
      throw a.wrong(1, "(or/c 1 2 4 8)");
    }
    if (a.given(2)
        ? value.bitLength() >= size * 8
        : value.signum() < 0 || value.bitLength() > size * 8) {
      throw a.fail("number is out of bounds for size", "number", a.get(0), "size", a.get(1));
    }
    return Arrays.copyOfRange(
        ByteBuffer.allocate(8).order(ByteOrder.BIG_ENDIAN).putLong(value.longValue()).array(),
        8 - size,
        8);
  }

  private static byte[] realBytes(Call a) {
    return switch (a.index(1)) {
      case 4 -> ByteBuffer.allocate(4).putFloat((float) a.inexact(0)).array();
      case 8 -> ByteBuffer.allocate(8).putDouble(a.inexact(0)).array();
      default -> throw a.wrong(1, "(or/c 4 8)");
    };
  }

  /** The arguments from {@code order} on are the byte order, a target and an offset in it. */
  private static Object deliver(Call a, byte[] bigEndian, int order) {
    byte[] bytes = a.given(order) ? bigEndian : reversed(bigEndian);
    if (!a.has(order + 1)) {
      return new Bytes(bytes);
    }
    byte[] target = a.bytes(order + 1);
    int offset = a.index(order + 2, 0);
    if (offset > target.length - bytes.length) {
      throw a.fail("destination byte string is too small");
    }
    System.arraycopy(bytes, 0, target, offset, bytes.length);
    return a.get(order + 1);
  }

  /** The arguments from {@code order} on are the byte order and a range of the first argument. */
  private static byte[] bigEndian(Call a, int order) {
    byte[] part = ByteProcedures.range(a, order + 1);
    return a.given(order) ? part : reversed(part);
  }

  private static byte[] reversed(byte[] bytes) {
    byte[] reversed = new byte[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      reversed[bytes.length - 1 - i] = bytes[i];
    }
    return reversed;
  }
}
