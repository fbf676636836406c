package dev.contractum.model.forms;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.racket.eval.Variable;
import dev.contractum.model.racket.expand.Mark;
import dev.contractum.model.racket.expand.Scope;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The variables that the patterns of one clause bind. */
public final class PatternVariables {
  /**
   * One occurrence of a variable.
   *
   * @param name what the engine calls it
   */
  public record Occurrence(Syntax identifier, Symbol name, int depth) {}

  private final String form;
  private final List<Occurrence> occurrences = new ArrayList<>();

  /** Where the occurrences of the pattern being read begin. */
  private int patternStart;

  PatternVariables(String form) {
    this.form = form;
  }

  void startPattern() {
    patternStart = occurrences.size();
  }

  /**
   * Within a pattern, variables are the same if they are spelt alike. Between patterns a macro's
   * variable is another than its user's.
   */
  Symbol add(Syntax identifier, int depth) {
    Symbol name = identifier.symbol();
    for (int i = occurrences.size() - 1; i >= 0; i--) {
      Occurrence earlier = occurrences.get(i);
      if (earlier.identifier.symbol() != identifier.symbol()) {
        continue;
      }
      if (i < patternStart && !Mark.key(earlier.identifier).equals(Mark.key(identifier))) {
        name = Symbol.uninterned(name.name());
        continue;
      }
      if (earlier.depth != depth) {
        throw identifier.error(
            "%s: found the same binder, %s, at different depths, %d and %d"
                .formatted(form, name, depth, earlier.depth));
      }
      name = earlier.name;
      break;
    }
    occurrences.add(new Occurrence(identifier, name, depth));
    return name;
  }

  int count() {
    return occurrences.size();
  }

  /** The occurrences from a count on, but for those of named ellipses. */
  List<Occurrence> since(int count) {
    List<Occurrence> found = new ArrayList<>();
    for (Occurrence occurrence : occurrences.subList(count, occurrences.size())) {
      if (!PatternParser.isEllipsis(occurrence.identifier)) {
        found.add(occurrence);
      }
    }
    return found;
  }

  /** One occurrence of each variable, in the order in which {@code redex-match} lists them. */
  public List<Occurrence> distinct() {
    Map<Symbol, Occurrence> byName = new LinkedHashMap<>();
    for (Occurrence occurrence : since(0)) {
      byName.putIfAbsent(occurrence.name, occurrence);
    }
    List<Occurrence> sorted = new ArrayList<>(byName.values());
    sorted.sort(PatternVariables::bySpelling);
    return sorted;
  }

  private static int bySpelling(Occurrence one, Occurrence other) {
    int order = one.name.name().compareToIgnoreCase(other.name.name());
    return order != 0 ? order : one.name.name().compareTo(other.name.name());
  }

  /** A template for the list of the variables' values, each whole whatever its depth. */
  public Template values() {
    List<Template.Item> items = new ArrayList<>();
    for (Occurrence occurrence : distinct()) {
      items.add(new Template.Item(new Template.Variable(occurrence.name), 0, false));
    }
    return new Template.Sequence(items, new Template.Quote(Constant.EMPTY), null);
  }

  /** Binds the variables for a Racket body; gives their places, in the order of {@link #values}. */
  public List<Variable> store(Scope scope) {
    Map<Symbol, Variable> places = new LinkedHashMap<>();
    for (Occurrence occurrence : distinct()) {
      places.put(occurrence.name, Variable.local(occurrence.name.name()));
    }
    for (Occurrence occurrence : since(0)) {
      Variable place = Objects.requireNonNull(places.get(occurrence.name));
      scope.bind(occurrence.identifier, new TermName.Stored(place, occurrence.depth));
    }
    return new ArrayList<>(places.values());
  }

  /** A scope with the variables from a count on, as seen from under so many ellipses. */
  Scope bind(int count, int depth, Links owner, Scope outer) {
    Scope scope = outer.child();
    for (Occurrence occurrence : since(count)) {
      scope.bind(
          occurrence.identifier,
          new TermName.Matched(occurrence.name, occurrence.depth - depth, owner));
    }
    return scope;
  }
}
