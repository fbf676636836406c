package dev.contractum.model.forms;

import dev.contractum.model.datum.Pair;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A judgment applied to some syntax, which its mode sorts into inputs and outputs. */
public record JudgmentUse(
    FunctionName.OfJudgment judgment, List<Syntax> inputs, List<Syntax> outputs) {
  /** The judgment at the head of some syntax, if there is one. */
  static FunctionName.@Nullable OfJudgment headOf(Syntax use, Scope scope) {
    return use.datum() instanceof Pair pair
            && scope.resolve((Syntax) pair.car) instanceof FunctionName.OfJudgment judgment
        ? judgment
        : null;
  }

  /** Reads a use within a form; a located error unless it is of a judgment with a mode. */
  public static JudgmentUse withMode(Syntax use, Syntax form, Scope scope) {
    String who = Shapes.nameOf(form);
    FunctionName.OfJudgment judgment = headOf(use, scope);
    if (judgment == null) {
      throw use.error(who + ": expected judgment form name")
          .withHint("a metafunction's result is tested with where or side-condition");
    }
    String mode = judgment.mode();
    if (mode == null) {
      throw use.error(
          who + ": " + Shapes.nameOf(use) + " has no mode, so it can only check a derivation");
    }
    List<Syntax> positions = Shapes.from(use.items(), 1);
    if (!mode.isEmpty() && positions.size() != mode.length()) {
      throw use.error(
          "%s: mode specifies a %d-ary relation but use supplied %d terms"
              .formatted(Shapes.nameOf(use), mode.length(), positions.size()));
    }
    return new JudgmentUse(judgment, select(positions, mode, 'I'), select(positions, mode, 'O'));
  }

  /** The positions of one kind. A mode that is empty makes them all inputs. */
  static <T> List<T> select(List<T> positions, String mode, char kind) {
    List<T> selected = new ArrayList<>();
    for (int i = 0; i < positions.size(); i++) {
      if ((mode.isEmpty() ? 'I' : mode.charAt(i)) == kind) {
        selected.add(positions.get(i));
      }
    }
    return selected;
  }
}
