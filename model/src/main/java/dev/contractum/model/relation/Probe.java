package dev.contractum.model.relation;

import dev.contractum.model.pattern.Grammar;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Program;
import dev.contractum.model.pattern.Template;
import java.util.ArrayList;
import java.util.List;

/** Runs parts and variants of one clause, as it stands in its definition, to explain it. */
public final class Probe {
  /** A call that a clause made itself. The result of a judgment is its array of answers. */
  public record Call(Object written, Object result) {}

  private final ReductionRule.Layer layer;
  private final Object whole;

  /** {@code whole} is the term that {@code fresh} names must avoid. */
  public Probe(ReductionRule.Layer layer, Object whole) {
    this.layer = layer;
    this.whole = whole;
  }

  public Clause clause() {
    return layer.clause();
  }

  public Grammar grammar() {
    return layer.language().grammar();
  }

  /** The judgment that a premise of the clause asks. */
  public Judgment judgment(Premise.Holds premise) {
    return (Judgment) Program.function(new Object[] {layer.links()}, premise.link());
  }

  /** The template's value for each of the first ways in which the subject meets these demands. */
  public List<Object> results(
      Object subject, Pattern left, List<Premise> premises, Template result, int limit) {
    List<Object> results = new ArrayList<>();
    Sink sink =
        new Sink() {
          @Override
          boolean accept(Clause.Compiled clause, Object[] frame) {
            results.add(clause.right.build(frame));
            return results.size() >= limit;
          }

          @Override
          Object wholeTerm() {
            return whole;
          }
        };
    CompiledLanguage language = layer.language();
    Object outer = language.session.enter(language, clause().rule().name());
    try {
      new Case(clause().variant(left, premises, result), layer.links(), language)
          .run(subject, sink);
    } finally {
      language.session.leave(outer);
    }
    return results;
  }

  /** The metafunctions and judgments that some work calls directly. */
  public List<Call> callsIn(Runnable work) {
    return layer.language().session.tracer.record(work);
  }
}
