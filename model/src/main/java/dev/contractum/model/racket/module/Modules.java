package dev.contractum.model.racket.module;

import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.Library;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Expander;
import dev.contractum.model.racket.expand.Exports;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.SavedText;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import dev.contractum.model.source.Source;
import dev.contractum.model.source.Span;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The modules of one loaded model: compiles each file once, and resolves module paths. */
public final class Modules {
  /** What a module path leads to; a built-in module has exports and no body. */
  record Target(Exports exports, @Nullable CompiledModule module, boolean known) {}

  private static final Path UNSAVED = Path.of("unsaved model").toAbsolutePath();

  private final Expander expander;
  private final Function<String, List<Library>> builtIn;
  private final Function<String, Optional<String>> bundled;
  private final Map<String, Exports> builtInExports = new HashMap<>();
  private final IdentityHashMap<Library, Map<String, Binding>> builtInBindings =
      new IdentityHashMap<>();
  private final Map<Path, CompiledModule> files = new HashMap<>();
  private final Map<String, CompiledModule> libraries = new HashMap<>();
  private final Set<Path> compiling = new LinkedHashSet<>();
  private @Nullable CollectionFolders collections;

  private Modules(
      Host host,
      Function<String, List<Library>> builtIn,
      Function<String, Optional<String>> bundled) {
    this.bundled = bundled;
    this.expander = Expander.of(host);
    this.builtIn = builtIn;
  }

  /**
   * Gives a host its module system.
   *
   * @param builtIn the libraries that make up a built-in module; none for any other path
   * @param bundled the text of a bundled file, which a model that has no file of its own may
   *     require
   */
  public static Modules install(
      Host host,
      Function<String, List<Library>> builtIn,
      Function<String, Optional<String>> bundled) {
    Modules modules = host.service(Modules.class, () -> new Modules(host, builtIn, bundled));
    modules.expander.builtIns().addImport(modules.racket());
    return modules;
  }

  public static Modules of(Host host) {
    return host.service(
        Modules.class,
        () -> {
          throw new IllegalStateException("the host has no module system");
        });
  }

  Expander expander() {
    return expander;
  }

  Exports racket() {
    return Objects.requireNonNull(builtIn("racket"));
  }

  /** The exports of a built-in module, or null if there is none of that name. */
  public @Nullable Exports builtIn(String path) {
    Exports exports = builtInExports.get(path);
    if (exports == null) {
      List<Library> libraries = builtIn.apply(path);
      if (!libraries.isEmpty()) {
        exports = new LibraryExports(libraries, expander, builtInBindings);
        builtInExports.put(path, exports);
      }
    }
    return exports;
  }

  /** Compiles a file's text, which may differ from what is on disk. */
  public CompiledModule compile(Source source) {
    Path file = source.path() == null ? UNSAVED : identity(source.path());
    return compile(source, file);
  }

  private CompiledModule compile(Source source, Path file) {
    compiling.add(file);
    try {
      CompiledModule module = ModuleBody.compileFile(this, source, file.resolveSibling(""));
      files.put(file, module);
      return module;
    } finally {
      compiling.remove(file);
    }
  }

  /** The folder of the file in which a form was written. */
  public static Path folderOf(Syntax form) {
    Span span = form.span();
    Path file = span == null ? null : span.source().path();
    return (file == null ? UNSAVED : file).toAbsolutePath().resolveSibling("");
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException absent) {
      return file.toAbsolutePath().normalize();
    }
  }

  Target resolve(Syntax path, CompiledModule from) {
    Object datum = path.datum();
    if (datum instanceof String relative) {
      return target(file(relativeFile(relative, path, from), path));
    }
    if (datum instanceof Symbol name) {
      return collection(name.name(), path);
    }
    List<Syntax> parts = path.isList() ? path.items() : List.of();
    if (path.startsWith("quote") && parts.size() == 2) {
      return target(submodule(from, parts.get(1)));
    }
    if (path.startsWith("submod") && parts.size() >= 2) {
      return submod(parts, from);
    }
    if (parts.size() >= 2 && parts.get(1).datum() instanceof String text) {
      if (path.startsWith("file")) {
        return resolve(parts.get(1), from);
      }
      if (path.startsWith("lib")) {
        StringBuilder folders = new StringBuilder();
        Shapes.from(parts, 2).forEach(folder -> folders.append(folder.datum()).append('/'));
        return collection(folders + text.replaceFirst("\\.(rkt|ss)$", ""), path);
      }
    }
    if (path.startsWith("planet")) {
      return unknown(Printer.write(path.toDatum()), path);
    }
    throw path.error("require: bad module path");
  }

  private static Target target(CompiledModule module) {
    return new Target(module.exports(), module, true);
  }

  private static Path relativeFile(String relative, Syntax path, CompiledModule from) {
    try {
      Path file = from.folder().resolve(relative);
      return relative.endsWith(".ss") && !Files.exists(file)
          ? from.folder().resolve(relative.replaceFirst("ss$", "rkt"))
          : file;
    } catch (InvalidPathException e) {
      throw path.error("require: not a file name: " + e.getReason());
    }
  }

  private Target submod(List<Syntax> parts, CompiledModule from) {
    Syntax root = parts.get(1);
    boolean here = root.datum().equals(".") || root.datum().equals("..");
    CompiledModule module = here ? from : resolve(root, from).module();
    if (module == null) {
      return unknown("a submodule of " + Printer.write(root.toDatum()), root);
    }
    for (Syntax step : Shapes.from(parts, root.datum().equals("..") ? 1 : 2)) {
      CompiledModule next =
          step.datum().equals("..") ? module.enclosing() : submodule(module, step);
      if (next == null) {
        throw step.error("require: no enclosing module");
      }
      module = next;
    }
    return target(module);
  }

  private static CompiledModule submodule(CompiledModule parent, Syntax name) {
    CompiledModule found = parent.submodule(name.symbol().name());
    if (found == null) {
      throw name.error("require: unknown submodule " + name.symbol().name());
    }
    return found;
  }

  private Target collection(String name, Syntax path) {
    Exports exports = builtIn(name);
    if (exports != null) {
      return new Target(exports, null, true);
    }
    CompiledModule library = writtenInRacket(name);
    if (library != null) {
      return target(library);
    }
    if (collections == null) {
      collections = new CollectionFolders(System.getenv());
    }
    Path file =
        name.matches("[\\w+%/-]+")
            ? collections.find(name + (name.contains("/") ? ".rkt" : "/main.rkt"))
            : null;
    return file == null ? unknown(name, path) : target(file(file, path));
  }

  /** One of our libraries that is kept as Racket text among the resources, or null. */
  private @Nullable CompiledModule writtenInRacket(String name) {
    if (!libraries.containsKey(name) && name.matches("[a-z]+/[a-z0-9]+")) {
      try (InputStream text = Modules.class.getResourceAsStream("collects/" + name + ".rkt")) {
        if (text != null) {
          libraries.put(
              name,
              ModuleBody.compileFile(
                  this, Source.of(name, SavedText.decode(text.readAllBytes()).text()), UNSAVED));
        }
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return libraries.get(name);
  }

  private Target unknown(String name, Syntax path) {
    expander
        .host()
        .warn(
            path.span(), name + ": this library is not available; its names fail if they are used");
    return new Target(new ExportTable(), null, false);
  }

  private CompiledModule file(Path path, Syntax request) {
    Path file = identity(path);
    if (compiling.contains(file)) {
      StringBuilder cycle = new StringBuilder();
      compiling.stream()
          .dropWhile(open -> !open.equals(file))
          .forEach(open -> cycle.append(open.getFileName()).append(" → "));
      throw request.error("require: cycle in loading: " + cycle + file.getFileName());
    }
    CompiledModule known = files.get(file);
    if (known != null) {
      return known;
    }
    String name = String.valueOf(file.getFileName());
    boolean unsaved = request.span() != null && request.span().source().path() == null;
    Optional<String> text = unsaved ? bundled.apply(name) : Optional.empty();
    try {
      return compile(text.isPresent() ? Source.of(name, text.get()) : current(path, file), file);
    } catch (ModelError e) {
      throw e.at(request.span());
    }
  }

  private Source current(Path path, Path identity) {
    Path file = path.normalize();
    String edited = expander.host().listener().unsavedText(identity);
    return edited == null ? read(file) : new Source(file.toString(), file, edited);
  }

  /** A file's text, decoded as it was saved. */
  public static Source read(Path file) {
    String problem = Files.exists(file) ? "it is not an ordinary file" : "there is no such file";
    try {
      if (Files.isRegularFile(file)) {
        return new Source(file.toString(), file, SavedText.read(file).text());
      }
    } catch (IOException e) {
      problem = Files.isReadable(file) ? String.valueOf(e.getMessage()) : "permission denied";
    }
    throw new ModelError("exn:fail:filesystem", "cannot open " + file + ": " + problem);
  }

  /** The module of each file that has been compiled. */
  public Collection<CompiledModule> files() {
    return Collections.unmodifiableCollection(files.values());
  }

  /** What every file defines. */
  public List<Binding> moduleLevelBindings() {
    List<Binding> bindings = new ArrayList<>();
    for (CompiledModule file : files.values()) {
      file.scope().definitions().forEach(definition -> bindings.add(definition.binding()));
    }
    return bindings;
  }
}
