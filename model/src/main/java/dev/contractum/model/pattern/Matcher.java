package dev.contractum.model.pattern;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import org.jspecify.annotations.Nullable;

/** A compiled pattern that matches in at most one way, and leaves its bindings in the frame. */
abstract class Matcher {
  abstract boolean match(Object term, Object[] frame);

  /** Does what the commonest matchers do without a virtual call. */
  static boolean matches(Matcher matcher, Object term, Object[] frame) {
    if (matcher instanceof Bind bind) {
      frame[bind.slot] = term;
      return bind.recognizer == null || bind.recognizer.test(term);
    }
    return matcher instanceof Word word ? word.symbol == term : matcher.match(term, frame);
  }

  /** A literal symbol. */
  static final class Word extends Matcher {
    private final Symbol symbol;

    Word(Symbol symbol) {
      this.symbol = symbol;
    }

    @Override
    boolean match(Object term, Object[] frame) {
      return term == symbol;
    }
  }

  static final class Check extends Matcher {
    private final Recognizer recognizer;

    Check(Recognizer recognizer) {
      this.recognizer = recognizer;
    }

    @Override
    boolean match(Object term, Object[] frame) {
      return recognizer.test(term);
    }
  }

  /** The first occurrence of a variable. */
  static final class Bind extends Matcher {
    final int slot;
    final @Nullable Recognizer recognizer;

    Bind(int slot, Recognizer recognizer) {
      this.slot = slot;
      this.recognizer = recognizer == Recognizer.ANY ? null : recognizer;
    }

    @Override
    boolean match(Object term, Object[] frame) {
      return matches(this, term, frame);
    }
  }

  /** A later occurrence of a variable. */
  static final class Same extends Matcher {
    private final Slot earlier;
    private final Recognizer recognizer;
    private final Grammar grammar;

    Same(Slot earlier, Recognizer recognizer, Grammar grammar) {
      this.earlier = earlier;
      this.recognizer = recognizer;
      this.grammar = grammar;
    }

    @Override
    boolean match(Object term, Object[] frame) {
      return grammar.equivalent(earlier.read(frame), term) && recognizer.test(term);
    }
  }

  static final class Both extends Matcher {
    private final Matcher first;
    private final Matcher second;

    Both(Matcher first, Matcher second) {
      this.first = first;
      this.second = second;
    }

    @Override
    boolean match(Object term, Object[] frame) {
      return first.match(term, frame) && second.match(term, frame);
    }
  }

  static final class Guard extends Matcher {
    private final Builder condition;

    Guard(Builder condition) {
      this.condition = condition;
    }

    @Override
    boolean match(Object term, Object[] frame) {
      return !Boolean.FALSE.equals(condition.build(frame));
    }
  }

  /** A pattern that takes a binding form apart sees it with fresh bound names. */
  static final class Opening extends Matcher {
    private final Binders binders;
    private final Recognizer shape;
    private final Matcher inner;

    Opening(Binders binders, Recognizer shape, Matcher inner) {
      this.binders = binders;
      this.shape = shape;
      this.inner = inner;
    }

    @Override
    boolean match(Object term, Object[] frame) {
      Object opened = term instanceof Pair pair ? binders.open(pair, shape) : term;
      return opened != null && inner.match(opened, frame);
    }
  }

  /** A list with at most one ellipsis, so that its length places every item. */
  static final class Items extends Matcher {
    private final Matcher[] singles;
    private final int beforeSegment;
    private final @Nullable Segment segment;

    Items(Matcher[] singles, int beforeSegment, @Nullable Segment segment) {
      this.singles = singles;

      this.beforeSegment = beforeSegment;
      this.segment = segment;
    }

    @Override
    boolean match(Object term, Object[] frame) {
      int spare = Lists.length(term) - singles.length;
      if (spare != 0 && (spare < 0 || segment == null)) {
        return false;
      }
      Object rest = term;
      Object repeated = null;
      for (int i = 0; i < singles.length; i++) {
        if (i == beforeSegment) {
          repeated = rest;
          rest = Segment.drop(rest, spare);
        }
        Pair cell = (Pair) rest;
        if (!matches(singles[i], cell.car, frame)) {
          return false;
        }
        rest = cell.cdr;
      }
      return segment == null || segment.match(repeated == null ? rest : repeated, spare, frame);
    }
  }
}
