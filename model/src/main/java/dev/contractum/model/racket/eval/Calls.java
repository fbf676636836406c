package dev.contractum.model.racket.eval;

import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.core.Applicable;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Span;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The nodes that apply procedures. Each gives its place to an error that has none. */
final class Calls {
  private Calls() {}

  static final class Call extends Node {
    private final Node callee;
    private final Node[] arguments;
    private final boolean tail;
    private final @Nullable Span span;

    Call(Node callee, Node[] arguments, boolean tail, @Nullable Span span) {
      this.callee = callee;
      this.arguments = arguments;
      this.tail = tail;
      this.span = span;
    }

    @Override
    Object eval(Object[] frame) {
      Object target = callee.eval(frame);
      if (target instanceof Closure closure && closure.directArity == arguments.length) {
        Object[] next = closure.newFrame();
        for (int i = 0; i < arguments.length; i++) {
          next[i + 1] = arguments[i].eval(frame);
        }
        return tail ? next : Closure.run(next, 1);
      }
      Object result = begin(target, evalAll(arguments, frame));
      return !tail && result instanceof Object[] next ? Closure.run(next, 1) : result;
    }

    /** A closure's frame, or another procedure's result. */
    private Object begin(Object target, Object[] values) {
      try {
        Procedure procedure = Applicable.procedure(target);
        if (procedure instanceof CaseLambda cases) {
          procedure = cases.select(values.length);
        }
        return procedure instanceof Closure closure
            ? closure.frameFor(values, Map.of())
            : procedure.apply(values);
      } catch (ModelError e) {
        throw e.at(span);
      }
    }
  }

  static final class Unary extends Node {
    private final Procedure procedure;
    private final Node argument;
    private final @Nullable Span span;

    Unary(Procedure procedure, Node argument, @Nullable Span span) {
      this.procedure = procedure;
      this.argument = argument;
      this.span = span;
    }

    @Override
    Object eval(Object[] frame) {
      Object a = argument.eval(frame);
      try {
        return procedure.call(a);
      } catch (ModelError e) {
        throw e.at(span);
      }
    }
  }

  static final class Binary extends Node {
    private final Procedure procedure;
    private final Node left;
    private final Node right;
    private final @Nullable Span span;

    Binary(Procedure procedure, Node left, Node right, @Nullable Span span) {
      this.procedure = procedure;
      this.left = left;
      this.right = right;
      this.span = span;
    }

    @Override
    Object eval(Object[] frame) {
      Object a = left.eval(frame);
      Object b = right.eval(frame);
      try {
        return procedure.call(a, b);
      } catch (ModelError e) {
        throw e.at(span);
      }
    }
  }

  /** As {@link Binary} with a constant on the right, the shape of most tests and counting. */
  static final class WithConstant extends Node {
    private final Procedure procedure;
    private final Node left;
    private final Object right;
    private final @Nullable Span span;

    WithConstant(Procedure procedure, Node left, Object right, @Nullable Span span) {
      this.procedure = procedure;
      this.left = left;
      this.right = right;
      this.span = span;
    }

    @Override
    Object eval(Object[] frame) {
      Object a = left.eval(frame);
      try {
        return procedure.call(a, right);
      } catch (ModelError e) {
        throw e.at(span);
      }
    }
  }

  static final class Native extends Node {
    private final Function<Object[], Object> code;
    private final Node[] operands;
    private final @Nullable Span span;

    Native(Function<Object[], Object> code, Node[] operands, @Nullable Span span) {
      this.code = code;
      this.operands = operands;
      this.span = span;
    }

    @Override
    Object eval(Object[] frame) {
      Object[] values = evalAll(operands, frame);
      try {
        return code.apply(values);
      } catch (ModelError e) {
        throw e.at(span);
      }
    }
  }
}
