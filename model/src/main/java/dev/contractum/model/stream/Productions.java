package dev.contractum.model.stream;

import dev.contractum.model.source.ModelError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a network, as it was before any transform, as a grammar of {@link Production}s. */
final class Productions {
  /** Levels are visited one by one, so above this cost they are not worth it for a few terms. */
  static final long HIGHEST_DENSE_COST = 10_000;

  /** Beyond so many names, a network is taken to come from a generator that never stops. */
  private static final int MOST_NAMES = 10_000;

  private final Map<CStream, Production> read = new HashMap<>();
  private final List<Production> all = new ArrayList<>();
  private final Deque<Runnable> unlinked = new ArrayDeque<>();
  private final Set<CStream> names = new HashSet<>();
  private long lowestCost = Long.MAX_VALUE;

  private Productions() {}

  static Enumeration read(CStream stream) {
    return new Productions().enumeration(stream);
  }

  private Enumeration enumeration(CStream stream) {
    Production root = production(stream);
    while (!unlinked.isEmpty() && names.size() <= MOST_NAMES) {
      unlinked.remove().run();
    }
    if (names.size() > MOST_NAMES) {
      return new Walk(stream, because("a DELAY keeps making new streams"));
    }
    if (lowestCost != Long.MAX_VALUE && !costsRise()) {
      return new Walk(stream, because("a cost function does not rise with the costs of the parts"));
    }
    all.forEach(production -> production.frontier = lowestCost);
    root.highestCost();
    List<Production> sifted = new ArrayList<>();
    for (Production production : all) {
      if (production instanceof Sieved sieved) {
        sifted.add(0, sieved.a);
      }
    }
    return new Levels(stream, root, lowestCost, sifted);
  }

  static String because(String reason) {
    return reason + ", so its terms are generated to be counted";
  }

  private boolean costsRise() {
    try {
      return all.stream().allMatch(p -> !(p instanceof Pairs pairs) || pairs.ruleRises(lowestCost));
    } catch (ModelError refused) {
      // The function need not accept the sample's costs, only those that the network gives it.
      return false;
    }
  }

  private Production production(CStream stream) {
    CStream node = stream;
    Delay name = null;
    Set<CStream> aliases = new HashSet<>();
    while (node instanceof Relay || node instanceof Delay) {
      if (!aliases.add(node)) {
        throw StreamErrors.idle(name);
      }
      if (node instanceof Delay delay) {
        name = delay;
        names.add(delay);
        node = names.size() > MOST_NAMES ? CStream.EMPTY : delay.target();
      } else {
        node = ((Relay) node).original;
      }
    }
    Production production = read.get(node);
    if (production == null) {
      production = create(node);
      read.put(node, production);
    }
    if (name != null) {
      production.name = name;
    }
    return production;
  }

  private Production create(CStream node) {
    if (node instanceof Normal normal) {
      return run(normal);
    } else if (node instanceof Kleene kleene) {
      Union sequences = add(new Union(Kind.KLEENE));
      sequences.a = link(new Pairs(kleene.last), kleene.a);
      Compound longer = link(new Pairs(kleene.prepend), kleene.a);
      longer.b = sequences;
      sequences.b = longer;
      return sequences;
    } else if (node instanceof Transduce transduce) {
      return link(new Pairs(transduce.mapping), transduce.a);
    } else if (node instanceof Sieve sieve) {
      return link(new Sieved(sieve), sieve.a);
    } else if (node instanceof Composer composer) {
      Compound compound =
          link(
              node instanceof Product product ? new Pairs(product.pairing) : new Union(node.kind()),
              composer.a);
      unlinked.add(() -> compound.b = production(composer.b));
      return compound;
    }
    return add(new ListedTerms());
  }

  private Production run(Normal first) {
    ListedTerms terms = add(new ListedTerms());
    Set<CStream> seen = new HashSet<>();
    CStream rest = first;
    while (rest instanceof Normal normal && seen.add(normal)) {
      terms.add(normal.cost(), normal.head());
      lowestCost = Math.min(lowestCost, normal.cost());
      rest = normal.tail;
    }
    if (rest == CStream.EMPTY) {
      return terms;
    }
    Union whole = add(new Union(Kind.CONCAT));
    whole.a = terms;
    CStream tail = rest;
    unlinked.add(() -> whole.b = production(tail));
    return whole;
  }

  private Compound link(Compound compound, CStream input) {
    unlinked.add(() -> compound.a = production(input));
    return add(compound);
  }

  private <P extends Production> P add(P production) {
    all.add(production);
    return production;
  }
}
