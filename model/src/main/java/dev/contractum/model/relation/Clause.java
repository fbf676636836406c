package dev.contractum.model.relation;

import dev.contractum.model.api.Relation;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Assembler;
import dev.contractum.model.pattern.Builder;
import dev.contractum.model.pattern.Goal;
import dev.contractum.model.pattern.Grammar;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Program;
import dev.contractum.model.pattern.Template;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A left side, premises and a right side: a reduction rule, a case of a metafunction, a rule of a
 * judgment or a query. It holds nothing of a model's run, so each grammar compiles it only once.
 */
public final class Clause {
  /** What the left side is matched against. */
  public enum Subject {
    TERM,
    ARGUMENTS
  }

  /** In a clause that applies rules to a part of the term: that part, and their result. */
  public record Nesting(Symbol part, Symbol result) {}

  private static final int MOST_GRAMMARS = 16;

  private final Relation.Rule rule;
  private final String description;
  private final Subject subject;
  private final Pattern left;
  private final List<Premise> premises;
  private final Template right;
  private @Nullable Template computedName;
  private @Nullable Nesting nesting;
  private @Nullable Compiled latest;
  private final IdentityHashMap<Grammar, Compiled> compiled = new IdentityHashMap<>(2);

  /** The description names the clause in errors, as in {@code rule "β"}. */
  public Clause(
      Relation.Rule rule,
      String description,
      Subject subject,
      Pattern left,
      List<Premise> premises,
      Template right) {
    this.rule = rule;
    this.description = description;
    this.subject = subject;
    this.left = left;
    this.premises = premises;
    this.right = right;
  }

  /** A clause that is no rule of the model, such as that of a {@code redex-match}. */
  public static Clause query(Pattern left, List<Premise> premises, Template right) {
    return new Clause(new Relation.Rule("", null), "", Subject.TERM, left, premises, right);
  }

  /** A query of a list of arguments or outputs. */
  public static Clause queryOfList(Pattern left, Template right) {
    return new Clause(new Relation.Rule("", null), "", Subject.ARGUMENTS, left, List.of(), right);
  }

  public Clause withComputedName(@Nullable Template name) {
    computedName = name;
    return this;
  }

  public Clause withNesting(Nesting variables) {
    nesting = variables;
    return this;
  }

  public @Nullable Nesting nesting() {
    return nesting;
  }

  /** This clause with other parts, which may use its links. */
  Clause variant(Pattern newLeft, List<Premise> newPremises, Template newRight) {
    return new Clause(rule, description, subject, newLeft, newPremises, newRight);
  }

  public Relation.Rule rule() {
    return rule;
  }

  public String description() {
    return description;
  }

  public Pattern left() {
    return left;
  }

  public List<Premise> premises() {
    return premises;
  }

  public Template right() {
    return right;
  }

  /** The right side for each way in which the term matches and the premises hold. */
  public List<Object> results(CompiledLanguage language, Object[] links, Object term) {
    List<Object> results = new ArrayList<>();
    Sink sink =
        new Sink() {
          @Override
          boolean accept(Compiled clause, Object[] frame) {
            results.add(clause.right.build(frame));
            return false;
          }
        };
    compile(language.grammar()).program.run(links, term, sink);
    return results;
  }

  /** Whether the term matches and the premises hold in some way. */
  public boolean holds(CompiledLanguage language, Object[] links, Object term) {
    return compile(language.grammar()).program.run(links, term, Sink.first());
  }

  Compiled compile(Grammar grammar) {
    if (latest != null && latest.grammar == grammar) {
      return latest;
    }

    Compiled known = compiled.get(grammar);
    if (known == null) {
      if (compiled.size() == MOST_GRAMMARS) {
        compiled.clear();
      }
      known = new Compiled(this, grammar);
      compiled.put(grammar, known);
    }
    latest = known;
    return known;
  }

  /** A clause under one grammar. As a goal it is the program's last: it calls the sink. */
  static final class Compiled extends Goal {
    final Grammar grammar;
    final Program program;
    final Builder right;
    final @Nullable Builder computedName;

    /** The slot of the left side's innermost context, or -1. */
    final int context;

    /** The slots in which the premises that are judgments leave their answers. */
    final List<Integer> proofs = new ArrayList<>();

    final Builder nestedPart;
    final int nestedResult;

    /** The slot in which the last {@code where/error} notes that it has matched, or -1. */
    final int whereError;

    Compiled(Clause clause, Grammar grammar) {
      this.grammar = grammar;
      Assembler assembler = new Assembler(grammar);
      if (clause.subject == Subject.ARGUMENTS) {
        assembler.matchArguments(clause.left, Program.SUBJECT);
      } else {
        assembler.match(clause.left, Program.SUBJECT);
      }
      context = assembler.lastContext();
      int noted = -1;
      for (Premise premise : Premises.inCheapestOrder(clause.premises)) {
        if (premise instanceof Premise.Where where && where.required()) {
          noted = Premises.require(where, assembler);
        } else {
          Premises.compile(premise, assembler, proofs);
        }
      }
      whereError = noted;
      Nesting nesting = clause.nesting;
      nestedPart =
          assembler.builder(
              nesting == null ? new Template.Quote(false) : new Template.Variable(nesting.part));
      nestedResult = nesting == null ? -1 : assembler.define(nesting.result, 0);
      right = assembler.builder(clause.right);
      computedName = clause.computedName == null ? null : assembler.builder(clause.computedName);
      program = assembler.finish(this);
    }

    @Override
    public boolean run(Object[] frame) {
      Sink sink = (Sink) frame[Program.RESULTS];
      sink.successes++;
      return sink.accept(this, frame);
    }
  }
}
