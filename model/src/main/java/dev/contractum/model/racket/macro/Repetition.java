package dev.contractum.model.racket.macro;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.source.Stopped;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A pattern under an ellipsis: as many rounds as can be matched, then fewer. */
record Repetition(List<Choice> choices, int minimum) implements Matcher {
  /** How often a choice may be taken; only one taken any number of times collects lists. */
  enum Count {
    ANY,
    AT_MOST_ONCE,
    ONCE
  }

  /** One alternative of a round; {@code unused} runs if no round takes it. */
  record Choice(Matcher matcher, List<Integer> slots, Count count, Consumer<Attempt> unused) {}

  private record Round(Choice choice, List<@Nullable Object> values, Object rest) {}

  @Override
  public boolean match(Object chain, Attempt attempt, Predicate<Object> next) {
    Stopped.check();
    List<Round> rounds = new ArrayList<>();
    Object rest = chain;
    while (addRound(rest, attempt, rounds)) {
      rest = rounds.get(rounds.size() - 1).rest();
    }
    for (int count = rounds.size(); count >= minimum; count--) {
      if (collect(rounds.subList(0, count), attempt)
          && next.test(count == 0 ? chain : rounds.get(count - 1).rest())) {
        return true;
      }
    }
    return false;
  }

  private boolean addRound(Object chain, Attempt attempt, List<Round> rounds) {
    for (Choice choice : choices) {
      attempt.clear(choice.slots());
      Predicate<Object> keep =
          rest -> {
            List<@Nullable Object> values = new ArrayList<>();
            choice.slots().forEach(slot -> values.add(attempt.values[slot]));
            return rest != chain && rounds.add(new Round(choice, values, rest));
          };
      if (choice.matcher().match(chain, attempt, keep)) {
        return true;
      }
    }
    return false;
  }

  private boolean collect(List<Round> rounds, Attempt attempt) {
    for (Choice choice : choices) {
      List<Round> taken = new ArrayList<>(rounds);
      taken.removeIf(round -> round.choice() != choice);
      if (choice.count() != Count.ANY
          && (taken.size() > 1 || (taken.isEmpty() && choice.count() == Count.ONCE))) {
        return false;
      }
      for (int i = 0; i < choice.slots().size(); i++) {
        List<Object> values = new ArrayList<>();
        for (Round round : taken) {
          values.add(Objects.requireNonNullElse(round.values().get(i), false));
        }
        attempt.values[choice.slots().get(i)] =
            choice.count() == Count.ANY
                ? Lists.from(values)
                : values.isEmpty() ? null : values.get(0);
      }
      if (taken.isEmpty()) {
        choice.unused().accept(attempt);
      }
    }
    return true;
  }
}
