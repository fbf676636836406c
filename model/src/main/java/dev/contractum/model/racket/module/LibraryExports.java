package dev.contractum.model.racket.module;

import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.core.Library;
import dev.contractum.model.racket.expand.Binding;
import dev.contractum.model.racket.expand.Expander;
import dev.contractum.model.racket.expand.Exports;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The bindings of a built-in module, made from its libraries as they are used. */
final class LibraryExports implements Exports {
  private final List<Library> libraries;
  private final Expander expander;
  private final IdentityHashMap<Library, Map<String, Binding>> made;
  private final Map<Symbol, Optional<Binding>> answers = new HashMap<>();

  /** All modules of a host share {@code made}, so a library's name means one thing in them all. */
  LibraryExports(
      List<Library> libraries,
      Expander expander,
      IdentityHashMap<Library, Map<String, Binding>> made) {
    this.libraries = libraries;
    this.expander = expander;
    this.made = made;
  }

  @Override
  public @Nullable Binding find(Symbol name) {
    Optional<Binding> answer = answers.get(name);
    if (answer == null) {
      answer = Optional.ofNullable(search(name.name()));
      answers.put(name, answer);
    }
    return answer.orElse(null);
  }

  private @Nullable Binding search(String name) {
    for (Library library : libraries) {
      Map<String, Binding> bindings = made.computeIfAbsent(library, unused -> new HashMap<>());
      Binding binding = bindings.get(name);
      if (binding != null) {
        return binding;
      }
      Object export = library.lookup(name, expander.host());
      if (export != null) {
        binding = export instanceof Binding special ? special : new Binding.Known(export);
        bindings.put(name, binding);
        expander.registerBuiltIn(name, binding);
        return binding;
      }
    }
    return null;
  }

  @Override
  public Collection<Symbol> names() {
    Set<Symbol> names = new LinkedHashSet<>();
    for (Library library : libraries) {
      for (String name : library.names()) {
        names.add(Symbol.of(name));
      }
    }
    return names;
  }

  @Override
  public boolean isBuiltIn() {
    return true;
  }
}
