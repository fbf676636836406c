package dev.contractum.model.racket.eval;

import dev.contractum.model.datum.Procedure;
import java.util.List;

/** The procedure that {@code case-lambda} makes: the first clause to accept a call takes it. */
public final class CaseLambda extends Procedure {
  private final String name;
  private final List<Procedure> clauses;

  public CaseLambda(String name, List<Procedure> clauses) {
    this.name = name;
    this.clauses = clauses;
  }

  Procedure select(int count) {
    for (Procedure clause : clauses) {
      if (clause.accepts(count)) {
        return clause;
      }
    }
    throw arityError(count);
  }

  @Override
  public Object apply(Object[] arguments) {
    return select(arguments.length).apply(arguments);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean accepts(int count) {
    return clauses.stream().anyMatch(clause -> clause.accepts(count));
  }

  @Override
  public int minArity() {
    return clauses.stream().mapToInt(Procedure::minArity).min().orElse(0);
  }

  @Override
  public int maxArity() {
    return clauses.stream().mapToInt(Procedure::maxArity).max().orElse(0);
  }
}
