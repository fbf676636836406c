package dev.contractum.app.editor;

import java.util.Collection;
import java.util.List;

/** The names that an editor's text can use without defining them. */
public interface Surrounds {
  Surrounds NONE = new Surrounds() {};

  default Collection<String> names() {
    return List.of();
  }

  /** Shows where a name is defined, if that is known. */
  default void goTo(String name) {}
}
