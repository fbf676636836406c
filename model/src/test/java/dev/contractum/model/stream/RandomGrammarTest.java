package dev.contractum.model.stream;

import static dev.contractum.model.stream.Streams.written;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Network, counts, bulk enumeration and unranking agree, level by level, on random grammars. */
class RandomGrammarTest {
  private static final int NAMES = 3;
  private static final BigInteger MOST_TERMS = BigInteger.valueOf(400);

  private long nextAtom;

  @Test
  void streamExpressionsAgree() {
    int infinite = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      CStream[] named = new CStream[NAMES];
      for (int i = 0; i < NAMES; i++) {
        named[i] = new Relay(new Concat(atoms(random, 1), guarded(random, named, 3)));
      }
      infinite += assertAgreement(named[0], "seed " + seed).size() > 20 ? 1 : 0;
    }
    assertTrue(infinite > 100, "only " + infinite + " grammars had many terms");
  }

  @Test
  void contextFreeGrammarsGiveExactlyTheirTerms() {
    int large = 0;
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Map<String, Shape> grammar = new HashMap<>();
      for (int i = 0; i < NAMES; i++) {
        List<Shape> options = new ArrayList<>();
        for (int j = random.nextInt(3); j >= 0; j--) {
          options.add(shape(random, 2));
        }
        grammar.put("n" + i, new Shape.Choice(options));
      }
      Shape root = new Shape.Name("n0");
      List<Term> terms = assertAgreement(GrammarNetwork.of(root, grammar::get), "seed " + seed);
      long highest = terms.isEmpty() ? 6 : Math.min(6, terms.get(terms.size() - 1).cost());
      assertEquals(
          derive(root, grammar, highest, Set.of()),
          new HashSet<>(terms.stream().filter(term -> term.cost() <= highest).toList()),
          "seed " + seed);
      large += terms.size() > 20 ? 1 : 0;
    }
    assertTrue(large > 50, "only " + large + " grammars had many terms");
  }

  /** Compares the levels that together hold a few hundred terms, and returns those terms. */
  private static List<Term> assertAgreement(CStream stream, String label) {
    Enumeration bulk = Enumeration.of(stream);
    long highest = 12;
    while (bulk.counts(highest).values().stream()
            .reduce(BigInteger.ZERO, BigInteger::add)
            .compareTo(MOST_TERMS)
        > 0) {
      highest--;
    }
    List<Term> fromNetwork = new ArrayList<>();
    new Walk(stream, "").upTo(highest, fromNetwork::add);
    List<Term> fromLevels = new ArrayList<>();
    bulk.upTo(highest, fromLevels::add);

    Map<Long, BigInteger> counted = new TreeMap<>();
    fromNetwork.forEach(term -> counted.merge(term.cost(), BigInteger.ONE, BigInteger::add));
    assertEquals(counted, bulk.counts(highest), label);
    assertEquals(
        fromLevels.stream().map(Term::cost).toList(),
        fromNetwork.stream().map(Term::cost).toList(),
        label);
    assertEquals(
        written(fromNetwork::forEach).stream().sorted().toList(),
        written(fromLevels::forEach).stream().sorted().toList(),
        label);
    assertEquals(
        fromLevels,
        IntStream.range(0, fromLevels.size())
            .mapToObj(i -> bulk.term(BigInteger.valueOf(i)))
            .toList(),
        label);
    return fromLevels;
  }

  private CStream atoms(Random random, int least) {
    return CStream.enumerated(1, freshAtoms(least + random.nextInt(2)));
  }

  private List<Object> freshAtoms(int count) {
    return IntStream.range(0, count).<Object>mapToObj(i -> nextAtom++).toList();
  }

  /** An expression whose terms all cost more than the names in it. */
  private CStream guarded(Random random, CStream[] named, int depth) {
    int next = depth - 1;
    return switch (random.nextInt(depth > 1 ? 7 : 5)) {
      case 0 -> new Kleene(part(random, named, next));
      case 1 -> new Transduce(part(random, named, next), Mapping.singleton(1 + random.nextInt(2)));
      case 2, 3 ->
          new Product(part(random, named, next), part(random, named, next), Pairing.cons(1));
      case 4 ->
          new Product(
              part(random, named, next),
              part(random, named, next),
              new Pairing(Pair::new, (a, b) -> Math.max(a, b) + 1));
      default -> new Joint(guarded(random, named, next), guarded(random, named, next));
    };
  }

  private CStream part(Random random, CStream[] named, int depth) {
    int choice = random.nextInt(depth > 0 ? 6 : 4);
    if (choice < NAMES) {
      return Delay.mention("n" + choice, null, () -> named[choice]);
    }
    return choice == NAMES ? atoms(random, 0) : guarded(random, named, depth);
  }

  private Shape shape(Random random, int depth) {
    return switch (random.nextInt(depth > 0 ? 7 : 3)) {
      case 0 -> new Shape.Atoms(1, freshAtoms(1 + random.nextInt(2)));
      case 1, 2 -> new Shape.Name("n" + random.nextInt(NAMES));
      case 3 ->
          new Shape.Mapped(new Shape.Repeated(shape(random, depth - 1)), Mapping.singleton(1));
      case 4 -> new Shape.Mapped(shape(random, depth - 1), Mapping.singleton(1));
      default ->
          new Shape.Both(shape(random, depth - 1), shape(random, depth - 1), Pairing.cons(1));
    };
  }

  /** The terms of a shape up to a cost, by trying every derivation. */
  private static Set<Term> derive(
      Shape shape, Map<String, Shape> grammar, long most, Set<String> open) {
    Set<Term> terms = new HashSet<>();
    if (most < 0) {
      return terms;
    } else if (shape instanceof Shape.Atoms atoms) {
      atoms.terms().forEach(atom -> terms.add(new Term(atoms.cost(), atom)));
    } else if (shape instanceof Shape.Name name && !open.contains(name.name())) {
      Set<String> opened = new HashSet<>(open);
      opened.add(name.name());
      terms.addAll(derive(grammar.get(name.name()), grammar, most, opened));
    } else if (shape instanceof Shape.Choice choice) {
      choice.options().forEach(option -> terms.addAll(derive(option, grammar, most, open)));
    } else if (shape instanceof Shape.Mapped mapped) {
      derive(mapped.part(), grammar, most - 1, Set.of())
          .forEach(part -> terms.add(new Term(part.cost() + 1, Lists.of(part.value()))));
    } else if (shape instanceof Shape.Both both) {
      pair(both.left(), both.right(), 1, grammar, most, terms);
    } else if (shape instanceof Shape.Repeated repeated) {
      terms.add(new Term(0, Constant.EMPTY));
      pair(repeated.element(), repeated, 0, grammar, most, terms);
    }
    terms.removeIf(term -> term.cost() > most);
    return terms;
  }

  private static void pair(
      Shape left, Shape right, int extra, Map<String, Shape> grammar, long most, Set<Term> terms) {
    for (Term a : derive(left, grammar, most - extra, Set.of())) {
      for (Term b : derive(right, grammar, most - extra - a.cost(), Set.of())) {
        terms.add(new Term(a.cost() + b.cost() + extra, new Pair(a.value(), b.value())));
      }
    }
  }
}
