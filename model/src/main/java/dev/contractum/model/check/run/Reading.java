package dev.contractum.model.check.run;

import dev.contractum.model.api.Language;
import dev.contractum.model.api.Model;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.Relation;
import dev.contractum.model.check.generate.Domain;
import dev.contractum.model.check.generate.Sort;
import dev.contractum.model.check.generate.SortSource;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.TermFunction;
import dev.contractum.model.relation.CompiledLanguage;
import dev.contractum.model.relation.Reducer;
import dev.contractum.model.source.Source;
import dev.contractum.model.source.Spelling;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds what the names and patterns of a question stand for in one load of a model. */
final class Reading {
  private final Model model;
  private final Question question;
  final @Nullable BuiltIn builtIn;
  final @Nullable Reducer relation;
  final CompiledLanguage language;
  final SortSource source;
  final Domain domain;

  Reading(Model model, Question question) {
    this.model = model;
    this.question = question;
    builtIn = BuiltIn.named(question.property());
    relation = question.relation() == null ? null : relation(model, question.relation());
    language = language(model, question, relation);
    source = (SortSource) model.generator(language, Source.of("pattern", question.pattern()));
    if (source.sort().pattern() instanceof Pattern.Literal literal
        && literal.value() instanceof Symbol name
        && !language.literals().contains(name)) {
      throw unknown(language.name() + " has no non-terminal", name.name(), language.nonTerminals());
    }
    domain = relation == null ? Domain.ANY : Domain.of(relation, source.grammars());
  }

  private static Reducer relation(Model model, String name) {
    Object value = model.value(name);
    if (value != null && Relation.behind(value) instanceof Reducer reducer) {
      return reducer;
    }
    throw unknown("the model has no relation", name, names(model.relations()));
  }

  private static CompiledLanguage language(
      Model model, Question question, @Nullable Reducer relation) {
    if (question.language() != null) {
      if (model.value(question.language()) instanceof CompiledLanguage named) {
        return named;
      }
      throw unknown("the model has no language", question.language(), names(model.languages()));
    }
    if (relation != null) {
      return relation.language();
    }
    Set<String> words =
        new HashSet<>(
            Arrays.asList(question.pattern().split("(_[^\\s()\\[\\]]*)?([\\s()\\[\\]]+|$)", -1)));
    Language best = null;
    long most = -1;
    for (Named<Language> each : model.languages()) {
      long known = each.value().nonTerminals().stream().filter(words::contains).count();
      if (known > most) {
        best = each.value();
        most = known;
      }
    }
    if (best == null) {
      throw new Question.Unanswerable("the model defines no language");
    }
    return (CompiledLanguage) best;
  }

  /** The property, as a function that raises whatever the model does. */
  Function<Object, Verdict> property() {
    if (builtIn == null) {
      Predicate<Object> holds = predicate();
      Verdict fails = Verdict.fails(List.of(question.property() + " gives #f for the term."), null);
      return term -> holds.test(term) ? Verdict.HOLDS : fails;
    }
    if (relation == null) {
      throw new Question.Unanswerable(
          builtIn.word() + " needs a relation" + choices(names(model.relations())));
    }
    Reducer other = relation;
    if (builtIn == BuiltIn.AGREES) {
      if (question.other() == null) {
        throw new Question.Unanswerable(
            "agrees needs a second relation" + choices(names(model.relations())));
      }
      other = relation(model, question.other());
    }
    Predicate<Object> values = builtIn == BuiltIn.PROGRESS ? values() : term -> false;
    return new RelationProperty(builtIn, question, relation, source.sort(), domain, values, other)
        ::test;
  }

  /** For {@code agrees}, a term must suit both relations. */
  Domain domainOfTerms() {
    if (builtIn != BuiltIn.AGREES || question.other() == null) {
      return domain;
    }
    List<Sort> both = new ArrayList<>(domain.sorts());
    both.addAll(Domain.of(relation(model, question.other()), source.grammars()).sorts());
    return new Domain(both);
  }

  private Predicate<Object> values() {
    if (question.values() != null) {
      return model.pattern(language, Source.of("values", question.values()));
    }
    for (String name : List.of("v", "V", "value")) {
      if (language.nonTerminals().contains(name)) {
        return term -> language.matches(name, term);
      }
    }
    throw new Question.Unanswerable(
        "progress needs a pattern for values, since " + language.name() + " has no v, V or value");
  }

  private Predicate<Object> predicate() {
    Object value = model.value(question.property());
    if (value instanceof Procedure procedure && procedure.accepts(1)) {
      return term -> !Boolean.FALSE.equals(procedure.call(term));
    }
    if (value instanceof TermFunction function) {
      return term -> !Boolean.FALSE.equals(function.apply(Lists.of(term)));
    }
    if (value != null) {
      throw new Question.Unanswerable(question.property() + " is not a function of one term");
    }
    List<String> known =
        new ArrayList<>(Arrays.stream(BuiltIn.values()).map(BuiltIn::word).toList());
    known.addAll(Question.predicates(model));
    throw unknown("there is no property", question.property(), known);
  }

  private static Question.Unanswerable unknown(String what, String name, List<String> known) {
    String guess = Spelling.suggest(name, known);
    return new Question.Unanswerable(
        what + " " + name + (guess != null ? "; " + guess : choices(known)));
  }

  private static String choices(List<String> known) {
    return known.isEmpty() ? "" : "; the choices are " + String.join(", ", known);
  }

  private static <T> List<String> names(List<Named<T>> named) {
    return named.stream().map(Named::name).toList();
  }
}
