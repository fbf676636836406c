package dev.contractum.model.racket.eval;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Span;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A fully expanded expression. Use one object in one place only: references are counted. */
public sealed interface Expr {
  Expr VOID = new Literal(Constant.VOID);
  Expr TRUE = new Literal(true);
  Expr FALSE = new Literal(false);

  /** Any value, Java's own objects too. */
  record Literal(Object value) implements Expr {}

  /** A variable's value. */
  record Ref(Variable variable, @Nullable Span span) implements Expr {
    public Ref {
      variable.references++;
    }
  }

  /** {@code set!}. */
  record Assign(Variable variable, Expr value) implements Expr {
    public Assign {
      variable.assigned = true;
    }
  }

  /** {@code if}. */
  record If(Expr test, Expr then, Expr otherwise) implements Expr {}

  /** The first value if it is not false, else the second. */
  record Or(Expr first, Expr second) implements Expr {}

  /** {@code (let-values ([variables value]) body)}. */
  record Let(List<Variable> variables, Expr value, Expr body, @Nullable Span span)
      implements Expr {}

  /** Steps run in order, the last giving the value. Its {@link Define} steps are one letrec. */
  record Block(List<Expr> steps) implements Expr {}

  /** A definition: of globals, or of locals as a direct step of a {@link Block}. */
  record Define(List<Variable> variables, Expr value, @Nullable Span span) implements Expr {}

  /** A procedure. The variables stand in the order of {@link Signature}'s parts. */
  record Lambda(Signature signature, List<Variable> variables, Expr body) implements Expr {}

  /** A named let, whose procedure has required parameters only. */
  record Loop(Variable name, Lambda procedure, List<Expr> initial) implements Expr {}

  /** An application. */
  record Call(Expr procedure, List<Expr> arguments, @Nullable Span span) implements Expr {}

  /** Runs Java code on the operands' values. An error without a place gets this one. */
  record Native(Function<Object[], Object> code, List<Expr> operands, @Nullable Span span)
      implements Expr {}

  static Expr ref(Variable variable) {
    return new Ref(variable, null);
  }

  static Expr let(Variable variable, Expr value, Expr body) {
    return new Let(List.of(variable), value, body, null);
  }

  static Lambda lambda(String name, List<Variable> parameters, Expr body) {
    return new Lambda(Signature.fixed(name, parameters.size()), parameters, body);
  }

  static Expr thunk(Expr body) {
    return lambda("thunk", List.of(), body);
  }

  static Expr call(Expr procedure, @Nullable Span span, Expr... arguments) {
    return new Call(procedure, List.of(arguments), span);
  }

  static Expr invoke(Function<Object[], Object> code, @Nullable Span span, Expr... operands) {
    return new Native(code, List.of(operands), span);
  }

  /** An expression that raises the error when it is reached. */
  static Expr fail(ModelError error) {
    return invoke(
        none -> {
          throw error;
        },
        null);
  }
}
