package dev.contractum.model.pattern;

import dev.contractum.model.datum.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles deterministic patterns. Matchers must run in the order in which they are compiled. */
final class Matchers {
  private final Grammar grammar;
  private final Layout layout;
  private final Builders builders;
  private final @Nullable Binders binders;

  Matchers(Grammar grammar, Layout layout, Builders builders, boolean opensForms) {
    this.grammar = grammar;
    this.layout = layout;
    this.builders = builders;
    binders = opensForms ? grammar.binders() : null;
  }

  Matcher compile(Pattern pattern) {
    return opening(pattern, compileOpened(pattern));
  }

  /** For a term that needs no fresh names: it has got them, or it is a list of arguments. */
  Matcher compileOpened(Pattern pattern) {
    if (Patterns.isPlain(pattern)) {
      Symbol literal = Patterns.literalSymbol(pattern);
      return literal != null
          ? new Matcher.Word(literal)
          : new Matcher.Check(Recognizers.ofPlain(pattern, grammar));
    }
    if (pattern instanceof Pattern.Named named) {
      if (Patterns.isPlain(named.pattern())) {
        return variable(named.name(), 0, Recognizers.ofPlain(named.pattern(), grammar));
      }
      Matcher inner = compileOpened(named.pattern());
      return new Matcher.Both(inner, variable(named.name(), 0, Recognizer.ANY));
    }
    if (pattern instanceof Pattern.SideCondition condition) {
      Matcher inner = compileOpened(condition.pattern());
      return new Matcher.Both(inner, guard(condition));
    }
    if (pattern instanceof Pattern.HideHole hidden) {
      return compileOpened(hidden.pattern());
    }
    return items(((Pattern.Sequence) pattern).items());
  }

  Matcher guard(Pattern.SideCondition condition) {
    return new Matcher.Guard(builders.compile(condition.guard()));
  }

  /** Whether the pattern names parts of a list that could be a binding form. */
  boolean opens(Pattern pattern) {
    if (binders == null
        || !(Patterns.core(pattern) instanceof Pattern.Sequence sequence)
        || Patterns.names(sequence).isEmpty()) {
      return false;
    }
    Symbol head = Patterns.head(sequence);
    return head == null || binders.mayStartForm(head);
  }

  Matcher opening(Pattern pattern, Matcher inner) {
    if (binders == null || !opens(pattern)) {
      return inner;
    }
    Symbol head = Patterns.head(pattern);
    // A form with the right head nearly always matches, so the rest is not tested twice.
    Pattern likely =
        head == null
            ? pattern
            : new Pattern.Sequence(
                List.of(
                    Pattern.Item.single(new Pattern.Literal(head)),
                    Pattern.Item.repeat(Pattern.Builtin.ANY)));
    return new Matcher.Opening(binders, outline(likely), inner);
  }

  /** A test that every match of the pattern passes, and that takes no term apart at a hole. */
  Recognizer outline(Pattern pattern) {
    Pattern outline =
        new Patterns.Rewrite() {
          @Override
          protected Pattern rewrite(Pattern part) {
            boolean leaf = part instanceof Pattern.InHole || Patterns.children(part).isEmpty();
            return leaf && (part instanceof Pattern.InHole || grammar.holes().mayHaveHole(part))
                ? Pattern.Builtin.ANY
                : part;
          }
        }.apply(Patterns.plain(pattern));
    return Recognizers.ofPlain(outline, grammar);
  }

  Matcher variable(Symbol name, int depth, Recognizer recognizer) {
    Slot earlier = layout.find(name);
    return earlier != null
        ? new Matcher.Same(earlier, recognizer, grammar)
        : new Matcher.Bind(layout.define(name, depth, false), recognizer);
  }

  private Matcher items(List<Pattern.Item> items) {
    int count = items.size() - Patterns.repeats(items);
    Matcher[] singles = new Matcher[count];

    int beforeSegment = -1;
    int at = 0;
    for (Pattern.Item item : items) {
      if (item.repeated()) {
        beforeSegment = at;
      } else {
        singles[at++] = compile(item.pattern());
      }
    }
    Segment segment = beforeSegment < 0 ? null : segment(items.get(beforeSegment), false);
    return new Matcher.Items(singles, beforeSegment, segment);
  }

  /** The pattern that a repeated item tests its elements by, if it binds at most them whole. */
  static @Nullable Pattern wholeElements(Pattern.Item item) {
    Pattern pattern = item.pattern();
    Pattern element = pattern instanceof Pattern.Named named ? named.pattern() : pattern;
    return Patterns.isPlain(element) ? element : null;
  }

  /** With {@code tested}, elements that are bound whole are known to match. */
  Segment segment(Pattern.Item item, boolean tested) {
    Matcher length = length(item);
    Pattern whole = wholeElements(item);
    if (whole != null) {
      return new Segment.Whole(
          length,
          tested ? Recognizer.ANY : Recognizers.ofPlain(whole, grammar),
          item.pattern() instanceof Pattern.Named named
              ? variable(named.name(), 1, Recognizer.ANY)
              : null);
    }
    Layout.Repetition repetition = layout.new Repetition(item.pattern());
    Matcher element = compile(item.pattern());
    Slot[] values = repetition.leave();
    return new Segment.Columns(length, element, values, columns(repetition.names, values));
  }

  @Nullable Matcher length(Pattern.Item item) {
    return item.length() == null ? null : compileOpened(item.length());
  }

  Matcher[] columns(List<Symbol> names, Slot[] values) {
    Matcher[] variables = new Matcher[values.length];
    for (int i = 0; i < values.length; i++) {
      variables[i] = variable(names.get(i), values[i].depth() + 1, Recognizer.ANY);
    }
    return variables;
  }
}
