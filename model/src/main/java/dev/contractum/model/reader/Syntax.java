package dev.contractum.model.reader;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.datum.Vec;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A datum with its place and its lexical context. The datum is an atom, a {@link Vec} of syntax, or
 * a chain of pairs whose cars are syntax. A chain ends in the empty list or in syntax that is not a
 * list, so {@code (a . (b))} and {@code (a b)} have one shape.
 */
public final class Syntax {
  private final Object datum;
  private final @Nullable Span span;
  private final @Nullable Object context;

  /** The context is the expander's; text as it was read has none. */
  public Syntax(Object datum, @Nullable Span span, @Nullable Object context) {
    this.datum = datum;
    this.span = span;
    this.context = context;
  }

  /** Wraps a datum deeply, keeping any syntax already in it. */
  public static Syntax wrap(Object value, @Nullable Span span, @Nullable Object context) {
    if (value instanceof Syntax syntax) {
      return syntax;
    }
    if (value instanceof Vec vector) {
      Object[] items = new Object[vector.items.length];
      for (int i = 0; i < items.length; i++) {
        items[i] = wrap(vector.items[i], span, context);
      }
      return new Syntax(new Vec(items), span, context);
    }
    if (!(value instanceof Pair)) {
      return new Syntax(value, span, context);
    }
    List<Syntax> items = new ArrayList<>();
    Object rest = value;
    for (; rest instanceof Pair pair; rest = pair.cdr) {
      items.add(wrap(pair.car, span, context));
    }
    Object tail = rest == Constant.EMPTY ? rest : wrap(rest, span, context).asTail();
    return new Syntax(Lists.from(items, tail), span, context);
  }

  /** A value with all syntax in it stripped. */
  public static Object strip(Object value) {
    Object datum = value instanceof Syntax syntax ? syntax.datum : value;
    if (datum instanceof Vec vector) {
      Object[] items = new Object[vector.items.length];
      for (int i = 0; i < items.length; i++) {
        items[i] = strip(vector.items[i]);
      }
      return new Vec(items);
    }
    if (!(datum instanceof Pair)) {
      return datum;
    }
    List<Object> items = new ArrayList<>();
    for (; datum instanceof Pair pair; datum = pair.cdr) {
      items.add(strip(pair.car));
    }
    return Lists.from(items, strip(datum));
  }

  /** What stands for this syntax at the end of a chain of pairs. */
  public Object asTail() {
    return datum instanceof Pair || datum == Constant.EMPTY ? datum : this;
  }

  public Object datum() {
    return datum;
  }

  public @Nullable Span span() {
    return span;
  }

  public @Nullable Object context() {
    return context;
  }

  public Object toDatum() {
    return strip(this);
  }

  /** New syntax with this one's place and context. */
  public Syntax derive(Object value) {
    return wrap(value, span, context);
  }

  public boolean isIdentifier() {
    return datum instanceof Symbol;
  }

  /** Whether this is an identifier of that spelling, whatever it is bound to. */
  public boolean isNamed(String name) {
    return datum instanceof Symbol symbol && symbol.name().equals(name);
  }

  public boolean isKeyword(String name) {
    return datum instanceof Keyword keyword && keyword.name().equals(name);
  }

  /** Whether this is a pair whose head is an identifier of that spelling. */
  public boolean startsWith(String name) {
    return datum instanceof Pair pair && ((Syntax) pair.car).isNamed(name);
  }

  public boolean isList() {
    return Lists.isList(datum);
  }

  /** This identifier's symbol; a located error for other syntax. */
  public Symbol symbol() {
    if (datum instanceof Symbol symbol) {
      return symbol;
    }
    throw error("expected a name");
  }

  /** This list's elements, in a new mutable list; a located error for other syntax. */
  public List<Syntax> items() {
    if (!isList()) {
      throw error("expected a list in brackets");
    }
    return leadingItems();
  }

  /** The cars of this chain of pairs: none for an atom. */
  public List<Syntax> leadingItems() {
    List<Syntax> items = new ArrayList<>();
    for (Object rest = datum; rest instanceof Pair pair; rest = pair.cdr) {
      items.add((Syntax) pair.car);
    }
    return items;
  }

  /** What follows the dot: null for a proper list, and an atom itself. */
  public @Nullable Syntax dottedTail() {
    Object rest = datum;
    while (rest instanceof Pair pair) {
      rest = pair.cdr;
    }
    return rest == Constant.EMPTY ? null : rest instanceof Syntax tail ? tail : this;
  }

  /** A syntax error at this place. */
  public ModelError error(String message) {
    return ModelError.syntax(span, message);
  }

  @Override
  public String toString() {
    return "#<syntax" + (span == null ? "" : ":" + span) + " " + Printer.write(toDatum()) + ">";
  }
}
