package dev.contractum.app.session;

import dev.contractum.model.api.Example;
import dev.contractum.model.api.Named;
import dev.contractum.model.api.Relation;
import dev.contractum.model.api.TestResult;
import dev.contractum.model.load.TracesOptions;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** The relation and the term to explore. It follows the session's model through reloads. */
public final class Query {
  private final Session session;
  private final ObjectProperty<Draft> draft = new SimpleObjectProperty<>(Draft.FIRST_EXAMPLE);
  private final StringProperty text = new SimpleStringProperty("");
  private final ObjectProperty<Verdict> verdict = new SimpleObjectProperty<>(Verdict.NONE);
  private final ObjectProperty<@Nullable Start> start = new SimpleObjectProperty<>();
  private final ObjectProperty<@Nullable Named<Relation>> relation = new SimpleObjectProperty<>();
  private final Latest checking = new Latest();
  private final Latest starting = new Latest();
  private final ObjectProperty<List<Object>> route = new SimpleObjectProperty<>(List.of());
  private final List<Runnable> requestListeners = new ArrayList<>();
  private String explored = "";
  private String values = "";

  public Query(Session session) {
    this.session = session;
    draft.addListener((property, old, current) -> text.set(current.term()));
    text.addListener(
        (property, old, typed) -> {
          Draft before = draft.get();
          if (!typed.equals(before.term())) {
            draft.set(new Draft(typed, before.relation(), before.example(), false));
          }
        });
    session.model().addListener((property, old, current) -> modelChanged(current));
    session.tests().addListener((InvalidationListener) changed -> borrowFromTests());
  }

  private void modelChanged(@Nullable LoadedModel loaded) {
    Draft wish = draft.get();
    boolean continued = start.get() != null;
    if (loaded == null || loaded.relations().isEmpty()) {
      relation.set(null);
      start.set(null);
      explored = "";
      verdict.set(Verdict.NONE);
      values = "";
    } else if (wish.verbatim() && exampleOf(loaded) != null) {
      showExample(loaded, wish.example(), wish.relation(), continued);
    } else {
      select(loaded, wish.relation());
      explore(loaded, explored.isEmpty() ? text.get() : explored, continued);
      check();
      borrowFromTests();
    }
  }

  /** A model without a {@code traces} call opens on the term of its longest reduction test. */
  private void borrowFromTests() {
    LoadedModel loaded = session.model().getValue();
    boolean current = loaded != null && loaded.source() == session.source();
    if (loaded != null
        && current
        && loaded.examples().isEmpty()
        && draft.get().equals(Draft.FIRST_EXAMPLE)) {
      session.tests().stream()
          .map(TestResult::example)
          .filter(Objects::nonNull)
          .max(Comparator.comparingInt(e -> e.span() == null ? 0 : e.span().text().length()))
          .ifPresent(example -> exploreTerms(example.terms(), example.relation()));
    }
  }

  private @Nullable Example exampleOf(LoadedModel loaded) {
    int index = draft.get().example();
    return index >= 0 && index < loaded.examples().size() ? loaded.examples().get(index) : null;
  }

  private Named<Relation> select(LoadedModel loaded, String name) {
    Named<Relation> chosen =
        loaded.relations().stream()
            .filter(named -> named.name().equals(name))
            .findFirst()
            .orElse(loaded.relations().get(0));
    relation.set(chosen);
    return chosen;
  }

  /** Explores the present term with another relation. */
  public void chooseRelation(String name) {
    LoadedModel loaded = session.model().getValue();
    if (loaded != null) {
      Draft before = draft.get();
      draft.set(new Draft(before.term(), name, before.example(), before.verbatim()));
      select(loaded, name);
      explore();
    }
  }

  /** Explores one of the model's {@code traces} or {@code stepper} calls. */
  public void chooseExample(int index) {
    LoadedModel loaded = session.model().getValue();
    if (loaded != null) {
      showExample(loaded, index, "", false);
    }
  }

  private void showExample(LoadedModel loaded, int index, String relationName, boolean continued) {
    Example example = loaded.examples().get(index);
    boolean overridden = loaded.relations().stream().anyMatch(r -> r.name().equals(relationName));
    select(loaded, overridden ? relationName : loaded.nameOf(example.relation()));
    announceRequest();
    starting.submit(
        loaded.engine(),
        () -> TermReader.textOf(loaded.model(), example),
        written -> {
          draft.set(new Draft(written, overridden ? relationName : "", index, true));
          begin(loaded, example.terms(), written, continued);
        },
        this::unreadable);
  }

  /** Explores terms that the model has made, with this relation or else the present one. */
  public void exploreTerms(List<Object> terms, @Nullable Relation with) {
    LoadedModel loaded = session.model().getValue();
    if (loaded == null) {
      return;
    }
    announceRequest();
    starting.submit(
        loaded.engine(),
        () -> terms.stream().map(TermReader::print).collect(Collectors.joining("\n")),
        written -> {
          if (with != null) {
            relation.set(new Named<>(loaded.nameOf(with), with));
          }
          Named<Relation> chosen = relation.get();
          draft.set(new Draft(written, chosen == null ? "" : chosen.name(), -1, false));
          begin(loaded, terms, written, false);
        },
        this::unreadable);
  }

  /** Explores again, with the normal forms that match this pattern as the values. */
  public void setValues(String pattern) {
    values = pattern;
    explore();
  }

  /** Has an action run before a new term is read, so that work on the old one can make way. */
  public void onNewRequest(Runnable action) {
    requestListeners.add(action);
  }

  private void announceRequest() {
    requestListeners.forEach(Runnable::run);
  }

  /** Has the load that is under way explore the editor's text, and not the term last explored. */
  public void exploreAfterLoad() {
    explored = "";
  }

  /** Explores the text of the term editor. */
  public void explore() {
    LoadedModel loaded = session.model().getValue();
    if (loaded == null || relation.get() == null) {
      return;
    }
    announceRequest();
    Example example = exampleOf(loaded);
    if (example != null && draft.get().verbatim()) {
      begin(loaded, example.terms(), text.get(), false);
    } else {
      explore(loaded, text.get(), false);
    }
  }

  private void explore(LoadedModel loaded, String written, boolean continued) {
    checking.cancel();
    if (written.isBlank()) {
      return;
    }
    starting.submit(
        loaded.engine(),
        () -> TermReader.read(loaded.model(), written),
        terms -> begin(loaded, terms, written, continued),
        failure -> {
          unreadable(failure);
          if (continued) {
            explored = "";
            start.set(null);
          }
        });
  }

  private void begin(LoadedModel loaded, List<Object> terms, String written, boolean continued) {
    Named<Relation> chosen = relation.get();
    if (chosen == null) {
      return;
    }
    Draft before = draft.get();
    if (!before.verbatim()) {
      draft.set(new Draft(before.term(), chosen.name(), before.example(), false));
    }
    Example example = exampleOf(loaded);
    boolean optionsApply = example != null && example.relation().equals(chosen.value());
    Map<String, Object> options = example != null && optionsApply ? example.options() : Map.of();
    explored = written;
    session.clearReports();
    if (written.equals(text.get())) {
      judge(loaded, chosen.value(), () -> terms);
    }
    route.set(List.of());
    start.set(
        new Start(loaded, chosen.value(), terms, new TracesOptions(options), values, continued));
  }

  /** Finds out what the text is, without exploring it. */
  public void check() {
    LoadedModel loaded = session.model().getValue();
    Named<Relation> chosen = relation.get();
    String written = text.get();
    if (loaded == null || chosen == null || written.isBlank()) {
      checking.cancel();
      verdict.set(Verdict.NONE);
    } else if (!draft.get().verbatim()) {
      judge(loaded, chosen.value(), () -> TermReader.read(loaded.model(), written));
    }
  }

  private void judge(LoadedModel loaded, Relation chosen, Supplier<List<Object>> terms) {
    String written = text.get();
    checking.submit(
        loaded.engine(),
        () -> TermReader.judge(chosen.language(), terms.get(), written),
        verdict::set,
        this::unreadable);
  }

  private void unreadable(Diagnostic failure) {
    Span place = failure.span();
    boolean here = place != null && isInTerm(place);
    String where = place == null || here ? "" : " (" + place + ")";
    verdict.set(new Verdict(Verdict.Kind.BAD, failure.message() + where, here ? place : null));
  }

  /** Whether a place lies in the term editor and not in a file. */
  public static boolean isInTerm(Span place) {
    return place.source().path() == null && place.source().name().equals(TermReader.SOURCE_NAME);
  }

  /** The choices made, for the document in front to keep. */
  public ObjectProperty<Draft> draft() {
    return draft;
  }

  public StringProperty text() {
    return text;
  }

  public ObservableValue<Verdict> verdict() {
    return verdict;
  }

  public ObservableValue<@Nullable Named<Relation>> relation() {
    return relation;
  }

  /** The terms from the start to the selection, as the view last in front left them. */
  public ObjectProperty<List<Object>> route() {
    return route;
  }

  /** What the views should show; null while there is nothing. */
  public ObservableValue<@Nullable Start> start() {
    return start;
  }
}
