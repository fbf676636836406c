package dev.contractum.app.session;

import dev.contractum.model.api.Example;
import dev.contractum.model.api.Model;
import dev.contractum.model.api.ModelListener;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.Provable;
import dev.contractum.model.api.Relation;
import dev.contractum.model.load.Models;
import dev.contractum.model.source.Source;
import dev.contractum.model.source.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A model that has loaded. The lists may be read anywhere; the model itself, and whatever it hands
 * out, may be used only in a job of its {@code engine}.
 *
 * @param unsaved the edited texts that stood in for files
 * @param relations the module's relations, then those that only an example mentions
 * @param places where the model's names are defined
 */
public record LoadedModel(
    Source source,
    Map<Path, String> unsaved,
    Model model,
    Worker engine,
    List<Named<Relation>> relations,
    List<Named<Provable>> judgments,
    List<Example> examples,
    List<Named<Span>> places) {

  /** Loads the same texts anew and in silence, for another thread to use. */
  public Model loadAgain() {
    return Models.load(
        source,
        new ModelListener() {
          @Override
          public @Nullable String unsavedText(Path file) {
            return unsaved.get(file);
          }
        });
  }

  /** The name under which the relation is offered. */
  public String nameOf(Relation relation) {
    return relations.stream()
        .filter(named -> named.value().equals(relation))
        .map(Named::name)
        .findFirst()
        .orElse("relation");
  }
}
