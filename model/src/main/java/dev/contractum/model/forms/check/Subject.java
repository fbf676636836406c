package dev.contractum.model.forms.check;

import dev.contractum.model.check.generate.Sort;
import dev.contractum.model.check.generate.Sorts;
import dev.contractum.model.check.solve.Satisfying;
import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.forms.FunctionName;
import dev.contractum.model.forms.JudgmentUse;
import dev.contractum.model.forms.LanguageName;
import dev.contractum.model.forms.Links;
import dev.contractum.model.forms.PatternParser;
import dev.contractum.model.forms.PatternVariables;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.relation.Clause;
import dev.contractum.model.relation.CompiledLanguage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The language and the pattern, or {@code #:satisfying} clause, with which a form begins. */
final class Subject {
  /**
   * The subject when the form runs.
   *
   * @param definition the judgment or metafunction to satisfy; false for a plain pattern
   */
  record Ready(Testing testing, Sort sort, Object definition, Clause bindings) {
    boolean isSatisfying() {
      return !Boolean.FALSE.equals(definition);
    }

    Satisfying satisfying() {
      Satisfying satisfying = new Satisfying(definition, sort, testing.grammars);
      satisfying.setFavoursGrowth(
          testing.depthDependent.get() instanceof Boolean fixed ? fixed : null);
      return satisfying;
    }

    /** For each way in which the term matches, the list of the variables' values. */
    List<Object> matches(Object term) {
      return bindings.results(sort.sorts().language(), sort.links().toArray(), term);
    }
  }

  final PatternVariables variables;

  /** The operands that follow. */
  final List<Syntax> rest;

  private final Syntax form;
  private final Scope scope;
  private final LanguageName language;
  private final Links links = Links.delayed();
  private final PatternParser parser;
  private final Pattern pattern;
  private final @Nullable FunctionName function;

  /**
   * With {@code satisfying}, the operand after the language is a judgment's or a function's use.
   */
  Subject(Syntax form, List<Syntax> operands, boolean satisfying, Scope scope) {
    this.form = form;
    this.scope = scope;
    language = LanguageName.of(operands.get(0), form, scope);
    parser = new PatternParser(form, language.nonTerminals(), scope, links, true);
    variables = parser.variables();
    Syntax first = operands.get(1);
    function = satisfying ? functionOf(first) : null;
    if (function instanceof FunctionName.OfMetafunction) {
      if (operands.size() < 4 || !operands.get(2).isNamed("=")) {
        throw first.error(
            Shapes.nameOf(form) + ": expected = and a pattern for the result after this call");
      }
      Pattern both = parser.parse(first.derive(Lists.of(positions(first), operands.get(3))));
      List<Pattern> parts = Patterns.children(both);
      pattern =
          list(
              List.of(
                  headed(first, parts.get(0)), new Pattern.Literal(Symbol.of("=")), parts.get(1)));
      rest = Shapes.from(operands, 4);
    } else {
      pattern = satisfying ? headed(first, parser.parse(positions(first))) : parser.parse(first);
      rest = Shapes.from(operands, 2);
    }
  }

  /** Reads {@code language pattern} or {@code language #:satisfying use}. */
  static Subject of(Syntax form, String usage, Scope scope) {
    List<Syntax> operands = new ArrayList<>(Shapes.operands(form, 2, usage));
    boolean satisfying = operands.get(1).isKeyword("satisfying") && operands.size() > 2;
    if (satisfying) {
      operands.remove(1);
    } else if (operands.get(1).datum() instanceof Keyword) {
      throw Shapes.badSyntax(form, operands.get(1), usage);
    }
    return new Subject(form, operands, satisfying, scope);
  }

  private FunctionName functionOf(Syntax use) {
    Binding head =
        use.isList() && !use.items().isEmpty() ? scope.resolve(use.items().get(0)) : null;
    if (head instanceof FunctionName.OfMetafunction metafunction) {
      return metafunction;
    }
    if (head instanceof FunctionName.OfJudgment) {
      return JudgmentUse.withMode(use, form, scope).judgment();
    }
    throw use.error(Shapes.nameOf(form) + ": expected a judgment-form or metafunction");
  }

  private static Syntax positions(Syntax use) {
    return use.derive(((Pair) use.datum()).cdr);
  }

  private static Pattern headed(Syntax use, Pattern positions) {
    List<Pattern.Item> items = new ArrayList<>(((Pattern.Sequence) positions).items());
    items.add(0, Pattern.Item.single(new Pattern.Literal(use.items().get(0).symbol())));
    return new Pattern.Sequence(items);
  }

  private static Pattern list(List<Pattern> elements) {
    return new Pattern.Sequence(elements.stream().map(Pattern.Item::single).toList());
  }

  boolean isSatisfying() {
    return function != null;
  }

  /** An expression for the {@link Ready} subject. Ask once. */
  Expr ready() {
    Testing testing = Testing.of(scope.host());
    Clause bindings = Clause.query(pattern, List.of(), variables.values());
    String who = Shapes.nameOf(form);
    return Expr.invoke(
        values -> {
          Sorts sorts = testing.grammars.of((CompiledLanguage) values[0]);
          Sort sort = sorts.of(pattern, Arrays.asList((Object[]) values[1])).requireFinite(who);
          return new Ready(testing, sort, values[2], bindings);
        },
        form.span(),
        language.value(),
        links.array(),
        function == null ? Expr.FALSE : function.value(form.span()));
  }
}
