package dev.contractum.model.forms;

import dev.contractum.model.api.Relation;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.forms.TemplateParser.Unbound;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.relation.Clause;
import dev.contractum.model.relation.Premise;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the rules of one judgment. */
final class InferenceRules {
  /** A rule's parts, from either of its two notations. */
  record Parts(Syntax conclusion, List<Syntax> premises, String name) {
    static Parts of(Syntax rule, Syntax form) {
      List<Syntax> items =
          Shapes.clause(
              form,
              rule,
              1,
              Integer.MAX_VALUE,
              "language #:mode (name I O ...) [premise ... --- conclusion] ...");
      int last = items.size() - 1;
      for (int line = 0; line <= last; line++) {
        if (isLine(items.get(line))) {
          String name = line == last - 2 ? ClauseParser.ruleName(items.get(line + 1)) : "";
          if (name == null || line == last || line < last - 2) {
            throw items
                .get(line)
                .error(
                    Shapes.nameOf(form)
                        + ": expected the rule's name, if any, and one conclusion after the line");
          }
          return new Parts(items.get(last), items.subList(0, line), name);
        }
      }
      String name = last > 0 ? ClauseParser.ruleName(items.get(last)) : null;
      return new Parts(
          items.get(0), items.subList(1, name == null ? last + 1 : last), name == null ? "" : name);
    }

    private static boolean isLine(Syntax syntax) {
      return syntax.datum() instanceof Symbol symbol
          && symbol.name().startsWith("-")
          && symbol.name().replace("-", "").isEmpty();
    }
  }

  private static final FunctionName ALL_TRUE =
      new FunctionName.BuiltIn(terms -> !Lists.toJava(terms).contains(false));

  private final Syntax form;
  private final Syntax name;
  private final LanguageName language;
  private final Recursion recursion;

  InferenceRules(Syntax form, Syntax name, LanguageName language, Recursion recursion) {
    this.form = form;
    this.name = name;
    this.language = language;
    this.recursion = recursion;
  }

  private ClauseParser newParser(Syntax conclusion) {
    if (!conclusion.startsWith(name.symbol().name())) {
      throw conclusion.error(
          Shapes.nameOf(form) + ": expected a conclusion that starts with " + name.symbol());
    }
    return new ClauseParser(form, language, recursion.scope, recursion.links);
  }

  private Clause clause(
      Syntax rule, String ruleName, int number, Pattern left, ClauseParser parser, Template right) {
    String label = ruleName.isEmpty() ? String.valueOf(number) : "\"" + ruleName + "\"";
    return new Clause(
        new Relation.Rule(ruleName, rule.span()),
        "rule " + label + " of " + name.symbol(),
        Clause.Subject.ARGUMENTS,
        left,
        parser.premises,
        right);
  }

  private static @Nullable Syntax ellipsisAfter(int index, List<Syntax> items) {
    return (index + 1 < items.size() && PatternParser.isEllipsis(items.get(index + 1)))
        ? items.get(index + 1)
        : null;
  }

  Clause withMode(Syntax rule, int number) {
    Parts parts = Parts.of(rule, form);
    ClauseParser parser = newParser(parts.conclusion);
    List<Syntax> positions = Shapes.from(parts.conclusion.items(), 1);
    JudgmentUse conclusion =
        JudgmentUse.withMode(
            parts.conclusion.derive(new Pair(name, Lists.from(positions))), form, recursion.scope);
    Pattern left = parser.patterns.parseList(conclusion.inputs(), 0);
    for (int i = 0; i < parts.premises.size(); i++) {
      Syntax premise = parts.premises.get(i);
      if (!parser.condition(premise, true)) {
        Syntax ellipsis = ellipsisAfter(i, parts.premises);
        parser.judgment(premise, ellipsis, Unbound.IS_AN_ERROR);
        i += ellipsis == null ? 0 : 1;
      }
    }
    Template right =
        parser
            .templates(Unbound.IS_AN_ERROR)
            .parseList(conclusion.outputs(), parts.conclusion.span());
    return clause(rule, parts.name, number, left, parser, right);
  }

  /** The clause has the shape that {@link Derivation#isValidIn} describes. */
  Clause withoutMode(Syntax rule, int number) {
    Parts parts = Parts.of(rule, form);
    ClauseParser parser = newParser(parts.conclusion);
    List<Syntax> subject = new ArrayList<>();
    subject.add(parts.conclusion.derive(Lists.from(Shapes.from(parts.conclusion.items(), 1))));
    List<Syntax> conditions = new ArrayList<>();
    List<Template.Item> judgments = new ArrayList<>();
    for (Syntax premise : parts.premises) {
      FunctionName.OfJudgment judgment = JudgmentUse.headOf(premise, recursion.scope);
      if (judgment != null) {
        judgments.add(
            new Template.Item(recursion.links.value(judgment.value(premise.span()), 0), 0, false));
      }
      (judgment != null || PatternParser.isEllipsis(premise) ? subject : conditions).add(premise);
    }
    Pattern left = parser.patterns.parseList(subject, 0);
    for (Syntax condition : conditions) {
      if (!parser.condition(condition, true)) {
        throw condition.error(Shapes.nameOf(form) + ": expected judgment form name");
      }
    }
    Template right = new Template.Sequence(judgments, new Template.Quote(Constant.EMPTY), null);
    return clause(rule, parts.name, number, left, parser, right);
  }

  /** A case of {@code define-relation}, whose premises may be any terms. */
  Clause ofRelation(Syntax rule, int number) {
    List<Syntax> items =
        Shapes.clause(
            form, rule, 1, Integer.MAX_VALUE, "language [(name pattern ...) term ...] ...");
    ClauseParser parser = newParser(items.get(0));
    Pattern left = parser.patterns.parseList(Shapes.from(items.get(0).items(), 1), 0);
    for (int i = 1; i < items.size(); i++) {
      Syntax premise = items.get(i);
      Syntax ellipsis = ellipsisAfter(i, items);
      if (JudgmentUse.headOf(premise, recursion.scope) != null) {
        parser.judgment(premise, ellipsis, Unbound.IS_WARNED_OF);
      } else if (ellipsis != null) {
        Template terms =
            parser.templates(Unbound.IS_WARNED_OF).parseList(items.subList(i, i + 2), rule.span());
        Template all =
            new Template.Apply(recursion.links.function(ALL_TRUE, null), terms, rule.span());
        parser.premises.add(new Premise.Condition(all, premise.span()));
      } else if (!parser.condition(premise, false) && !premise.startsWith("clause-name")) {
        parser.premises.add(new Premise.Condition(parser.template(premise), premise.span()));
      }
      i += ellipsis == null ? 0 : 1;
    }
    return clause(rule, "", number, left, parser, new Template.Quote(Constant.EMPTY));
  }
}
