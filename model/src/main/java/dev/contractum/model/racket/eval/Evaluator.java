package dev.contractum.model.racket.eval;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.racket.eval.Storage.Target;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Compiles an expanded expression to nodes over resolved slots, and runs it. */
public final class Evaluator {
  private static final Node VOID = new Storage.Literal(Constant.VOID);

  private final Loops loops = new Loops();
  private final IdentityHashMap<Variable, Control.Label> labels = new IdentityHashMap<>();

  /** Variables of a block whose definitions the compiler has not yet passed. */
  private final Set<Variable> pending = Collections.newSetFromMap(new IdentityHashMap<>());

  /** Variables used while pending. They live in cells made when their block is entered. */
  private final Set<Variable> usedEarly = Collections.newSetFromMap(new IdentityHashMap<>());

  private FrameLayout layout = new FrameLayout(null);

  private Evaluator() {}

  /** The value of an expression whose free variables are all global. */
  public static Object evaluate(Expr expr) {
    Evaluator compiler = new Evaluator();
    Node body = compiler.compile(expr, true);
    return new Closure(Signature.fixed("", 0), body, compiler.layout.size(), new Object[0]).call();
  }

  /** Gives a lambda that has no name the name of the variable that it is bound to. */
  private static Expr named(Expr value, List<Variable> variables) {
    if (variables.size() == 1
        && value instanceof Expr.Lambda lambda
        && lambda.signature().name().isEmpty()) {
      Signature signature = lambda.signature().named(variables.get(0).name());
      return new Expr.Lambda(signature, lambda.variables(), lambda.body());
    }
    return value;
  }

  private Node compile(Expr expr, boolean tail) {
    if (expr instanceof Expr.Literal literal) {
      return new Storage.Literal(literal.value());
    }
    if (expr instanceof Expr.Ref ref) {
      return reference(ref);
    }
    if (expr instanceof Expr.Call call) {
      return call(call, tail);
    }
    if (expr instanceof Expr.Native code) {
      return new Calls.Native(code.code(), compileAll(code.operands()), code.span());
    }
    if (expr instanceof Expr.If choice) {
      return new Control.If(
          compile(choice.test(), false),
          compile(choice.then(), tail),
          compile(choice.otherwise(), tail));
    }
    if (expr instanceof Expr.Or or) {
      return new Control.Or(compile(or.first(), false), compile(or.second(), tail));
    }
    if (expr instanceof Expr.Let let) {
      return let(let, tail);
    }
    if (expr instanceof Expr.Lambda lambda) {
      return lambda(lambda);
    }
    if (expr instanceof Expr.Block block) {
      return block(block.steps(), tail);
    }
    if (expr instanceof Expr.Loop loop) {
      return loop(loop, tail);
    }
    if (expr instanceof Expr.Define define) {
      return define(define);
    }
    Expr.Assign assign = (Expr.Assign) expr;
    Target[] target = {Target.cell(storage(assign.variable(), null))};
    return new Storage.Bind(target, compile(assign.value(), false), VOID, null);
  }

  private Node[] compileAll(List<Expr> exprs) {
    Node[] nodes = new Node[exprs.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = compile(exprs.get(i), false);
    }
    return nodes;
  }

  private Node storage(Variable variable, @Nullable Span span) {
    Cell global = variable.cell();
    if (global != null) {
      return new Storage.Literal(global);
    }
    if (pending.contains(variable)) {
      usedEarly.add(variable);
    }
    return layout.locate(variable, span);
  }

  private Node reference(Expr.Ref ref) {
    Variable variable = ref.variable();
    Cell global = variable.cell();
    if (global != null) {
      return new Storage.ReadGlobal(global, ref);
    }
    Node place = storage(variable, ref.span());
    boolean inCell = variable.assigned || usedEarly.contains(variable);
    return inCell ? new Storage.ReadCell(place, ref) : place;
  }

  private Node call(Expr.Call call, boolean tail) {
    if (call.procedure() instanceof Expr.Ref ref && labels.containsKey(ref.variable())) {
      return new Control.Jump(labels.get(ref.variable()), compileAll(call.arguments()));
    }
    Node callee = compile(call.procedure(), false);
    Node[] arguments = compileAll(call.arguments());
    if (callee instanceof Storage.Literal known && known.value instanceof Procedure procedure) {
      if (arguments.length == 1) {
        return new Calls.Unary(procedure, arguments[0], call.span());
      }
      if (arguments.length == 2) {
        return arguments[1] instanceof Storage.Literal constant
            ? new Calls.WithConstant(procedure, arguments[0], constant.value, call.span())
            : new Calls.Binary(procedure, arguments[0], arguments[1], call.span());
      }
    }
    return new Calls.Call(callee, arguments, tail, call.span());
  }

  private Node let(Expr.Let let, boolean tail) {
    Node value = compile(named(let.value(), let.variables()), false);
    if (let.variables().size() == 1 && !let.variables().get(0).assigned) {
      int slot = layout.allocate(let.variables().get(0));
      return new Storage.BindSlot(slot, value, compile(let.body(), tail), let.span());
    }
    Target[] targets = new Target[let.variables().size()];
    for (int i = 0; i < targets.length; i++) {
      Variable variable = let.variables().get(i);
      targets[i] = Target.slot(layout.allocate(variable), variable.assigned);
    }
    return new Storage.Bind(targets, value, compile(let.body(), tail), let.span());
  }

  private Node lambda(Expr.Lambda lambda) {
    FrameLayout outer = layout;
    FrameLayout own = new FrameLayout(outer);
    layout = own;
    List<Integer> assigned = allocateParameters(lambda);
    Node body = Storage.MakeCells.around(assigned, false, compile(lambda.body(), true));
    layout = outer;
    return new Storage.MakeClosure(lambda.signature(), body, own.size(), own.captures());
  }

  /** Gives the parameters consecutive slots, and returns the slots of the assigned ones. */
  private List<Integer> allocateParameters(Expr.Lambda lambda) {
    List<Integer> assigned = new ArrayList<>();
    for (Variable parameter : lambda.variables()) {
      int slot = layout.allocate(parameter);
      if (parameter.assigned) {
        assigned.add(slot);
      }
    }
    return assigned;
  }

  private Node loop(Expr.Loop loop, boolean tail) {
    if (!loops.onlyJumps(loop)) {
      Expr define = new Expr.Define(List.of(loop.name()), loop.procedure(), null);
      return block(
          List.of(define, new Expr.Call(Expr.ref(loop.name()), loop.initial(), null)), tail);
    }
    Node[] initial = compileAll(loop.initial());
    Control.Label label = new Control.Label(layout.size());
    labels.put(loop.name(), label);
    List<Integer> assigned = allocateParameters(loop.procedure());
    Node body = Storage.MakeCells.around(assigned, false, compile(loop.procedure().body(), tail));
    return new Control.Loop(new Control.Jump(label, initial), body);
  }

  private Node block(List<Expr> steps, boolean tail) {
    if (steps.isEmpty()) {
      return VOID;
    }
    int firstSlot = layout.size();
    List<Variable> defined = new ArrayList<>();
    for (Expr step : steps) {
      if (step instanceof Expr.Define define) {
        for (Variable variable : define.variables()) {
          if (variable.cell() == null) {
            layout.allocate(variable);
            defined.add(variable);
          }
        }
      }
    }
    pending.addAll(defined);
    Node[] nodes = new Node[steps.size()];
    for (int i = 0; i < nodes.length; i++) {
      nodes[i] = compile(steps.get(i), tail && i == nodes.length - 1);
    }
    List<Integer> early = new ArrayList<>();
    for (int i = 0; i < defined.size(); i++) {
      if (usedEarly.contains(defined.get(i))) {
        early.add(firstSlot + i);
      }
    }
    Node sequence = nodes.length == 1 ? nodes[0] : new Control.Sequence(nodes);
    return Storage.MakeCells.around(early, true, sequence);
  }

  private Node define(Expr.Define define) {
    Node value = compile(named(define.value(), define.variables()), false);
    Target[] targets = new Target[define.variables().size()];
    for (int i = 0; i < targets.length; i++) {
      Variable variable = define.variables().get(i);
      pending.remove(variable);
      targets[i] =
          variable.cell() != null || usedEarly.contains(variable)
              ? Target.cell(storage(variable, define.span()))
              : Target.slot(layout.slotOf(variable), variable.assigned);
    }
    return new Storage.Bind(targets, value, VOID, define.span());
  }
}
