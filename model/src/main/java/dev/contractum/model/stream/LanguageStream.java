package dev.contractum.model.stream;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Grammar;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.pattern.Production;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The terms of a Redex pattern as a stream. An atom costs 1, and a list 1 more than its elements,
 * of which those that the pattern spells out are free.
 *
 * <p>Side conditions and repeated names are not context-free. They are left out of the network and
 * tested by one filter at its root: a filter inside a recursion could leave it with nothing to go
 * on.
 */
public final class LanguageStream {
  /** No non-terminal can have this name. */
  private static final String ANY = Pattern.Builtin.ANY.written();

  private final Grammar grammar;
  private final Pools pools;

  /** One shape for each pattern, so that a production that two non-terminals share counts once. */
  private final Map<Pattern, Shape> shapes = new HashMap<>();

  private boolean constrained;

  private LanguageStream(Grammar grammar, Pools pools) {
    this.grammar = grammar;
    this.pools = pools;
  }

  /** The test is the pattern's own, with its side conditions. */
  public static CStream of(
      Grammar grammar, Pattern pattern, Predicate<Object> matches, Pools pools) {
    LanguageStream reader = new LanguageStream(grammar, pools);
    CStream terms = GrammarNetwork.of(reader.whole(pattern), reader::definition);
    return reader.constrained ? new Relay(new Filter(terms, matches)) : terms;
  }

  private Shape definition(String name) {
    if (name.equals(ANY)) {
      Pattern list = new Pattern.Sequence(List.of(Pattern.Item.repeat(Pattern.Builtin.ANY)));
      return new Shape.Choice(
          List.of(shape(Pattern.Builtin.VARIABLE), shape(Pattern.Builtin.NUMBER), shape(list)));
    }
    return new Shape.Choice(
        grammar.productions(Symbol.of(name)).stream()
            .map(Production::pattern)
            .map(this::whole)
            .toList());
  }

  private Shape whole(Pattern pattern) {
    constrained |=
        !Patterns.isPlain(Patterns.withoutIdleNames(pattern)) || hasNamedEllipsis(pattern);
    return shape(pattern);
  }

  private static boolean hasNamedEllipsis(Pattern pattern) {
    return Patterns.parts(pattern).stream()
        .anyMatch(
            part ->
                part instanceof Pattern.Sequence list
                    && list.items().stream().anyMatch(item -> item.length() != null));
  }

  private Shape shape(Pattern wrapped) {
    Pattern pattern = Patterns.core(wrapped);
    Shape shape = shapes.get(pattern);
    if (shape == null) {
      shape = newShape(pattern);
      shapes.put(pattern, shape);
    }
    return shape;
  }

  private Shape newShape(Pattern pattern) {
    if (pattern instanceof Pattern.Literal literal) {
      return new Shape.Atoms(1, List.of(literal.value()));
    } else if (pattern instanceof Pattern.NonTerminal use) {
      return new Shape.Name(use.name().name());
    } else if (pattern instanceof Pattern.Sequence list) {
      return list(list.items());
    } else if (pattern instanceof Pattern.InHole inHole) {
      Pairing plug = new Pairing(grammar::plug, new CostRule.Sum(0));
      return new Shape.Both(shape(inHole.context()), shape(inHole.focus()), plug);
    } else if (pattern instanceof Pattern.Cross) {
      throw new ModelError(
          ModelError.UNSUPPORTED, "language->cstream: a cross pattern cannot be made a stream");
    }
    return pattern == Pattern.Builtin.ANY
        ? new Shape.Name(ANY)
        : new Shape.Atoms(1, atoms(pattern));
  }

  private List<Object> atoms(Pattern pattern) {
    Predicate<Object> matches = grammar.recognizer(pattern, List.of())::test;
    if (!(pattern instanceof Pattern.Builtin builtin)) {
      return pools.variables(
          pattern instanceof Pattern.VariablePrefix prefixed ? prefixed.prefix() : "", matches);
    }
    return switch (builtin) {
      case HOLE -> List.of(Constant.HOLE);
      case BOOLEAN -> List.of(true, false);
      case STRING -> pools.strings().stream().filter(matches).toList();
      case VARIABLE, UNMENTIONED_VARIABLE -> pools.variables("", matches);
      default -> pools.numbers().stream().filter(matches).toList();
    };
  }

  private Shape list(List<Pattern.Item> items) {
    List<Shape> parts = new ArrayList<>();
    for (Pattern.Item item : items) {
      if (!isSpeltOut(item)) {
        parts.add(item.repeated() ? repeated(item.pattern()) : shape(item.pattern()));
      }
    }
    if (parts.isEmpty()) {
      return new Shape.Atoms(1, List.of(assemble(items)));
    }
    Shape others = parts.get(parts.size() - 1);
    if (parts.size() == 1) {
      return new Shape.Mapped(
          others, new Mapping(part -> assemble(items, part), new CostRule.Sum(1)));
    }
    for (int i = parts.size() - 2; i > 0; i--) {
      others = new Shape.Both(parts.get(i), others, Pairing.cons(0));
    }
    return new Shape.Both(
        parts.get(0), others, Pairing.ofParts(parts.size(), values -> assemble(items, values)));
  }

  /** Distinct atoms run out with their pool. A filter alone would search on for longer lists. */
  private Shape repeated(Pattern pattern) {
    Shape element = shape(pattern);
    int most = pattern instanceof Pattern.Distinct ? atomCount(element, new HashSet<>()) : -1;
    if (most < 0) {
      return new Shape.Repeated(element);
    }
    Shape none = new Shape.Atoms(0, List.of(Constant.EMPTY));
    Shape lists = none;
    for (int i = 0; i < most; i++) {
      lists = new Shape.Choice(List.of(none, new Shape.Both(element, lists, Pairing.cons(0))));
    }
    return lists;
  }

  /** How many terms a shape has at most, if all are atoms; otherwise -1. */
  private int atomCount(Shape shape, Set<String> seen) {
    if (shape instanceof Shape.Atoms atoms) {
      return atoms.terms().size();
    }
    if (!(shape instanceof Shape.Name name) || name.name().equals(ANY)) {
      return -1;
    }
    int total = 0;
    for (Production production :
        seen.add(name.name())
            ? grammar.productions(Symbol.of(name.name()))
            : List.<Production>of()) {
      Pattern option = Patterns.core(production.pattern());
      boolean compound = option instanceof Pattern.Sequence || option instanceof Pattern.InHole;
      int count = compound ? -1 : atomCount(shape(option), seen);
      if (count < 0) {
        return -1;
      }
      total += count;
    }
    return total;
  }

  private static boolean isSpeltOut(Pattern.Item item) {
    return !item.repeated() && Patterns.core(item.pattern()) instanceof Pattern.Literal;
  }

  private static Object assemble(List<Pattern.Item> items, Object... parts) {
    Object list = Constant.EMPTY;
    int part = parts.length;
    for (int i = items.size() - 1; i >= 0; i--) {
      Pattern.Item item = items.get(i);
      if (isSpeltOut(item)) {
        list = new Pair(((Pattern.Literal) Patterns.core(item.pattern())).value(), list);
      } else if (!item.repeated()) {
        list = new Pair(parts[--part], list);
      } else {
        Object elements = parts[--part];
        list = list == Constant.EMPTY ? elements : Lists.from(Lists.toJava(elements), list);
      }
    }
    return list;
  }
}
