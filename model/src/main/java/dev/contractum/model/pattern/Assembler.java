package dev.contractum.model.pattern;

import dev.contractum.model.datum.Symbol;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Assembles a {@link Program} from patterns, templates and goals, in the order in which they run.
 */
public final class Assembler {
  private final Grammar grammar;
  private final Layout layout = new Layout();
  private final Builders builders;
  private final Matchers matchers;
  private final List<Goal> goals = new ArrayList<>();

  public Assembler(Grammar grammar) {
    this(grammar, true);
  }

  /** A program that hands out no bindings need not give binding forms fresh names. */
  Assembler(Grammar grammar, boolean opensForms) {
    this.grammar = grammar;
    builders = new Builders(layout, grammar.settings());
    matchers = new Matchers(grammar, layout, builders, opensForms);
  }

  public int newSlot() {
    return layout.newSlot();
  }

  public void add(Goal goal) {
    goals.add(goal);
  }

  /** Matches the term in a slot. Variables that are bound already must match their values. */
  public void match(Pattern pattern, int slot) {
    Distinctions distinctions = new Distinctions();
    Pattern named = distinctions.apply(pattern);
    Search search = new Search(named, grammar, layout, matchers);
    if (named instanceof Pattern.InHole) {
      search.opened(named, slot, false);
    } else {
      search.term(named, slot, false);
    }
    distinctions.finish(search);
  }

  /** As {@link #match}, for a list of arguments: it is no term, and so never a binding form. */
  public void matchArguments(Pattern pattern, int slot) {
    Distinctions distinctions = new Distinctions();
    Pattern named = distinctions.apply(pattern);
    Search search = new Search(named, grammar, layout, matchers);
    search.opened(named, slot, false);
    distinctions.finish(search);
  }

  /** Gives a slot for a variable that the caller's goal sets. It hides any earlier one. */
  public int define(Symbol name, int depth) {
    return layout.define(name, depth, false);
  }

  /** The slot of the {@link Context} that was bound last, or -1. */
  public int lastContext() {
    return layout.lastContext;
  }

  public Builder builder(Template template) {
    return builders.compile(template);
  }

  /**
   * For a list with an ellipsis at its top: gives false where the lists under it differ in length.
   */
  public Builder lenientBuilder(Template.Sequence template) {
    return builders.compileLenient(template);
  }

  /** Builds a term, and gives its slot. */
  public int store(Template template) {
    int slot = newSlot();
    add(new Builder.Store(builder(template), slot));
    return slot;
  }

  public Program finish(Goal last) {
    return new Program(Goal.chain(goals, last), layout.size());
  }

  /**
   * A program that adds the holes of a context, from the place that is its subject, to its results.
   */
  Program finishWalk(Pattern context, boolean reversed) {
    Distinctions distinctions = new Distinctions();
    Pattern named = distinctions.apply(context);
    Search search = new Search(named, grammar, layout, matchers);
    int hole = search.context(named, Program.SUBJECT, reversed);
    distinctions.finish(search);
    return finish(
        new Goal() {
          @Override
          public boolean run(Object[] frame) {
            ((Walk.Finds) frame[Program.RESULTS]).add((Place) frame[hole]);
            return false;
          }
        });
  }

  /** Makes each occurrence of a {@code _!_} name a variable of its own, compared at the end. */
  private final class Distinctions extends Patterns.Rewrite {
    private final Map<Symbol, List<Symbol>> groups = new LinkedHashMap<>();

    @Override
    protected Pattern rewrite(Pattern pattern) {
      if (!(pattern instanceof Pattern.Distinct distinct)) {
        return pattern;
      }
      Symbol occurrence = Symbol.uninterned(distinct.name().name());
      groups.computeIfAbsent(distinct.name(), name -> new ArrayList<>()).add(occurrence);
      return new Pattern.Named(occurrence, distinct.pattern());
    }

    void finish(Search search) {
      goals.addAll(search.finish());
      for (List<Symbol> group : groups.values()) {
        List<Slot> slots = new ArrayList<>();
        for (Symbol occurrence : group) {
          Slot slot = layout.get(occurrence);
          // Under a further ellipsis, Redex compares an ellipsis's whole lists of lengths.
          slots.add(occurrence.name().startsWith("...") ? new Slot(slot.index(), 0, false) : slot);
        }
        goals.add(new Goals.AllDiffer(slots));
      }
    }
  }
}
