package dev.contractum.model.pattern;

import java.util.List;

/**
 * One instruction of a {@link Program}. It runs the next one once for each way in which it
 * succeeds, so backtracking is returning. Which slots are set at each goal is known when compiling,
 * so nothing is ever undone.
 */
public abstract class Goal {
  /** Ends a search at its first success. */
  static final Goal STOP =
      new Goal() {
        @Override
        public boolean run(Object[] frame) {
          return true;
        }
      };

  protected Goal next = STOP;

  /** Returns true to end the whole search. */
  public abstract boolean run(Object[] frame);

  static Goal chain(List<Goal> goals, Goal last) {
    Goal first = last;
    for (int i = goals.size() - 1; i >= 0; i--) {
      goals.get(i).next = first;
      first = goals.get(i);
    }
    return first;
  }
}
