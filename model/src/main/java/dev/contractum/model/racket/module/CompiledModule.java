package dev.contractum.model.racket.module;

import dev.contractum.model.racket.eval.Evaluator;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.source.EngineThreads;
import dev.contractum.model.source.ModelError;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A compiled module or submodule. Its body runs at most once. */
public final class CompiledModule {
  private final String name;
  private final @Nullable CompiledModule enclosing;
  private final Path folder;
  private final Scope scope;
  private final ExportTable exports = new ExportTable();
  private final List<CompiledModule> dependencies = new ArrayList<>();
  private final List<Expr> steps = new ArrayList<>();
  private final Map<String, CompiledModule> submodules = new HashMap<>();

  /** Submodules that see this module, so they are compiled after it, when first asked for. */
  private final Map<String, Supplier<CompiledModule>> laterSubmodules = new HashMap<>();

  private boolean started;

  CompiledModule(Path folder, Scope scope) {
    this("", null, folder, scope);
  }

  CompiledModule(String name, @Nullable CompiledModule enclosing, Path folder, Scope scope) {
    this.name = name;
    this.enclosing = enclosing;
    this.folder = folder;
    this.scope = scope;
  }

  /** A submodule's name; empty for a file's own module. */
  public String name() {
    return name;
  }

  /** Whether this is a submodule that has its enclosing module's names or exports. */
  public boolean seesEnclosing() {
    return dependencies.contains(enclosing);
  }

  @Nullable CompiledModule enclosing() {
    return enclosing;
  }

  /** Where this module's relative requires start. */
  Path folder() {
    return folder;
  }

  public Scope scope() {
    return scope;
  }

  ExportTable exports() {
    return exports;
  }

  void dependOn(CompiledModule other) {
    dependencies.add(other);
  }

  void addSteps(List<Expr> body) {
    steps.addAll(body);
  }

  void addSubmodule(String name, Supplier<CompiledModule> compiler) {
    laterSubmodules.put(name, compiler);
  }

  public @Nullable CompiledModule submodule(String name) {
    Supplier<CompiledModule> compiler = laterSubmodules.remove(name);
    if (compiler != null) {
      submodules.put(name, compiler.get());
    }
    return submodules.get(name);
  }

  /** Runs the modules that this one requires, and then its body. */
  public void instantiate() {
    if (started) {
      return;
    }
    started = true;
    for (CompiledModule dependency : dependencies) {
      dependency.instantiate();
    }
    for (Expr step : steps) {
      run(step);
    }
    steps.clear();
  }

  /** An exhausted stack or heap has no place of its own, so it gets that of the top-level form. */
  private static void run(Expr step) {
    try {
      EngineThreads.guarded(() -> Evaluator.evaluate(step));
    } catch (ModelError e) {
      throw e.at(
          step instanceof Expr.Define define
              ? define.span()
              : step instanceof Expr.Native call ? call.span() : null);
    }
  }
}
