package dev.contractum.model.check.search;

import dev.contractum.model.check.generate.Sort;
import dev.contractum.model.check.generate.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the terms of the corpus to change, for one load of a model. A fault is likeliest next to
 * what few terms do, and a change to a small term is likeliest to touch the part that does it.
 */
final class Parents {
  private static final int FEATURES_COMPARED = 3;

  /** How many terms have a feature, and the smallest of them. */
  private static final class Holders {
    int count;
    int smallest;
  }

  private final Corpus corpus;
  private final List<Sort> sorts;
  private final List<Corpus.Entry> entries = new ArrayList<>();

  /** Many terms are never chosen, so each is parsed when it first is. */
  private final List<Mutator.@Nullable Parsed> parsed = new ArrayList<>();

  private final @Nullable Holders[] byFeature = new Holders[Probe.FEATURES];
  private final List<Holders> seen = new ArrayList<>();

  Parents(Corpus corpus, List<Sort> sorts) {
    this.corpus = corpus;
    this.sorts = sorts;
  }

  /** One of the first {@code known} terms, of which there must be some. */
  Mutator.Parsed choose(SplittableRandom random, int known) {
    index(known);
    int index = random.nextInt(4) == 0 ? stepping(random) : rare(random);
    Mutator.Parsed term = parsed.get(index);
    if (term == null) {
      term = Mutator.Parsed.of(Terms.copy(entries.get(index).term), sorts);
      parsed.set(index, term);
    }
    return term;
  }

  private int rare(SplittableRandom random) {
    Holders rarest = seen.get(random.nextInt(seen.size()));
    for (int i = 1; i < FEATURES_COMPARED; i++) {
      Holders other = seen.get(random.nextInt(seen.size()));
      rarest = other.count < rarest.count ? other : rarest;
    }
    return rarest.smallest;
  }

  /** Any term, with those that took a step preferred. */
  private int stepping(SplittableRandom random) {
    int index = random.nextInt(entries.size());
    for (int tried = 0; tried < 2 && !entries.get(index).tookStep; tried++) {
      index = random.nextInt(entries.size());
    }
    return index;
  }

  private void index(int known) {
    if (known < entries.size()) {
      entries.clear();
      parsed.clear();
      seen.clear();
      Arrays.fill(byFeature, null);
    }
    for (int index = entries.size(); index < known; index++) {
      Corpus.Entry entry = corpus.get(index);
      entries.add(entry);
      parsed.add(null);
      for (char feature : entry.features) {
        Holders holders = byFeature[feature];
        if (holders == null) {
          holders = new Holders();
          byFeature[feature] = holders;
          seen.add(holders);
        }
        if (holders.count++ == 0 || entry.size < entries.get(holders.smallest).size) {
          holders.smallest = index;
        }
      }
    }
  }
}
