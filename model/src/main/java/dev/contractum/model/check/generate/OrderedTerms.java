package dev.contractum.model.check.generate;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.source.Stopped;
import dev.contractum.model.stream.CostRule;
import dev.contractum.model.stream.Enumeration;
import dev.contractum.model.stream.GrammarNetwork;
import dev.contractum.model.stream.Mapping;
import dev.contractum.model.stream.Pairing;
import dev.contractum.model.stream.Shape;
import dev.contractum.model.stream.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The terms of a sort, smallest first. A production and an atom cost one each, and later atoms of a
 * kind cost more. The counting knows nothing of side conditions and {@code _!_} names, so an index
 * may stand for no term.
 */
public final class OrderedTerms {
  private static final String LATER_INDEXES = "indexes";

  /** How far {@link #nth} counts matching terms one by one, and how long a gap it crosses. */
  private static final int MOST_COUNTED = 100_000;

  private static final int SPARSE_SAMPLE = 512;

  private final Sort sort;
  private final List<Sort> parts;
  private final Enumeration enumeration;
  private final boolean hasGaps;
  private final List<Object> counted = new ArrayList<>();
  private final Map<Integer, List<Object>> samples = new HashMap<>();
  private long scanned;
  private @Nullable Boolean sparse;
  private @Nullable BigInteger size;

  OrderedTerms(Sort sort) {
    this.sort = sort;
    parts = sort.reachable();
    boolean tested = false;
    for (Sort part : parts) {
      for (Plan plan : part.plans) {
        tested |= plan.test != null;
      }
    }
    hasGaps = tested;
    enumeration = Enumeration.of(GrammarNetwork.of(name(sort), this::definition));
  }

  /** Whether a side condition decides which terms there are. */
  public boolean isGuarded() {
    for (Sort part : parts) {
      for (Plan plan : part.plans) {
        for (Pattern inner : Patterns.parts(plan.pattern)) {
          if (inner instanceof Pattern.SideCondition) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Whether terms grow nearly as fast as their indexes, as unary numbers do. */
  public boolean isSparse() {
    if (sparse == null) {
      Term sample = unrank(BigInteger.valueOf(SPARSE_SAMPLE));
      sparse = sample != null && sample.cost() > SPARSE_SAMPLE / 8;
    }
    return sparse;
  }

  /** Whether the indexes end before this one. */
  public boolean endsBefore(long index) {
    return unrank(BigInteger.valueOf(index)) == null;
  }

  /** The term at an index; null in a gap or past the end. */
  public @Nullable Object at(long index) {
    return matching(unrank(BigInteger.valueOf(index)));
  }

  /** As {@link #at} with the gaps closed, and round again after the end; null if none is found. */
  public @Nullable Object nth(BigInteger index) {
    if (hasGaps && index.compareTo(BigInteger.valueOf(MOST_COUNTED)) < 0) {
      return count(index.intValue());
    }
    for (int skipped = 0; skipped < MOST_COUNTED; skipped++) {
      BigInteger next = index.add(BigInteger.valueOf(skipped));
      Term found = unrank(next);
      Object term = matching(found != null ? found : unrank(next.mod(size())));
      if (term != null) {
        return term;
      }
    }
    return null;
  }

  /** The first few terms, or as many as turn up soon. */
  public List<Object> smallest(int wanted) {
    List<Object> terms = samples.get(wanted);
    if (terms == null) {
      terms = new ArrayList<>();
      for (int index = 0; index < 20 * wanted && terms.size() < wanted; index++) {
        Object term = at(index);
        if (term != null) {
          terms.add(term);
        }
      }
      samples.put(wanted, terms);
    }
    return terms;
  }

  private @Nullable Object count(int index) {
    for (int gap = 0; counted.size() <= index && gap < MOST_COUNTED; ) {
      if (endsBefore(scanned)) {
        return counted.isEmpty() ? null : counted.get(index % counted.size());
      }
      gap = scan() ? 0 : gap + 1;
    }
    return index < counted.size() ? counted.get(index) : null;
  }

  private boolean scan() {
    Stopped.check();
    Object term = at(scanned++);
    return term != null && counted.add(term);
  }

  private @Nullable Term unrank(BigInteger index) {
    return size != null && index.compareTo(size) >= 0 ? null : enumeration.term(index);
  }

  private @Nullable Object matching(@Nullable Term found) {
    Object term = found == null ? null : sort.sorts.finish(found.value());
    return term == null || (hasGaps && !sort.contains(term)) ? null : term;
  }

  /** The number of indexes, which must be finite. */
  private BigInteger size() {
    if (size == null) {
      int bits = 0;
      while (unrank(BigInteger.ONE.shiftLeft(bits)) != null) {
        bits++;
      }
      BigInteger last = BigInteger.ZERO;
      for (int bit = bits - 1; bit >= 0; bit--) {
        last = unrank(last.setBit(bit)) != null ? last.setBit(bit) : last;
      }
      size = last.add(BigInteger.ONE);
    }
    return size;
  }

  private Shape name(Sort part) {
    return new Shape.Name(Integer.toString(parts.indexOf(part)));
  }

  private Shape definition(String name) {
    if (name.equals(LATER_INDEXES)) {
      Pairing appendBit =
          new Pairing(
              (high, bit) -> ((BigInteger) high).shiftLeft(1).add((BigInteger) bit), plus(0));
      Shape bits = new Shape.Atoms(1, List.of(BigInteger.ZERO, BigInteger.ONE));
      Mapping same = new Mapping(index -> index, plus(0));
      return new Shape.Choice(
          List.of(
              new Shape.Mapped(
                  new Shape.Atoms(1, List.of(BigInteger.ONE)), new Mapping(one -> one, plus(1))),
              new Shape.Mapped(new Shape.Both(new Shape.Name(name), bits, appendBit), same)));
    }
    Sort part = parts.get(Integer.parseInt(name));
    List<Shape> options = new ArrayList<>();
    if (part.pattern == Pattern.Builtin.BOOLEAN) {
      options.add(new Shape.Atoms(1, List.of(true, false)));
    } else if (part.plans.isEmpty()) {
      options.add(new Shape.Atoms(1, List.of(Atoms.at(part, BigInteger.ZERO))));
      Mapping atom = new Mapping(index -> Atoms.at(part, (BigInteger) index), plus(0));
      options.add(new Shape.Mapped(new Shape.Name(LATER_INDEXES), atom));
    }
    for (Plan plan : part.plans) {
      Sort same = plan.onlySort();
      if (same != null) {
        options.add(name(same));
      } else if (plan.root.members.isEmpty()) {
        options.add(new Shape.Atoms(1, List.of(plan.shape.build(new Object[0]))));
      } else {
        Mapping build = new Mapping(row -> plan.shape.build(toArray(row)), plus(1));
        options.add(new Shape.Mapped(row(plan.root, 0), build));
      }
    }
    return new Shape.Choice(options);
  }

  /** The values of a group's members from one on, as a list. */
  private Shape row(Plan.Group group, int from) {
    if (group.members.isEmpty()) {
      return new Shape.Atoms(1, List.of(Constant.EMPTY));
    }
    Shape first;
    if (group.members.get(from) instanceof Plan.Leaf leaf) {
      first = name(leaf.sort);
    } else {
      Plan.Group rows = (Plan.Group) group.members.get(from);
      // A row that could cost nothing would give one cost endlessly many lists.
      boolean mayBeFree =
          !rows.members.isEmpty() && rows.members.stream().allMatch(Plan.Group.class::isInstance);
      Mapping asRow = new Mapping(OrderedTerms::toArray, plus(mayBeFree ? 1 : 0));
      first = new Shape.Repeated(new Shape.Mapped(row(rows, 0), asRow));
    }
    return from == group.members.size() - 1
        ? new Shape.Mapped(first, Mapping.singleton(0))
        : new Shape.Both(first, row(group, from + 1), Pairing.cons(0));
  }

  private static Object[] toArray(Object list) {
    return Lists.toJava(list).toArray();
  }

  private static CostRule plus(long extra) {
    return new CostRule.Sum(extra);
  }
}
