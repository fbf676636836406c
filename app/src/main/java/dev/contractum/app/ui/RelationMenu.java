package dev.contractum.app.ui;

import dev.contractum.app.session.Query;
import dev.contractum.app.session.Workbench;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.Relation;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tooltip;

/** Picks the relation to explore, among the model's relations and input/output judgments. */
public final class RelationMenu extends MenuButton {
  private static final int LONGEST_NAME = 18;

  public RelationMenu(Workbench workbench) {
    Query query = workbench.query();
    getStyleClass().add("relation-menu");
    setMnemonicParsing(false);
    setMinWidth(USE_PREF_SIZE);
    setTooltip(new Tooltip("The relation or judgment to explore"));
    textProperty()
        .bind(query.relation().map(r -> Words.shorten(r.name(), LONGEST_NAME)).orElse("relation"));
    disableProperty().bind(query.relation().map(relation -> false).orElse(true));
    Controls.follow(
        workbench.session().model(),
        loaded -> {
          getItems().clear();
          if (loaded != null) {
            for (Named<Relation> relation : loaded.relations()) {
              String name = relation.name();
              getItems().add(Controls.item(name, () -> query.chooseRelation(name)));
            }
          }
        });
  }
}
