package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.datum.Values;
import dev.contractum.model.racket.core.Parameter;
import dev.contractum.model.reader.SavedText;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Paths, and the reading of text files. */
final class FileProcedures {
  static final String NAMES =
      """
      racket/base 1: string->path path->string path-string? file-exists? directory-exists?
      racket/base 1: path->complete-path simplify-path split-path explode-path absolute-path?
      racket/base 1: relative-path? complete-path?
      racket/base 1+: build-path
      racket/base 1 mode: open-input-file
      racket/base 2 mode: with-input-from-file call-with-input-file call-with-input-file*
      racket/base value: current-directory
      racket/file 1 mode: file->string file->lines file->list file->value
      racket/path 1: file-name-from-path path-only
      """;

  private FileProcedures() {}

  static Object run(Call a) {
    return switch (a.name) {
      case "current-directory" ->
          new Parameter(a.name, Path.of("").toAbsolutePath(), value -> resolve(a.with(value)));
      case "string->path" -> path(a, 0);
      case "path->string" -> a.as(0, Path.class, "path?").toString();
      case "path-string?" ->
          a.get(0) instanceof Path || (a.get(0) instanceof String text && !text.isEmpty());
      case "path->complete-path" -> resolve(a);
      case "absolute-path?", "complete-path?" -> path(a, 0).isAbsolute();
      case "relative-path?" -> !path(a, 0).isAbsolute();
      case "split-path" ->
          Values.of(
              Objects.<Object>requireNonNullElse(path(a, 0).getParent(), Symbol.of("relative")),
              Objects.requireNonNullElse(path(a, 0).getFileName(), path(a, 0)),
              false);
      case "explode-path" -> {
        List<Object> parts =
            new ArrayList<>(path(a, 0).isAbsolute() ? List.of(path(a, 0).getRoot()) : List.of());
        path(a, 0).forEach(parts::add);
        yield Lists.from(parts);
      }
      case "simplify-path" -> path(a, 0).normalize();
      case "file-name-from-path" ->
          Objects.<Object>requireNonNullElse(path(a, 0).getFileName(), false);
      case "path-only" -> Objects.<Object>requireNonNullElse(path(a, 0).getParent(), false);
      case "build-path" -> {
        Path path = path(a, 0);
        for (int i = 1; i < a.count(); i++) {
          path = path.resolve(path(a, i));
        }
        yield path;
      }
      case "file-exists?" -> Files.isRegularFile(resolve(a));
      case "directory-exists?" -> Files.isDirectory(resolve(a));
      case "open-input-file" -> open(a);
      case "with-input-from-file" -> InputProcedures.with(a, open(a));
      case "call-with-input-file", "call-with-input-file*" -> a.procedure(1).call(open(a));
      case "file->string" -> open(a).read(Integer.MAX_VALUE);
      case "file->value" -> Syntax.strip(open(a).readSyntax());
      case "file->lines", "file->list" ->
          InputProcedures.all(
              Procedures.named(a.name.endsWith("lines") ? "read-line" : "read", a.host), open(a));
      default -> throw a.unknown();
    };
  }

  private static Path path(Call a, int i) {
    if (a.get(i) instanceof Path path) {
      return path;
    }
    String text =
        a.get(i) == Symbol.of("up")
            ? ".."
            : a.get(i) == Symbol.of("same") ? "." : a.as(i, String.class, "path-string?");
    try {
      return Path.of(text);
    } catch (InvalidPathException e) {
      throw a.wrong(i, "path-string?");
    }
  }

  private static Path resolve(Call a) {
    return ((Path) Procedures.named("current-directory", a.host).call()).resolve(path(a, 0));
  }

  private static InputPort open(Call a) {
    Path file = resolve(a);
    String reason = "no such file";
    try {
      // A device or a pipe could block for ever.
      if (Files.isRegularFile(file)) {
        return new InputPort(new Source(file.toString(), file, SavedText.read(file).text()));
      }
    } catch (IOException e) {
      reason = "the file cannot be read";
    }
    throw new ModelError(
        "exn:fail:filesystem",
        a.name + ": cannot open input file\n  path: " + file + "\n  system error: " + reason);
  }
}
