package dev.contractum.model.pattern;

import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a context pattern can have its hole.
 *
 * <p>Redex lists ambiguous matches in an order that flips with each {@code in-hole} and with each
 * even position of a list pattern. Users' tests depend on it, so every search has a direction.
 */
abstract class Walk {
  /** Takes the places that a walk finds. */
  abstract static class Finds {
    abstract void add(Place place);
  }

  abstract void walk(Place at, boolean reversed, Finds found);

  static Walk of(Pattern source, List<Object> links, Grammar grammar) {
    Pattern pattern = Patterns.withoutIdleNames(source);
    if (pattern == Pattern.Builtin.HOLE) {
      return new Here();
    }
    NonTerminal used = grammar.usedBy(pattern);
    if (used != null) {
      return used.walk();
    }
    if (pattern instanceof Pattern.InHole inHole
        && Patterns.isPlain(pattern)
        && grammar.holes().mayHaveHole(inHole.context())) {
      return new Composed(of(inHole.context(), links, grammar), of(inHole.focus(), links, grammar));
    }
    if (pattern instanceof Pattern.Sequence sequence && Patterns.isPlain(pattern)) {
      int bearer = grammar.holes().bearer(sequence);
      List<Pattern.Item> items = sequence.items();
      if (Patterns.repeats(items.subList(0, Math.max(0, bearer - 1))) == 0
          && Patterns.repeats(items.subList(bearer + 1, items.size())) <= 1) {
        return new IntoList(items, bearer, grammar);
      }
    }
    return new Searching(pattern, links.toArray(), grammar);
  }

  static final class Here extends Walk {
    @Override
    void walk(Place at, boolean reversed, Finds found) {
      found.add(at);
    }
  }

  /** One context in the hole of another. */
  private static final class Composed extends Walk {
    private final Walk outer;
    private final Walk inner;

    Composed(Walk outer, Walk inner) {
      this.outer = outer;
      this.inner = inner;
    }

    @Override
    void walk(Place at, boolean reversed, Finds found) {
      outer.walk(
          at,
          !reversed,
          new Finds() {
            @Override
            void add(Place place) {
              inner.walk(place, !reversed, found);
            }
          });
    }
  }

  /** The usual production: single items, perhaps an ellipsis, the context, and the rest. */
  private static final class IntoList extends Walk {
    private final Recognizer[] leading;
    private final @Nullable Symbol head;
    private final @Nullable Recognizer skipped;
    private final Walk inner;
    private final @Nullable ListRecognizer trailing;
    private final int shortest;
    private final int fewestTrailing;
    private final boolean anyLength;
    private final boolean flips;

    IntoList(List<Pattern.Item> items, int bearer, Grammar grammar) {
      boolean skips = bearer > 0 && items.get(bearer - 1).repeated();
      int singles = skips ? bearer - 1 : bearer;
      head = singles == 0 ? null : Patterns.literalSymbol(items.get(0).pattern());
      leading = new Recognizer[head == null ? singles : singles - 1];
      for (int i = 0; i < leading.length; i++) {
        leading[i] =
            Recognizers.ofPlain(items.get(singles - leading.length + i).pattern(), grammar);
      }
      skipped = skips ? Recognizers.ofPlain(items.get(bearer - 1).pattern(), grammar) : null;
      inner = Walk.of(items.get(bearer).pattern(), List.of(), grammar);
      List<Pattern.Item> rest = items.subList(bearer + 1, items.size());
      trailing = rest.isEmpty() ? null : new ListRecognizer(rest, grammar);
      fewestTrailing = rest.size() - Patterns.repeats(rest);
      shortest = singles + 1 + fewestTrailing;
      anyLength = Patterns.repeats(items) > 0;
      flips = bearer % 2 == 0;
    }

    @Override
    void walk(Place at, boolean reversed, Finds found) {
      if (!(at.focus instanceof Pair list)
          || (anyLength ? list.length < shortest : list.length != shortest)) {
        return;
      }
      if (head != null && head != list.car) {
        return;
      }
      Pair cell = head == null ? list : (Pair) list.cdr;
      for (Recognizer item : leading) {
        if (!item.test(cell.car)) {
          return;
        }
        cell = (Pair) cell.cdr;
      }
      if (reversed) {
        lastFirst(cell, list, at, found);
        return;
      }
      while (true) {
        boolean goesOn = maySkip(cell);
        if (mayEnter(cell)) {
          inner.walk(new Place(at, list, cell), flips, found);
        }
        if (!goesOn) {
          return;
        }
        cell = (Pair) cell.cdr;
      }
    }

    private void lastFirst(Pair cell, Pair list, Place at, Finds found) {
      if (maySkip(cell)) {
        lastFirst((Pair) cell.cdr, list, at, found);
      }
      if (mayEnter(cell)) {
        inner.walk(new Place(at, list, cell), !flips, found);
      }
    }

    private boolean maySkip(Pair cell) {
      return skipped != null && cell.length - 1 > fewestTrailing && skipped.test(cell.car);
    }

    private boolean mayEnter(Pair cell) {
      return trailing == null ? cell.length == 1 : trailing.test(cell.cdr);
    }
  }

  /** For all other patterns: runs the general matcher. */
  private static final class Searching extends Walk {
    private final Pattern pattern;
    private final Object[] links;
    private final Grammar grammar;
    private final @Nullable Program[] byDirection = new Program[2];

    Searching(Pattern pattern, Object[] links, Grammar grammar) {
      this.pattern = pattern;
      this.links = links;
      this.grammar = grammar;
    }

    @Override
    void walk(Place at, boolean reversed, Finds found) {
      Program program = byDirection[reversed ? 1 : 0];
      if (program == null) {
        program = new Assembler(grammar, false).finishWalk(pattern, reversed);
        byDirection[reversed ? 1 : 0] = program;
      }
      program.run(links, at, found);
    }
  }
}
