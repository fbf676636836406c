package dev.contractum.model.check.solve;

import dev.contractum.model.check.generate.Grammars;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.relation.Clause;
import dev.contractum.model.relation.ReductionRule.Layer;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Matches patterns against terms with unknowns. Where an ellipsis leaves a choice it takes one at
 * random, so a match that failed may succeed when tried again.
 */
final class Matching {
  private final Guesser guesser;
  private final Unifier unifier;
  private final Grammars grammars;
  private final IdentityHashMap<Pattern, Map<Symbol, Integer>> depths = new IdentityHashMap<>();
  private final IdentityHashMap<Pattern, Clause> queries = new IdentityHashMap<>();

  /** Counts the random choices, so that a caller can tell whether trying again is of use. */
  long choices;

  Matching(Guesser guesser, Grammars grammars) {
    this.guesser = guesser;
    this.grammars = grammars;
    unifier = guesser.unifier;
  }

  /** The names with the pattern's own added; null if it does not match. */
  @Nullable Names match(Pattern pattern, Object term, Names names, Layer in) {
    if (pattern instanceof Pattern.Named named) {
      return bind(named.name(), term, 0, match(named.pattern(), term, names, in));
    }
    if (pattern instanceof Pattern.Sequence sequence) {
      return matchList(sequence.items(), term, names, in);
    }
    if (pattern instanceof Pattern.InHole) {
      return decompose(pattern, term, names, in);
    }
    if (Patterns.core(pattern) != pattern) {
      // Conditions and differences are tested when the finished term is.
      return match(Patterns.children(pattern).get(0), term, names, in);
    }
    boolean fits =
        pattern instanceof Pattern.Literal literal
            ? unifier.unify(term, literal.value())
            : unifier.constrain(term, grammars.of(in.language()).loosely(pattern));
    return fits ? names : null;
  }

  private @Nullable Names bind(Symbol name, Object term, int depth, @Nullable Names names) {
    if (names == null) {
      return null;
    }
    Names earlier = names.find(name);
    if (earlier == null) {
      return names.with(name, term, depth);
    }
    return unifier.unify(earlier.term(), term) ? names : null;
  }

  private @Nullable Names matchList(List<Pattern.Item> items, Object term, Names given, Layer in) {
    Object rest = Unifier.follow(term);
    int[] lengths = lengths(items, rest, given);
    if (lengths == null) {
      return null;
    }
    if (rest instanceof Unknown) {
      rest = skeleton(items, lengths);
      if (!unifier.unify(term, rest)) {
        return null;
      }
    }
    Names names = given;
    for (int i = 0; i < lengths.length && names != null; i++) {
      Pattern.Item item = items.get(i);
      names =
          item.repeated()
              ? matchRepeated(item, rest, lengths[i], names, in)
              : match(item.pattern(), ((Pair) rest).car, names, in);
      for (int taken = 0; taken < lengths[i]; taken++) {
        rest = ((Pair) rest).cdr;
      }
    }
    return names;
  }

  /** How many elements each item takes; null if the term is no list that they can share. */
  private int @Nullable [] lengths(List<Pattern.Item> items, Object term, Names names) {
    int[] lengths = new int[items.size()];
    List<Integer> open = new ArrayList<>();
    int spare = Lists.length(term);
    for (int i = 0; i < lengths.length; i++) {
      int known = items.get(i).repeated() ? knownLength(items.get(i), names) : 1;
      if (known < 0) {
        open.add(i);
      } else {
        lengths[i] = known;
        spare -= known;
      }
    }
    boolean isFree = term instanceof Unknown;
    if (!isFree && (spare < 0 || (spare > 0 && open.isEmpty()))) {
      return null;
    }
    for (int i = 0; i < open.size(); i++) {
      boolean isForced = !isFree && (i == open.size() - 1 || spare == 0);
      choices += isForced ? 0 : 1;
      lengths[open.get(i)] = isForced ? spare : guesser.random.nextInt(isFree ? 4 : spare + 1);
      spare -= lengths[open.get(i)];
    }
    return lengths;
  }

  private int knownLength(Pattern.Item item, Names names) {
    if (item.length() instanceof Pattern.Named named && names.find(named.name()) != null) {
      return names.get(named.name()).term() instanceof Long length ? length.intValue() : -1;
    }
    for (Symbol name : depthsIn(item.pattern()).keySet()) {
      if (names.find(name) != null) {
        return Lists.length(Unifier.follow(names.get(name).term()));
      }
    }
    return -1;
  }

  private static Object skeleton(List<Pattern.Item> items, int[] lengths) {
    List<Object> elements = new ArrayList<>();
    for (int i = 0; i < lengths.length; i++) {
      for (int j = 0; j < lengths[i]; j++) {
        elements.add(
            items.get(i).pattern() instanceof Pattern.Literal literal
                ? literal.value()
                : new Unknown());
      }
    }
    return Lists.from(elements);
  }

  private @Nullable Names matchRepeated(
      Pattern.Item item, Object list, int count, Names given, Layer in) {
    List<Names> rows = new ArrayList<>();
    for (Object rest = list; rows.size() < count; rest = ((Pair) rest).cdr) {
      Names row = match(item.pattern(), ((Pair) rest).car, Names.NONE, in);
      if (row == null) {
        return null;
      }
      rows.add(row);
    }
    Names names = given;
    for (Map.Entry<Symbol, Integer> name : depthsIn(item.pattern()).entrySet()) {
      List<Object> column = new ArrayList<>();
      for (Names row : rows) {
        column.add(row.get(name.getKey()).term());
      }
      names = bind(name.getKey(), Lists.from(column), name.getValue() + 1, names);
    }
    return item.length() instanceof Pattern.Named named
        ? bind(named.name(), (long) count, 0, names)
        : names;
  }

  /** Contexts are not solved for: the term is decided, and the engine takes it apart. */
  private @Nullable Names decompose(Pattern pattern, Object term, Names given, Layer in) {
    choices++;
    if (Unifier.follow(term) instanceof Unknown
        && !unifier.constrain(term, grammars.of(in.language()).loosely(pattern))) {
      return null;
    }
    Object decided = guesser.decide(term);
    List<Object> matches =
        decided == null
            ? List.of()
            : queries
                .computeIfAbsent(pattern, this::query)
                .results(in.language(), in.links(), decided);
    if (matches.isEmpty()) {
      return null;
    }
    Object values = matches.get(guesser.random.nextInt(matches.size()));
    Names names = given;
    for (Map.Entry<Symbol, Integer> name : depthsIn(pattern).entrySet()) {
      names = bind(name.getKey(), ((Pair) values).car, name.getValue(), names);
      values = ((Pair) values).cdr;
    }
    return names;
  }

  private Clause query(Pattern pattern) {
    List<Template.Item> values = new ArrayList<>();
    for (Symbol name : depthsIn(pattern).keySet()) {
      values.add(new Template.Item(new Template.Variable(name), 0, false));
    }
    Pattern unguarded =
        new Patterns.Rewrite() {
          @Override
          protected Pattern rewrite(Pattern part) {
            return part instanceof Pattern.SideCondition condition ? condition.pattern() : part;
          }
        }.apply(pattern);
    return Clause.query(
        unguarded,
        List.of(),
        new Template.Sequence(values, new Template.Quote(Constant.EMPTY), null));
  }

  /** The pattern's names, each with the number of its ellipses. */
  private Map<Symbol, Integer> depthsIn(Pattern pattern) {
    Map<Symbol, Integer> found = depths.get(pattern);
    if (found == null) {
      found = new LinkedHashMap<>();
      addDepths(pattern, 0, found);
      depths.put(pattern, found);
    }
    return found;
  }

  private static void addDepths(Pattern pattern, int depth, Map<Symbol, Integer> found) {
    if (pattern instanceof Pattern.Named named) {
      found.put(named.name(), depth);
    }
    if (pattern instanceof Pattern.Sequence sequence) {
      for (Pattern.Item item : sequence.items()) {
        addDepths(item.pattern(), depth + (item.repeated() ? 1 : 0), found);
        if (item.length() != null) {
          addDepths(item.length(), depth, found);
        }
      }
    } else {
      for (Pattern child : Patterns.children(pattern)) {
        addDepths(child, depth, found);
      }
    }
  }
}
