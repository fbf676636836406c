package dev.contractum.model.forms;

import dev.contractum.model.api.Relation;
import dev.contractum.model.datum.Keyword;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.relation.Clause;
import dev.contractum.model.relation.CompiledLanguage;
import dev.contractum.model.relation.ReductionRelation;
import dev.contractum.model.relation.ReductionRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code reduction-relation}, {@code extend-reduction-relation} and the closures. */
final class ReductionForms {
  private static final String USAGE = "language (--> pattern term extra ...) ...";

  /** A shortcut: the rules of its new arrow apply inside its clause. */
  private record Shortcut(Clause clause, Syntax arrow) {}

  private final Syntax form;
  private final Scope scope;
  private final String who;
  private final LanguageName language;
  private final Links links = Links.delayed();
  private final Map<String, Syntax> options = new HashMap<>();

  /** By the arrow that they are written with. */
  private final Map<Symbol, List<Clause>> rules = new HashMap<>();

  private final Map<Symbol, List<Shortcut>> shortcuts = new HashMap<>();
  private final Map<Symbol, Syntax> unreachedArrows = new LinkedHashMap<>();
  private final Set<String> usedNames = new HashSet<>();
  private final List<String> names = new ArrayList<>();
  private int ruleCount;

  private ReductionForms(Syntax form, Syntax languageName, Scope scope) {
    this.form = form;
    this.scope = scope;
    who = Shapes.nameOf(form);
    language = LanguageName.of(languageName, form, scope);
  }

  static Expr reductionRelation(Syntax form, Scope scope) {
    List<Syntax> operands = Shapes.operands(form, 1, USAGE);
    return new ReductionForms(form, operands.get(0), scope).compile(Shapes.from(operands, 1), null);
  }

  static Expr extend(Syntax form, Scope scope) {
    List<Syntax> operands = Shapes.operands(form, 2, "relation " + USAGE);
    Expr base = scope.expand(operands.get(0));
    return new ReductionForms(form, operands.get(1), scope).compile(Shapes.from(operands, 2), base);
  }

  static Expr closure(Syntax form, Scope scope, boolean compatible) {
    List<Syntax> operands =
        Shapes.operands(
            form, 3, 3, "relation language " + (compatible ? "non-terminal" : "context"));
    LanguageName language = LanguageName.of(operands.get(1), form, scope);
    Links links = Links.delayed();
    PatternParser patterns = new PatternParser(form, language.nonTerminals(), scope, links, true);
    Symbol closed = compatible ? patterns.nonTerminal(operands.get(2)) : null;
    Pattern context =
        closed != null ? new Pattern.Cross(closed, closed) : patterns.parse(operands.get(2));
    return Expr.invoke(
        values ->
            RedexValues.relation(Shapes.nameOf(form), values[0])
                .closedOver(context, (Object[]) values[1], (CompiledLanguage) values[2]),
        form.span(),
        scope.expand(operands.get(0)),
        links.array(),
        language.value());
  }

  private Expr compile(List<Syntax> items, @Nullable Expr base) {
    read(items);
    Syntax arrow = options.get("arrow");
    List<List<Clause>> paths =
        paths(arrow == null ? Symbol.of("-->") : arrow.symbol(), new ArrayList<>());
    if (!unreachedArrows.isEmpty()) {
      Syntax unknown = unreachedArrows.values().iterator().next();
      throw unknown
          .error(who + ": the " + unknown.symbol() + " relation is not defined")
          .withHint(
              "a rule's arrow is -->, that of #:arrow, or one that a shortcut after with defines");
    }
    Pattern before = domain("domain");
    Pattern after = options.containsKey("codomain") ? domain("codomain") : before;
    boolean checked = options.containsKey("domain") || options.containsKey("codomain");
    return Expr.invoke(
        values -> {
          ReductionRelation extended = base == null ? null : RedexValues.relation(who, values[0]);
          CompiledLanguage in = (CompiledLanguage) values[1];
          Object[] linked = (Object[]) values[2];
          ReductionRule.Domain domain =
              checked ? new ReductionRule.Domain(before, after, linked, in) : null;
          ReductionRelation own = new ReductionRelation(in, link(paths, linked, in, domain), names);
          return extended == null ? own : extended.extendedBy(own, domain);
        },
        form.span(),
        base == null ? Expr.FALSE : base,
        language.value(),
        links.array());
  }

  private Pattern domain(String keyword) {
    Syntax pattern = options.get(keyword);
    return pattern == null
        ? Pattern.Builtin.ANY
        : new PatternParser(form, language.nonTerminals(), scope, links, false).parse(pattern);
  }

  private static List<ReductionRule> link(
      List<List<Clause>> paths,
      Object[] links,
      CompiledLanguage language,
      ReductionRule.@Nullable Domain domain) {
    Map<Clause, ReductionRule.Layer> layers = new HashMap<>();
    List<ReductionRule> linked = new ArrayList<>();
    for (List<Clause> path : paths) {
      List<ReductionRule.Layer> own = new ArrayList<>();
      for (Clause clause : path) {
        layers.putIfAbsent(clause, new ReductionRule.Layer(clause, links, language));
        own.add(layers.get(clause));
      }
      linked.add(new ReductionRule(own, domain));
    }
    return linked;
  }

  private void read(List<Syntax> items) {
    boolean afterWith = false;
    for (int i = 0; i < items.size(); i++) {
      Syntax item = items.get(i);
      if (item.datum() instanceof Keyword keyword) {
        if (!List.of("domain", "codomain", "arrow").contains(keyword.name())
            || ++i == items.size()) {
          throw item.error(who + ": expected #:domain, #:codomain or #:arrow, and what it takes");
        }
        options.put(keyword.name(), items.get(i));
      } else if (item.isNamed("with")) {
        afterWith = true;
      } else if (afterWith) {
        readShortcut(item);
      } else {
        readRule(item);
      }
    }
  }

  private Symbol arrow(Syntax arrow) {
    Symbol symbol = scope.means(arrow, "-->") ? Symbol.of("-->") : arrow.symbol();
    unreachedArrows.putIfAbsent(symbol, arrow);
    return symbol;
  }

  private void readRule(Syntax rule) {
    List<Syntax> parts = Shapes.clause(form, rule, 3, Integer.MAX_VALUE, USAGE);
    ClauseParser parser = new ClauseParser(form, language, scope, links);
    Pattern left = parser.patterns.parse(parts.get(1));
    String name = "";
    Syntax computedName = null;
    for (Syntax extra : Shapes.from(parts, 3)) {
      String given = ClauseParser.ruleName(extra);
      if (given != null) {
        if (!name.isEmpty()) {
          throw extra.error(who + ": expected only a single name for the rule");
        }
        if (!usedNames.add(given)) {
          throw extra.error(who + ": same name on multiple rules: \"" + given + "\"");
        }
        name = given;
      } else if (extra.startsWith("computed-name")) {
        computedName = Shapes.operands(extra, 1, 1, "expression").get(0);
      } else if (extra.startsWith("fresh")) {
        Shapes.operands(extra, 0, "name ...").forEach(parser::fresh);
      } else if (!parser.condition(extra, false)) {
        throw extra
            .error(who + ": unknown extra")
            .withHint(
                "after a rule's two sides come its name, where, side-condition, judgment-holds, fresh or computed-name");
      }
    }
    ruleCount++;
    Clause clause =
        new Clause(
                new Relation.Rule(name, rule.span()),
                name.isEmpty() ? "rule " + ruleCount : "rule \"" + name + "\"",
                Clause.Subject.TERM,
                left,
                parser.premises,
                parser.template(parts.get(2)))
            .withComputedName(computedName == null ? null : parser.escape(computedName));
    rules.computeIfAbsent(arrow(parts.get(0)), unused -> new ArrayList<>()).add(clause);
  }

  private void readShortcut(Syntax shortcut) {
    String usage = USAGE + " with [(--> pattern term) (new-arrow name name)] ...";
    List<Syntax> sides = Shapes.clause(form, shortcut, 2, 2, usage);
    List<Syntax> outer = Shapes.clause(form, sides.get(0), 3, 3, usage);
    List<Syntax> inner = Shapes.clause(form, sides.get(1), 3, 3, usage);
    ClauseParser parser = new ClauseParser(form, language, scope, links);
    Symbol part = inner.get(1).symbol();
    parser.patterns.placeholder = part;
    Pattern left = parser.patterns.parse(outer.get(1));
    if (!Patterns.names(left).contains(part)) {
      throw inner.get(1).error(who + ": the shortcut's pattern does not mention " + part);
    }
    Symbol result = Symbol.uninterned(inner.get(2).symbol().name());
    parser.patterns.bind(inner.get(2), new TermName.Matched(result, 0, links));
    Clause clause =
        Clause.query(left, List.of(), parser.template(outer.get(2)))
            .withNesting(new Clause.Nesting(part, result));
    shortcuts
        .computeIfAbsent(arrow(outer.get(0)), unused -> new ArrayList<>())
        .add(new Shortcut(clause, inner.get(0)));
  }

  /**
   * Each rule under an arrow, with the shortcuts that lead to it, in the order that Redex keeps.
   */
  private List<List<Clause>> paths(Symbol arrow, List<Symbol> within) {
    unreachedArrows.remove(arrow);
    within.add(arrow);
    List<List<Clause>> paths = new ArrayList<>();
    for (Shortcut shortcut : shortcuts.getOrDefault(arrow, List.of())) {
      if (within.contains(shortcut.arrow.symbol())) {
        throw shortcut.arrow.error(
            who + ": the shortcuts define " + shortcut.arrow.symbol() + " by itself");
      }
      int start = paths.size();
      for (List<Clause> inner : paths(shortcut.arrow.symbol(), within)) {
        inner.add(0, shortcut.clause);
        paths.add(start, inner);
      }
    }
    for (Clause rule : rules.getOrDefault(arrow, List.of())) {
      paths.add(new ArrayList<>(List.of(rule)));
      if (!rule.rule().name().isEmpty() && !names.contains(rule.rule().name())) {
        names.add(rule.rule().name());
      }
    }
    within.remove(arrow);
    return paths;
  }
}
