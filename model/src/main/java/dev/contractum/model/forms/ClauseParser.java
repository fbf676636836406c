package dev.contractum.model.forms;

import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.forms.TemplateParser.Unbound;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.relation.Premise;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the parts of one clause in order; each sees the variables of those before it. */
final class ClauseParser {
  final PatternParser patterns;
  final List<Premise> premises = new ArrayList<>();
  private final Syntax form;
  private final LanguageName language;
  private final Links links;
  private final List<Symbol> freshVariables = new ArrayList<>();

  ClauseParser(Syntax form, LanguageName language, Scope scope, Links links) {
    this.form = form;
    this.language = language;
    this.links = links;
    patterns = new PatternParser(form, language.nonTerminals(), scope, links, true);
  }

  TemplateParser templates(Unbound unbound) {
    return new TemplateParser(patterns.scope(), links, language.nonTerminals(), unbound);
  }

  Template template(Syntax term) {
    return templates(Unbound.IS_WARNED_OF).parse(term);
  }

  Template escape(Syntax expression) {
    return links.escape(expression, patterns.scope());
  }

  /** The spelling of the head of a clause's part; empty if it has none. */
  static String keyword(Syntax part) {
    return part.datum() instanceof Pair pair && ((Syntax) pair.car).datum() instanceof Symbol head
        ? head.name()
        : "";
  }

  /**
   * Reads a {@code where}, a {@code side-condition} or a {@code judgment-holds}; false for others.
   */
  boolean condition(Syntax part, boolean inJudgment) {
    switch (keyword(part)) {
      case "where", "where/hidden", "where/error" -> {
        List<Syntax> operands = Shapes.operands(part, 2, 2, "pattern term");
        Template term =
            templates(inJudgment ? Unbound.IS_AN_ERROR : Unbound.IS_WARNED_OF)
                .parse(operands.get(1));
        boolean required = part.startsWith("where/error");
        premises.add(
            new Premise.Where(patterns.parse(operands.get(0)), term, required, part.span()));
      }
      case "side-condition", "side-condition/hidden" -> {
        for (Syntax test : Shapes.operands(part, 0, "expression")) {
          Template term = inJudgment ? template(test) : escape(test);
          premises.add(new Premise.Condition(term, part.span()));
        }
      }
      case "judgment-holds" ->
          judgment(
              Shapes.operands(part, 1, 1, "(judgment term ...)").get(0),
              null,
              Unbound.IS_WARNED_OF);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Reads the use of a judgment, which an ellipsis may follow. */
  void judgment(Syntax use, @Nullable Syntax ellipsis, Unbound unbound) {
    JudgmentUse parts = JudgmentUse.withMode(use, form, patterns.scope());
    Template.Sequence inputs =
        ellipsis == null
            ? templates(unbound).parseList(parts.inputs(), use.span())
            : templates(unbound).parseRows(parts.inputs(), ellipsis, use.span());
    Pattern outputs = patterns.parseList(parts.outputs(), ellipsis == null ? 0 : 1);
    if (ellipsis != null) {
      outputs =
          new Pattern.Sequence(
              List.of(new Pattern.Item(outputs, true, patterns.length(ellipsis, 0))));
    }
    int link = links.function(parts.judgment(), use.span());
    premises.add(new Premise.Holds(link, inputs, outputs, ellipsis != null, use.span()));
  }

  /**
   * Reads one part of a {@code fresh}. A last term, if there is one, gives the names wished for.
   */
  void fresh(Syntax clause) {
    String usage = "name, (name term) or ((name ...) (counted ...) [term])";
    List<Syntax> parts =
        clause.isIdentifier() ? List.of(clause) : Shapes.clause(form, clause, 2, 3, usage);
    boolean several = !parts.get(0).isIdentifier();
    Syntax name = several ? Shapes.clause(form, parts.get(0), 2, 2, usage).get(0) : parts.get(0);
    Template oneForEach = several ? template(parts.get(1)) : null;
    Template wish =
        parts.size() > (several ? 2 : 1)
            ? template(parts.get(parts.size() - 1))
            : new Template.Quote(name.symbol());
    Template avoided = patterns.variables().values();
    for (Symbol earlier : freshVariables) {
      Template.Item item = new Template.Item(new Template.Variable(earlier), 0, false);
      avoided = new Template.Sequence(List.of(item), avoided, null);
    }
    Symbol variable = Symbol.uninterned(name.symbol().name());
    freshVariables.add(variable);
    premises.add(new Premise.Fresh(variable, wish, avoided, oneForEach));
    patterns.bind(name, new TermName.Matched(variable, oneForEach == null ? 0 : 1, links));
  }

  /** The name that a rule is given by a string or an identifier; null for other syntax. */
  static @Nullable String ruleName(Syntax syntax) {
    if (syntax.datum() instanceof Symbol symbol) {
      return PatternParser.isEllipsis(syntax) ? null : symbol.name();
    }
    return syntax.datum() instanceof String text ? text : null;
  }
}
