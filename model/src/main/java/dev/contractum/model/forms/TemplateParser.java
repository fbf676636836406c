package dev.contractum.model.forms;

import dev.contractum.model.binding.FreshNames;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads what stands inside {@code term}. */
final class TemplateParser {
  /** What becomes of a symbol that looks like a pattern variable but is not bound. */
  enum Unbound {
    IS_LITERAL,
    IS_WARNED_OF,
    IS_AN_ERROR
  }

  private static final Template EMPTY = new Template.Quote(Constant.EMPTY);

  private final Scope scope;
  private final Links links;
  private final @Nullable Set<Symbol> nonTerminals;
  private final Unbound unbound;

  /** The ellipses around the template being read. */
  private int depth;

  /**
   * The outermost of those ellipses, counted from 1, that a variable read so far is repeated by.
   */
  private int outermostDriven = Integer.MAX_VALUE;

  private boolean ellipsesAreLiteral;

  /** With non-terminals, a symbol with an underscore must start with one. */
  TemplateParser(Scope scope, Links links, @Nullable Set<Symbol> nonTerminals, Unbound unbound) {
    this.scope = scope;
    this.links = links;
    this.nonTerminals = nonTerminals;
    this.unbound = unbound;
  }

  Template parse(Syntax syntax) {
    if (syntax.datum() instanceof Symbol symbol) {
      return symbol(syntax, symbol);
    }
    if (!(syntax.datum() instanceof Pair)) {
      return new Template.Quote(syntax.toDatum());
    }
    List<Syntax> items = syntax.leadingItems();
    Syntax tail = syntax.dottedTail();
    Template special = tail == null ? special(syntax, items) : null;
    if (special != null) {
      return special;
    }
    return list(items, tail, syntax.span());
  }

  Template.Sequence parseList(List<Syntax> items, @Nullable Span span) {
    return list(items, null, span);
  }

  /** The list of some templates, itself under an ellipsis in a list. */
  Template.Sequence parseRows(List<Syntax> items, Syntax ellipsis, @Nullable Span span) {
    Template row = repeated(1, ellipsis, () -> list(items, null, span));
    return new Template.Sequence(List.of(new Template.Item(row, 1, false)), EMPTY, span);
  }

  private boolean is(Syntax syntax, String keyword) {
    return syntax.isNamed(keyword)
        || (scope.resolve(syntax) instanceof Binding.Auxiliary word && word.name().equals(keyword));
  }

  private @Nullable Template special(Syntax syntax, List<Syntax> items) {
    Syntax head = items.get(0);
    if (!head.isIdentifier()) {
      return null;
    }
    if (scope.resolve(head) instanceof FunctionName function) {
      return call(function, syntax, Shapes.from(items, 1));
    }
    if (head.isNamed("unquote") && items.size() == 2) {
      return links.unquoted(items.get(1), scope);
    }
    if (head.isNamed("unquote-splicing") && items.size() == 2) {
      throw syntax.error("term: ,@ must stand inside a list");
    }
    if (is(head, "in-hole")) {
      Shapes.operands(syntax, 2, 2, "context term");
      return new Template.Plug(parse(items.get(1)), parse(items.get(2)));
    }
    if (is(head, "mf-apply")) {
      Syntax name = Shapes.operands(syntax, 1, "metafunction term ...").get(0);
      if (!(scope.resolve(name) instanceof FunctionName function)) {
        throw name.error("term: expected a previously defined metafunction");
      }
      return call(function, syntax, Shapes.from(items, 2));
    }
    if (head.isNamed("...") && items.size() == 2 && !ellipsesAreLiteral) {
      ellipsesAreLiteral = true;
      Template escaped = parse(items.get(1));
      ellipsesAreLiteral = false;
      return escaped;
    }
    return null;
  }

  private @Nullable Template call(FunctionName function, Syntax syntax, List<Syntax> arguments) {
    if (function instanceof FunctionName.OfJudgment judgment) {
      String mode = judgment.mode();
      if (mode == null) {
        return null;
      }
      if (mode.contains("O")) {
        throw syntax
            .error("term: judgment forms with output mode (\"O\") positions disallowed")
            .withHint("ask it with judgment-holds");
      }
    }
    int link = links.function(function, syntax.span());
    return new Template.Apply(link, list(arguments, null, syntax.span()), syntax.span());
  }

  private Template.Sequence list(List<Syntax> items, @Nullable Syntax tail, @Nullable Span span) {
    List<Template.Item> parsed = new ArrayList<>();
    for (int i = 0; i < items.size(); i++) {
      Syntax item = items.get(i);
      int ellipses = 0;
      for (; !ellipsesAreLiteral && isEllipsisAt(i + 1, items); i++) {
        ellipses++;
      }
      boolean spliced = item.startsWith("unquote-splicing") && Lists.length(item.datum()) == 2;
      Template template;
      if (ellipses > 0) {
        template = repeated(ellipses, items.get(i), () -> parse(item));
      } else {
        template = spliced ? links.unquoted(item.items().get(1), scope) : parse(item);
      }
      parsed.add(new Template.Item(template, ellipses, spliced));
    }
    return new Template.Sequence(parsed, tail == null ? EMPTY : parse(tail), span);
  }

  private static boolean isEllipsisAt(int index, List<Syntax> items) {
    return index < items.size() && PatternParser.isEllipsis(items.get(index));
  }

  private Template repeated(int ellipses, Syntax ellipsis, Supplier<Template> read) {
    int outer = outermostDriven;
    outermostDriven = Integer.MAX_VALUE;
    depth += ellipses;
    Template template = read.get();
    depth -= ellipses;
    if (outermostDriven > depth + 1) {
      throw ellipsis
          .error("term: no pattern variable before this ellipsis is bound under enough ellipses")
          .withHint("an ellipsis repeats the variables that a pattern bound under one");
    }
    outermostDriven = Math.min(outer, outermostDriven);
    return template;
  }

  private Template symbol(Syntax identifier, Symbol symbol) {
    Binding binding = scope.resolve(identifier);
    if (binding instanceof TermName term) {
      if (term.depth() > depth) {
        throw identifier
            .error("term: missing ellipsis after the pattern variable " + symbol)
            .withHint(
                "%s is bound under %d and used under %d".formatted(symbol, term.depth(), depth)
                    + " ellipses");
      }
      if (term.depth() > 0) {
        outermostDriven = Math.min(outermostDriven, depth - term.depth() + 1);
      }
      return links.term(term, identifier.span());
    }
    if (binding instanceof FunctionName.OfMetafunction) {
      throw identifier.error("term: metafunction " + symbol + " must be in an application");
    }
    if (is(identifier, "hole")) {
      return new Template.Quote(Constant.HOLE);
    }
    if (!ellipsesAreLiteral && identifier.isNamed("...")) {
      throw identifier.error("term: misplaced ellipsis");
    }
    if (nonTerminals != null) {
      checkUnbound(identifier, symbol, nonTerminals);
    }
    return new Template.Quote(FreshNames.unlikeFresh(symbol));
  }

  private void checkUnbound(Syntax identifier, Symbol symbol, Set<Symbol> known) {
    boolean suffixed = symbol.name().indexOf('_') > 0;
    if (PatternParser.stemOf(symbol, known) == null) {
      if (suffixed && !PatternParser.isEllipsis(identifier)) {
        throw PatternParser.unknownStem("term", identifier, known);
      }
    } else if (unbound == Unbound.IS_AN_ERROR) {
      throw identifier
          .error("define-judgment-form: unbound pattern variable " + symbol)
          .withHint("an input of the conclusion or an output of an earlier premise must bind it");
    } else if (unbound == Unbound.IS_WARNED_OF && suffixed) {
      scope.host().warn(identifier.span(), "no pattern binds " + symbol + ", so it is a symbol");
    }
  }
}
