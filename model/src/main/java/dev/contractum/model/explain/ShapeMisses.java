package dev.contractum.model.explain;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.explain.Paths.Located;
import dev.contractum.model.pattern.Mismatch;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.pattern.Recognizer;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.relation.Probe;
import dev.contractum.model.source.Stopped;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds where a term comes nearest to having a pattern's shape. Names and guards are ignored. */
final class ShapeMisses {
  /** Bounds on the ways of dividing a term that are compared; the nearest among those is given. */
  static final int MOST_PLACES = 400;

  private static final int MOST_ALIGNMENTS = 2_000;

  /** What a matching keyword adds to the score; any other matching part adds one. */
  private static final int KEYWORD = 3;

  private final Probe probe;
  private final IdentityHashMap<Pattern, Recognizer> recognizers = new IdentityHashMap<>();

  /** How many lists of the pattern lie round the part that is being compared. */
  private int depth;

  ShapeMisses(Probe probe) {
    this.probe = probe;
  }

  boolean fits(Pattern pattern, Object term) {
    return recognizers
        .computeIfAbsent(
            pattern, unknown -> probe.grammar().recognizer(Patterns.plain(unknown), List.of()))
        .test(term);
  }

  /** For a term that does not {@linkplain #fits fit}. */
  Near nearest(Pattern pattern, Object term) {
    Stopped.check();
    Pattern core = Patterns.core(pattern);
    if (core instanceof Pattern.InHole inHole) {
      return inHole(inHole, term);
    }
    depth++;
    Near inside =
        core instanceof Pattern.Sequence list && Lists.isList(term)
            ? new Alignments(list, term).nearest()
            : null;
    depth--;
    if (inside != null) {
      return inside;
    }
    String reason = Variables.show(term) + " does not match " + Patterns.show(pattern);
    Mismatch deeper =
        core instanceof Pattern.NonTerminal ? Mismatch.find(core, term, probe.grammar()) : null;
    return new Near(
        0,
        deeper == null || deeper.path().isEmpty()
            ? reason
            : reason + ": in it, " + deeper.describe(),
        List.of());
  }

  private Near inHole(Pattern.InHole pattern, Object term) {
    Symbol context = Symbol.uninterned("context");
    Symbol focus = Symbol.uninterned("focus");
    Pattern anyFocus =
        new Pattern.InHole(
            new Pattern.Named(context, Patterns.plain(pattern.context())),
            new Pattern.Named(focus, Pattern.Builtin.ANY));
    Template marked =
        new Template.Plug(new Template.Variable(context), new Template.Quote(Paths.MARKER));
    List<Located> places = new ArrayList<>();
    for (Object found :
        probe.results(
            term,
            anyFocus,
            List.of(),
            Variables.list(List.of(marked, new Template.Variable(focus))),
            MOST_PLACES)) {
      List<Object> both = Lists.toJava(found);
      places.add(new Located(Paths.ofMarker(both.get(0)), both.get(1)));
    }
    return among(
        places,
        place -> nearest(pattern.focus(), place),
        pattern.focus(),
        Patterns.show(pattern.context()),
        term);
  }

  /** The nearest miss at the places that a context allows, or else why none comes near. */
  Near among(
      List<Located> places,
      Function<Object, Near> missAt,
      Pattern focus,
      String context,
      Object term) {
    Near best = null;
    for (Located place : places) {
      best = Near.nearer(best, missAt.apply(place.term()).under(place.path()));
    }
    if (best != null && best.score() > 0) {
      // A subterm that is in the way may be a redex itself, which the context fails to reach.
      Located inner =
          best.score() >= Near.CONSTRAINT
              ? null
              : Paths.find(Paths.at(term, best.path()), part -> fits(focus, part));
      return inner == null
          ? best
          : new Near(
              best.score(), best.reason() + "; " + unreached(inner, focus, context), best.path());
    }
    Located elsewhere = Paths.find(term, part -> fits(focus, part));
    if (elsewhere != null) {
      return new Near(Near.MISPLACED, unreached(elsewhere, focus, context), elsewhere.path());
    }
    String searched = depth == 0 ? "the term" : Variables.show(term);
    return new Near(0, "no part of " + searched + " matches " + Patterns.show(focus), List.of());
  }

  private static String unreached(Located redex, Pattern focus, String context) {
    return "%s matches %s, but %s does not put its hole there"
        .formatted(Variables.show(redex.term()), Patterns.show(focus), context);
  }

  /** The score of a pattern that matches. */
  private static int weight(Pattern pattern) {
    Pattern core = Patterns.core(pattern);
    if (core instanceof Pattern.Sequence list) {
      return 1
          + list.items().stream()
              .filter(item -> !item.repeated())
              .mapToInt(item -> weight(item.pattern()))
              .sum();
    }
    if (core instanceof Pattern.InHole inHole) {
      return weight(inHole.focus());
    }
    return core instanceof Pattern.Literal ? KEYWORD : core == Pattern.Builtin.ANY ? 0 : 1;
  }

  /** The ways of laying a list's elements against a pattern's items. */
  private final class Alignments {
    private final Pattern.Sequence pattern;
    private final List<Pattern.Item> items;
    private final Object term;
    private final List<Object> elements;
    private final Map<List<Integer>, Optional<Near>> misses = new HashMap<>();
    private @Nullable Near best;
    private int tried;

    Alignments(Pattern.Sequence pattern, Object term) {
      this.pattern = pattern;
      this.items = pattern.items();
      this.term = term;
      this.elements = Lists.toJava(term);
    }

    /** Null if the list is of another form altogether. */
    @Nullable Near nearest() {
      Symbol head = Patterns.head(pattern);
      if (head != null && (elements.isEmpty() || elements.get(0) != head)) {
        return null;
      }
      align(0, 0, 0, null);
      if (best != null || head == null) {
        return best;
      }
      long wanted = items.stream().filter(item -> !item.repeated()).count() - 1;
      String reason =
          "%s has %d " + (elements.size() == 2 ? "part" : "parts") + " after %s, but %s takes %s%d";
      return new Near(
          KEYWORD - 1,
          reason.formatted(
              Variables.show(term),
              elements.size() - 1,
              head,
              Patterns.show(pattern),
              wanted + 1 < items.size() ? "at least " : "",
              wanted),
          List.of());
    }

    private void align(int item, int element, int score, @Nullable Near blamed) {
      if (item == items.size()) {
        tried++;
        if (element == elements.size() && blamed != null) {
          best = Near.nearer(best, blamed.scored(score > 0 ? score + Near.MISPLACED : score));
        }
        return;
      }
      boolean repeated = items.get(item).repeated();
      if (repeated) {
        align(item + 1, element, score, blamed);
      }
      long owed =
          items.subList(item + 1, items.size()).stream().filter(later -> !later.repeated()).count();
      if (element + owed >= elements.size() || tried > MOST_ALIGNMENTS + elements.size()) {
        return;
      }
      Near miss = missOf(item, element);
      int gained =
          miss != null
              ? Math.max(0, miss.score()) - (repeated ? 1 : 0)
              : repeated ? 0 : weight(items.get(item).pattern());
      // The element to blame is the first that fails, unless a later one shows no likeness at all.
      boolean blames =
          miss != null && (blamed == null || (miss.score() <= 0 && blamed.score() > 0));
      align(repeated ? item : item + 1, element + 1, score + gained, blames ? miss : blamed);
    }

    private @Nullable Near missOf(int item, int element) {
      Pattern wanted = items.get(item).pattern();
      Object given = elements.get(element);
      return misses
          .computeIfAbsent(
              List.of(item, element),
              unknown ->
                  fits(wanted, given)
                      ? Optional.empty()
                      : Optional.of(
                          ShapeMisses.this.nearest(wanted, given).under(List.of(element))))
          .orElse(null);
    }
  }
}
