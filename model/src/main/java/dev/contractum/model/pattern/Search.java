package dev.contractum.model.pattern;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern.Item;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.List;

/**
 * Compiles one pattern to goals. The {@code reversed} arguments keep Redex's order of matches (see
 * {@link Walk}): in a list, the choices of where ellipses end come first, then those of each item.
 */
final class Search {
  /** In place of a slot: the pattern is no context. */
  private static final int NO_PLACE = -1;

  private final Grammar grammar;
  private final Layout layout;
  private final Matchers matchers;
  private final List<Symbol> occurrences;
  private final List<Goal> goals = new ArrayList<>();

  /**
   * Goals that allocate, and whose variables constrain nothing. They wait until the rest has
   * matched, or a look-up in a store would copy the store once for each of its entries.
   */
  private final List<Goal> postponed = new ArrayList<>();

  Search(Pattern whole, Grammar grammar, Layout layout, Matchers matchers) {
    this.grammar = grammar;
    this.layout = layout;
    this.matchers = matchers;
    occurrences = Patterns.names(whole);
  }

  List<Goal> finish() {
    goals.addAll(postponed);
    postponed.clear();
    return goals;
  }

  void term(Pattern pattern, int slot, boolean reversed) {
    if (Patterns.isDeterministic(pattern)) {
      goals.add(new Goals.Match(slot, matchers.compile(pattern)));
    } else {
      opened(pattern, open(pattern, slot), reversed);
    }
  }

  private int open(Pattern pattern, int slot) {
    if (!matchers.opens(pattern)) {
      return slot;
    }
    int opened = layout.newSlot();
    Matcher keep = new Matcher.Bind(opened, Recognizer.ANY);
    goals.add(new Goals.Match(slot, matchers.opening(pattern, keep)));
    return opened;
  }

  void opened(Pattern pattern, int slot, boolean reversed) {
    if (pattern instanceof Pattern.InHole inHole) {
      inHole(inHole, slot, !reversed);
    } else if (Patterns.isDeterministic(pattern)) {
      goals.add(new Goals.Match(slot, matchers.compileOpened(pattern)));
    } else if (pattern instanceof Pattern.Named named) {
      opened(named.pattern(), slot, reversed);
      goals.add(new Goals.Match(slot, matchers.variable(named.name(), 0, Recognizer.ANY)));
    } else if (pattern instanceof Pattern.SideCondition condition) {
      opened(condition.pattern(), slot, reversed);
      guard(condition);
    } else if (pattern instanceof Pattern.HideHole hidden) {
      opened(hidden.pattern(), slot, reversed);
    } else {
      sequence((Pattern.Sequence) pattern, slot, NO_PLACE, reversed);
    }
  }

  private void guard(Pattern.SideCondition condition) {
    finish().add(new Goals.Match(Program.SUBJECT, matchers.guard(condition)));
  }

  private void inHole(Pattern.InHole inHole, int slot, boolean reversed) {
    int root = layout.newSlot();
    int focus = layout.newSlot();
    Pattern context = inHole.context();
    if (!grammar.holes().mayHaveHole(context)) {
      throw new ModelError(
          ModelError.SYNTAX,
          "in-hole's first argument is expected to match exactly one hole, but "
              + Patterns.show(context)
              + " cannot match a hole");
    }
    NonTerminal used = grammar.usedBy(context instanceof Pattern.Named n ? n.pattern() : context);
    if (used == null) {
      goals.add(new Goals.Convert(slot, root, true));
      int hole = context(context, root, reversed);
      goals.add(new Goals.Convert(hole, focus, false));
    } else {
      int hole = layout.newSlot();
      Goals.Decompose decompose = new Goals.Decompose(used.walk(), root, hole, reversed);
      decompose.term = slot;
      decompose.focus = focus;
      decompose.leftmost = Places.demandedLeftmost(inHole.focus());
      Slot known =
          inHole.focus() instanceof Pattern.Named variable ? layout.find(variable.name()) : null;
      decompose.sameAs = (known == null || known.isContext()) ? -1 : known.index();
      goals.add(decompose);
      if (context instanceof Pattern.Named named) {
        bindContext(named.name(), root, hole);
      }
    }
    term(inHole.focus(), focus, reversed);
  }

  /** Matches a context from the place in a slot, and gives the slot of its hole's place. */
  int context(Pattern pattern, int place, boolean reversed) {
    NonTerminal used = grammar.usedBy(pattern);
    if (used != null) {
      int hole = layout.newSlot();
      goals.add(new Goals.Decompose(used.walk(), place, hole, reversed));
      return hole;
    }
    if (!grammar.holes().mayHaveHole(pattern)) {
      // No term matches, but later goals are compiled against the pattern's variables.
      goals.add(new Goals.Never());
      term(pattern, place, reversed);
    } else if (pattern instanceof Pattern.Named named) {
      int hole = context(named.pattern(), place, reversed);
      bindContext(named.name(), place, hole);
      return hole;
    } else if (pattern instanceof Pattern.SideCondition condition) {
      int hole = context(condition.pattern(), place, reversed);
      guard(condition);
      return hole;
    } else if (pattern instanceof Pattern.InHole inHole) {
      return context(inHole.focus(), context(inHole.context(), place, !reversed), !reversed);
    } else if (pattern instanceof Pattern.Sequence sequence) {
      int list = layout.newSlot();
      goals.add(new Goals.Convert(place, list, false));
      return sequence(sequence, open(pattern, list), place, reversed);
    }
    return place;
  }

  private void bindContext(Symbol name, int root, int hole) {
    if (isLone(name)) {
      postponed.add(new Goals.Capture(root, hole, layout.define(name, 0, true)));
      return;
    }
    int context = layout.newSlot();
    int term = layout.newSlot();
    goals.add(new Goals.Capture(root, hole, context));
    goals.add(new Builder.Store(new Builder.Plug(context, new Builder.Quote(Constant.HOLE)), term));
    goals.add(new Goals.Match(term, matchers.variable(name, 0, Recognizer.ANY)));
  }

  /** Whether binding the name can constrain nothing. */
  private boolean isLone(Symbol name) {
    return layout.find(name) == null && occurrences.indexOf(name) == occurrences.lastIndexOf(name);
  }

  /** Where an item lies: from one cursor to another, or some cells on from a cursor. */
  private record Extent(int cursor, int endOrOffset, int element) {}

  private int sequence(Pattern.Sequence sequence, int list, int place, boolean reversed) {
    List<Item> items = sequence.items();
    int bearer = place == NO_PLACE ? -1 : grammar.holes().bearer(sequence);
    Extent[] extents = split(items, list, bearer, reversed);
    for (int i = 0; i < items.size(); i++) {
      if (items.get(i).repeated() && Patterns.isDeterministic(items.get(i).pattern())) {
        run(items.get(i), extents[i], Patterns.repeats(items.subList(i, items.size())) > 1);
      }
    }
    int hole = place;
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      Extent extent = extents[i];
      boolean itemReversed = reversed != (i % 2 == 0);
      if (i == bearer) {
        int child = layout.newSlot();
        goals.add(new Goals.Descend(place, list, extent.cursor(), extent.endOrOffset(), child));
        hole = context(item.pattern(), child, itemReversed);
      } else if (!Patterns.isDeterministic(item.pattern())) {
        if (item.repeated()) {
          ambiguousRun(item, extent, itemReversed);
        } else {
          term(item.pattern(), extent.element(), itemReversed);
        }
      }
    }
    return hole;
  }

  /** Chooses where each item lies, and matches the single items that match in one way. */
  private Extent[] split(List<Item> items, int list, int bearer, boolean reversed) {
    Extent[] extents = new Extent[items.size()];
    int repeatsLeft = Patterns.repeats(items);
    int singlesLeft = items.size() - repeatsLeft;
    int cursor = list;
    for (int i = 0; ; i++) {
      List<Matcher> singles = new ArrayList<>();
      for (; i < items.size() && !items.get(i).repeated(); i++) {
        Pattern pattern = items.get(i).pattern();
        boolean now = i != bearer && Patterns.isDeterministic(pattern);
        int element = now ? -1 : layout.newSlot();
        extents[i] = new Extent(cursor, singles.size(), element);
        singles.add(now ? matchers.compile(pattern) : new Matcher.Bind(element, Recognizer.ANY));
      }
      if (cursor == list || !singles.isEmpty()) {
        int after = layout.newSlot();
        int longest = repeatsLeft == 0 ? singlesLeft : Integer.MAX_VALUE;
        Matcher[] all = singles.toArray(new Matcher[0]);
        goals.add(new Goals.Singles(cursor, after, all, singlesLeft, longest));
        singlesLeft -= all.length;
        cursor = after;
      }
      if (i == items.size()) {
        return extents;
      }
      int end = layout.newSlot();
      Recognizer test = --repeatsLeft == 0 ? null : elementTest(items.get(i));
      goals.add(new Goals.Choose(cursor, end, singlesLeft, test, reversed));
      extents[i] = new Extent(cursor, end, -1);
      cursor = end;
    }
  }

  private Recognizer elementTest(Item item) {
    Pattern whole = Matchers.wholeElements(item);
    return whole != null ? Recognizers.ofPlain(whole, grammar) : matchers.outline(item.pattern());
  }

  private void run(Item item, Extent extent, boolean tested) {
    Pattern whole = Matchers.wholeElements(item);
    boolean cannotFail =
        whole != null && (tested || whole == Pattern.Builtin.ANY) && item.length() == null;
    if (cannotFail && !(item.pattern() instanceof Pattern.Named)) {
      return;
    }
    boolean waits = item.length() == null && !Patterns.isPlain(item.pattern());
    for (Pattern part : Patterns.parts(item.pattern())) {
      waits &=
          !(part instanceof Pattern.SideCondition)
              && !(part instanceof Pattern.Named named && !isLone(named.name()));
    }
    Segment segment = matchers.segment(item, tested);
    (waits ? postponed : goals).add(new Goals.Run(extent.cursor(), extent.endOrOffset(), segment));
  }

  private void ambiguousRun(Item item, Extent extent, boolean reversed) {
    int start = extent.cursor();
    int end = extent.endOrOffset();
    Matcher length = matchers.length(item);
    if (length != null) {
      goals.add(new Goals.Run(start, end, new Segment.Whole(length, Recognizer.ANY, null)));
    }
    Layout.Repetition repetition = layout.new Repetition(item.pattern());
    Search inner = new Search(item.pattern(), grammar, layout, matchers);
    int element = layout.newSlot();
    inner.term(item.pattern(), element, reversed);
    Slot[] values = repetition.leave();
    AmbiguousRun.Gather gather = new AmbiguousRun.Gather(values, layout.newSlot());
    Goal search = Goal.chain(inner.finish(), gather);
    Matcher[] variables = matchers.columns(repetition.names, values);
    goals.add(new AmbiguousRun(start, end, element, search, gather, variables));
  }
}
