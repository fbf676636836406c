package dev.contractum.model.stream;

import dev.contractum.model.datum.Constant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Makes a network, in order of cost, from a context-free grammar.
 *
 * <p>A JOINT looks at both of its sides, so a recursive non-terminal cannot simply join its
 * productions. It is a CONCAT of its cheapest terms, worked out beforehand, and a JOINT of all the
 * rest. The other terms of the cheapest production need only terms that are already known.
 */
public final class GrammarNetwork {
  private final Function<String, Shape> definitions;
  private final Map<String, Shape> shapes = new LinkedHashMap<>();

  /** For each non-terminal with a finite term, a cheapest term and the option that gives it. */
  private final Map<String, Start> starts = new HashMap<>();

  private final Map<String, CStream> streams = new HashMap<>();
  private final Map<String, CStream> others = new HashMap<>();

  private record Start(Term term, int option) {}

  private GrammarNetwork(Function<String, Shape> definitions) {
    this.definitions = definitions;
  }

  /** The stream of a shape. A non-terminal with no finite term is an empty stream. */
  public static CStream of(Shape root, Function<String, Shape> definitions) {
    GrammarNetwork network = new GrammarNetwork(definitions);
    network.collect(root, new HashSet<>());
    network.shapes.replaceAll((name, shape) -> new Shape.Choice(network.options(shape)));
    network.findStarts();
    return root instanceof Shape.Name name
        ? network.named(name.name())
        : new Relay(network.all(root));
  }

  /** Adds the non-terminals that the shape leads to. */
  private void collect(Shape shape, Set<String> reached) {
    if (shape instanceof Shape.Name name) {
      if (reached.add(name.name())) {
        collect(shapes.computeIfAbsent(name.name(), definitions), reached);
      }
    } else if (shape instanceof Shape.Choice choice) {
      choice.options().forEach(option -> collect(option, reached));
    } else if (shape instanceof Shape.Mapped mapped) {
      collect(mapped.part(), reached);
    } else if (shape instanceof Shape.Both both) {
      collect(both.left(), reached);
      collect(both.right(), reached);
    } else if (shape instanceof Shape.Repeated repeated) {
      collect(repeated.element(), reached);
    }
  }

  /**
   * The options of a shape, those of the non-terminals among them included. Each stands once, so
   * {@code e ::= v x} with {@code v ::= x} gives no term twice, and the atoms of cost 1 come first.
   */
  private List<Shape> options(Shape shape) {
    Set<Object> atoms = new LinkedHashSet<>();
    Set<Shape> options = new LinkedHashSet<>();
    flatten(shape, new HashSet<>(), atoms, options);
    List<Shape> result = new ArrayList<>(options);
    if (!atoms.isEmpty()) {
      result.add(0, new Shape.Atoms(1, List.copyOf(atoms)));
    }
    return result;
  }

  private void flatten(Shape shape, Set<String> seen, Set<Object> atoms, Set<Shape> options) {
    if (shape instanceof Shape.Name name) {
      if (seen.add(name.name())) {
        flatten(Objects.requireNonNull(shapes.get(name.name())), seen, atoms, options);
      }
    } else if (shape instanceof Shape.Choice choice) {
      choice.options().forEach(option -> flatten(option, seen, atoms, options));
    } else if (shape instanceof Shape.Atoms listed && listed.cost() == 1) {
      atoms.addAll(listed.terms());
    } else {
      options.add(shape);
    }
  }

  private List<Shape> optionsOf(String name) {
    return ((Shape.Choice) Objects.requireNonNull(shapes.get(name))).options();
  }

  /** Settles the cheapest non-terminal first, so that no start depends on itself. */
  private void findStarts() {
    while (true) {
      String cheapest = null;
      Start best = null;
      for (String name : shapes.keySet()) {
        Start start = starts.containsKey(name) ? null : start(optionsOf(name));
        if (start != null && (best == null || start.term().cost() < best.term().cost())) {
          cheapest = name;
          best = start;
        }
      }
      if (best == null) {
        return;
      }
      starts.put(cheapest, best);
    }
  }

  private @Nullable Start start(List<Shape> options) {
    Start best = null;
    for (int i = 0; i < options.size(); i++) {
      Term term = first(options.get(i));
      if (term != null && (best == null || term.cost() < best.term().cost())) {
        best = new Start(term, i);
      }
    }
    return best;
  }

  /** The term that {@link #rest} leaves out, a cheapest one; null if none is known. */
  private @Nullable Term first(Shape shape) {
    if (shape instanceof Shape.Atoms atoms) {
      return atoms.terms().isEmpty() ? null : new Term(atoms.cost(), atoms.terms().get(0));
    } else if (shape instanceof Shape.Mapped mapped) {
      Term part = first(mapped.part());
      Mapping mapping = mapped.mapping();
      return part == null
          ? null
          : new Term(mapping.cost().of(part.cost(), 0), mapping.term().apply(part.value()));
    } else if (shape instanceof Shape.Both both) {
      Term left = first(both.left());
      Term right = first(both.right());
      return left == null || right == null
          ? null
          : new Term(
              both.pairing().cost().of(left.cost(), right.cost()),
              both.pairing().term().apply(left.value(), right.value()));
    } else if (shape instanceof Shape.Repeated) {
      return new Term(0, Constant.EMPTY);
    }
    Start start =
        shape instanceof Shape.Name name
            ? starts.get(name.name())
            : start(((Shape.Choice) shape).options());
    return start == null ? null : start.term();
  }

  private CStream all(Shape shape) {
    if (first(shape) == null) {
      return CStream.EMPTY;
    } else if (shape instanceof Shape.Atoms atoms) {
      return CStream.enumerated(atoms.cost(), atoms.terms());
    } else if (shape instanceof Shape.Name name) {
      return Delay.mention(name.name(), null, () -> named(name.name()));
    } else if (shape instanceof Shape.Mapped mapped) {
      return new Transduce(all(mapped.part()), mapped.mapping());
    } else if (shape instanceof Shape.Both both) {
      return new Product(all(both.left()), all(both.right()), both.pairing());
    } else if (shape instanceof Shape.Choice choice) {
      return join(choice.options().stream().map(this::all).toList());
    }
    return new Concat(only(shape), rest(shape));
  }

  private CStream only(Shape shape) {
    Term first = Objects.requireNonNull(first(shape));
    return new Normal(first.cost(), first.value(), CStream.EMPTY);
  }

  /** All the terms of a non-empty shape but its {@link #first}. */
  private CStream rest(Shape shape) {
    if (shape instanceof Shape.Atoms atoms) {
      return CStream.enumerated(atoms.cost(), atoms.terms().subList(1, atoms.terms().size()));
    } else if (shape instanceof Shape.Name name) {
      return Delay.mention("rest-of-" + name.name(), null, () -> restOf(name.name()));
    } else if (shape instanceof Shape.Mapped mapped) {
      return new Transduce(rest(mapped.part()), mapped.mapping());
    } else if (shape instanceof Shape.Both both) {
      return new Joint(
          new Product(only(both.left()), rest(both.right()), both.pairing()),
          new Product(rest(both.left()), all(both.right()), both.pairing()));
    } else if (shape instanceof Shape.Repeated repeated) {
      return new Kleene(all(repeated.element()), Mapping.singleton(0), Pairing.cons(0));
    }
    List<Shape> options = ((Shape.Choice) shape).options();
    int best = Objects.requireNonNull(start(options)).option();
    return join(List.of(rest(options.get(best)), allBut(options, best)));
  }

  private CStream allBut(List<Shape> options, int omitted) {
    List<Shape> remaining = new ArrayList<>(options);
    remaining.remove(omitted);
    return all(new Shape.Choice(remaining));
  }

  private CStream named(String name) {
    return streams.computeIfAbsent(name, this::build);
  }

  private CStream build(String name) {
    Start start = starts.get(name);
    if (start == null) {
      return CStream.EMPTY;
    }
    Shape best = optionsOf(name).get(start.option());
    if (best instanceof Shape.Atoms) {
      return new Relay(concat(all(best), othersOf(name, start)));
    }
    Set<String> reached = new HashSet<>();
    Shape whole = new Shape.Choice(optionsOf(name));
    collect(whole, reached);
    return new Relay(reached.contains(name) ? new Concat(only(best), restOf(name)) : all(whole));
  }

  private CStream restOf(String name) {
    Start start = Objects.requireNonNull(starts.get(name));
    Shape best = optionsOf(name).get(start.option());
    return best instanceof Shape.Atoms
        ? concat(rest(best), othersOf(name, start))
        : join(List.of(rest(best), othersOf(name, start)));
  }

  private CStream othersOf(String name, Start start) {
    return others.computeIfAbsent(name, unseen -> allBut(optionsOf(name), start.option()));
  }

  private static CStream concat(CStream a, CStream b) {
    return b == CStream.EMPTY ? a : new Concat(a, b);
  }

  /** A balanced tree of JOINTs, so that a term passes through few of them. */
  private static CStream join(List<CStream> streams) {
    List<CStream> sides = streams.stream().filter(side -> side != CStream.EMPTY).toList();
    if (sides.size() < 2) {
      return sides.isEmpty() ? CStream.EMPTY : sides.get(0);
    }
    int half = sides.size() / 2;
    return new Joint(join(sides.subList(0, half)), join(sides.subList(half, sides.size())));
  }
}
