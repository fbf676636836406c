package dev.contractum.model.forms;

import dev.contractum.model.binding.BindingForm;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Grammar;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.pattern.Production;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Body;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.relation.CompiledLanguage;
import dev.contractum.model.relation.Languages;
import dev.contractum.model.relation.Session;
import dev.contractum.model.source.ModelError;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** {@code define-language}, {@code define-extended-language} and {@code define-union-language}. */
final class LanguageForms {
  /** A non-terminal as written. */
  private record Written(List<Syntax> names, List<Syntax> productions) {}

  private final Syntax form;
  private final Body body;
  private final String who;
  private final Set<Symbol> nonTerminals = new LinkedHashSet<>();
  private final List<Written> written = new ArrayList<>();
  private List<Syntax> bindingForms = List.of();

  LanguageForms(Syntax form, Body body) {
    this.form = form;
    this.body = body;
    who = Shapes.nameOf(form);
  }

  void define() {
    List<Syntax> operands = Shapes.operands(form, 1, "name (non-terminal ::= pattern ...) ...");
    readDefinitions(Shapes.from(operands, 1));
    declare(operands.get(0), () -> compile(operands.get(0).symbol().name(), null));
  }

  void defineExtended() {
    List<Syntax> operands =
        Shapes.operands(form, 2, "name base (non-terminal ::= pattern ...) ...");
    LanguageName base = LanguageName.of(operands.get(1), form, body.scope());
    nonTerminals.addAll(base.nonTerminals());
    readDefinitions(Shapes.from(operands, 2));
    declare(operands.get(0), () -> compile(operands.get(0).symbol().name(), base));
  }

  void defineUnion() {
    String usage = "name language-or-(prefix language) ...";
    List<Syntax> operands = Shapes.operands(form, 2, usage);
    List<String> prefixes = new ArrayList<>();
    List<Expr> parts = new ArrayList<>();
    for (Syntax part : Shapes.from(operands, 1)) {
      boolean prefixed = part.isList();
      List<Syntax> pair = prefixed ? Shapes.clause(form, part, 2, 2, usage) : List.of(part, part);
      String prefix = prefixed ? pair.get(0).symbol().name() : "";
      LanguageName language = LanguageName.of(pair.get(1), form, body.scope());
      for (Symbol name : language.nonTerminals()) {
        nonTerminals.add(Symbol.of(prefix + name.name()));
      }
      prefixes.add(prefix);
      parts.add(language.value());
    }
    String name = operands.get(0).symbol().name();
    Session session = RedexSession.of(body.scope().host());
    Function<Object[], Object> unite =
        values ->
            Languages.union(
                name,
                prefixes,
                Arrays.stream(values).map(CompiledLanguage.class::cast).toList(),
                session);
    declare(operands.get(0), () -> new Expr.Native(unite, parts, form.span()));
  }

  private void declare(Syntax name, Supplier<Expr> value) {
    Variable variable = body.newVariable(name.symbol().name());
    body.define(name, new LanguageName(name.symbol().name(), variable, nonTerminals));
    body.initialise(List.of(variable), form, value);
  }

  private void readDefinitions(List<Syntax> clauses) {
    Set<Symbol> own = new HashSet<>();
    for (int i = 0; i < clauses.size(); i++) {
      if (clauses.get(i).isKeyword("binding-forms")) {
        bindingForms = Shapes.from(clauses, i + 1);
        break;
      }
      Written definition = readDefinition(clauses.get(i));
      for (Syntax name : definition.names) {
        checkName(name);
        if (!own.add(name.symbol())) {
          throw error(name, "same non-terminal defined twice: " + name.symbol());
        }
        nonTerminals.add(name.symbol());
      }
      written.add(definition);
    }
  }

  private Written readDefinition(Syntax clause) {
    if (Lists.length(clause.datum()) < 1) {
      throw error(clause, "expected (non-terminal ::= pattern ...)");
    }
    List<Syntax> items = clause.items();
    int separator = 0;
    while (separator < items.size() && !items.get(separator).isNamed("::=")) {
      separator++;
    }
    Syntax first = items.get(0);
    Written definition =
        separator < items.size()
            ? new Written(items.subList(0, separator), Shapes.from(items, separator + 1))
            : new Written(first.isList() ? first.items() : List.of(first), Shapes.from(items, 1));
    if (definition.names.isEmpty() || definition.productions.isEmpty()) {
      throw error(clause, "expected a name, and at least one production to follow");
    }
    Syntax lead = definition.productions.get(0);
    if (separator == items.size()
        && (lead.isNamed(":=") || lead.isNamed("::") || lead.isNamed(":=="))) {
      String problem = lead.symbol() + " is a production of " + Printer.write(first.toDatum());
      body.scope().host().warn(lead.span(), problem + " here; ::= was probably meant");
    }
    return definition;
  }

  private void checkName(Syntax name) {
    if (!name.isIdentifier()) {
      throw error(name, "expected non-terminal name");
    }
    String text = name.symbol().name();
    if (text.contains("_")) {
      throw error(name, "cannot use _ in a non-terminal name");
    }
    if (PatternParser.isKeyword(text) || text.equals("...") || text.equals("....")) {
      throw error(name, "cannot use pattern language keyword " + text + " as a non-terminal name");
    }
  }

  private Expr compile(String name, @Nullable LanguageName base) {
    Links links = Links.delayed();
    List<List<Pattern>> productions = new ArrayList<>();
    for (Written definition : written) {
      List<Pattern> patterns = new ArrayList<>();
      for (Syntax production : definition.productions) {
        patterns.add(
            production.isNamed("....")
                ? inherited(production, definition, base)
                : new PatternParser(form, nonTerminals, body.scope(), links, false)
                    .parse(production));
      }
      productions.add(patterns);
    }
    refuseIdleCycles(productions);
    List<BindingForm> forms = readBindingForms(links);
    Session session = RedexSession.of(body.scope().host());
    return Expr.invoke(
        values -> {
          List<Object> linked = Arrays.asList((Object[]) values[0]);
          List<Grammar.Definition> definitions = definitions(productions, linked);
          List<BindingForm> linkedForms = new ArrayList<>();
          for (BindingForm each : forms) {
            linkedForms.add(new BindingForm(each.shape(), each.exports(), linked));
          }
          return values[1] instanceof CompiledLanguage extended
              ? Languages.extend(name, extended, definitions, linkedForms)
              : new CompiledLanguage(name, definitions, linkedForms, session);
        },
        form.span(),
        links.array(),
        base == null ? Expr.FALSE : base.value());
  }

  private Pattern inherited(Syntax dots, Written definition, @Nullable LanguageName base) {
    for (Syntax name : definition.names) {
      if (base != null && base.nonTerminals().contains(name.symbol())) {
        return Languages.INHERITED;
      }
    }
    String problem = "cannot extend the `" + definition.names.get(0).symbol() + "` non-terminal";
    throw error(
        dots,
        base == null
            ? problem + " outside define-extended-language"
            : problem + " because the language " + base.name() + " does not define it");
  }

  private List<Grammar.Definition> definitions(List<List<Pattern>> patterns, List<Object> links) {
    List<Grammar.Definition> definitions = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      List<Symbol> names = new ArrayList<>();
      for (Syntax name : written.get(i).names) {
        names.add(name.symbol());
      }
      List<Production> productions = new ArrayList<>();
      for (Pattern pattern : patterns.get(i)) {
        productions.add(new Production(pattern, links));
      }
      definitions.add(new Grammar.Definition(names, productions));
    }
    return definitions;
  }

  /**
   * A non-terminal that is one of its own productions, however indirectly, never stops matching.
   */
  private void refuseIdleCycles(List<List<Pattern>> productions) {
    Map<Symbol, List<Pattern>> byName = new HashMap<>();
    for (int i = 0; i < written.size(); i++) {
      for (Syntax name : written.get(i).names) {
        byName.put(name.symbol(), productions.get(i));
      }
    }
    Set<Symbol> cleared = new HashSet<>();
    for (Written definition : written) {
      Syntax name = definition.names.get(0);
      followUnits(name.symbol(), new ArrayList<>(), cleared, byName, name);
    }
  }

  private void followUnits(
      Symbol name,
      List<Symbol> path,
      Set<Symbol> cleared,
      Map<Symbol, List<Pattern>> byName,
      Syntax at) {
    if (path.contains(name)) {
      List<String> cycle =
          path.subList(path.indexOf(name), path.size()).stream().map(Symbol::name).toList();
      throw error(
          at,
          "found a cycle of non-terminals that doesn't consume input: " + String.join(" ", cycle));
    }
    if (cleared.add(name)) {
      path.add(name);
      for (Pattern production : byName.getOrDefault(name, List.of())) {
        if (Patterns.core(production) instanceof Pattern.NonTerminal unit) {
          followUnits(unit.name(), path, cleared, byName, at);
        }
      }
      path.remove(path.size() - 1);
    }
  }

  private List<BindingForm> readBindingForms(Links links) {
    List<BindingForm> forms = new ArrayList<>();
    Deque<Syntax> rest = new ArrayDeque<>(bindingForms);
    while (!rest.isEmpty()) {
      Syntax pattern = rest.removeFirst();
      boolean exports = !rest.isEmpty() && rest.getFirst().isKeyword("exports");
      Syntax exported = exports ? BindingFormParser.operand(rest.removeFirst(), rest) : null;
      PatternParser patterns = new PatternParser(form, nonTerminals, body.scope(), links, true);
      forms.add(new BindingFormParser(patterns).parse(pattern, exported));
    }
    return forms;
  }

  private ModelError error(Syntax at, String message) {
    return at.error(who + ": " + message);
  }
}
