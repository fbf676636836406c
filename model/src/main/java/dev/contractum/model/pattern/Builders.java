package dev.contractum.model.pattern;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compiles templates. A variable of depth n is repeated by the innermost n ellipses around it, and
 * stands for its whole list under none.
 */
final class Builders {
  private final Layout layout;
  private final MatchSettings settings;

  /** The ellipses around the template being compiled, outermost first. */
  private final List<Repeat> repeats = new ArrayList<>();

  Builders(Layout layout, MatchSettings settings) {
    this.layout = layout;
    this.settings = settings;
  }

  Builder compile(Template template) {
    if (template instanceof Template.Quote quote) {
      return new Builder.Quote(quote.value());
    }
    if (template instanceof Template.Variable variable) {
      Slot slot = layout.get(variable.name());
      return slot.isContext()
          ? new Builder.Plug(slot.index(), new Builder.Quote(Constant.HOLE))
          : repeated(new Builder.Read(slot.index()), slot.depth());
    }
    if (template instanceof Template.Sequence sequence) {
      return sequence(sequence);
    }
    if (template instanceof Template.Apply call) {
      return new Builder.Apply(call.link(), compile(call.arguments()), call.span());
    }
    if (template instanceof Template.Given given) {
      return repeated(new Builder.Given(given.link()), given.depth());
    }
    if (template instanceof Template.Escape escape) {
      return escape(escape);
    }
    Template.Plug plug = (Template.Plug) template;
    if (plug.context() instanceof Template.Variable variable
        && layout.get(variable.name()).isContext()) {
      return new Builder.Plug(layout.get(variable.name()).index(), compile(plug.filler()));
    }
    return new Builder.PlugTerm(compile(plug.context()), compile(plug.filler()), settings);
  }

  /** The sequence has one item, under one ellipsis. */
  Builder compileLenient(Template.Sequence sequence) {
    return item(sequence.items().get(0), 1, true, sequence.span());
  }

  /** An escape runs once, however often an ellipsis repeats its value. */
  private Builder escape(Template.Escape escape) {
    Slot[] arguments = new Slot[escape.arguments().size()];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = layout.get(escape.arguments().get(i));
    }
    Builder call = new Builder.Escape(escape.link(), arguments);
    if (repeats.size() > escape.depth()) {
      int slot = layout.newSlot();
      repeats.get(0).add(call, slot, false);
      call = new Builder.Read(slot);
    }
    return repeated(call, escape.depth());
  }

  private Builder repeated(Builder whole, int depth) {
    Builder source = whole;
    for (int level = Math.max(0, repeats.size() - depth); level < repeats.size(); level++) {
      int slot = layout.newSlot();
      repeats.get(level).add(source, slot, true);
      source = new Builder.Read(slot);
    }
    return source;
  }

  private Builder sequence(Template.Sequence sequence) {
    List<Builder> items = new ArrayList<>();
    for (Template.Item item : sequence.items()) {
      items.add(item(item, item.ellipses(), false, sequence.span()));
    }
    Builder list = compile(sequence.tail());
    for (int i = items.size() - 1; i >= 0; i--) {
      Template.Item item = sequence.items().get(i);
      if (item.ellipses() == 0 && !item.spliced()) {
        list =
            items.get(i) instanceof Builder.Quote first && list instanceof Builder.Quote rest
                ? new Builder.Quote(new Pair(first.value, rest.value))
                : new Builder.Cons(items.get(i), list);
      } else if (list instanceof Builder.Quote rest && rest.value == Constant.EMPTY) {
        list = items.get(i);
      } else {
        list = new Builder.Append(items.get(i), list, sequence.span());
      }
    }
    return list;
  }

  private Builder item(Template.Item item, int ellipses, boolean lenient, @Nullable Span span) {
    if (ellipses == 0) {
      return compile(item.template());
    }
    Repeat repeat = new Repeat(lenient, span);
    repeats.add(repeat);
    Builder element = item(item, ellipses - 1, false, span);
    repeats.remove(repeats.size() - 1);
    return repeat.around(element, ellipses > 1 || item.spliced());
  }
}
