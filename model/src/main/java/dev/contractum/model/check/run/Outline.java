package dev.contractum.model.check.run;

import dev.contractum.model.api.Model;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.Relation;
import dev.contractum.model.check.search.Probe;
import dev.contractum.model.relation.Clause;
import dev.contractum.model.relation.Insides;
import dev.contractum.model.relation.Judgment;
import dev.contractum.model.relation.Metafunction;
import dev.contractum.model.relation.Reducer;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A model's rules and clauses as plain data, into which the counts of all threads are put. */
final class Outline {
  private record Line(String name, @Nullable Span span, String place) {}

  private record Part(String name, boolean isRelation, boolean isChecked, List<Line> lines) {}

  private final List<Part> parts = new ArrayList<>();

  /** The checked relations come first, and are shown even if none of their rules applies. */
  Outline(Model model, List<Object> checked) {
    for (Named<Object> definition : model.definitions()) {
      Object value = definition.value();
      List<Clause> clauses = new ArrayList<>();
      if (value instanceof Reducer relation) {
        clauses.addAll(relation.clauses());
      } else if (value instanceof Judgment || value instanceof Metafunction) {
        Insides.clauses(value).forEach(layer -> clauses.add(layer.clause()));
      } else {
        continue;
      }
      List<Line> lines = new ArrayList<>();
      for (Clause clause : clauses) {
        Span span = clause.rule().span();
        String name = clause.rule().name();
        lines.add(
            new Line(
                name.isEmpty() && span != null ? "line " + span.line() : name,
                span,
                Probe.placeOf(clause)));
      }
      boolean isChecked = checked.contains(value) || checked.contains(Relation.behind(value));
      parts.add(
          new Part(definition.name(), isChecked || value instanceof Reducer, isChecked, lines));
    }
    parts.sort(
        Comparator.comparing((Part part) -> !part.isChecked)
            .thenComparing(part -> !part.isRelation));
  }

  /** Leaves out a definition of which nothing applied but what an earlier one has too. */
  List<Report.Definition> filled(Map<String, Long> counts) {
    List<Report.Definition> definitions = new ArrayList<>();
    Set<String> shown = new HashSet<>();
    for (Part part : parts) {
      if (part.isChecked
          || part.lines.stream()
              .anyMatch(line -> counts.containsKey(line.place) && !shown.contains(line.place))) {
        List<Report.Rule> rules = new ArrayList<>();
        for (Line line : part.lines) {
          shown.add(line.place);
          rules.add(new Report.Rule(line.name, line.span, counts.getOrDefault(line.place, 0L)));
        }
        definitions.add(new Report.Definition(part.name, part.isRelation, rules));
      }
    }
    return definitions;
  }

  /** The relation that the property is about, as far as one can tell. */
  @Nullable String relation(Map<String, Long> counts) {
    return filled(counts).stream()
        .filter(Report.Definition::isRelation)
        .map(Report.Definition::name)
        .findFirst()
        .orElse(null);
  }
}
