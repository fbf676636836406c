package dev.contractum.model.forms.check;

import dev.contractum.model.check.generate.Grammars;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Struct;
import dev.contractum.model.datum.StructType;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.Parameter;
import dev.contractum.model.racket.library.Exceptions;
import dev.contractum.model.racket.library.Procedures;
import dev.contractum.model.racket.library.SystemProcedures;
import dev.contractum.model.source.ModelError;
import java.math.BigInteger;
import java.util.Random;
import java.util.SplittableRandom;

/** The parameters, structure types and sorts that random testing has in one model. */
final class Testing {
  final Host host;
  final Grammars grammars = new Grammars();
  final Parameter attempts =
      new Parameter(
          "default-check-attempts",
          1000L,
          value -> Options.asNatural("default-check-attempts", value));
  final Parameter depthDependent = new Parameter("depth-dependent-order?", Symbol.of("random"));
  final Parameter generator;
  final StructType counterexample =
      new StructType("counterexample", null, 1, StructType.Visibility.TRANSPARENT, false);
  final StructType failedTest =
      new StructType(
          "exn:fail:redex:test",
          Exceptions.type(ModelError.REDEX),
          2,
          StructType.Visibility.OPAQUE,
          false);

  private final Parameter current;

  private Testing(Host host) {
    this.host = host;
    current = (Parameter) Procedures.named("current-pseudo-random-generator", host);
    generator =
        new Parameter(
            "redex-pseudo-random-generator",
            current.get(),
            value -> current.with(value, () -> value));
  }

  static Testing of(Host host) {
    return host.service(Testing.class, () -> new Testing(host));
  }

  /**
   * Random numbers that follow from Redex's generator, so that {@code random-seed} repeats them.
   */
  SplittableRandom random() {
    return new SplittableRandom(
        current.with(generator.get(), () -> SystemProcedures.generator(host).nextLong()));
  }

  void seed(long seed) {
    SystemProcedures.generator(host).setSeed(seed);
  }

  /** An index with a geometrically distributed number of bits, of which none has this chance. */
  static BigInteger index(SplittableRandom random, double chanceOfNone) {
    double bits = Math.log(1 - random.nextDouble()) / Math.log1p(-chanceOfNone);
    int count = (int) Math.min(bits, 1 << 10);
    return count == 0
        ? BigInteger.ZERO
        : new BigInteger(count, new Random(random.nextLong())).setBit(count - 1);
  }

  /** One of the names that go with the two structure types. */
  Object structure(String name) {
    StructType type = name.contains("counterexample") ? counterexample : failedTest;
    int count = type.fieldCount();
    if (name.endsWith("-term") || name.endsWith("-source")) {
      return Exceptions.accessor(name, type, name.endsWith("-term") ? count - 1 : count - 2);
    }
    if (name.endsWith("?")) {
      return Primitive.of1(name, type::isInstance);
    }
    return name.startsWith("struct:")
        ? type
        : Primitive.of(name, count, count, fields -> new Struct(type, fields));
  }

  /** What {@code #:print? #f} raises when the property has raised an error. */
  ModelError failedTest(String message, ModelError cause, Object term) {
    Struct source = (Struct) Exceptions.toValue(cause, host);
    return Exceptions.raise(
        new Struct(failedTest, new Object[] {message, source.fields[1], source, term}));
  }
}
