package dev.contractum.app.shell;

import dev.contractum.app.editor.Surrounds;
import dev.contractum.app.session.LoadedModel;
import dev.contractum.app.session.Workbench;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.Relation;
import java.util.Collection;
import java.util.Optional;
import java.util.TreeSet;

/** The loaded model's names, those from other files too, for completion and go to definition. */
record ModelNames(Workbench workbench) implements Surrounds {
  @Override
  public Collection<String> names() {
    LoadedModel loaded = workbench.session().model().getValue();
    var names = new TreeSet<String>();
    if (loaded != null) {
      loaded.places().forEach(place -> names.add(place.name()));
      for (Named<Relation> relation : loaded.relations()) {
        names.addAll(relation.value().language().nonTerminals());
        relation.value().language().literals().forEach(literal -> names.add(literal.name()));
      }
    }
    return names;
  }

  @Override
  public void goTo(String name) {
    Optional.ofNullable(workbench.session().model().getValue()).stream()
        .flatMap(loaded -> loaded.places().stream())
        .filter(place -> place.name().equals(name))
        .findFirst()
        .ifPresentOrElse(
            place -> workbench.reveal(place.value()),
            () -> workbench.say(name + " is not defined in this model"));
  }
}
