package dev.contractum.model.pattern;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Span;
import org.jspecify.annotations.Nullable;

/** A compiled template. */
public abstract class Builder {
  Builder() {}

  public abstract Object build(Object[] frame);

  /** For a builder that gives a list: its elements followed by the tail. */
  static Object append(Object list, Object tail) {
    if (tail == Constant.EMPTY) {
      return list;
    }
    int length = Lists.length(list);
    if (length < 0) {
      throw notAList(list);
    }
    return Segment.copy(list, length, tail);
  }

  static ModelError notAList(Object value) {
    return new ModelError(
        ModelError.CONTRACT,
        "term: expected a list to splice\n  given: " + Printer.briefTerm(value));
  }

  /** The goal that keeps a built term in a slot. */
  static final class Store extends Goal {
    private final Builder builder;
    private final int slot;

    Store(Builder builder, int slot) {
      this.builder = builder;
      this.slot = slot;
    }

    @Override
    public boolean run(Object[] frame) {
      frame[slot] = builder.build(frame);
      return next.run(frame);
    }
  }

  static final class Quote extends Builder {
    final Object value;

    Quote(Object value) {
      this.value = value;
    }

    @Override
    public Object build(Object[] frame) {
      return value;
    }
  }

  static final class Read extends Builder {
    final int slot;

    Read(int slot) {
      this.slot = slot;
    }

    @Override
    public Object build(Object[] frame) {
      return frame[slot];
    }
  }

  static final class Given extends Builder {
    private final int link;

    Given(int link) {
      this.link = link;
    }

    @Override
    public Object build(Object[] frame) {
      return ((Object[]) frame[Program.LINKS])[link];
    }
  }

  static final class Escape extends Builder {
    private final int link;
    private final Slot[] arguments;

    Escape(int link, Slot[] arguments) {
      this.link = link;
      this.arguments = arguments;
    }

    @Override
    public Object build(Object[] frame) {
      Procedure escape = (Procedure) ((Object[]) frame[Program.LINKS])[link];
      if (arguments.length == 1) {
        return escape.call(arguments[0].read(frame));
      }
      if (arguments.length == 2) {
        return escape.call(arguments[0].read(frame), arguments[1].read(frame));
      }
      Object[] values = new Object[arguments.length];
      for (int i = 0; i < values.length; i++) {
        values[i] = arguments[i].read(frame);
      }
      return escape.apply(values);
    }
  }

  static final class Apply extends Builder {
    private final int link;
    private final Builder arguments;
    private final @Nullable Span span;

    Apply(int link, Builder arguments, @Nullable Span span) {
      this.link = link;
      this.arguments = arguments;
      this.span = span;
    }

    @Override
    public Object build(Object[] frame) {
      try {
        return Program.function(frame, link).apply(arguments.build(frame));
      } catch (ModelError e) {
        throw e.at(span);
      }
    }
  }

  /** Fills a context that the match has left as a {@link Context}. */
  static final class Plug extends Builder {
    private final int context;
    private final Builder filler;

    Plug(int context, Builder filler) {
      this.context = context;
      this.filler = filler;
    }

    @Override
    public Object build(Object[] frame) {
      return ((Context) frame[context]).plug(filler.build(frame));
    }
  }

  static final class PlugTerm extends Builder {
    private final Builder context;
    private final Builder filler;
    private final MatchSettings settings;

    PlugTerm(Builder context, Builder filler, MatchSettings settings) {
      this.context = context;
      this.filler = filler;
      this.settings = settings;
    }

    @Override
    public Object build(Object[] frame) {
      return Context.plug(context.build(frame), filler.build(frame), settings);
    }
  }

  /** One element, and what follows it. Elements are built from left to right. */
  static final class Cons extends Builder {
    private final Builder first;
    private final Builder rest;

    Cons(Builder first, Builder rest) {
      this.first = first;
      this.rest = rest;
    }

    @Override
    public Object build(Object[] frame) {
      Object car =
          first instanceof Read read
              ? frame[read.slot]
              : first instanceof Quote quote ? quote.value : first.build(frame);
      return new Pair(car, rest instanceof Quote quote ? quote.value : rest.build(frame));
    }
  }

  static final class Append extends Builder {
    private final Builder list;
    private final Builder rest;
    private final @Nullable Span span;

    Append(Builder list, Builder rest, @Nullable Span span) {
      this.list = list;
      this.rest = rest;
      this.span = span;
    }

    @Override
    public Object build(Object[] frame) {
      try {
        return append(list.build(frame), rest.build(frame));
      } catch (ModelError e) {
        throw e.at(span);
      }
    }
  }
}
