package dev.contractum.app.cli;

import dev.contractum.model.api.Example;
import dev.contractum.model.api.Model;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.Relation;
import dev.contractum.model.load.TracesOptions;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the {@code graph} command explores, taken from its options and else from the model. */
record GraphStart(Model model, Relation relation, List<Object> terms, TracesOptions options) {
  static GraphStart of(
      Path file, @Nullable String relationName, List<String> termTexts, Printing listener) {
    Model model = ModelFiles.load(file, List.of(), listener);
    Example example = null;
    if (relationName == null || termTexts.isEmpty()) {
      if (listener.examples().isEmpty()) {
        model.runSubmodule("main");
      }
      example = listener.examples().isEmpty() ? null : listener.examples().get(0);
    }
    Relation relation =
        relationName != null
            ? relation(model, relationName)
            : example != null ? example.relation() : onlyRelation(model, file);
    List<Object> terms = termTexts.stream().map(text -> model.term(Source.of("-t", text))).toList();
    if (terms.isEmpty()) {
      if (example == null) {
        throw new WrongCall(file + " calls neither traces nor stepper, so give a term with -t");
      }
      terms = example.terms();
    }
    TracesOptions options =
        example != null && example.relation().equals(relation)
            ? new TracesOptions(example.options())
            : TracesOptions.NONE;
    return new GraphStart(model, relation, terms, options);
  }

  static Relation relation(Model model, String name) {
    try {
      return model.relation(name);
    } catch (ModelError e) {
      if (model.value(name) != null) {
        throw e;
      }
      throw new WrongCall("the model defines no relation " + name + "; " + choices(model));
    }
  }

  Predicate<Object> pattern(String option, String text) {
    return model.pattern(relation.language(), Source.of(option, text));
  }

  private static Relation onlyRelation(Model model, Path file) {
    if (model.relations().size() != 1) {
      throw new WrongCall(
          file
              + " calls neither traces nor stepper, so name a relation with -r; "
              + choices(model));
    }
    return model.relations().get(0).value();
  }

  private static String choices(Model model) {
    List<String> names = model.relations().stream().map(Named::name).toList();
    return names.isEmpty() ? "it has none" : "it has " + String.join(", ", names);
  }
}
