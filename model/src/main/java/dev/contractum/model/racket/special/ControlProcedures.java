package dev.contractum.model.racket.special;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Struct;
import dev.contractum.model.datum.StructType;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.datum.Values;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.racket.core.Applicable;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.ListedLibrary;
import dev.contractum.model.racket.core.Parameter;
import dev.contractum.model.racket.library.Call;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The procedures that direct evaluation itself. */
public final class ControlProcedures extends ListedLibrary {
  public ControlProcedures() {
    super(
        """
        apply values call-with-values call/cc call/ec call-with-current-continuation
        call-with-escape-continuation continuation? dynamic-wind make-parameter parameter?
        call-with-continuation-prompt call-with-continuation-barrier struct? struct->vector
        prop:procedure prop:custom-write prop:equal+hash make-struct-type-property
        """);
  }

  @Override
  protected Object make(String name, Host host) {
    return switch (name) {
      case "apply" -> new Apply();
      case "values" -> Primitive.of(name, 0, Procedure.MANY, Values::of);
      case "call-with-values" ->
          Primitive.of2(name, (from, to) -> Applicable.procedure(to).apply(Values.in(call(from))));
      case "call/cc",
          "call/ec",
          "call-with-current-continuation",
          "call-with-escape-continuation" ->
          Primitive.of1(name, receiver -> Continuation.callWith(Applicable.procedure(receiver)));
      case "continuation?" -> Primitive.of1(name, value -> value instanceof Continuation);
      case "call-with-continuation-prompt", "call-with-continuation-barrier" ->
          Primitive.of1(name, ControlProcedures::call);
      case "dynamic-wind" -> Primitive.of(name, 3, 3, ControlProcedures::dynamicWind);
      case "make-parameter" -> Primitive.of(name, 1, 3, ControlProcedures::makeParameter);
      case "parameter?" -> Primitive.of1(name, value -> value instanceof Parameter);
      case "struct?" -> Primitive.of1(name, ControlProcedures::isOpenStruct);
      case "struct->vector" -> Primitive.of1(name, ControlProcedures::structToVector);
      case "prop:equal+hash" -> StructType.EQUAL;
      case "prop:procedure" -> StructType.PROCEDURE;
      case "prop:custom-write" -> StructType.CUSTOM_WRITE;
      case "make-struct-type-property" -> Primitive.of(name, 1, 4, ControlProcedures::makeProperty);
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static Object call(Object thunk) {
    return Applicable.procedure(thunk).call();
  }

  private static Object dynamicWind(Object[] thunks) {
    call(thunks[0]);
    try {
      return call(thunks[1]);
    } finally {
      call(thunks[2]);
    }
  }

  private static Object makeParameter(Object[] arguments) {
    boolean guarded = arguments.length > 1 && !Boolean.FALSE.equals(arguments[1]);
    return new Parameter(
        "parameter-procedure",
        arguments[0],
        guarded ? Applicable.procedure(arguments[1])::call : null);
  }

  private static boolean isOpenStruct(Object value) {
    return value instanceof Struct struct
        && struct.type.visibility() != StructType.Visibility.OPAQUE;
  }

  private static Object structToVector(Object value) {
    List<Object> items = new ArrayList<>();
    items.add(
        Symbol.of("struct:" + (value instanceof Struct struct ? struct.type.name() : "value")));
    items.addAll(
        isOpenStruct(value) ? Arrays.asList(((Struct) value).fields) : List.of(Symbol.of("...")));
    return new Vec(items.toArray());
  }

  private static Object makeProperty(Object[] arguments) {
    String name = Printer.display(arguments[0]);
    Symbol key = Symbol.uninterned("prop:" + name);
    Function<Object, @Nullable Object> find =
        value -> value instanceof Struct struct ? struct.type.property(key) : null;
    return Values.of(
        key,
        Primitive.of1(name + "?", value -> find.apply(value) != null),
        Primitive.of1(
            name + "-accessor",
            value -> {
              Object found = find.apply(value);
              if (found == null) {
                throw Call.violation(name + "-accessor", name + "?", value);
              }
              return found;
            }));
  }

  private static final class Apply extends Primitive {
    Apply() {
      super("apply", 2, MANY);
    }

    @Override
    protected Object run(Object[] arguments) {
      return applyWithKeywords(Map.of(), arguments);
    }

    @Override
    public Object applyWithKeywords(Map<String, Object> keywords, Object[] arguments) {
      if (!accepts(arguments.length)) {
        throw arityError(arguments.length);
      }
      Object last = arguments[arguments.length - 1];
      if (!Lists.isList(last)) {
        throw Call.violation("apply", "list?", last);
      }
      List<Object> all = new ArrayList<>(Arrays.asList(arguments).subList(1, arguments.length - 1));
      all.addAll(Lists.toJava(last));
      return Applicable.procedure(arguments[0]).applyWithKeywords(keywords, all.toArray());
    }
  }
}
