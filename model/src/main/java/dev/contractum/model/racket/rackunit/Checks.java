package dev.contractum.model.racket.rackunit;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Equality;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Numbers;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Regexp;
import dev.contractum.model.datum.Struct;
import dev.contractum.model.datum.StructType;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.library.Arithmetic;
import dev.contractum.model.racket.library.Call;
import dev.contractum.model.racket.library.Exceptions;
import dev.contractum.model.racket.library.PrettyOutput;
import dev.contractum.model.racket.library.Procedures;
import dev.contractum.model.source.Exited;
import dev.contractum.model.source.ModelError;
import java.util.Map;

/** The bodies of RackUnit's own checks. Each throws a {@link CheckFailure} or returns. */
final class Checks {
  private Checks() {}

  static Procedure named(String name, Host host) {
    int arity =
        switch (name) {
          case "fail" -> 0;
          case "check-true", "check-false", "check-not-false", "check-not-exn" -> 1;
          case "check", "check-=", "check-within" -> 3;
          default -> 2;
        };
    return Primitive.of(
        name, arity, arity, arguments -> demand(holds(new Call(name, arguments, Map.of(), host))));
  }

  static Object demand(boolean holds) {
    if (!holds) {
      throw new CheckFailure("");
    }
    return Constant.VOID;
  }

  /** Fails with a report that sets the two values side by side. */
  static Object compare(boolean agree, Object actual, Object expected, Host host) {
    if (!agree) {
      throw new CheckFailure("")
          .with("actual", PrettyOutput.print(actual, host))
          .with("expected", PrettyOutput.print(expected, host));
    }
    return true;
  }

  private static boolean agree(Call a, boolean agree) {
    return Call.isTrue(compare(agree, a.get(0), a.get(1), a.host));
  }

  private static boolean holds(Call a) {
    return switch (a.name) {
      case "check-equal?" -> agree(a, a.get(0).equals(a.get(1)));
      case "check-eqv?" -> agree(a, Equality.eqv(a.get(0), a.get(1)));
      case "check-eq?" -> agree(a, Equality.eq(a.get(0), a.get(1)));
      case "check-not-equal?" -> !a.get(0).equals(a.get(1));
      case "check-not-eqv?" -> !Equality.eqv(a.get(0), a.get(1));
      case "check-not-eq?" -> !Equality.eq(a.get(0), a.get(1));
      case "check-true" -> a.get(0).equals(true);
      case "check-false" -> !Call.isTrue(a.get(0));
      case "check-not-false" -> Call.isTrue(a.get(0));
      case "check-pred" -> Call.isTrue(a.procedure(0).call(a.get(1)));
      case "check" -> Call.isTrue(a.procedure(0).call(a.get(1), a.get(2)));
      case "check-=" -> isNear(a.number(0), a.number(1), a.real(2));
      case "check-within" -> agree(a, isNear(a.get(0), a.get(1), a.real(2)));
      case "check-regexp-match" -> matches(a, a.get(1));
      case "check-exn" -> raises(a);
      case "check-not-exn" -> returns(a.procedure(0));
      case "fail" -> false;
      default -> throw a.unknown();
    };
  }

  private static boolean matches(Call a, Object text) {
    return Call.isTrue(Procedures.named("regexp-match?", a.host).call(a.get(0), text));
  }

  private static boolean isNear(Object a, Object b, Object tolerance) {
    if (Numbers.isNumber(a) && Numbers.isNumber(b)) {
      return a.equals(b)
          || Arithmetic.compare(Arithmetic.abs(Arithmetic.subtract(a, b)), tolerance) <= 0;
    }
    if (a instanceof Pair x && b instanceof Pair y) {
      return isNear(x.car, y.car, tolerance) && isNear(x.cdr, y.cdr, tolerance);
    }
    if (a instanceof Vec x && b instanceof Vec y) {
      return isNear(Lists.of(x.items), Lists.of(y.items), tolerance);
    }
    if (a instanceof Struct x
        && b instanceof Struct y
        && x.type.sameAs(y.type)
        && x.type.visibility() != StructType.Visibility.OPAQUE) {
      return isNear(Lists.of(x.fields), Lists.of(y.fields), tolerance);
    }
    return a.equals(b);
  }

  private static boolean raises(Call a) {
    Procedure work = a.procedure(1);
    try {
      work.call();
    } catch (ModelError e) {
      Object raised = Exceptions.toValue(e, a.host);
      if (a.get(0) instanceof Regexp
          ? Exceptions.type(ModelError.FAIL).isInstance(raised) && matches(a, e.getMessage())
          : Call.isTrue(a.procedure(0).call(raised))) {
        return true;
      }
      throw new CheckFailure("")
          .with("message", "\"Wrong exception raised\"")
          .with("exn-message", Printer.write(e.getMessage()));
    }
    throw new CheckFailure("").with("message", "\"No exception raised\"");
  }

  private static boolean returns(Procedure work) {
    try {
      work.call();
      return true;
    } catch (CheckFailure | Exited e) {
      throw e;
    } catch (ModelError e) {
      throw new CheckFailure("")
          .with("message", "\"Exception raised\"")
          .with("exception", e.diagnostic().render());
    }
  }
}
