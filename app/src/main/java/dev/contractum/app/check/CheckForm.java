package dev.contractum.app.check;

import dev.contractum.app.session.LoadedModel;
import dev.contractum.app.ui.Controls;
import dev.contractum.model.api.Named;
import dev.contractum.model.check.run.BuiltIn;
import dev.contractum.model.check.run.Effort;
import dev.contractum.model.check.run.Question;
import dev.contractum.model.check.search.Mixer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** What to check and how. Its choices outlast a reload, as far as the model still has them. */
final class CheckForm extends VBox {
  private static final String NO_RELATION = "(none)";

  /** What a model offers to the form; read it on the model's thread. */
  record Offer(List<String> relations, List<String> predicates, String pattern) {
    static Offer of(LoadedModel loaded) {
      var model = loaded.model();
      List<String> nonTerminals =
          Stream.concat(
                  model.relations().stream().map(named -> named.value().language()),
                  model.languages().stream().map(Named::value))
              .flatMap(language -> language.nonTerminals().stream())
              .toList();
      String domain =
          model.relations().isEmpty()
              ? null
              : Question.usualPattern(model.relations().get(0).value());
      return new Offer(
          model.relations().stream().map(Named::name).toList(),
          Question.predicates(model),
          domain != null ? domain : nonTerminals.isEmpty() ? "any" : nonTerminals.get(0));
    }
  }

  private final ComboBox<String> relation = choice("check-relation");
  private final ComboBox<String> property = choice("check-property");
  private final ComboBox<String> other = choice("check-other");
  private final ComboBox<String> generator = choice("check-generator");
  private final TextField pattern = Controls.field("check-pattern", "a Redex pattern");
  private final TextField values = Controls.field("check-values", "v, V or value");
  private final TextField seed = Controls.field("check-seed", "a new one each time");
  private final TextField attempts = Controls.field("check-attempts", "no limit");
  private final TextField seconds = Controls.field("check-seconds", "no limit");
  private String offeredPattern = "";

  /** Enter in a field runs the check. */
  CheckForm(Runnable run) {
    for (TextField field : List.of(pattern, values, seed, attempts, seconds)) {
      field.setOnAction(event -> run.run());
    }
    pattern.getStyleClass().add("mono");
    attempts.setText(Long.toString(Effort.DEFAULT_ATTEMPTS));
    offer(
        generator,
        Stream.of(Mixer.Generator.values())
            .map(each -> each.name().toLowerCase(Locale.ROOT))
            .toList(),
        "all");
    Label summary = Controls.muted("");
    summary.textProperty().bind(property.valueProperty().map(CheckForm::summaryOf));
    getChildren()
        .addAll(
            Controls.section(
                "What to check",
                labelled("Relation", relation),
                labelled("Terms", pattern),
                labelled("Property", property),
                summary,
                Controls.shownWhile(is(BuiltIn.PROGRESS), labelled("Values", values)),
                Controls.shownWhile(is(BuiltIn.AGREES), labelled("With", other))),
            Controls.section(
                "How",
                labelled("Generator", generator),
                labelled("Attempts", attempts),
                labelled("Seconds", seconds),
                labelled("Seed", seed)));
  }

  private static ComboBox<String> choice(String id) {
    return Controls.named(id, new ComboBox<>());
  }

  private static Node labelled(String name, Control control) {
    Label label = new Label(name);
    label.setLabelFor(control);
    label.getStyleClass().add("check-label");
    control.setMaxWidth(Double.MAX_VALUE);
    control.setMinWidth(0);
    control.setPrefWidth(0);
    return Controls.row(label, Controls.growing(control));
  }

  private ObservableValue<Boolean> is(BuiltIn builtIn) {
    return property.valueProperty().map(builtIn.word()::equals).orElse(false);
  }

  private static String summaryOf(String name) {
    BuiltIn builtIn = BuiltIn.named(name);
    return builtIn != null ? builtIn.summary() : "The model's " + name + " must not give #f.";
  }

  /** The relation that the window is exploring is the first choice. */
  void offer(Offer offer, String explored) {
    List<String> relations = new ArrayList<>(offer.relations());
    offer(
        other,
        relations,
        relations.stream().filter(name -> !name.equals(explored)).findFirst().orElse(explored));
    List<String> properties = new ArrayList<>();
    if (!relations.isEmpty()) {
      Stream.of(BuiltIn.values()).map(BuiltIn::word).forEach(properties::add);
    }
    offer.predicates().stream()
        .filter(name -> BuiltIn.named(name) == null)
        .forEach(properties::add);
    relations.add(NO_RELATION);
    offer(relation, relations, explored);
    offer(property, properties, "");
    if (pattern.getText().equals(offeredPattern)) {
      pattern.setText(offer.pattern());
    }
    offeredPattern = offer.pattern();
  }

  private static void offer(ComboBox<String> box, List<String> choices, String usual) {
    String before = box.getValue();
    box.getItems().setAll(choices);
    box.setValue(
        Stream.concat(Stream.of(before, usual), choices.stream())
            .filter(choice -> choice != null && choices.contains(choice))
            .findFirst()
            .orElse(null));
  }

  /**
   * @throws Question.Unanswerable if something is missing
   */
  Question question() {
    if (property.getValue() == null) {
      throw new Question.Unanswerable(
          "the model has neither a relation nor a function of one term");
    }
    if (pattern.getText().isBlank()) {
      throw new Question.Unanswerable("Terms needs a pattern, such as the name of a non-terminal");
    }
    return new Question(
        NO_RELATION.equals(relation.getValue()) ? null : relation.getValue(),
        null,
        pattern.getText(),
        property.getValue(),
        values.getText().isBlank() ? null : values.getText(),
        other.getValue(),
        Question.DEFAULT_LIMIT);
  }

  /**
   * @throws Question.Unanswerable if a number is not one
   */
  Effort effort() {
    Long chosenSeed = number("Seed", seed, 0);
    Long most = number("Attempts", attempts, 1);
    Long time = number("Seconds", seconds, 1);
    return Effort.of(
        Mixer.Generator.valueOf(generator.getValue().toUpperCase(Locale.ROOT)),
        chosenSeed == null ? Effort.anySeed() : chosenSeed,
        most == null ? Effort.ENDLESS : most,
        time == null ? null : Duration.ofSeconds(time));
  }

  private static @Nullable Long number(String name, TextField field, long least) {
    String digits = field.getText().replaceAll("[\\s,_]", "");
    if (digits.isEmpty()) {
      return null;
    }
    if (!digits.matches("[0-9]{1,15}") || Long.parseLong(digits) < least) {
      throw new Question.Unanswerable(
          name + " must be a whole number from " + least + " up, or empty");
    }
    return Long.valueOf(digits);
  }

  void takeFocus() {
    pattern.requestFocus();
  }
}
