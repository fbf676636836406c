package dev.contractum.model.racket.eval;

import java.util.IdentityHashMap;

/** Finds the named lets that need no closure, because every use of the name is a jump. */
final class Loops {
  private final IdentityHashMap<Expr.Loop, Boolean> known = new IdentityHashMap<>();

  boolean onlyJumps(Expr.Loop loop) {
    Boolean answer = known.get(loop);
    if (answer == null) {
      answer =
          !loop.name().assigned && jumps(loop.procedure().body(), loop) == loop.name().references;
      known.put(loop, answer);
    }
    return answer;
  }

  /** Counts the well-formed calls of the loop in tail position. */
  private int jumps(Expr expr, Expr.Loop loop) {
    if (expr instanceof Expr.Call call) {
      boolean jump =
          call.procedure() instanceof Expr.Ref ref
              && ref.variable() == loop.name()
              && call.arguments().size() == loop.initial().size();
      return jump ? 1 : 0;
    }
    if (expr instanceof Expr.If choice) {
      return jumps(choice.then(), loop) + jumps(choice.otherwise(), loop);
    }
    if (expr instanceof Expr.Or or) {
      return jumps(or.second(), loop);
    }
    if (expr instanceof Expr.Let let) {
      return jumps(let.body(), loop);
    }
    if (expr instanceof Expr.Block block && !block.steps().isEmpty()) {
      return jumps(block.steps().get(block.steps().size() - 1), loop);
    }
    if (expr instanceof Expr.Loop inner && onlyJumps(inner)) {
      return jumps(inner.procedure().body(), loop);
    }
    return 0;
  }
}
