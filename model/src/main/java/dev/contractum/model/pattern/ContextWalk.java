package dev.contractum.model.pattern;

import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The walk of a context non-terminal. All rules that use it on one term share one pass. */
final class ContextWalk extends Walk {
  private static final Walk[] NONE = {};

  private final List<Production> productions;
  private final Grammar grammar;
  private @Nullable SymbolTable<Walk[]> byHead;
  private Walk[] forAtoms = NONE;
  private Walk[] forOtherPairs = NONE;
  private @Nullable Places latest;

  ContextWalk(List<Production> productions, Grammar grammar) {
    this.productions = productions;
    this.grammar = grammar;
  }

  Places from(Object term) {
    Places places = latest;
    if (places == null || places.root.focus != term || !grammar.mayRemember()) {
      places = new Places(new Place(term));
      walk(places.root, false, places);
      latest = places;
      grammar.noteUse();
    }
    return places;
  }

  @Override
  void walk(Place at, boolean reversed, Finds found) {
    SymbolTable<Walk[]> heads = byHead != null ? byHead : compile();
    Walk[] walks = forAtoms;
    if (at.focus instanceof Pair pair) {
      Walk[] headed = pair.car instanceof Symbol head ? heads.get(head) : null;
      walks = headed != null ? headed : forOtherPairs;
    }
    // Redex tries the last production first.
    for (int i = 0; i < walks.length; i++) {
      Walk walk = walks[reversed ? i : walks.length - 1 - i];
      if (walk instanceof Here) {
        found.add(at);
      } else {
        walk.walk(at, reversed, found);
      }
    }
  }

  private SymbolTable<Walk[]> compile() {
    Alternatives<Walk> alternatives = new Alternatives<>();
    for (Production production : productions) {
      if (grammar.holes().mayHaveHole(production.pattern())) {
        Walk walk = Walk.of(production.pattern(), production.links(), grammar);
        alternatives.add(walk, production.pattern());
      }
    }
    forAtoms = alternatives.forAtoms(NONE);
    forOtherPairs = alternatives.forPairs(null, NONE);
    byHead = alternatives.byHead(NONE);
    return byHead;
  }
}
