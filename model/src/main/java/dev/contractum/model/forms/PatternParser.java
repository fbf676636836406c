package dev.contractum.model.forms;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.relation.Constraint;
import dev.contractum.model.source.ModelError;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads patterns. Their keywords are matched by spelling, whatever the model binds those to. */
public final class PatternParser {
  private static final Set<String> OPERATORS =
      Set.of(
          "name",
          "in-hole",
          "hide-hole",
          "side-condition",
          "variable-except",
          "variable-prefix",
          "cross",
          "compatible-closure-context");

  private final String form;
  private final Set<Symbol> nonTerminals;
  private final Links links;
  private final boolean bareNamesBind;
  private final PatternVariables variables;
  private Scope scope;

  /** A name that matches anything, as the one in a shortcut's left side does. */
  @Nullable Symbol placeholder;

  /** In a grammar and in a contract only names with an underscore bind. */
  public PatternParser(
      Syntax form, Set<Symbol> nonTerminals, Scope scope, Links links, boolean bareNamesBind) {
    this.form = Shapes.nameOf(form);
    this.nonTerminals = nonTerminals;
    this.scope = scope;
    this.links = links;
    this.bareNamesBind = bareNamesBind;
    variables = new PatternVariables(this.form);
  }

  public PatternVariables variables() {
    return variables;
  }

  /** The scope in which the variables of all patterns read so far are bound. */
  public Scope scope() {
    return scope;
  }

  /** Binds a name that no pattern binds, for what is read from now on. */
  void bind(Syntax identifier, Binding binding) {
    scope = scope.child();
    scope.bind(identifier, binding);
  }

  public Pattern parse(Syntax pattern) {
    return whole(() -> pattern(pattern, 0));
  }

  /** Reads a list pattern that stands under so many ellipses, given as its elements. */
  Pattern parseList(List<Syntax> items, int depth) {
    return whole(() -> sequence(items, depth));
  }

  /** A reader of terms that see the variables bound so far. */
  TemplateParser templates() {
    return new TemplateParser(scope, links, null, TemplateParser.Unbound.IS_LITERAL);
  }

  /** A pattern just read, with a term over its variables that must not be false. */
  Constraint constraint(Pattern pattern, @Nullable Syntax condition) {
    return new Constraint(pattern, condition == null ? null : templates().parse(condition));
  }

  private Pattern whole(Supplier<Pattern> read) {
    int start = variables.count();
    variables.startPattern();
    Pattern pattern = read.get();
    if (variables.count() > start) {
      scope = variables.bind(start, 0, links, scope);
    }
    return pattern;
  }

  static boolean isEllipsis(Syntax syntax) {
    return syntax.datum() instanceof Symbol symbol
        && (symbol.name().equals("...") || symbol.name().startsWith("..._"));
  }

  static boolean isKeyword(String name) {
    return OPERATORS.contains(name) || Pattern.Builtin.named(name) != null;
  }

  static boolean isOperation(Syntax syntax) {
    return syntax.datum() instanceof Pair pair
        && ((Syntax) pair.car).datum() instanceof Symbol head
        && OPERATORS.contains(head.name());
  }

  /** What a name without its underscore and suffix matches; null if it is a literal. */
  static @Nullable Pattern stemOf(Symbol symbol, Set<Symbol> nonTerminals) {
    int underscore = symbol.name().indexOf('_');
    Symbol stem = underscore < 0 ? symbol : Symbol.of(symbol.name().substring(0, underscore));
    if (nonTerminals.contains(stem)) {
      return new Pattern.NonTerminal(stem);
    }
    Pattern builtin = Pattern.Builtin.named(stem.name());
    return builtin == Pattern.Builtin.HOLE ? null : builtin;
  }

  static ModelError unknownStem(String form, Syntax identifier, Set<Symbol> nonTerminals) {
    String name = identifier.symbol().name();
    List<String> known = nonTerminals.stream().map(Symbol::name).toList();
    return identifier
        .error(
            "%s: before underscore must be either a non-terminal or a built-in pattern, found %s in %s"
                .formatted(form, name.substring(0, name.indexOf('_')), name))
        .withHint(known.isEmpty() ? null : "the non-terminals are " + String.join(", ", known));
  }

  Pattern pattern(Syntax syntax, int depth) {
    if (syntax.datum() instanceof Symbol symbol) {
      return symbol(syntax, symbol, depth);
    }
    if (!(syntax.datum() instanceof Pair) && syntax.datum() != Constant.EMPTY) {
      return new Pattern.Literal(syntax.toDatum());
    }
    if (!syntax.isList()) {
      throw error(syntax, "dotted pairs not supported in patterns");
    }
    List<Syntax> items = syntax.items();
    if (syntax.startsWith("unquote") || syntax.startsWith("unquote-splicing")) {
      throw error(syntax, "unquote disallowed in patterns")
          .withHint("bind a variable here, and compare it in a side-condition or a where clause");
    }
    if (isOperation(syntax)) {
      return operation(syntax, items.get(0).symbol().name(), Shapes.from(items, 1), depth);
    }
    if (bareNamesBind && !items.isEmpty()) {
      warnOfCall(items.get(0));
    }
    return sequence(items, depth);
  }

  private void warnOfCall(Syntax head) {
    if (scope.resolve(head) instanceof FunctionName.OfMetafunction
        && stemOf(head.symbol(), nonTerminals) == null) {
      scope
          .host()
          .warn(
              head.span(),
              head.symbol()
                  + " is a metafunction, but a pattern calls nothing: it matches the symbol."
                  + " Bind a variable here, and compare it in a where clause");
    }
  }

  private Pattern symbol(Syntax identifier, Symbol symbol, int depth) {
    String name = symbol.name();
    if (symbol == placeholder) {
      return new Pattern.Named(variables.add(identifier, depth), Pattern.Builtin.ANY);
    }
    if (name.equals("_")) {
      return Pattern.Builtin.ANY;
    }
    if (name.equals("hole")) {
      return Pattern.Builtin.HOLE;
    }
    if (isEllipsis(identifier)) {
      throw error(identifier, "an ellipsis must follow a pattern in a list");
    }
    if (OPERATORS.contains(name)) {
      throw error(identifier, name + " must stand at the head of a list");
    }
    Pattern stem = stemOf(symbol, nonTerminals);
    int underscore = name.indexOf('_');
    if (stem == null) {
      if (underscore >= 0) {
        throw unknownStem(form, identifier, nonTerminals);
      }
      return new Pattern.Literal(symbol);
    }
    if (name.startsWith("_!_", underscore)) {
      return new Pattern.Distinct(symbol, stem);
    }
    return (underscore < 0 && !bareNamesBind)
        ? stem
        : new Pattern.Named(variables.add(identifier, depth), stem);
  }

  private Pattern sequence(List<Syntax> items, int depth) {
    List<Pattern.Item> parsed = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      if (i + 1 < items.size() && isEllipsis(items.get(i + 1))) {
        Pattern repeated = pattern(items.get(i), depth + 1);
        parsed.add(new Pattern.Item(repeated, true, length(items.get(++i), depth)));
      } else {
        parsed.add(Pattern.Item.single(pattern(items.get(i), depth)));
      }
    }
    return new Pattern.Sequence(parsed);
  }

  /** What an ellipsis demands of the number of repetitions. */
  @Nullable Pattern length(Syntax ellipsis, int depth) {
    String name = ellipsis.symbol().name();
    if (name.startsWith("..._!_")) {
      return new Pattern.Distinct(ellipsis.symbol(), Pattern.Builtin.ANY);
    }
    return name.equals("...")
        ? null
        : new Pattern.Named(variables.add(ellipsis, depth), Pattern.Builtin.ANY);
  }

  private Pattern operation(Syntax syntax, String operator, List<Syntax> operands, int depth) {
    switch (operator) {
      case "name" -> {
        expect(syntax, operands.size() == 2 && operands.get(0).isIdentifier(), "id pattern");
        Symbol name = variables.add(operands.get(0), depth);
        return new Pattern.Named(name, pattern(operands.get(1), depth));
      }
      case "in-hole" -> {
        expect(syntax, operands.size() == 2, "context pattern");
        return new Pattern.InHole(pattern(operands.get(0), depth), pattern(operands.get(1), depth));
      }
      case "hide-hole" -> {
        expect(syntax, operands.size() == 1, "pattern");
        return new Pattern.HideHole(pattern(operands.get(0), depth));
      }
      case "side-condition" -> {
        expect(syntax, operands.size() == 2, "pattern expression");
        int start = variables.count();
        Pattern guarded = pattern(operands.get(0), depth);
        Scope inGuard = variables.bind(start, depth, links, scope);
        return new Pattern.SideCondition(guarded, links.escape(operands.get(1), inGuard));
      }
      case "variable-except" -> {
        return new Pattern.VariableExcept(operands.stream().map(Syntax::symbol).toList());
      }
      case "variable-prefix" -> {
        expect(syntax, operands.size() == 1, "id");
        return new Pattern.VariablePrefix(operands.get(0).symbol().name());
      }
      default -> {
        boolean relative = operands.size() == 3 && operands.get(1).isKeyword("wrt");
        expect(syntax, operands.size() == 1 || relative, "non-terminal");
        return new Pattern.Cross(
            nonTerminal(operands.get(0)), nonTerminal(operands.get(operands.size() - 1)));
      }
    }
  }

  Symbol nonTerminal(Syntax identifier) {
    if (!nonTerminals.contains(identifier.symbol())) {
      throw error(identifier, identifier.symbol() + " is not a non-terminal of the language");
    }
    return identifier.symbol();
  }

  private static void expect(Syntax syntax, boolean wellFormed, String usage) {
    if (!wellFormed) {
      throw Shapes.badSyntax(syntax, syntax, usage);
    }
  }

  private ModelError error(Syntax at, String message) {
    return at.error(form + ": " + message);
  }
}
