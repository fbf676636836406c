package dev.contractum.app.ui;

import dev.contractum.app.session.LoadedModel;
import dev.contractum.app.session.Session;
import dev.contractum.app.session.Workbench;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** Covers a view of the term while there is none, and says what to do to get one. */
public final class NoTerm extends StackPane {
  private final Placeholder message = new Placeholder(Feather.GIT_BRANCH);
  private final Session session;

  public NoTerm(Workbench workbench) {
    session = workbench.session();
    getChildren().add(message);
    visibleProperty().bind(workbench.query().start().map(start -> false).orElse(true));
    session.model().addListener((property, old, current) -> advise());
    session.broken().addListener((property, old, current) -> advise());
    session.busy().addListener((property, old, current) -> advise());
    advise();
  }

  private void advise() {
    LoadedModel loaded = session.model().getValue();
    if (loaded == null && session.isLoading()) {
      message.say("Loading the model…", "");
    } else if (loaded == null && session.broken().get()) {
      message.say("The model does not load", "It loads again by itself as soon as you mend it.");
    } else if (loaded == null) {
      message.say("Nothing to explore yet", "Open a Redex file, or pick one of the Examples.");
    } else if (loaded.relations().isEmpty()) {
      message.say(
          "This model has no relation",
          "Define a reduction-relation, or a judgment form with one input and one output.");
    } else {
      message.say("Type a term", "Write it in the Term pane, and press Ctrl+Enter to explore it.");
    }
  }
}
