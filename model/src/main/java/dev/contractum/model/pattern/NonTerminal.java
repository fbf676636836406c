package dev.contractum.model.pattern;

import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A non-terminal of one grammar. It is compiled at first use, and pairs remember its answers. */
final class NonTerminal extends Recognizer {
  private static final Recognizer[] NONE = {};
  private static final List<Pattern> NUMERIC =
      List.of(
          Pattern.Builtin.NATURAL,
          Pattern.Builtin.INTEGER,
          Pattern.Builtin.REAL,
          Pattern.Builtin.NUMBER);

  final List<Production> productions;
  private final Grammar grammar;
  private final Fact matches;
  private final Fact allMatch;

  private boolean compiled;
  private final SymbolTable<Symbol> literals = new SymbolTable<>();
  private boolean hasLiterals;
  private boolean hasNaturals;
  private Recognizer[] forSymbols = NONE;
  private Recognizer[] forAtoms = NONE;
  private Recognizer[] forOtherPairs = NONE;
  private @Nullable SymbolTable<Recognizer[]> byHead;
  private @Nullable ContextWalk walk;

  NonTerminal(List<Production> productions, Grammar grammar) {
    this.productions = productions;
    this.grammar = grammar;
    matches = grammar.newFact();
    allMatch = grammar.newFact();
  }

  @Override
  public boolean test(Object term) {
    if (term instanceof Pair pair) {
      int known = matches.of(pair);
      return (known != Fact.UNKNOWN && grammar.mayRemember()) ? known == Fact.HOLDS : decide(pair);
    }
    if (!compiled) {
      compile();
    }
    if (term instanceof Symbol symbol) {
      return (hasLiterals && literals.contains(symbol)) || anyMatches(forSymbols, term);
    }
    return (hasNaturals && term instanceof Long number && number >= 0)
        || anyMatches(forAtoms, term);
  }

  private boolean decide(Pair pair) {
    if (!compiled) {
      compile();
    }
    Recognizer[] candidates =
        byHead != null && pair.car instanceof Symbol head ? byHead.get(head) : null;
    if (candidates == null) {
      candidates = forOtherPairs;
      if (candidates.length == 0) {
        return false;
      }
    }
    boolean found = anyMatches(candidates, pair);
    return grammar.mayRemember() ? matches.record(pair, found) : found;
  }

  private static boolean anyMatches(Recognizer[] candidates, Object term) {
    for (Recognizer candidate : candidates) {
      if (candidate.test(term)) {
        return true;
      }
    }
    return false;
  }

  @Override
  boolean testAll(Object list, int count) {
    return (count >= ListRecognizer.WORTH_REMEMBERING
            && count == ((Pair) list).length
            && grammar.mayRemember())
        ? testWhole((Pair) list, allMatch)
        : super.testAll(list, count);
  }

  ContextWalk walk() {
    if (walk == null) {
      walk = new ContextWalk(productions, grammar);
    }
    return walk;
  }

  /** The productions, with those of each non-terminal that is a production by itself. */
  List<Production> flattened() {
    List<Production> flat = new ArrayList<>();
    flatten(flat, new HashSet<>());
    return flat;
  }

  private void flatten(List<Production> flat, Set<NonTerminal> seen) {
    if (seen.add(this)) {
      for (Production production : productions) {
        if (production.pattern() instanceof Pattern.NonTerminal use) {
          grammar.nonTerminal(use.name()).flatten(flat, seen);
        } else {
          flat.add(production);
        }
      }
    }
  }

  private void compile() {
    Alternatives<Recognizer> alternatives = new Alternatives<>();
    List<Recognizer> ofSymbols = new ArrayList<>();
    boolean hasHeads = false;
    for (Production production : flattened()) {
      Pattern pattern = production.pattern();
      if (pattern instanceof Pattern.Literal literal && literal.value() instanceof Symbol symbol) {
        literals.put(symbol, symbol);
        hasLiterals = true;
        continue;
      }
      Recognizer recognizer = Recognizers.of(pattern, production.links(), grammar);
      if (recognizer instanceof ListRecognizer list) {
        list.rememberTails();
      }
      alternatives.add(recognizer, pattern);
      boolean numeric = pattern instanceof Pattern.Builtin && NUMERIC.contains(pattern);
      hasNaturals |= numeric;
      if (!numeric && !(pattern instanceof Pattern.Sequence)) {
        ofSymbols.add(recognizer);
      }
      hasHeads |= Patterns.head(pattern) != null;
    }
    forSymbols = ofSymbols.toArray(NONE);
    forAtoms = alternatives.forAtoms(NONE);
    forOtherPairs = alternatives.forPairs(null, NONE);
    byHead = hasHeads ? alternatives.byHead(NONE) : null;
    compiled = true;
  }
}
