package dev.contractum.model.check.search;

import dev.contractum.model.api.Relation;
import dev.contractum.model.check.generate.Terms;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.relation.Clause;
import dev.contractum.model.relation.CompiledLanguage;
import dev.contractum.model.relation.Insides;
import dev.contractum.model.relation.Observer;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Watches what a model does with one term after another, and stops it when it does too much. */
public final class Probe implements Observer {
  /** Unwinds an attempt that has used up its steps. No model can catch it. */
  public static final class OutOfFuel extends RuntimeException {
    private static final long serialVersionUID = 1L;

    OutOfFuel() {
      super(null, null, false, false);
    }
  }

  /** The number of distinct features. */
  static final int FEATURES = 1 << 16;

  /** With more clauses than this, their pairs would fill the table of features. */
  private static final int MOST_PAIRED = 80;

  private static final int LARGEST_MEASURED = 200;

  /** What is known of a rule or clause. */
  private static final class Tally {
    final Clause clause;

    /** The same in each load of the model. */
    final int hash;

    int now;
    long total;

    Tally(Clause clause) {
      this.clause = clause;
      hash = placeOf(clause).hashCode();
    }
  }

  private final CompiledLanguage language;
  private final IdentityHashMap<Clause, Tally> tallies = new IdentityHashMap<>();
  private final List<Tally> used = new ArrayList<>();
  private final char[] features = new char[FEATURES];
  private int featureCount;
  private final boolean[] noted = new boolean[FEATURES];
  private int previousClause;
  private int previousRule;
  private long fuel;
  private int steps;
  private int growths;
  private int previousSize;
  private boolean consulted;
  private Object subject = Constant.VOID;
  private @Nullable Mixer learner;

  /** Any language of the model will do. */
  public Probe(CompiledLanguage language) {
    this.language = language;
  }

  /** Names a rule or clause in the same way in each load of a model. */
  public static String placeOf(Clause clause) {
    Span span = clause.rule().span();
    String source = span == null ? "" : span.toString();
    return source.substring(source.lastIndexOf('/') + 1) + " " + clause.description();
  }

  /** Tells a mixer of the judgments and relations that terms are handed to; null to stop. */
  public void teach(@Nullable Mixer mixer) {
    learner = mixer;
  }

  /**
   * Does some work on a term, of which the other methods then tell.
   *
   * @param allowance how many clauses may apply; a reduction step counts as many
   * @throws OutOfFuel if it needs more
   */
  public <T> T watch(Object term, long allowance, Supplier<T> work) {
    for (Tally tally : used) {
      tally.now = 0;
    }
    used.clear();
    while (featureCount > 0) {
      noted[features[--featureCount]] = false;
    }
    previousClause = 0;
    previousRule = 0;
    steps = 0;
    growths = 0;
    consulted = false;
    fuel = allowance;
    subject = term;
    Observer outer = Insides.observe(language, this);
    try {
      return work.get();
    } finally {
      Insides.observe(language, outer);
    }
  }

  @Override
  public void asked(Object definition, Object arguments) {
    if (learner != null) {
      learner.learn(definition, arguments, subject, !consulted);
    }
    consulted = true;
    if (definition instanceof Relation) {
      noteGrowth(Terms.size(arguments, LARGEST_MEASURED));
    }
  }

  /** Most steps make a term smaller. The others copy something, and may lead to a loop. */
  private void noteGrowth(int size) {
    if (steps > 0 && size >= previousSize && size < LARGEST_MEASURED) {
      note(previousRule * 43 + Math.min(4, ++growths));
    }
    previousSize = size;
  }

  @Override
  public void applied(Clause clause, boolean isStep) {
    Tally tally = tallies.computeIfAbsent(clause, Tally::new);
    if (tally.now++ == 0) {
      used.add(tally);
    }
    note(previousClause * 31 + tally.hash);
    previousClause = tally.hash;
    if (isStep) {
      note(previousRule * 37 + tally.hash + 1);
      previousRule = tally.hash;
      steps++;
    }
    consulted = true;
    // Terms tend to grow along a run, so each step is dearer than the one before.
    fuel -= isStep ? steps : 1;
    if (fuel < 0) {
      throw new OutOfFuel();
    }
  }

  private void note(int hash) {
    int feature = (hash * 0x9E3779B1) >>> 16;
    if (!noted[feature]) {
      noted[feature] = true;
      features[featureCount++] = (char) feature;
    }
  }

  /** Which clauses followed which, which applied to one term, and roughly how often each did. */
  char[] features() {
    for (Tally tally : used) {
      note(tally.hash * 41 + Math.min(4, 32 - Integer.numberOfLeadingZeros(tally.now)));
    }
    for (int i = 1; i < used.size() && used.size() <= MOST_PAIRED; i++) {
      int one = used.get(i).hash;
      for (int j = 0; j < i; j++) {
        int other = used.get(j).hash;
        note(Math.max(one, other) * 47 + Math.min(one, other));
      }
    }
    return Arrays.copyOf(features, featureCount);
  }

  public boolean tookStep() {
    return steps > 0;
  }

  public boolean appliedClause() {
    return !used.isEmpty();
  }

  /** Whether any relation, judgment or metafunction was asked at all. */
  public boolean consultedModel() {
    return consulted;
  }

  /** Counts the latest term for each rule and clause that applied. */
  public void count() {
    for (Tally tally : used) {
      tally.total++;
    }
  }

  /** The counts since the last call, by {@link #placeOf}. */
  public Map<String, Long> takeCounts() {
    Map<String, Long> counts = new HashMap<>();
    for (Tally tally : tallies.values()) {
      if (tally.total > 0) {
        counts.merge(placeOf(tally.clause), tally.total, Long::sum);
        tally.total = 0;
      }
    }
    return counts;
  }
}
