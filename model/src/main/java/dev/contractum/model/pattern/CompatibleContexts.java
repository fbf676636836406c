package dev.contractum.model.pattern;

import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern.Item;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Derives the productions of {@code compatible-closure-context}. */
final class CompatibleContexts {
  private final Grammar grammar;
  private final Symbol atHole;

  CompatibleContexts(Grammar grammar, Symbol atHole) {
    this.grammar = grammar;
    this.atHole = atHole;
  }

  List<Production> of(NonTerminal nonTerminal) {
    List<Production> contexts = new ArrayList<>();
    if (nonTerminal == grammar.nonTerminal(atHole)) {
      contexts.add(new Production(Pattern.Builtin.HOLE, List.of()));
    }
    for (Production production : nonTerminal.productions) {
      for (Pattern context : contexts(Patterns.withoutIdleNames(production.pattern()))) {
        contexts.add(new Production(context, production.links()));
      }
    }
    return contexts;
  }

  /** The pattern once for each place in it that can lead to the hole. */
  private List<Pattern> contexts(Pattern pattern) {
    List<Pattern> found = new ArrayList<>();
    if (pattern instanceof Pattern.NonTerminal use) {
      if (reachesHole(pattern, new HashSet<>())) {
        found.add(new Pattern.Cross(use.name(), atHole));
      }
    } else if (pattern instanceof Pattern.Sequence sequence) {
      for (int i = 0; i < sequence.items().size(); i++) {
        addContextsAt(i, sequence.items(), found);
      }
    } else if (pattern instanceof Pattern.InHole inHole) {
      for (Pattern focus : contexts(inHole.focus())) {
        found.add(new Pattern.InHole(inHole.context(), focus));
      }
    } else if (pattern instanceof Pattern.Named named) {
      for (Pattern inner : contexts(named.pattern())) {
        found.add(new Pattern.Named(named.name(), inner));
      }
    } else if (pattern instanceof Pattern.Distinct distinct) {
      found.addAll(contexts(distinct.pattern()));
    } else if (pattern instanceof Pattern.SideCondition condition) {
      for (Pattern inner : contexts(condition.pattern())) {
        boolean guardIsServed = Patterns.names(inner).containsAll(condition.guard().arguments());
        found.add(guardIsServed ? new Pattern.SideCondition(inner, condition.guard()) : inner);
      }
    }
    return found;
  }

  private void addContextsAt(int index, List<Item> items, List<Pattern> found) {
    Item item = items.get(index);
    Pattern element = item.repeated() ? Patterns.plain(item.pattern()) : item.pattern();
    for (Pattern context : contexts(element)) {
      List<Item> changed = new ArrayList<>();
      for (int i = 0; i < items.size(); i++) {
        if (i != index) {
          changed.add(hidden(items.get(i)));
        } else if (item.repeated()) {
          Item others = hidden(Item.repeat(element));
          changed.addAll(List.of(others, Item.single(context), others));
        } else {
          changed.add(Item.single(context));
        }
      }
      found.add(new Pattern.Sequence(changed));
    }
  }

  private Item hidden(Item item) {
    return grammar.holes().mayHaveHole(item.pattern())
        ? new Item(new Pattern.HideHole(item.pattern()), item.repeated(), item.length())
        : item;
  }

  private boolean reachesHole(Pattern pattern, Set<NonTerminal> seen) {
    List<Pattern> next = new ArrayList<>(Patterns.children(pattern));
    if (pattern instanceof Pattern.NonTerminal use) {
      NonTerminal nonTerminal = grammar.nonTerminal(use.name());
      if (nonTerminal == grammar.nonTerminal(atHole)) {
        return true;
      }
      if (seen.add(nonTerminal)) {
        for (Production production : nonTerminal.productions) {
          next.add(production.pattern());
        }
      }
    }
    for (Pattern inner : next) {
      if (reachesHole(inner, seen)) {
        return true;
      }
    }
    return false;
  }
}
