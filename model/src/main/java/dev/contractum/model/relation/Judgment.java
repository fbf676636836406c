package dev.contractum.model.relation;

import dev.contractum.model.api.Relation;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.PatternIndex;
import dev.contractum.model.pattern.TermFunction;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The value of a {@code define-judgment-form} or a {@code define-relation}. */
public final class Judgment implements TermFunction, Relation.Holder {
  /**
   * What a judgment's positions hold.
   *
   * @param inputs for the list of inputs
   * @param whole for the list of outputs, or if {@code relates} for that of all positions; null if
   *     there is nothing more to check
   * @param written the positions' patterns as the model wrote them
   */
  public record Contract(
      Constraint inputs, @Nullable Constraint whole, boolean relates, Object written) {}

  private static final Answer[] NO_ANSWERS = {};
  private static final Symbol UNKNOWN = Symbol.of("_");

  private final Symbol name;
  private final CompiledLanguage language;
  private final Session session;
  private final @Nullable String mode;
  private final boolean hasOutputs;
  private final List<Clauses> definitions = new ArrayList<>();
  private final @Nullable Contract contract;

  /** The index of the definition whose links the contract uses. */
  private final int contractOwner;

  private final CallCache outputCache;
  private final CallCache proofCache;
  private Case[] cases = {};
  private @Nullable PatternIndex index;
  private Constraint.@Nullable Check inputCheck;
  private Constraint.@Nullable Check wholeCheck;
  private @Nullable Reducer relation;

  /**
   * The rules of any base follow its own, and its contract serves if there is no other.
   *
   * @param mode as {@link #mode} gives it
   * @param overrides whether a rule replaces the base's rule of the same name
   */
  public Judgment(
      Symbol name,
      CompiledLanguage language,
      @Nullable String mode,
      @Nullable Contract contract,
      Clauses own,
      @Nullable Judgment base,
      boolean overrides) {
    this.name = name;
    this.language = language;
    this.mode = mode;
    hasOutputs = mode != null && mode.contains("O");
    session = language.session;
    outputCache = new CallCache(session);
    proofCache = new CallCache(session);
    definitions.add(own);
    Judgment lender = contract == null ? base : null;
    this.contract = lender == null ? contract : lender.contract;
    contractOwner = lender == null ? 0 : lender.contractOwner + 1;
    if (base != null) {
      for (Clauses inherited : base.definitions) {
        definitions.add(overrides ? without(own, inherited) : inherited);
      }
    }
  }

  private static Clauses without(Clauses own, Clauses inherited) {
    List<Clause> kept = new ArrayList<>(inherited.clauses());
    for (Clause rule : own.clauses()) {
      String replaced = rule.rule().name();
      kept.removeIf(old -> !replaced.isEmpty() && old.rule().name().equals(replaced));
    }
    return new Clauses(kept, inherited.linker());
  }

  public Symbol name() {
    return name;
  }

  public CompiledLanguage language() {
    return language;
  }

  /** A letter I or O for each position; empty for any number of inputs; null for no mode. */
  public @Nullable String mode() {
    return mode;
  }

  /** The judgment as a relation from its input to its output, if it has one of each. */
  @Override
  public @Nullable Reducer asRelation() {
    if (relation == null && ("IO".equals(mode) || "OI".equals(mode))) {
      relation = new JudgmentRelation(this);
    }
    return relation;
  }

  /** The rules, inherited ones too, each with its links. */
  public List<ReductionRule.Layer> rules() {
    return Arrays.stream(cases())
        .map(each -> new ReductionRule.Layer(each.clause, each.links, each.language))
        .toList();
  }

  Case[] cases() {
    if (index == null) {
      link();
    }
    return cases;
  }

  Constraint.@Nullable Check inputCheck() {
    cases();
    return inputCheck;
  }

  private PatternIndex link() {
    List<Case> all = new ArrayList<>();
    for (int i = 0; i < definitions.size(); i++) {
      Object[] links = definitions.get(i).linker().apply(this);
      if (contract != null && i == contractOwner) {
        inputCheck = new Constraint.Check(contract.inputs, links, language);
        wholeCheck =
            contract.whole == null ? null : new Constraint.Check(contract.whole, links, language);
      }
      for (Clause clause : definitions.get(i).clauses()) {
        all.add(new Case(clause, links, language));
      }
    }
    cases = all.toArray(cases);
    index = Case.index(cases);
    return index;
  }

  /** For a judgment of inputs alone: whether it holds. */
  @Override
  public Object apply(Object arguments) {
    return answers(arguments, false).length > 0;
  }

  /** One answer for each distinct output, or with {@code proofs} for each derivation. */
  public Answer[] answers(Object inputs, boolean proofs) {
    CallCache cache = proofs ? proofCache : outputCache;
    if (session.tracer.traces(name)) {
      return session.tracer.trace(
          conclusion(inputs, Constant.EMPTY),
          session.caching() && cache.get(inputs) != null,
          () -> recall(inputs, proofs, cache),
          found -> Lists.from(Arrays.stream(found).map(Answer::conclusion).toList()));
    }
    return recall(inputs, proofs, cache);
  }

  private Answer[] recall(Object inputs, boolean proofs, CallCache cache) {
    boolean caching = session.caching();
    if (caching && cache.get(inputs) instanceof Answer[] known) {
      return known;
    }
    long freshBefore = session.freshNames.count();
    Answer[] answers;
    Object outer = session.enter(language, name.name());
    try {
      answers = solve(inputs, proofs);
    } finally {
      session.leave(outer);
    }
    if (caching && session.freshNames.count() == freshBefore) {
      cache.put(inputs, answers);
    }
    return answers;
  }

  private Answer[] solve(Object inputs, boolean proofs) {
    session.asked(this, inputs);
    PatternIndex rules = index != null ? index : link();
    checkInputs(inputs);
    Answers found = new Answers(inputs, proofs);
    for (int number : rules.candidates(inputs)) {
      found.rule = number;
      if (cases[number].run(inputs, found)) {
        break;
      }
    }
    return found.size == found.all.length ? found.all : Arrays.copyOf(found.all, found.size);
  }

  void checkInputs(Object inputs) {
    if (inputCheck != null && !inputCheck.test(inputs)) {
      throw breach(
              "input values do not match its contract;\n (unknown output values indicated by _)",
              conclusion(inputs, Constant.EMPTY))
          .withHint(inputCheck.fault(inputs));
    }
  }

  private void checkWhole(Object inputs, Object outputs) {
    if (wholeCheck != null && contract != null) {
      Object checked = contract.relates ? conclusion(inputs, outputs).cdr : outputs;
      if (!wholeCheck.test(checked)) {
        throw breach(
                "values do not match its contract (or invariant);", conclusion(inputs, outputs))
            .withHint(wholeCheck.fault(checked));
      }
    }
  }

  private ModelError breach(String how, Object values) {
    Object written = new Pair(name, Objects.requireNonNull(contract).written);
    return new ModelError(
        ModelError.REDEX,
        "%s: judgment %s\n  contract: %s\n  values:   %s"
            .formatted(name, how, Printer.write(written), Printer.briefTerm(values)));
  }

  /** An output that is missing from the list is written as an underscore. */
  public Pair conclusion(Object inputs, Object outputs) {
    return new Pair(name, positions(0, inputs, outputs));
  }

  private Object positions(int position, Object inputs, Object outputs) {
    if (mode == null || position == mode.length()) {
      return inputs;
    }
    if (mode.charAt(position) == 'I') {
      return inputs instanceof Pair cell
          ? new Pair(cell.car, positions(position + 1, cell.cdr, outputs))
          : inputs;
    }
    return outputs instanceof Pair cell
        ? new Pair(cell.car, positions(position + 1, inputs, cell.cdr))
        : new Pair(UNKNOWN, positions(position + 1, inputs, outputs));
  }

  @Override
  public String toString() {
    return "#<judgment-form: " + name + ">";
  }

  private final class Answers extends Sink {
    private static final int FEW = 8;

    private final Object inputs;
    private final boolean proofs;
    private @Nullable Set<Object> seen;
    Answer[] all = NO_ANSWERS;
    int size;
    int rule;

    Answers(Object inputs, boolean proofs) {
      this.inputs = inputs;
      this.proofs = proofs;
    }

    @Override
    boolean wantsProofs() {
      return proofs;
    }

    @Override
    boolean accept(Clause.Compiled clause, Object[] frame) {
      Object outputs = clause.right.build(frame);
      if (!proofs && !isNew(outputs)) {
        return false;
      }
      checkWhole(inputs, outputs);
      session.applied(cases[rule].clause, false);
      if (size == all.length) {
        all = size == 0 ? new Answer[1] : Arrays.copyOf(all, size * 2);
      }
      List<Answer> premises = proofs ? premises(clause, frame) : List.of();
      all[size++] = new Answer(Judgment.this, inputs, outputs, cases[rule].clause, premises);
      return !proofs && !hasOutputs;
    }

    private boolean isNew(Object outputs) {
      if (seen != null) {
        return seen.add(outputs);
      }
      for (int i = 0; i < size; i++) {
        if (all[i].outputs().equals(outputs)) {
          return false;
        }
      }
      if (size == FEW) {
        seen = new HashSet<>(List.of(outputs));
        for (int i = 0; i < size; i++) {
          seen.add(all[i].outputs());
        }
      }
      return true;
    }

    private static List<Answer> premises(Clause.Compiled clause, Object[] frame) {
      List<Answer> premises = new ArrayList<>();
      for (int slot : clause.proofs) {
        for (Object each :
            frame[slot] instanceof Answer one ? List.of(one) : Lists.toJava(frame[slot])) {
          premises.add((Answer) each);
        }
      }
      return premises;
    }
  }
}
