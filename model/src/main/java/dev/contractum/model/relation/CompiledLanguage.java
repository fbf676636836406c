package dev.contractum.model.relation;

import dev.contractum.model.api.Language;
import dev.contractum.model.binding.BindingForm;
import dev.contractum.model.binding.Bindings;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Grammar;
import dev.contractum.model.pattern.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The value of a {@code define-language}. */
public final class CompiledLanguage implements Language {
  private final String name;
  private final Grammar grammar;
  private final Bindings bindings;
  final Session session;

  public CompiledLanguage(
      String name, List<Grammar.Definition> definitions, List<BindingForm> forms, Session session) {
    this.name = name;
    this.session = session;
    grammar = new Grammar(definitions, session);
    bindings = new Bindings(forms, grammar, session.freshNames);
    if (!forms.isEmpty()) {
      grammar.setBinders(bindings);
    }
  }

  public Grammar grammar() {
    return grammar;
  }

  public Bindings bindings() {
    return bindings;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> nonTerminals() {
    List<String> names = new ArrayList<>();
    for (Grammar.Definition definition : grammar.definitions()) {
      for (Symbol alias : definition.names()) {
        names.add(alias.name());
      }
    }
    return names;
  }

  @Override
  public boolean matches(String nonTerminal, Object term) {
    return grammar
        .recognizer(new Pattern.NonTerminal(Symbol.of(nonTerminal)), List.of())
        .test(term);
  }

  @Override
  public Object key(Object term) {
    return bindings.key(term);
  }

  @Override
  public Set<Symbol> literals() {
    return grammar.mentioned();
  }

  @Override
  public String toString() {
    return "#<language: " + name + ">";
  }
}
