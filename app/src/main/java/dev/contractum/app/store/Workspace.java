package dev.contractum.app.store;

import dev.contractum.app.session.Worker;
import dev.contractum.model.load.BundledModels;
import dev.contractum.model.reader.SavedText;
import dev.contractum.model.source.Diagnostic;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The open documents and the one in front. All file work happens on the file thread. */
public final class Workspace {
  private static final int MOST_RECENT = 10;
  private static final String NEW_MODEL =
      """
      #lang racket
      (require redex)

      (define-language L
        (e ::= natural (+ e e))
        (E ::= hole (+ E e) (+ e E)))

      (define step
        (reduction-relation L
          (--> (in-hole E (+ natural_1 natural_2))
               (in-hole E ,(+ (term natural_1)
                              (term natural_2)))
               "add")))

      (traces step (term (+ (+ 1 2) (+ 3 4))))
      """;

  private final Folders folders;
  private final Worker files;
  private final Consumer<Diagnostic> alert;
  private final Recovery recovery;
  private final ObservableList<Document> documents = FXCollections.observableArrayList();
  private final ObjectProperty<@Nullable Document> front = new SimpleObjectProperty<>();
  private final ObservableList<Path> recent = FXCollections.observableArrayList();
  private @Nullable List<SavedTab> remembered;
  private boolean restored;

  private record Recovered(Document document, boolean inFront) {}

  public Workspace(Folders folders, Worker files, Consumer<Diagnostic> alert) {
    this.folders = folders;
    this.files = files;
    this.alert = alert;
    recovery = new Recovery(folders);
  }

  /** Brings back the last work and then opens the file; with neither, opens the first example. */
  public void start(@Nullable Path file) {
    files.submit(
        () ->
            recovery.takeOver().stream()
                .flatMap(
                    tab ->
                        DocumentFiles.recover(tab)
                            .map(d -> new Recovered(d, tab.inFront()))
                            .stream())
                .toList(),
        recovered -> restore(recovered, file),
        alert);
  }

  private void restore(List<Recovered> recovered, @Nullable Path file) {
    Document wanted = null;
    for (Recovered tab : recovered) {
      Document document = tab.document();
      Document twin = find(document.path());
      // Two copies may have edited one file in different ways; then both versions are kept.
      if (twin != null && !document.modified().get()) {
        document = twin;
      } else {
        if (twin != null && (!twin.modified().get() || sameText(twin, document))) {
          documents.remove(twin);
        }
        documents.add(document);
      }
      wanted = tab.inFront() || !documents.contains(wanted) ? document : wanted;
    }
    restored = true;
    if (file != null) {
      open(file, opened -> {});
    } else if (wanted != null) {
      front.set(wanted);
    } else {
      openExample(BundledModels.all().get(0));
    }
  }

  private static boolean sameText(Document one, Document other) {
    return one.text().get().equals(other.text().get());
  }

  public void create() {
    show(new Document(null, false, NEW_MODEL));
  }

  /** Brings the file to the front, reading it unless it is open already. */
  public void open(Path file, Consumer<Document> then) {
    files.submit(
        () -> DocumentFiles.open(file, false),
        read -> {
          Document document = show(read);
          noteRecent(document);
          then.accept(document);
        },
        failure -> {
          alert.accept(failure);
          if (front.get() == null && !documents.isEmpty()) {
            front.set(documents.get(0));
          }
        });
  }

  public void openExample(BundledModels.Entry entry) {
    files.submit(() -> DocumentFiles.openExample(entry, folders), this::show, alert);
  }

  private Document show(Document read) {
    Document document = Objects.requireNonNullElse(find(read.path()), read);
    if (document == read) {
      documents.add(document);
    }
    front.set(document);
    return document;
  }

  private @Nullable Document find(@Nullable Path path) {
    return documents.stream()
        .filter(document -> path != null && path.equals(document.path()))
        .findFirst()
        .orElse(null);
  }

  private void noteRecent(Document document) {
    Path path = document.path();
    if (path != null && !document.isExample()) {
      recent.remove(path);
      recent.add(0, path);
      recent.remove(Math.min(recent.size(), MOST_RECENT), recent.size());
    }
  }

  /** Closes the document, unsaved text and all. */
  public void discard(Document document) {
    int index = documents.indexOf(document);
    if (front.get() == document) {
      front.set(documents.size() == 1 ? null : documents.get(index == 0 ? 1 : index - 1));
    }
    documents.remove(document);
  }

  /** Saves to the document's own file, unless someone else has changed that: then it asks. */
  public void save(Document document, Runnable then) {
    Path path = Objects.requireNonNull(document.path());
    files.submit(
        () -> DocumentFiles.refresh(document, path) && document.onDisk != null,
        changed -> {
          if (changed) {
            document.markConflict();
          } else if (!document.conflict().get()) {
            saveAs(document, path, then);
          }
        },
        alert);
  }

  public void saveAs(Document document, Path file, Runnable then) {
    String text = document.text().get();
    Path example = document.isExample() ? document.path() : null;
    record Written(Path path, boolean recoded) {}
    files.submit(
        () -> {
          boolean recoded = DocumentFiles.write(document, text, file);
          if (example != null) {
            DocumentFiles.copyCompanions(example, file);
          }
          return new Written(DocumentFiles.identity(file), recoded);
        },
        written -> {
          document.moveTo(written.path(), false);
          document.markSaved(text);
          noteRecent(document);
          if (written.recoded()) {
            String why = " is now in UTF-8, since its old encoding lacks some of its characters";
            alert.accept(Diagnostic.warning(null, document.name().get() + why));
          }
          then.run();
        },
        alert);
  }

  /** Follows changes on disk: a clean document takes the new text, and an edited one asks. */
  public void checkDisk() {
    if (files.busy().get()) {
      return;
    }
    for (Document document : documents) {
      Path path = document.path();
      if (path != null && !document.isExample()) {
        files.submit(
            () -> DocumentFiles.refresh(document, path),
            changed -> {
              if (changed) {
                diskChanged(document);
              }
            },
            alert);
      }
    }
  }

  private void diskChanged(Document document) {
    SavedText now = document.onDisk;
    if (now == null) {
      document.markSaved(null);
    } else if (document.modified().get() && !now.text().equals(document.text().get())) {
      document.markConflict();
    } else {
      resolveConflict(document, true);
    }
  }

  /**
   * Takes the file's text, as an edit that can be undone, or keeps the editor's to save over it.
   */
  public void resolveConflict(Document document, boolean takeFile) {
    SavedText now = document.onDisk;
    if (takeFile && now != null) {
      document.text().set(now.text());
    }
    document.markSaved(now == null ? null : now.text());
  }

  /** Writes the open tabs and their unsaved text for the next start, if they have changed. */
  public void remember(Runnable then, Consumer<Diagnostic> failed) {
    List<SavedTab> tabs = documents.stream().map(d -> d.snapshot(d == front.get())).toList();
    boolean changed = restored && !tabs.equals(remembered);
    files.perform(
        () -> {
          if (changed) {
            recovery.save(tabs);
          }
        },
        () -> {
          remembered = changed ? tabs : remembered;
          then.run();
        },
        failed);
  }

  /** Leaves what was remembered to the next copy that starts. */
  public void release(Runnable then) {
    restored = false;
    files.perform(recovery::release, then, failure -> then.run());
  }

  public ObservableList<Document> documents() {
    return documents;
  }

  public ObjectProperty<@Nullable Document> front() {
    return front;
  }

  public ObservableList<Path> recent() {
    return recent;
  }
}
