package dev.contractum.model.forms;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.racket.core.Parameter;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.relation.Answer;
import dev.contractum.model.relation.Clause;
import dev.contractum.model.relation.Derivation;
import dev.contractum.model.relation.Judgment;
import dev.contractum.model.relation.Reachable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A use of a judgment in an expression: {@code judgment-holds} and {@code build-derivations}. */
public final class JudgmentQuery {
  /** The query with the values that it needs. */
  public final class Ready {
    private final Judgment judgment;
    private final Object inputs;
    private final Object[] links;

    private Ready(Object[] values) {
      judgment = (Judgment) values[0];
      inputs = values[1];
      links = (Object[]) values[2];
    }

    public Judgment judgment() {
      return judgment;
    }

    /** The list of the inputs. */
    public Object inputs() {
      return inputs;
    }

    /** One answer for each output up to α, whether it matches the output patterns or not. */
    List<Answer> answers() {
      Answer[] all = judgment.answers(inputs, false);
      if (all.length < 2) {
        return Arrays.asList(all);
      }
      Map<Object, Answer> distinct = new LinkedHashMap<>();
      for (Answer answer : all) {
        distinct.putIfAbsent(judgment.language().key(answer.outputs()), answer);
      }
      return new ArrayList<>(distinct.values());
    }

    public boolean holds() {
      for (Answer answer : judgment.answers(inputs, false)) {
        if (outputs.holds(judgment.language(), links, answer.outputs())) {
          return true;
        }
      }
      return false;
    }

    Object results() {
      List<Object> results = new ArrayList<>();
      for (Answer answer : answers()) {
        results.addAll(outputs.results(judgment.language(), links, answer.outputs()));
      }
      return Lists.from(Reachable.inWrittenOrder(results));
    }

    public List<Derivation> derivations() {
      List<Derivation> derivations = new ArrayList<>();
      for (Answer answer : judgment.answers(inputs, true)) {
        if (outputs.holds(judgment.language(), links, answer.outputs())) {
          derivations.add(Derivation.of(answer));
        }
      }
      return derivations.size() < 2
          ? derivations
          : new ArrayList<>(new LinkedHashSet<>(derivations));
    }
  }

  private final Clause outputs;
  private final Expr ready;

  /** The template, if there is one, is built for each match of the outputs. */
  public JudgmentQuery(Syntax form, Syntax use, @Nullable Syntax template, Scope scope) {
    JudgmentUse parts = JudgmentUse.withMode(use, form, scope);
    LanguageName language = parts.judgment().language();
    Expr inputs = TermForms.list(parts.inputs(), language, use, scope);
    Links links = Links.delayed();
    PatternParser patterns = new PatternParser(form, language.nonTerminals(), scope, links, true);
    Pattern pattern = patterns.parseList(parts.outputs(), 0);
    outputs =
        template == null
            ? Clause.queryOfList(Patterns.withoutIdleNames(pattern), new Template.Quote(true))
            : Clause.queryOfList(pattern, patterns.templates().parse(template));
    ready =
        Expr.invoke(
            Ready::new, use.span(), parts.judgment().value(use.span()), inputs, links.array());
  }

  /** An expression for the {@link Ready} query. Use it once. */
  public Expr ready() {
    return ready;
  }

  static Expr judgmentHolds(Syntax form, Scope scope) {
    List<Syntax> operands = Shapes.operands(form, 1, 2, "(judgment term ...) [term]");
    if (operands.get(0).isIdentifier() && operands.size() == 2) {
      return checkDerivation(form, operands.get(0), operands.get(1), scope);
    }
    Syntax template = operands.size() == 2 ? operands.get(1) : null;
    Expr ready = new JudgmentQuery(form, operands.get(0), template, scope).ready;
    if (template == null) {
      return Expr.invoke(values -> ((Ready) values[0]).holds(), form.span(), ready);
    }
    Parameter language = RedexSession.of(scope.host()).defaultLanguage;
    return Expr.invoke(
        values ->
            language.with(((Ready) values[0]).judgment.language(), ((Ready) values[0])::results),
        form.span(),
        ready);
  }

  /** An expression for whether a derivation is one of the named judgment. */
  static Expr checkDerivation(Syntax form, Syntax name, Syntax derivation, Scope scope) {
    String who = Shapes.nameOf(form);
    if (!(scope.resolve(name) instanceof FunctionName.OfJudgment judgment)) {
      throw name.error(who + ": expected judgment form name");
    }
    return Expr.invoke(
        values -> RedexStructs.toDerivation(who, values[1]).isValidIn((Judgment) values[0]),
        form.span(),
        judgment.value(name.span()),
        scope.expand(derivation));
  }

  static Expr buildDerivations(Syntax form, Scope scope) {
    Syntax use = Shapes.operands(form, 1, 1, "(judgment term ...)").get(0);
    return Expr.invoke(
        values ->
            Lists.from(
                ((Ready) values[0]).derivations().stream().map(RedexStructs::toStruct).toList()),
        form.span(),
        new JudgmentQuery(form, use, null, scope).ready);
  }
}
