package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Struct;
import dev.contractum.model.datum.StructType;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.Raised;
import dev.contractum.model.source.Exited;
import dev.contractum.model.source.ModelError;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** The structure types of exceptions, and the passage between them and {@link ModelError}. */
public final class Exceptions {
  static final String NAMES =
      """
      racket/base value: exn make-exn exn? struct:exn exn-message exn-continuation-marks
      racket/base value: exn:fail make-exn:fail exn:fail? struct:exn:fail exn:break?
      racket/base value: exn:fail:contract make-exn:fail:contract exn:fail:contract?
      racket/base value: struct:exn:fail:contract exn:fail:contract:arity?
      racket/base value: exn:fail:contract:divide-by-zero make-exn:fail:contract:divide-by-zero
      racket/base value: exn:fail:contract:divide-by-zero? exn:fail:contract:variable?
      racket/base value: exn:fail:contract:continuation? exn:fail:out-of-memory?
      racket/base value: exn:fail:user make-exn:fail:user exn:fail:user? struct:exn:fail:user
      racket/base value: exn:fail:syntax make-exn:fail:syntax exn:fail:syntax? exn:fail:syntax-exprs
      racket/base value: struct:exn:fail:syntax exn:fail:read? exn:fail:filesystem?
      racket/base value: exn:fail:unsupported exn:fail:unsupported? struct:exn:fail:unsupported
      racket/base value: exn:misc:match?
      racket/contract value: exn:fail:contract:blame?
      """;

  private static final Map<String, StructType> TYPES = new HashMap<>();
  private static final Opaque MARKS = new Opaque("continuation-mark-set");

  private Exceptions() {}

  /** The type of a name such as {@code exn:fail:redex}, whose parts name its ancestors. */
  public static synchronized StructType type(String name) {
    StructType type = TYPES.get(name);
    if (type == null) {
      int colon = name.lastIndexOf(':');
      int ownFields = colon < 0 ? 2 : name.equals(ModelError.SYNTAX) ? 1 : 0;
      StructType parent =
          colon < 0
              ? null
              : type(
                  name.equals("exn:test") || name.equals("exn:misc:match")
                      ? ModelError.FAIL
                      : name.substring(0, colon));
      type = new StructType(name, parent, ownFields, StructType.Visibility.TRANSPARENT, false);
      TYPES.put(name, type);
    }
    return type;
  }

  /** The value that a handler is given for an error; an exit is thrown on instead. */
  public static Object toValue(ModelError error, Host host) {
    if (error instanceof Exited) {
      throw error;
    }
    if (error instanceof Raised raised) {
      return raised.value();
    }
    StructType type = type(error.kind());
    Object[] fields =
        Arrays.copyOf(new Object[] {error.getMessage(), MARKS, Constant.EMPTY}, type.fieldCount());
    return new Struct(type, fields);
  }

  /** The error that raising a value throws. */
  public static Raised raise(Object value) {
    return new Raised(
        value,
        type("exn").isInstance(value)
            ? Printer.display(((Struct) value).fields[0])
            : "uncaught exception: " + Printer.brief(value));
  }

  /** The predicate of the type with that name. */
  public static Procedure predicate(String typeName) {
    return Primitive.of1(typeName + "?", type(typeName)::isInstance);
  }

  static Object marks() {
    return MARKS;
  }

  public static Procedure accessor(String name, StructType type, int field) {
    return Primitive.of1(
        name,
        value -> {
          if (!type.isInstance(value)) {
            throw Call.violation(name, type.name() + "?", value);
          }
          return ((Struct) value).fields[field];
        });
  }

  static Object run(Call a) {
    if (a.name.endsWith("?")) {
      return predicate(a.name.substring(0, a.name.length() - 1));
    }
    if (a.name.startsWith("struct:")) {
      return type(a.name.substring("struct:".length()));
    }
    return switch (a.name) {
      case "exn-message" -> accessor(a.name, type("exn"), 0);
      case "exn-continuation-marks" -> accessor(a.name, type("exn"), 1);
      case "exn:fail:syntax-exprs" -> accessor(a.name, type(ModelError.SYNTAX), 2);
      default -> constructor(a, type(a.name.replace("make-", "")));
    };
  }

  private static Procedure constructor(Call a, StructType type) {
    return Primitive.of(
        type.name(),
        type.fieldCount(),
        type.fieldCount(),
        fields -> {
          a.with(fields).string(0);
          return new Struct(type, fields);
        });
  }
}
