package dev.contractum.model.forms;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.ClosedTemplate;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.pattern.TermFunction;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Body;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.relation.Clause;
import dev.contractum.model.relation.CompiledLanguage;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** {@code term} and the forms that bind names for it. */
public final class TermForms {
  private TermForms() {}

  static Expr term(Syntax form, Scope scope) {
    String usage = "term [#:lang language]";
    List<Syntax> operands = Shapes.operands(form, 1, 3, usage);
    if (operands.size() > 1 && (operands.size() == 2 || !operands.get(1).isKeyword("lang"))) {
      throw Shapes.badSyntax(form, operands.get(1), usage)
          .withHint("term takes one term: put several in brackets");
    }
    LanguageName language =
        operands.size() == 1 ? null : LanguageName.of(operands.get(2), form, scope);
    return build(parser -> parser.parse(operands.get(0)), language, true, form, scope);
  }

  /** The list of some terms, whose metafunction calls run in the language. */
  static Expr list(List<Syntax> terms, @Nullable LanguageName language, Syntax form, Scope scope) {
    return build(parser -> parser.parseList(terms, form.span()), language, false, form, scope);
  }

  private static Expr build(
      Function<TemplateParser, Template> read,
      @Nullable LanguageName language,
      boolean checksNames,
      Syntax form,
      Scope scope) {
    Links links = Links.immediate();
    Set<Symbol> names = (language != null && checksNames) ? language.nonTerminals() : null;
    Template template =
        read.apply(new TemplateParser(scope, links, names, TemplateParser.Unbound.IS_LITERAL));
    List<Expr> operands = links.operands();
    if (isItsOnlyLink(template)) {
      return operands.get(0);
    }
    RedexSession session = RedexSession.of(scope.host());
    ClosedTemplate compiled = new ClosedTemplate(template, session);
    if (operands.isEmpty()) {
      return new Expr.Literal(compiled.build(new Object[0]));
    }
    if (language == null) {
      return new Expr.Native(compiled::build, operands, form.span());
    }
    operands.add(language.value());
    return new Expr.Native(
        values ->
            session.defaultLanguage.with(values[values.length - 1], () -> compiled.build(values)),
        operands,
        form.span());
  }

  /** True of {@code x} and of {@code (x ...)}, the commonest terms in escapes. */
  private static boolean isItsOnlyLink(Template template) {
    if (template instanceof Template.Sequence list
        && list.items().size() == 1
        && list.tail() instanceof Template.Quote end
        && end.value() == Constant.EMPTY) {
      Template.Item item = list.items().get(0);
      return item.ellipses() == 1 && item.template() instanceof Template.Given;
    }
    return template instanceof Template.Given;
  }

  static void defineTerm(Syntax form, Body body) {
    List<Syntax> operands = Shapes.operands(form, 2, 2, "name term");
    Variable variable = body.newVariable(operands.get(0).symbol().name());
    body.define(operands.get(0), new TermName.Stored(variable, 0));
    body.initialise(
        List.of(variable),
        form,
        () -> build(parser -> parser.parse(operands.get(1)), null, false, form, body.scope()));
  }

  static Expr termLet(Syntax form, Scope scope) {
    String usage = "([pattern expression] ...) body ...";
    List<Syntax> operands = Shapes.operands(form, 2, usage);
    return termLet(form, operands.get(0).items(), Shapes.from(operands, 1), scope);
  }

  /** Each binding sees those before it. */
  private static Expr termLet(Syntax form, List<Syntax> bindings, List<Syntax> body, Scope scope) {
    if (bindings.isEmpty()) {
      return scope.expandBody(form, body);
    }
    List<Syntax> binding =
        Shapes.clause(form, bindings.get(0), 2, 2, "([pattern expression] ...) body ...");
    PatternVariables variables = new PatternVariables("term-let");
    Clause query = Clause.query(shape(binding.get(0), 0, variables), List.of(), variables.values());
    CompiledLanguage none = RedexSession.of(scope.host()).noLanguage;
    Expr values =
        Expr.invoke(
            given ->
                MatchingForms.onlyMatch(
                    "term-let",
                    query.results(none, new Object[0], given[0]),
                    binding.get(0),
                    given[0]),
            bindings.get(0).span(),
            scope.expand(binding.get(1)));
    Scope inner = scope.child();
    List<Variable> places = variables.store(inner);
    return new Expr.Let(
        places, values, termLet(form, Shapes.from(bindings, 1), body, inner), form.span());
  }

  private static Pattern shape(Syntax syntax, int depth, PatternVariables variables) {
    if (syntax.isIdentifier()) {
      return syntax.isNamed("_")
          ? Pattern.Builtin.ANY
          : new Pattern.Named(variables.add(syntax, depth), Pattern.Builtin.ANY);
    }
    List<Syntax> items = syntax.items();
    List<Pattern.Item> parsed = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      boolean repeated = i + 1 < items.size() && items.get(i + 1).isNamed("...");
      Pattern item = shape(items.get(i), repeated ? depth + 1 : depth, variables);
      parsed.add(new Pattern.Item(item, repeated, null));
      i += repeated ? 1 : 0;
    }
    return new Pattern.Sequence(parsed);
  }

  /** Redex's own metafunction: one variable and its replacement, or any number of such pairs. */
  static TermFunction substitute(RedexSession session) {
    return arguments -> {
      List<Object> given = Lists.toJava(arguments);
      List<Symbol> variables = new ArrayList<>();
      List<Object> replacements = new ArrayList<>();
      List<Object> pairs =
          (given.size() == 3 && given.get(1) instanceof Symbol)
              ? List.of(((Pair) arguments).cdr)
              : given.subList(Math.min(1, given.size()), given.size());
      for (Object each : pairs) {
        if (each instanceof Pair pair && pair.length == 2 && pair.car instanceof Symbol variable) {
          variables.add(variable);
          replacements.add(((Pair) pair.cdr).car);
        }
      }
      if (given.isEmpty() || variables.size() < pairs.size()) {
        String call = Printer.briefTerm(new Pair(Symbol.of("substitute"), arguments));
        throw new ModelError(ModelError.REDEX, "substitute: no clauses matched for " + call)
            .withHint("write (substitute term x new) or (substitute term [x new] ...)");
      }
      if (!(session.language() instanceof CompiledLanguage language)) {
        throw new ModelError(ModelError.FAIL, "substitute: unable to determine the language to use")
            .withHint("give term a #:lang, or set default-language");
      }
      return language.bindings().substitute(given.get(0), variables, replacements);
    };
  }
}
