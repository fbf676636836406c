package dev.contractum.model.pattern;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Which patterns of a grammar have a hole for a decomposition to find. */
final class Holes {
  private final Grammar grammar;

  /** The non-terminals with a hole in some of their terms, and those with one in all. */
  private final Set<NonTerminal> sometimes = new HashSet<>();

  private final Set<NonTerminal> always = new HashSet<>();

  Holes(Grammar grammar) {
    this.grammar = grammar;
    List<NonTerminal> all = new ArrayList<>();
    for (Grammar.Definition definition : grammar.definitions()) {
      all.add(grammar.nonTerminal(definition.names().get(0)));
    }
    for (boolean changed = true; changed; ) {
      changed = false;
      for (NonTerminal nonTerminal : all) {
        changed |= count(nonTerminal, sometimes) > 0 && sometimes.add(nonTerminal);
      }
    }
    always.addAll(sometimes);
    for (boolean changed = true; changed; ) {
      changed = false;
      for (NonTerminal nonTerminal : all) {
        changed |=
            always.contains(nonTerminal)
                && count(nonTerminal, always) < nonTerminal.productions.size()
                && always.remove(nonTerminal);
      }
    }
  }

  private int count(NonTerminal nonTerminal, Set<NonTerminal> holed) {
    int count = 0;
    for (Production production : nonTerminal.productions) {
      count += hasHole(production.pattern(), holed) ? 1 : 0;
    }
    return count;
  }

  boolean mayHaveHole(Pattern pattern) {
    return hasHole(pattern, sometimes);
  }

  /** The index of the item that holds the list's hole, or -1. */
  int bearer(Pattern.Sequence sequence) {
    int sure = bearer(sequence, always);
    return sure >= 0 ? sure : bearer(sequence, sometimes);
  }

  private int bearer(Pattern.Sequence sequence, Set<NonTerminal> holed) {
    for (int i = 0; i < sequence.items().size(); i++) {
      Pattern.Item item = sequence.items().get(i);
      if (!item.repeated() && hasHole(item.pattern(), holed)) {
        return i;
      }
    }
    return -1;
  }

  private boolean hasHole(Pattern pattern, Set<NonTerminal> holed) {
    if (pattern instanceof Pattern.NonTerminal use) {
      return holed.contains(grammar.nonTerminal(use.name()));
    }
    if (pattern instanceof Pattern.Sequence sequence) {
      return bearer(sequence, holed) >= 0;
    }
    if (pattern instanceof Pattern.InHole inHole) {
      return hasHole(inHole.focus(), holed);
    }
    Pattern inner = pattern instanceof Pattern.HideHole ? null : Patterns.wrapped(pattern);
    if (inner != null) {
      return hasHole(inner, holed);
    }
    return pattern == Pattern.Builtin.HOLE || pattern instanceof Pattern.Cross;
  }
}
