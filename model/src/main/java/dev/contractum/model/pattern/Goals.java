package dev.contractum.model.pattern;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.source.Stopped;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The goals that patterns compile to. Their integer fields are slots unless named otherwise. */
final class Goals {
  private Goals() {}

  /** Runs a deterministic matcher. */
  static final class Match extends Goal {
    private final int term;
    private final Matcher matcher;

    Match(int term, Matcher matcher) {
      this.term = term;
      this.matcher = matcher;
    }

    @Override
    public boolean run(Object[] frame) {
      return matcher.match(frame[term], frame) && next.run(frame);
    }
  }

  /**
   * Matches some single items of a list in turn, and moves the cursor past them. Each item that is
   * ambiguous is only put aside here.
   */
  static final class Singles extends Goal {
    private final int cursor;
    private final int after;
    private final Matcher[] items;
    private final int shortestLength;
    private final int longestLength;

    Singles(int cursor, int after, Matcher[] items, int shortestLength, int longestLength) {
      this.cursor = cursor;
      this.after = after;
      this.items = items;
      this.shortestLength = shortestLength;
      this.longestLength = longestLength;
    }

    @Override
    public boolean run(Object[] frame) {
      Object rest = frame[cursor];
      int length = Lists.length(rest);
      if (length < shortestLength || length > longestLength) {
        return false;
      }
      for (Matcher item : items) {
        Pair cell = (Pair) rest;
        if (!Matcher.matches(item, cell.car, frame)) {
          return false;
        }
        rest = cell.cdr;
      }
      frame[after] = rest;
      return next.run(frame);
    }
  }

  /** Chooses where an ellipsis ends. Without a test it takes all that it can, and only that. */
  static final class Choose extends Goal {
    private final int cursor;
    private final int after;
    private final int singlesAfter;
    private final @Nullable Recognizer element;
    private final boolean reversed;

    Choose(
        int cursor, int after, int singlesAfter, @Nullable Recognizer element, boolean reversed) {
      this.cursor = cursor;
      this.after = after;
      this.singlesAfter = singlesAfter;
      this.element = element;
      this.reversed = reversed;
    }

    @Override
    public boolean run(Object[] frame) {
      Object rest = frame[cursor];
      int spare = Lists.length(rest) - singlesAfter;
      if (element == null) {
        return endAt(singlesAfter == 0 ? Constant.EMPTY : Segment.drop(rest, spare), frame);
      }
      if (reversed) {
        return longestFirst(element, rest, spare, frame);
      }
      Stopped.check();
      while (!endAt(rest, frame)) {
        if (spare-- == 0 || !element.test(((Pair) rest).car)) {
          return false;
        }
        rest = ((Pair) rest).cdr;
      }
      return true;
    }

    private boolean longestFirst(Recognizer test, Object rest, int spare, Object[] frame) {
      Stopped.check();
      return (spare > 0
              && test.test(((Pair) rest).car)
              && longestFirst(test, ((Pair) rest).cdr, spare - 1, frame))
          || endAt(rest, frame);
    }

    private boolean endAt(Object rest, Object[] frame) {
      frame[after] = rest;
      return next.run(frame);
    }
  }

  /** Matches the elements between two cursors. */
  static final class Run extends Goal {
    private final int start;
    private final int end;
    private final Segment segment;

    Run(int start, int end, Segment segment) {
      this.start = start;
      this.end = end;
      this.segment = segment;
    }

    @Override
    public boolean run(Object[] frame) {
      int count = Lists.length(frame[start]) - Lists.length(frame[end]);
      return segment.match(frame[start], count, frame) && next.run(frame);
    }
  }

  /** Steps from a list's place to that of one element, some cells on from a cursor. */
  static final class Descend extends Goal {
    private final int parent;
    private final int list;
    private final int cursor;
    private final int offset;
    private final int child;

    Descend(int parent, int list, int cursor, int offset, int child) {
      this.parent = parent;
      this.list = list;
      this.cursor = cursor;
      this.offset = offset;
      this.child = child;
    }

    @Override
    public boolean run(Object[] frame) {
      Pair cell = (Pair) Segment.drop(frame[cursor], offset);
      frame[child] = new Place((Place) frame[parent], (Pair) frame[list], cell);
      return next.run(frame);
    }
  }

  /** Converts between a term and a place: a term becomes a root, and a place gives its focus. */
  static final class Convert extends Goal {
    private final int from;
    private final int to;
    private final boolean toPlace;

    Convert(int from, int to, boolean toPlace) {
      this.from = from;
      this.to = to;
      this.toPlace = toPlace;
    }

    @Override
    public boolean run(Object[] frame) {
      frame[to] = toPlace ? new Place(frame[from]) : ((Place) frame[from]).focus;
      return next.run(frame);
    }
  }

  /** Tries each place where a context non-terminal can have its hole. */
  static final class Decompose extends Goal {
    private final ContextWalk walk;
    private final int root;
    private final int hole;
    private final boolean reversed;

    /** The slot of a term to start from, or -1 to go on from the place that is in root. */
    int term = -1;

    /**
     * If not -1, the slot for the hole's subterm, which must then have any given leftmost symbol.
     */
    int focus = -1;

    @Nullable Symbol leftmost;

    /** If not -1, a slot whose term the subterm must be, as the variable of a look-up is. */
    int sameAs = -1;

    Decompose(ContextWalk walk, int root, int hole, boolean reversed) {
      this.walk = walk;
      this.root = root;
      this.hole = hole;
      this.reversed = reversed;
    }

    @Override
    public boolean run(Object[] frame) {
      Places places;
      if (term >= 0) {
        places = walk.from(frame[term]);
        frame[root] = places.root;
      } else {
        places = new Places((Place) frame[root]);
        walk.walk(places.root, false, places);
      }
      Symbol wanted = (sameAs >= 0 && frame[sameAs] instanceof Symbol symbol) ? symbol : leftmost;
      if (wanted != null && (places.signatures & Places.signature(wanted)) == 0) {
        return false;
      }
      for (int i = 0; i < places.size; i++) {
        Place place = places.items[reversed ? places.size - 1 - i : i];
        if (wanted != null && place.leftmost != wanted) {
          continue;
        }
        frame[hole] = place;
        if (focus >= 0) {
          frame[focus] = place.focus;
        }
        if (next.run(frame)) {
          return true;
        }
      }
      return false;
    }
  }

  /** Puts the context between two places in a slot. */
  static final class Capture extends Goal {
    private final int root;
    private final int hole;
    private final int context;

    Capture(int root, int hole, int context) {
      this.root = root;
      this.hole = hole;
      this.context = context;
    }

    @Override
    public boolean run(Object[] frame) {
      frame[context] = new Context((Place) frame[root], (Place) frame[hole]);
      return next.run(frame);
    }
  }

  /** Checks that the terms under one {@code _!_} name all differ. */
  static final class AllDiffer extends Goal {
    private final List<Slot> occurrences;

    AllDiffer(List<Slot> occurrences) {
      this.occurrences = occurrences;
    }

    @Override
    public boolean run(Object[] frame) {
      Set<Object> seen = new HashSet<>();
      for (Slot slot : occurrences) {
        if (!addAll(slot.read(frame), slot.depth(), seen)) {
          return false;
        }
      }
      return next.run(frame);
    }

    private static boolean addAll(Object value, int depth, Set<Object> seen) {
      if (depth == 0) {
        return seen.add(value);
      }
      for (Object rest = value; rest instanceof Pair cell; rest = cell.cdr) {
        if (!addAll(cell.car, depth - 1, seen)) {
          return false;
        }
      }
      return true;
    }
  }

  /** Fails. */
  static final class Never extends Goal {
    @Override
    public boolean run(Object[] frame) {
      return false;
    }
  }
}
