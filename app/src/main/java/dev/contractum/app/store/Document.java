package dev.contractum.app.store;

import dev.contractum.app.session.Draft;
import dev.contractum.model.reader.SavedText;
import dev.contractum.model.source.Source;
import java.nio.file.Path;
import java.util.Objects;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.jspecify.annotations.Nullable;

/** A model that is open in the editor. Its properties belong to the interface's thread. */
public final class Document {
  private final StringProperty text = new SimpleStringProperty("");
  private final StringProperty name = new SimpleStringProperty("untitled.rkt");
  private final ObjectProperty<Draft> draft = new SimpleObjectProperty<>(Draft.FIRST_EXAMPLE);
  private final BooleanProperty conflict = new SimpleBooleanProperty();
  private final ObjectProperty<@Nullable String> saved = new SimpleObjectProperty<>("");
  private final BooleanBinding modified =
      Bindings.createBooleanBinding(() -> !text.get().equals(saved.get()), text, saved);
  private @Nullable Path path;
  private boolean example;

  /** The file as last read or written, or null if it is absent. Kept by the file thread. */
  volatile @Nullable SavedText onDisk;

  /** The file's size and time when it was last looked at. Kept by the file thread. */
  volatile String stamp = "";

  Document(@Nullable Path path, boolean example, @Nullable String content) {
    moveTo(path, example);
    saved.set(content);
    text.set(content == null ? "" : content);
  }

  void moveTo(@Nullable Path file, boolean isExample) {
    path = file;
    example = isExample;
    if (file != null) {
      name.set(String.valueOf(file.getFileName()));
    }
  }

  /** Records what the file now holds; null if it is gone. */
  void markSaved(@Nullable String content) {
    saved.set(content);
    conflict.set(false);
  }

  void markConflict() {
    conflict.set(true);
  }

  @Nullable String savedText() {
    return saved.get();
  }

  SavedTab snapshot(boolean inFront) {
    String unsaved = modified.get() ? text.get() : null;
    return new SavedTab(
        path, example, unsaved, Objects.hashCode(saved.get()), draft.get(), inFront);
  }

  public Source source() {
    return new Source(name.get(), path, text.get());
  }

  /** Where the file is, and so where the files that it requires are looked for. */
  public @Nullable Path path() {
    return path;
  }

  /** Whether this is a bundled example, which is never saved over. */
  public boolean isExample() {
    return example;
  }

  /** Whether saving must first ask for a file. */
  public boolean needsFile() {
    return path == null || example;
  }

  public StringProperty text() {
    return text;
  }

  public ReadOnlyStringProperty name() {
    return name;
  }

  public ObjectProperty<Draft> draft() {
    return draft;
  }

  public BooleanBinding modified() {
    return modified;
  }

  /** Whether the file has changed on disk while there were unsaved edits. */
  public ReadOnlyBooleanProperty conflict() {
    return conflict;
  }
}
