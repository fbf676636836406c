package dev.contractum.app.session;

import dev.contractum.model.api.Proof;
import dev.contractum.model.api.Relation;
import dev.contractum.model.source.Diagnostic;
import dev.contractum.model.source.Span;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** What the window offers to the views in its middle. Use it on the interface's thread. */
public interface Workbench {
  /** The loaded model, and the place to report its errors. */
  Session session();

  /** The relation and the term to explore. */
  Query query();

  /** Whether the dark theme is on. */
  ObservableValue<Boolean> dark();

  /**
   * A thread for exports and other slow work that runs none of the model's code. Stop reaches it.
   */
  Worker exports();

  /** Puts a term of the current model into the term editor, and shows its graph. */
  void explore(Object term);

  /**
   * As {@link #explore(Object)} with another relation, and a note that stays while the term does.
   */
  void explore(Object term, @Nullable Relation relation, String note);

  /** Shows derivations in their tab. */
  void showProofs(List<Proof> proofs);

  /** Selects a place in the editor, opening its file if need be. */
  void reveal(Span place);

  /** Marks a place in the editor's gutter, or none, without taking the keyboard. */
  void spotlight(@Nullable Span place);

  /** Asks where to write a file that is named after the model and has this ending. */
  Optional<Path> chooseExport(String extension);

  /** Shows a passing message in the status bar. */
  void say(String message);

  /** Shows a failure that is not the model's, such as a file that could not be written. */
  void alert(Diagnostic failure);
}
