package dev.contractum.app.store;

import dev.contractum.app.session.Draft;
import java.nio.file.Path;
import java.util.Properties;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One open document as recovery keeps it.
 *
 * @param unsaved its text, if that differs from the file's
 * @param basis a fingerprint of the file's text when the editing began
 */
record SavedTab(
    @Nullable Path path,
    boolean example,
    @Nullable String unsaved,
    int basis,
    Draft draft,
    boolean inFront) {

  static SavedTab read(Properties values, String prefix) {
    String path = values.getProperty(prefix + "path");
    Function<String, String> value = key -> StoredFile.required(values, prefix + key);
    return new SavedTab(
        path == null ? null : Path.of(path),
        Boolean.parseBoolean(value.apply("bundled")),
        values.getProperty(prefix + "unsaved"),
        Integer.parseInt(value.apply("basis")),
        new Draft(
            value.apply("term"),
            value.apply("relation"),
            Integer.parseInt(value.apply("example")),
            Boolean.parseBoolean(value.apply("verbatim"))),
        Boolean.parseBoolean(value.apply("in-front")));
  }

  void write(Properties values, String prefix) {
    BiConsumer<String, @Nullable Object> put =
        (key, value) -> {
          if (value != null) {
            values.setProperty(prefix + key, value.toString());
          }
        };
    put.accept("path", path);
    put.accept("bundled", example);
    put.accept("unsaved", unsaved);
    put.accept("basis", basis);
    put.accept("term", draft.term());
    put.accept("relation", draft.relation());
    put.accept("example", draft.example());
    put.accept("verbatim", draft.verbatim());
    put.accept("in-front", inFront);
  }
}
