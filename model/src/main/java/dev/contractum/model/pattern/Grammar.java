package dev.contractum.model.pattern;

import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.source.ModelError;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The non-terminals of a language, and the meaning that they give to patterns. */
public final class Grammar {
  /** One non-terminal under all its names. */
  public record Definition(List<Symbol> names, List<Production> productions) {}

  private final List<Definition> definitions;
  private final MatchSettings settings;
  private final Map<Symbol, NonTerminal> nonTerminals = new HashMap<>();
  private final SymbolTable<Symbol> literals = new SymbolTable<>();
  private final Map<List<NonTerminal>, NonTerminal> crosses = new HashMap<>();
  private final Set<Symbol> mentioned = new HashSet<>();
  private boolean guarded;
  private boolean hidesHoles;
  private @Nullable Holes holes;
  private @Nullable Binders binders;

  public Grammar(List<Definition> definitions, MatchSettings settings) {
    this.definitions = definitions;
    this.settings = settings;
    for (Definition definition : definitions) {
      NonTerminal nonTerminal = new NonTerminal(definition.productions(), this);
      for (Symbol name : definition.names()) {
        nonTerminals.put(name, nonTerminal);
      }
      for (Production production : definition.productions()) {
        survey(production.pattern());
      }
    }
    noteUse();
  }

  private void survey(Pattern pattern) {
    if (pattern instanceof Pattern.Literal literal && literal.value() instanceof Symbol symbol) {
      literals.put(symbol, symbol);
      mentioned.add(symbol);
    }
    guarded |= pattern instanceof Pattern.SideCondition;
    hidesHoles |= pattern instanceof Pattern.HideHole;
    for (Pattern child : Patterns.children(pattern)) {
      survey(child);
    }
  }

  /** Declares the binding forms. They are set apart because they match terms by this grammar. */
  public void setBinders(Binders forms) {
    binders = forms;
  }

  public List<Definition> definitions() {
    return definitions;
  }

  public boolean defines(Symbol name) {
    return nonTerminals.containsKey(name);
  }

  public List<Production> productions(Symbol name) {
    return nonTerminal(name).productions;
  }

  /** The productions of the non-terminal that the pattern is a use of; null for other patterns. */
  public @Nullable List<Production> productionsOf(Pattern pattern) {
    NonTerminal used = usedBy(pattern);
    return used == null ? null : used.productions;
  }

  /** The symbols that productions have as literals. */
  public Set<Symbol> mentioned() {
    return Collections.unmodifiableSet(mentioned);
  }

  /** A test for the pattern's terms; the links serve its side conditions. */
  public Recognizer recognizer(Pattern pattern, List<Object> links) {
    return Recognizers.of(pattern, links, this);
  }

  /** Equality up to the names of bound variables. */
  public boolean equivalent(Object left, Object right) {
    return left == right
        || left.equals(right)
        || (binders != null && left instanceof Pair && binders.equivalent(left, right));
  }

  NonTerminal nonTerminal(Symbol name) {
    NonTerminal found = nonTerminals.get(name);
    if (found == null) {
      throw new ModelError(ModelError.REDEX, "the language has no non-terminal " + name)
          .withHint("an extension's language must define every non-terminal of what it extends");
    }
    return found;
  }

  NonTerminal cross(Pattern.Cross cross) {
    List<NonTerminal> key = List.of(nonTerminal(cross.nonTerminal()), nonTerminal(cross.atHole()));
    NonTerminal context = crosses.get(key);
    if (context == null) {
      context = new NonTerminal(new CompatibleContexts(this, cross.atHole()).of(key.get(0)), this);
      crosses.put(key, context);
    }
    return context;
  }

  /** The non-terminal that the pattern is a use of, if it is one. */
  @Nullable NonTerminal usedBy(Pattern pattern) {
    if (pattern instanceof Pattern.NonTerminal use) {
      return nonTerminal(use.name());
    }
    return pattern instanceof Pattern.Cross cross ? cross(cross) : null;
  }

  SymbolTable<Symbol> literals() {
    return literals;
  }

  Holes holes() {
    if (holes == null) {
      holes = new Holes(this);
    }
    return holes;
  }

  /** Makes this the grammar that tells which hole of a context is not hidden, if it hides any. */
  void noteUse() {
    if (hidesHoles) {
      settings.hiding = this;
    }
  }

  @Nullable Binders binders() {
    return binders;
  }

  /** Fills the hole of a context of this grammar. */
  public Object plug(Object context, Object filler) {
    return Context.plug(context, filler, settings);
  }

  MatchSettings settings() {
    return settings;
  }

  Fact newFact() {
    return new Fact(settings.facts);
  }

  /** Only a side condition can make one term match today and not tomorrow. */
  boolean mayRemember() {
    return !guarded || settings.caching();
  }
}
