package dev.contractum.model.explain;

import dev.contractum.model.api.Model;
import dev.contractum.model.api.Named;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Grammar;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.pattern.Production;
import dev.contractum.model.reader.Reader;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.relation.Clause;
import dev.contractum.model.relation.CompiledLanguage;
import dev.contractum.model.relation.Judgment;
import dev.contractum.model.relation.Metafunction;
import dev.contractum.model.relation.ReductionRelation;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.Source;
import dev.contractum.model.source.Span;
import dev.contractum.model.source.Spelling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Finds what Redex accepts but the author of a file probably did not mean. */
final class Slips {
  /** The window takes terms of these non-terminals for values, which is a use. */
  private static final Set<String> VALUES = Set.of("v", "V", "value");

  private final Source source;
  private final List<Syntax> identifiers = new ArrayList<>();
  private final Set<Diagnostic> warnings = new LinkedHashSet<>();

  private Slips(Source source) {
    this.source = source;
    Reader.readModule(source).forms().forEach(this::collect);
  }

  static List<Diagnostic> in(Model model, Source source) {
    Slips slips = new Slips(source);
    Map<String, Span> places = new HashMap<>();
    model.definitionPlaces().forEach(place -> places.put(place.name(), place.value()));
    for (Named<Object> definition : model.definitions()) {
      Span place = places.get(definition.name());
      if (place != null && place.source() == source) {
        slips.check(definition.value(), place);
      }
    }
    List<Diagnostic> sorted = new ArrayList<>(slips.warnings);
    sorted.sort(Comparator.comparingInt(warning -> Objects.requireNonNull(warning.span()).start()));
    return sorted;
  }

  private void collect(Syntax syntax) {
    if (syntax.isIdentifier() && syntax.span() != null) {
      identifiers.add(syntax);
    }
    syntax.leadingItems().forEach(this::collect);
  }

  private void check(Object value, Span place) {
    if (value instanceof CompiledLanguage language) {
      checkGrammar(language, place);
    } else if (value instanceof Metafunction function) {
      function.clauses().forEach(clause -> checkLiterals(clause, function.language()));
      checkReach(function);
    } else if (value instanceof Judgment judgment) {
      judgment.rules().forEach(rule -> checkLiterals(rule.clause(), rule.language()));
    } else if (value instanceof ReductionRelation relation) {
      relation
          .reductionRules()
          .forEach(
              rule ->
                  rule.layers().forEach(layer -> checkLiterals(layer.clause(), layer.language())));
    }
  }

  /** The places, from an offset on, of a name as it stands or with a suffix. */
  private List<Span> mentions(String name, int from) {
    return identifiers.stream()
        .filter(each -> each.isNamed(name) || each.symbol().name().startsWith(name + "_"))
        .map(each -> Objects.requireNonNull(each.span()))
        .filter(span -> span.start() >= from)
        .toList();
  }

  private void checkGrammar(CompiledLanguage language, Span place) {
    boolean exported = !mentions("provide", 0).isEmpty();
    for (Grammar.Definition definition : language.grammar().definitions()) {
      List<Span> uses =
          definition.names().stream().flatMap(name -> mentions(name.name(), 0).stream()).toList();
      String name = definition.names().get(0).name();
      if (!exported
          && uses.size() == definition.names().size()
          && !VALUES.contains(name)
          && uses.get(0).start() > place.start()) {
        warnings.add(
            Diagnostic.warning(uses.get(0), "the non-terminal " + name + " is never used"));
      }
      for (Production production : definition.productions()) {
        for (Symbol literal : operands(production.pattern())) {
          if (mentions(literal.name(), 0).size() == 1) {
            checkSpelling(
                literal, language, place.start(), isOnlyInContext(literal, name, language));
          }
        }
      }
    }
  }

  /** Whether a context asks for a literal that no term of the language can hold. */
  private static boolean isOnlyInContext(Symbol literal, String owner, CompiledLanguage language) {
    long productions =
        language.grammar().definitions().stream()
            .flatMap(definition -> definition.productions().stream())
            .filter(each -> Patterns.parts(each.pattern()).contains(new Pattern.Literal(literal)))
            .count();
    return productions == 1 && language.matches(owner, Constant.HOLE);
  }

  /** The literal symbols of a pattern, but for those that start a list, as keywords do. */
  private static List<Symbol> operands(Pattern pattern) {
    List<Symbol> symbols = new ArrayList<>();
    for (Pattern part : Patterns.parts(pattern)) {
      if (part instanceof Pattern.Literal literal && literal.value() instanceof Symbol symbol) {
        symbols.add(symbol);
      }
    }
    Patterns.parts(pattern)
        .forEach(part -> symbols.removeIf(symbol -> symbol == Patterns.head(part)));
    return symbols;
  }

  private void checkLiterals(Clause clause, CompiledLanguage language) {
    Span span = clause.rule().span();
    for (Symbol literal : operands(clause.left())) {
      if (span != null && span.source() == source && !language.literals().contains(literal)) {
        checkSpelling(literal, language, span.start(), false);
      }
    }
  }

  /** Unless the literal is useless as it stands, only a likeness to a non-terminal is suspect. */
  private void checkSpelling(Symbol literal, CompiledLanguage language, int from, boolean useless) {
    String written = literal.name();
    String stem = written.replaceFirst("[0-9'′]+$", "");
    String hint =
        Spelling.suggest(
            written, language.nonTerminals().stream().filter(name -> name.length() > 2).toList());
    if (!stem.equals(written) && language.nonTerminals().contains(stem)) {
      hint = "did you mean " + stem + "_" + written.substring(stem.length()) + "?";
    }
    List<Span> places = mentions(written, from);
    if ((hint != null || useless) && !places.isEmpty()) {
      String message =
          written
              + " is no non-terminal of "
              + language.name()
              + ", so it matches only the symbol "
              + written;
      warnings.add(new Diagnostic(Diagnostic.Severity.WARNING, places.get(0), message, hint));
    }
  }

  private void checkReach(Metafunction function) {
    Coverings coverings = new Coverings(function.language().grammar());
    List<Clause> clauses = function.clauses();
    for (int later = 1; later < clauses.size(); later++) {
      Span span = clauses.get(later).rule().span();
      for (Clause earlier :
          span != null && span.source() == source ? clauses.subList(0, later) : List.<Clause>of()) {
        Span first = earlier.rule().span();
        // An extension's clauses come first on purpose, though they are written further down.
        if (first != null
            && span != null
            && first.source() == source
            && first.start() < span.start()
            && earlier.premises().isEmpty()
            && coverings.covers(earlier.left(), clauses.get(later).left())) {
          warnings.add(
              Diagnostic.warning(
                  span,
                  "this clause can never be reached: the one on line "
                      + first.line()
                      + " matches all that it matches"));
          break;
        }
      }
    }
  }
}
