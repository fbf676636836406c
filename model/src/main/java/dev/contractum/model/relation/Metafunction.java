package dev.contractum.model.relation;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Mismatch;
import dev.contractum.model.pattern.PatternIndex;
import dev.contractum.model.pattern.TermFunction;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The value of a {@code define-metafunction}. */
public final class Metafunction implements TermFunction {
  /**
   * What a metafunction takes and gives.
   *
   * @param domain for the list of arguments
   * @param ranges alternatives for the result, or if {@code relates} for a list of the arguments
   *     and the result
   */
  public record Contract(Constraint domain, List<Constraint> ranges, boolean relates) {}

  private final Symbol name;
  private final CompiledLanguage language;
  private final Session session;
  private final @Nullable Contract contract;
  private final List<Clauses> definitions = new ArrayList<>();
  private final CallCache cache;

  private Case[] cases = {};
  private @Nullable PatternIndex index;
  private Constraint.@Nullable Check domain;
  private Constraint.Check[] ranges = {};

  /** The clauses of any base are tried after its own. */
  public Metafunction(
      Symbol name,
      CompiledLanguage language,
      @Nullable Contract contract,
      Clauses own,
      @Nullable Metafunction base) {
    this.name = name;
    this.language = language;
    this.contract = contract;
    session = language.session;
    cache = new CallCache(session);
    definitions.add(own);
    if (base != null) {
      definitions.addAll(base.definitions);
    }
  }

  public CompiledLanguage language() {
    return language;
  }

  public List<Clause> clauses() {
    List<Clause> clauses = new ArrayList<>();
    for (Clauses definition : definitions) {
      clauses.addAll(definition.clauses());
    }
    return clauses;
  }

  Case[] cases() {
    if (index == null) {
      link();
    }
    return cases;
  }

  Constraint.@Nullable Check domain() {
    cases();
    return domain;
  }

  private PatternIndex link() {
    List<Case> all = new ArrayList<>();
    for (Clauses definition : definitions) {
      Object[] links = definition.linker().apply(this);
      if (contract != null && domain == null) {
        domain = new Constraint.Check(contract.domain, links, language);
        ranges = new Constraint.Check[contract.ranges.size()];
        for (int i = 0; i < ranges.length; i++) {
          ranges[i] = new Constraint.Check(contract.ranges.get(i), links, language);
        }
      }
      for (Clause clause : definition.clauses()) {
        all.add(new Case(clause, links, language));
      }
    }
    cases = all.toArray(cases);
    index = Case.index(cases);
    return index;
  }

  /** Without a contract, the domain is what the clauses' patterns match. */
  public boolean inDomain(Object arguments) {
    if (index == null) {
      link();
    }
    return domain != null
        ? domain.test(arguments)
        : Arrays.stream(cases).anyMatch(each -> each.leftMatches(arguments));
  }

  @Override
  public Object apply(Object arguments) {
    if (session.tracer.traces(name)) {
      boolean cached = session.caching() && cache.get(arguments) != null;
      return session.tracer.trace(
          new Pair(name, arguments), cached, () -> recall(arguments), result -> result);
    }
    return recall(arguments);
  }

  private Object recall(Object arguments) {
    boolean caching = session.caching() && session.coverage() == Constant.EMPTY;
    Object result = caching ? cache.get(arguments) : null;
    if (result != null) {
      return result;
    }
    long freshBefore = session.freshNames.count();
    Object outer = session.enter(language, name.name());
    try {
      result = compute(arguments);
    } finally {
      session.leave(outer);
    }
    // A result with fresh names in it must not be given twice: they would not be fresh.
    if (caching && session.freshNames.count() == freshBefore) {
      cache.put(arguments, result);
    }
    return result;
  }

  private Object compute(Object arguments) {
    session.asked(this, arguments);
    PatternIndex clauses = index != null ? index : link();
    if (domain != null && !domain.test(arguments)) {
      throw error(call(arguments) + " is not in my domain").withHint(domain.fault(arguments));
    }
    Outcome outcome = new Outcome();
    for (int number : clauses.candidates(arguments)) {
      cases[number].run(arguments, outcome);
      Object result = outcome.result;
      if (result != null) {
        if (outcome.others != null) {
          throw ambiguous(number, arguments, outcome.successes, outcome.others.size() + 1);
        }
        Coverage.count(cases[number].clause, session);
        session.applied(cases[number].clause, false);
        if (ranges.length > 0) {
          checkRange(arguments, result, cases[number].clause);
        }
        return result;
      }
    }
    throw error("no clauses matched for " + call(arguments)).withHint(nearestMiss(arguments));
  }

  private void checkRange(Object arguments, Object result, Clause clause) {
    Object checked = contract != null && contract.relates ? Lists.of(arguments, result) : result;
    for (Constraint.Check range : ranges) {
      if (range.test(checked)) {
        return;
      }
    }
    throw error(
            "codomain test failed for "
                + Printer.briefTerm(result)
                + ", call was "
                + call(arguments))
        .at(clause.rule().span())
        .in(clause.description())
        .withHint(ranges[0].fault(checked));
  }

  private ModelError ambiguous(int number, Object arguments, int ways, int results) {
    return error(
            "clause #%d (counting from 0) matched %s %d different ways and returned %d different results"
                .formatted(number, call(arguments), ways, results))
        .at(cases[number].clause.rule().span());
  }

  /** The clause whose left side the arguments follow furthest, and where they part. */
  private @Nullable String nearestMiss(Object arguments) {
    String nearest = null;
    int furthest = 0;
    for (Case each : cases) {
      Clause clause = each.clause;
      if (each.leftMatches(arguments)) {
        return clause.description() + " matches, but one of its conditions fails";
      }
      Mismatch mismatch = Mismatch.find(clause.left(), arguments, language.grammar());
      if (mismatch.path().size() > furthest) {
        furthest = mismatch.path().size();
        nearest = "in " + clause.description() + ", " + mismatch.describe();
      }
    }
    return nearest;
  }

  private String call(Object arguments) {
    return Printer.briefTerm(new Pair(name, arguments));
  }

  private ModelError error(String message) {
    return new ModelError(ModelError.REDEX, name + ": " + message);
  }

  @Override
  public String toString() {
    return "#<metafunction:" + name + ">";
  }

  private final class Outcome extends Sink {
    @Nullable Object result;
    @Nullable Set<Object> others;

    @Override
    boolean accept(Clause.Compiled clause, Object[] frame) {
      Object value = clause.right.build(frame);
      if (result == null) {
        result = value;
      } else if (!language.grammar().equivalent(result, value)) {
        others = others == null ? new HashSet<>() : others;
        others.add(language.key(value));
      }
      return false;
    }
  }
}
