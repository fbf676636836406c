package dev.contractum.app.session;

import dev.contractum.model.api.Example;
import dev.contractum.model.api.Model;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.Provable;
import dev.contractum.model.api.Relation;
import dev.contractum.model.source.Source;
import dev.contractum.model.source.Span;
import java.util.List;

/**
 * A model that has loaded. The lists may be read anywhere; the model itself, and whatever it hands
 * out, may be used only in a job of its {@code engine}.
 *
 * @param relations the module's relations, then those that only an example mentions
 * @param places where the model's names are defined
 */
public record LoadedModel(
    Source source,
    Model model,
    Worker engine,
    List<Named<Relation>> relations,
    List<Named<Provable>> judgments,
    List<Example> examples,
    List<Named<Span>> places) {

  /** The name under which the relation is offered. */
  public String nameOf(Relation relation) {
    return relations.stream()
        .filter(named -> named.value().equals(relation))
        .map(Named::name)
        .findFirst()
        .orElse("relation");
  }
}
