package dev.contractum.model.load;

import dev.contractum.model.api.Model;
import dev.contractum.model.api.ModelListener;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.library.Procedures;
import dev.contractum.model.racket.module.CompiledModule;
import dev.contractum.model.racket.module.Modules;
import dev.contractum.model.source.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** Loads models. Call it on an engine thread; a faulty model throws {@link ModelError}. */
public final class Models {
  private Models() {}

  /** Compiles a model and runs its body, but no submodule. */
  public static Model load(Source source, ModelListener listener, List<String> arguments) {
    Modules modules = newModules(new Host(listener, arguments));
    CompiledModule module = modules.compile(source);
    module.instantiate();
    return new LoadedModel(modules, module);
  }

  public static Model load(Source source, ModelListener listener) {
    return load(source, listener, List.of());
  }

  /**
   * As {@code raco test}: runs the {@code test} submodule, or the module if it has none.
   *
   * @return whether there was a {@code test} submodule
   */
  public static boolean test(Source source, ModelListener listener) {
    Host host = new Host(listener, List.of());
    Path file = source.path();
    if (file != null) {
      Procedures.named("current-directory", host).call(file.toAbsolutePath().resolveSibling(""));
    }
    CompiledModule module = newModules(host).compile(source);
    CompiledModule tests = module.submodule("test");
    Objects.requireNonNullElse(tests, module).instantiate();
    return tests != null;
  }

  /** A file's text, decoded as it was saved. */
  public static Source read(Path file) {
    return Modules.read(file);
  }

  private static Modules newModules(Host host) {
    return Modules.install(host, new BuiltInModules()::librariesOf, BundledModels::read);
  }
}
