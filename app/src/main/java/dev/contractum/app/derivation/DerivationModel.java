package dev.contractum.app.derivation;

import dev.contractum.app.session.Latest;
import dev.contractum.app.session.LoadedModel;
import dev.contractum.app.session.Session;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.Proof;
import dev.contractum.model.api.Provable;
import dev.contractum.model.source.Diagnostic;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The Derivations tab's state: the question, and its derivations. It asks only while in sight. */
final class DerivationModel {
  /**
   * The derivations of a question, or else why it could not be asked.
   *
   * @param ofGoal false for derivations that came from another view
   */
  record Answer(List<Proof> proofs, @Nullable Diagnostic failure, boolean ofGoal) {
    static final Answer NONE = new Answer(List.of(), null, true);

    boolean holds() {
      return !proofs.isEmpty() && proofs.get(0).holds();
    }
  }

  /** A question of about this length has a derivation that shows something and still fits. */
  private static final int TELLING_LENGTH = 36;

  private final Session session;
  private final ObservableValue<String> term;
  private final ObjectProperty<@Nullable Goal> goal = new SimpleObjectProperty<>();
  private final ObjectProperty<Answer> answer = new SimpleObjectProperty<>(Answer.NONE);
  private final ObservableList<Goal> examples = FXCollections.observableArrayList();
  private final Latest proving = new Latest();
  private boolean visible;
  private boolean stale = true;

  /** {@code term} is the term editor's text, the likeliest thing to ask a judgment about. */
  DerivationModel(Session session, ObservableValue<String> term) {
    this.term = term;
    this.session = session;
    session
        .model()
        .addListener(
            (property, old, loaded) -> {
              stale = true;
              if (loaded == null) {
                goal.set(null);
                answer.set(Answer.NONE);
              }
              catchUp();
            });
  }

  void setVisible(boolean inSight) {
    visible = inSight;
    catchUp();
  }

  private void catchUp() {
    LoadedModel loaded = session.model().getValue();
    if (!visible || !stale || loaded == null || loaded.judgments().isEmpty()) {
      return;
    }
    stale = false;
    examples.setAll(Goal.askedIn(loaded.source().text(), loaded.judgments()));
    Goal before = goal.get();
    if (before != null
        && judgment(before.judgment())
            .filter(j -> Goal.inputCount(j) == before.inputs().size())
            .isPresent()) {
      prove();
    } else {
      choose(examples.isEmpty() ? loaded.judgments().get(0).name() : examples.get(0).judgment());
    }
  }

  Optional<Provable> judgment(String name) {
    return Optional.ofNullable(session.model().getValue()).stream()
        .flatMap(loaded -> loaded.judgments().stream())
        .filter(named -> named.name().equals(name))
        .map(Named::value)
        .findFirst();
  }

  /** Turns to a judgment, with one of the model's own questions to it if there is one. */
  void choose(String name) {
    int count = judgment(name).map(Goal::inputCount).orElse(0);
    String likely = judgment(name).map(Provable::mode).isPresent() ? term.getValue() : "";
    ask(
        examples.stream()
            .filter(example -> example.judgment().equals(name))
            .min(Comparator.comparingInt(e -> Math.abs(e.toString().length() - TELLING_LENGTH)))
            .orElseGet(() -> Goal.about(likely, name, count)));
  }

  void ask(Goal question) {
    goal.set(question);
    prove();
  }

  void prove() {
    LoadedModel loaded = session.model().getValue();
    Goal question = goal.get();
    Provable provable = question == null ? null : judgment(question.judgment()).orElse(null);
    proving.cancel();
    if (loaded == null || question == null || provable == null || !question.isComplete()) {
      answer.set(Answer.NONE);
      return;
    }
    proving.submit(
        loaded.engine(),
        () -> question.prove(loaded.model(), provable),
        proofs -> answer.set(new Answer(proofs, null, true)),
        failure -> answer.set(new Answer(answer.get().proofs(), failure, true)));
  }

  /** Shows derivations that another view has found. */
  void show(List<Proof> proofs) {
    proving.cancel();
    answer.set(new Answer(proofs, null, false));
  }

  ObjectProperty<@Nullable Goal> goal() {
    return goal;
  }

  ObservableValue<Answer> answer() {
    return answer;
  }

  ObservableList<Goal> examples() {
    return examples;
  }
}
