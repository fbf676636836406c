package dev.contractum.model.racket.module;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.datum.Values;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.racket.expand.Body;
import dev.contractum.model.racket.expand.Exports;
import dev.contractum.model.racket.expand.Macro;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.racket.expand.Shapes;
import dev.contractum.model.reader.ModuleText;
import dev.contractum.model.reader.Reader;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The body of a module while it is compiled: it can also import, export and hold submodules. */
class ModuleBody extends Body {
  private final Modules modules;
  private final CompiledModule module;
  private final List<Syntax> provided = new ArrayList<>();
  private final Map<String, List<Syntax>> extensions = new HashMap<>();

  /** What each require brought in, by the module path as it was written. */
  private final Map<Object, ExportTable> importsByPath = new HashMap<>();

  ModuleBody(Modules modules, CompiledModule module) {
    super(module.scope());
    this.modules = modules;
    this.module = module;
  }

  static CompiledModule compileFile(Modules modules, Source source, Path folder) {
    ModuleText text = Reader.readModule(source);
    text.warnings().forEach(modules.expander().host().listener()::warning);
    List<Syntax> forms = text.forms();
    Syntax language = text.language();
    if (language == null && forms.size() == 1 && forms.get(0).startsWith("module")) {
      List<Syntax> parts = Shapes.operands(forms.get(0), 2, "name language form ...");
      language = parts.get(1);
      forms = Shapes.from(parts, 2);
    }
    CompiledModule module = new CompiledModule(folder, Scope.module(modules.expander(), null));
    return new ModuleBody(modules, module).compile(language, forms);
  }

  static ModuleBody of(Syntax form, Body body) {
    if (body instanceof ModuleBody moduleBody) {
      return moduleBody;
    }
    throw form.error(Shapes.nameOf(form) + ": not at module level or top level");
  }

  Modules modules() {
    return modules;
  }

  CompiledModule module() {
    return module;
  }

  /** A module without a language sees its enclosing module, or else {@code racket}. */
  private CompiledModule compile(@Nullable Syntax language, List<Syntax> forms) {
    boolean wrapped = forms.size() == 1 && forms.get(0).startsWith("#%module-begin");
    List<Syntax> body = wrapped ? Shapes.from(forms.get(0).items(), 1) : forms;
    if (language != null) {
      Modules.Target target = modules.resolve(language, module);
      // Every language has all of racket under its own names, as #lang redex does.
      importAll(language, modules.racket());
      if (target.exports() != modules.racket()) {
        importAll(language, target.exports());
      }
      if (target.module() != null) {
        module.dependOn(target.module());
        // A model's own language may rewrite the whole body.
        if (target.exports().find(Symbol.of("#%module-begin")) instanceof Macro wrapper) {
          body = List.of(language.derive(new Pair(wrapper, Lists.from(body))));
        }
      }
    } else if (module.enclosing() == null) {
      scope().addImport(modules.racket());
    }
    declareAll(body);
    module.addSteps(finish());
    for (Syntax specification : provided) {
      module.exports().passOn(new Provides(this).exportsOf(specification));
    }
    return module;
  }

  void importAll(Syntax path, Exports exports) {
    importsByPath.computeIfAbsent(path.toDatum(), unused -> new ExportTable()).passOn(exports);
    for (Exports layer : ExportTable.layers(exports)) {
      scope().addImport(layer);
    }
  }

  @Nullable Exports importsFrom(Syntax path) {
    return importsByPath.get(path.toDatum());
  }

  void provide(Syntax form) {
    provided.addAll(Shapes.operands(form, 0, "name ..."));
  }

  /** {@code module} is compiled at once; {@code module*} may require the enclosing module. */
  void declareSubmodule(Syntax form, boolean later) {
    List<Syntax> parts = Shapes.operands(form, 2, "name language form ...");
    String name = parts.get(0).symbol().name();
    Syntax language = later && Boolean.FALSE.equals(parts.get(1).datum()) ? null : parts.get(1);
    Supplier<CompiledModule> compiler = () -> submodule(name, language, Shapes.from(parts, 2));
    if (later) {
      module.addSubmodule(name, compiler);
    } else {
      CompiledModule compiled = compiler.get();
      module.addSubmodule(name, () -> compiled);
    }
  }

  /** {@code module+}: all the pieces of one name make one submodule. */
  void extendSubmodule(Syntax form) {
    List<Syntax> parts = Shapes.operands(form, 1, "name form ...");
    String name = parts.get(0).symbol().name();
    List<Syntax> pieces = extensions.computeIfAbsent(name, unused -> new ArrayList<>());
    pieces.addAll(Shapes.from(parts, 1));
    module.addSubmodule(name, () -> submodule(name, null, pieces));
  }

  private CompiledModule submodule(String name, @Nullable Syntax language, List<Syntax> forms) {
    Scope inner = Scope.module(modules.expander(), language == null ? scope() : null);
    CompiledModule submodule = new CompiledModule(name, module, module.folder(), inner);
    ModuleBody body = new ModuleBody(modules, submodule);
    if (language == null) {
      submodule.dependOn(module);
      body.importsByPath.putAll(importsByPath);
    }
    return body.compile(language, forms);
  }

  /** A module prints the values of its expressions. */
  @Override
  protected Expr statement(Expr expression, Syntax form) {
    Host host = scope().host();
    return Expr.invoke(
        values -> {
          for (Object value : Values.in(values[0])) {
            if (value != Constant.VOID) {
              host.output().write(Printer.print(value) + "\n");
            }
          }
          return Constant.VOID;
        },
        form.span(),
        expression);
  }
}
