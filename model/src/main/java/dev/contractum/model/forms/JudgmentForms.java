package dev.contractum.model.forms;

import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Body;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.relation.Clause;
import dev.contractum.model.relation.Clauses;
import dev.contractum.model.relation.CompiledLanguage;
import dev.contractum.model.relation.Constraint;
import dev.contractum.model.relation.Judgment;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code define-judgment-form}, its two extending forms, and {@code define-relation}. */
final class JudgmentForms {
  private final Syntax form;
  private final Body body;
  private final String who;
  private final Map<String, Syntax> options = new HashMap<>();
  private List<Syntax> rules = List.of();
  private @Nullable List<Syntax> contract;
  private @Nullable String mode;
  private @Nullable Syntax base;
  private boolean overrides;
  private boolean isRelation;

  JudgmentForms(Syntax form, Body body) {
    this.form = form;
    this.body = body;
    who = Shapes.nameOf(form);
  }

  void define() {
    List<Syntax> operands = Shapes.operands(form, 2, "language #:mode (name I O ...) rule ...");
    declare(operands.get(0), readHeader(Shapes.from(operands, 1)));
  }

  void defineExtended(boolean overriding) {
    List<Syntax> operands =
        Shapes.operands(form, 3, "language base #:mode (name I O ...) rule ...");
    base = operands.get(1);
    overrides = overriding;
    declare(operands.get(0), readHeader(Shapes.from(operands, 2)));
  }

  void defineRelation() {
    List<Syntax> operands =
        Shapes.operands(
            form, 2, "language [name ⊆ pattern × ...] [(name pattern ...) term ...] ...");
    isRelation = true;
    mode = "";
    int next = 1;
    if (operands.get(1).isIdentifier()) {
      List<Syntax> positions = new ArrayList<>();
      for (next = 2; next + 1 < operands.size() && operands.get(next).isIdentifier(); next += 2) {
        List<String> signs = next == 2 ? List.of("⊆", "⊂") : List.of("×", "x");
        if (!signs.contains(operands.get(next).symbol().name())) {
          throw operands.get(next).error(who + ": expected " + String.join(" or ", signs));
        }
        positions.add(operands.get(next + 1));
      }
      contract = positions;
    }
    rules = Shapes.from(operands, next);
    declare(operands.get(0), MetafunctionForms.nameIn(operands.get(1), form));
  }

  /** Reads the keywords in front of the rules, and gives the judgment's name. */
  private Syntax readHeader(List<Syntax> items) {
    int next = 0;
    for (; next < items.size() && items.get(next).datum() instanceof Keyword keyword; next += 2) {
      if (!List.of("mode", "contract", "inv").contains(keyword.name())
          || next + 1 == items.size()) {
        throw items
            .get(next)
            .error(who + ": expected #:mode, #:contract or #:inv, and what it takes");
      }
      if (options.put(keyword.name(), items.get(next + 1)) != null) {
        throw items.get(next).error(who + ": " + keyword + " is given twice");
      }
    }
    rules = Shapes.from(items, next);
    Syntax modeSpec = options.get("mode");
    Syntax contractSpec = options.get("contract");
    if (modeSpec != null) {
      mode = readMode(modeSpec);
    }
    if (contractSpec != null) {
      contract = Shapes.operands(contractSpec, 0, "pattern ...");
      if (mode != null && mode.length() != contract.size()) {
        throw contractSpec.error(
            who + ": mode and contract specify different numbers of positions");
      }
    }
    Syntax named = modeSpec != null ? modeSpec : contractSpec;
    if (named == null && rules.isEmpty()) {
      throw form.error(who + ": expected at least one rule");
    }
    named = named != null ? named : InferenceRules.Parts.of(rules.get(0), form).conclusion();
    return Shapes.clause(
            form, named, 1, Integer.MAX_VALUE, "language #:mode (name I O ...) rule ...")
        .get(0);
  }

  private String readMode(Syntax spec) {
    StringBuilder letters = new StringBuilder();
    for (Syntax position : Shapes.operands(spec, 0, "I-or-O ...")) {
      if (!position.isNamed("I") && !position.isNamed("O")) {
        throw position.error(who + ": expected I or O in the mode");
      }
      letters.append(position.symbol().name());
    }
    return letters.toString();
  }

  private void declare(Syntax languageName, Syntax name) {
    LanguageName language = LanguageName.of(languageName, form, body.scope());
    Variable variable = body.newVariable(name.symbol().name());
    body.define(name, new FunctionName.OfJudgment(variable, language, mode));
    body.initialise(List.of(variable), form, () -> compile(name, language));
  }

  private Expr compile(Syntax name, LanguageName language) {
    Recursion recursion =
        new Recursion(
            name, self -> new FunctionName.OfJudgment(self, language, mode), body.scope());
    Judgment.Contract checks = contract == null ? null : contract(contract, language, recursion);
    InferenceRules reader = new InferenceRules(form, name, language, recursion);
    List<Clause> clauses = new ArrayList<>();
    for (Syntax rule : rules) {
      int number = clauses.size() + 1;
      if (isRelation) {
        clauses.add(reader.ofRelation(rule, number));
      } else {
        clauses.add(
            mode == null ? reader.withoutMode(rule, number) : reader.withMode(rule, number));
      }
    }
    return Expr.invoke(
        values ->
            new Judgment(
                name.symbol(),
                (CompiledLanguage) values[0],
                mode,
                checks,
                (Clauses) values[1],
                values[2] instanceof Judgment extended ? extended : null,
                overrides),
        form.span(),
        language.value(),
        recursion.clauses(clauses),
        base == null ? Expr.FALSE : extended(base));
  }

  private Expr extended(Syntax name) {
    if (!(body.scope().resolve(name) instanceof FunctionName.OfJudgment judgment)) {
      throw name.error(who + ": expected the name of a judgment form");
    }
    boolean relationOfInputs = "".equals(judgment.mode()) && mode != null && !mode.contains("O");
    if (!Objects.equals(judgment.mode(), mode) && !relationOfInputs) {
      throw name.error(who + ": the mode must be that of " + name.symbol());
    }
    return judgment.value(name.span());
  }

  private Judgment.Contract contract(
      List<Syntax> positions, LanguageName language, Recursion recursion) {
    Set<Symbol> names = language.nonTerminals();
    List<Syntax> inputs = mode == null ? positions : JudgmentUse.select(positions, mode, 'I');
    Pattern before =
        new PatternParser(form, names, recursion.scope, recursion.links, false)
            .parseList(inputs, 0);
    Syntax invariant = options.get("inv");
    boolean relates = invariant != null || !Patterns.isPlain(before);
    Constraint whole = null;
    if (invariant != null || inputs.size() < positions.size()) {
      PatternParser patterns =
          new PatternParser(form, names, recursion.scope, recursion.links, false);
      whole =
          patterns.constraint(
              patterns.parseList(
                  (relates || mode == null) ? positions : JudgmentUse.select(positions, mode, 'O'),
                  0),
              invariant);
    }
    return new Judgment.Contract(
        new Constraint(before, null), whole, relates, Syntax.strip(Lists.from(positions)));
  }
}
