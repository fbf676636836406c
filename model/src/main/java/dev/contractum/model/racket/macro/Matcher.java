package dev.contractum.model.racket.macro;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A piece of a syntax pattern. It consumes some leading elements of a chain of pairs. */
interface Matcher {
  /** Offers what is left after each way of matching to {@code next}, until that accepts. */
  boolean match(Object chain, Attempt attempt, Predicate<Object> next);

  /** The state of one attempt to match. A null value is a variable that is absent. */
  final class Attempt {
    final @Nullable Object[] values;
    final Object[] operands;
    final Scope useScope;

    /** The failure furthest into the input, for the error message. */
    @Nullable Syntax culprit;

    String expected = "";

    Attempt(int variables, Object[] operands, Scope useScope) {
      this.values = new Object[variables];
      this.operands = operands;
      this.useScope = useScope;
    }

    boolean fail(Syntax at, String what) {
      Span best = culprit == null ? null : culprit.span();
      if (best == null || (at.span() != null && at.span().start() > best.start())) {
        culprit = at;
        expected = what;
      }
      return false;
    }

    void clear(Collection<Integer> slots) {
      slots.forEach(slot -> values[slot] = null);
    }
  }

  /** Matches one element that passes a test; {@code what} describes those that do. */
  static Matcher element(String what, BiPredicate<Syntax, Attempt> test) {
    return (chain, attempt, next) ->
        chain instanceof Pair pair
            && (test.test((Syntax) pair.car, attempt) || attempt.fail((Syntax) pair.car, what))
            && next.test(pair.cdr);
  }

  static Matcher bind(int slot) {
    return (chain, attempt, next) -> {
      if (!(chain instanceof Pair pair)) {
        return false;
      }
      attempt.values[slot] = pair.car;
      return next.test(pair.cdr);
    };
  }

  static Matcher sequence(List<Matcher> parts) {
    Matcher all = (chain, attempt, next) -> next.test(chain);
    for (int i = parts.size() - 1; i >= 0; i--) {
      Matcher first = parts.get(i);
      Matcher rest = all;
      all =
          (chain, attempt, next) ->
              first.match(chain, attempt, left -> rest.match(left, attempt, next));
    }
    return all;
  }

  /**
   * Matches one list, or vector; {@code tail} matches what follows the elements, if it is given.
   */
  static Matcher inside(Matcher elements, @Nullable Matcher tail, boolean vector) {
    return (chain, attempt, next) -> {
      if (!(chain instanceof Pair pair)) {
        return false;
      }
      Syntax whole = (Syntax) pair.car;
      Object content = whole.asTail();
      if (vector) {
        if (!(whole.datum() instanceof Vec items)) {
          return false;
        }
        content = Lists.of(items.items);
      }
      return elements.match(
          content,
          attempt,
          left -> {
            if (tail == null) {
              return left == Constant.EMPTY && next.test(pair.cdr);
            }
            Syntax rest =
                left instanceof Syntax atom
                    ? atom
                    : new Syntax(left, whole.span(), whole.context());
            return tail.match(new Pair(rest, Constant.EMPTY), attempt, none -> next.test(pair.cdr));
          });
    };
  }

  /** The elements of a chain up to a later part of it, as one list. */
  static Syntax between(Object chain, Object rest) {
    List<Object> items = new ArrayList<>();
    for (Object at = chain; at != rest && at instanceof Pair pair; at = pair.cdr) {
      items.add(pair.car);
    }
    return items.isEmpty()
        ? new Syntax(Constant.EMPTY, null, null)
        : ((Syntax) items.get(0)).derive(Lists.from(items));
  }
}
