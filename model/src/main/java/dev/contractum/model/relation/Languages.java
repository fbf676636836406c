package dev.contractum.model.relation;

import dev.contractum.model.binding.BindingForm;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Grammar;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.pattern.Production;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The ways of making a language from others. */
public final class Languages {
  private Languages() {}

  /** Stands among the productions of an extension for those of the base, as {@code ....} does. */
  public static final Pattern INHERITED = new Pattern.Literal(Symbol.uninterned("...."));

  /** Each definition replaces that of the base with which it shares a name, under all its names. */
  public static CompiledLanguage extend(
      String name,
      CompiledLanguage base,
      List<Grammar.Definition> changes,
      List<BindingForm> forms) {
    List<Grammar.Definition> definitions = new ArrayList<>(base.grammar().definitions());
    for (Grammar.Definition change : changes) {
      int index = indexOf(change, definitions);
      List<Production> productions = new ArrayList<>();
      for (Production production : change.productions()) {
        if (production.pattern() == INHERITED) {
          productions.addAll(0, definitions.get(index).productions());
        } else {
          productions.add(production);
        }
      }
      put(definitions, index, change.names(), productions);
    }
    List<BindingForm> allForms = new ArrayList<>(base.bindings().declared());
    allForms.addAll(forms);
    return new CompiledLanguage(name, definitions, allForms, base.session);
  }

  /** Joins languages; each one's non-terminals get its prefix, which may be empty. */
  public static CompiledLanguage union(
      String name, List<String> prefixes, List<CompiledLanguage> parts, Session session) {
    List<Grammar.Definition> definitions = new ArrayList<>();
    List<BindingForm> forms = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Prefixing prefixing = new Prefixing(prefixes.get(i));
      for (Grammar.Definition definition : parts.get(i).grammar().definitions()) {
        merge(prefixing.apply(definition), definitions);
      }
      for (BindingForm form : parts.get(i).bindings().declared()) {
        forms.add(form.rewrite(prefixing));
      }
    }
    return new CompiledLanguage(name, definitions, forms, session);
  }

  /** Languages with a common base bring its productions twice; one copy is kept. */
  private static void merge(Grammar.Definition definition, List<Grammar.Definition> definitions) {
    int index = indexOf(definition, definitions);
    Set<Production> productions = new LinkedHashSet<>(definition.productions());
    if (index >= 0) {
      productions.addAll(definitions.get(index).productions());
    }
    put(definitions, index, definition.names(), new ArrayList<>(productions));
  }

  private static void put(
      List<Grammar.Definition> definitions,
      int index,
      List<Symbol> names,
      List<Production> productions) {
    if (index < 0) {
      definitions.add(new Grammar.Definition(names, productions));
      return;
    }
    Set<Symbol> allNames = new LinkedHashSet<>(definitions.get(index).names());
    allNames.addAll(names);
    definitions.set(index, new Grammar.Definition(new ArrayList<>(allNames), productions));
  }

  private static int indexOf(Grammar.Definition definition, List<Grammar.Definition> definitions) {
    for (int i = 0; i < definitions.size(); i++) {
      if (!Collections.disjoint(definitions.get(i).names(), definition.names())) {
        return i;
      }
    }
    return -1;
  }

  private static final class Prefixing extends Patterns.Rewrite {
    private final String prefix;

    Prefixing(String prefix) {
      this.prefix = prefix;
    }

    Grammar.Definition apply(Grammar.Definition definition) {
      List<Symbol> names = new ArrayList<>();
      for (Symbol name : definition.names()) {
        names.add(prefixed(name));
      }
      List<Production> productions = new ArrayList<>();
      for (Production production : definition.productions()) {
        productions.add(new Production(apply(production.pattern()), production.links()));
      }
      return new Grammar.Definition(names, productions);
    }

    @Override
    protected Pattern rewrite(Pattern pattern) {
      if (pattern instanceof Pattern.Cross cross) {
        return new Pattern.Cross(prefixed(cross.nonTerminal()), prefixed(cross.atHole()));
      }
      return pattern instanceof Pattern.NonTerminal use
          ? new Pattern.NonTerminal(prefixed(use.name()))
          : pattern;
    }

    private Symbol prefixed(Symbol name) {
      return Symbol.of(prefix + name.name());
    }
  }
}
