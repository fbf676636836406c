package dev.contractum.model.racket.core;

import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Struct;
import dev.contractum.model.datum.StructType;
import dev.contractum.model.source.ModelError;

/** Finds the procedure behind a value that a model applies. */
public final class Applicable {
  private Applicable() {}

  /**
   * Whether {@code procedure?} holds: for procedures, and structures with {@code prop:procedure}.
   */
  public static boolean is(Object value) {
    return value instanceof Procedure
        || (value instanceof Struct struct && struct.type.property(StructType.PROCEDURE) != null);
  }

  public static Procedure procedure(Object value) {
    if (value instanceof Procedure procedure) {
      return procedure;
    }
    if (value instanceof Struct struct) {
      Object property = struct.type.property(StructType.PROCEDURE);
      if (property instanceof Long field) {
        return procedure(struct.fields[field.intValue()]);
      }
      if (property != null) {
        return method(struct, procedure(property));
      }
    }
    throw new ModelError(
        ModelError.CONTRACT,
        "application: not a procedure;\n expected a procedure that can be applied to arguments\n"
            + "  given: "
            + Printer.print(value));
  }

  private static Procedure method(Struct self, Procedure method) {
    return Primitive.of(
        self.type.name(),
        Math.max(0, method.minArity() - 1),
        method.maxArity() == Procedure.MANY ? Procedure.MANY : method.maxArity() - 1,
        arguments -> {
          Object[] all = new Object[arguments.length + 1];
          all[0] = self;
          System.arraycopy(arguments, 0, all, 1, arguments.length);
          return method.apply(all);
        });
  }
}
