package dev.contractum.model.pattern;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import org.jspecify.annotations.Nullable;

/** A compiled pattern that matches in at most one way, and leaves its bindings in the frame. */
abstract class Matcher {
  abstract boolean match(Object term, Object[] frame);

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
    private final int slot;
    private final @Nullable Recognizer recognizer;

    Bind(int slot, Recognizer recognizer) {
      this.slot = slot;
      this.recognizer = recognizer == Recognizer.ANY ? null : recognizer;
    }

    @Override
    boolean match(Object term, Object[] frame) {
      frame[slot] = term;
      return recognizer == null || recognizer.test(term);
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
      if (!binders.isForm(term)) {
        return inner.match(term, frame);
      }
      return shape.test(term) && inner.match(binders.open(term), frame);
    }
  }

  /** A list with at most one ellipsis, so that its length places every item. */
  static final class Items extends Matcher {
    private final Matcher[] singles;
    private final @Nullable Symbol[] literals;
    private final int beforeSegment;
    private final @Nullable Segment segment;

    Items(
        Matcher[] singles,
        @Nullable Symbol[] literals,
        int beforeSegment,
        @Nullable Segment segment) {
      this.singles = singles;
      this.literals = literals;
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
        Symbol literal = literals[i];
        if (literal != null ? literal != cell.car : !singles[i].match(cell.car, frame)) {
          return false;
        }
        rest = cell.cdr;
      }
      return segment == null || segment.match(repeated == null ? rest : repeated, spare, frame);
    }
  }
}
