package dev.contractum.model.pattern;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern.Item;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Traversals of patterns. */
public final class Patterns {
  private Patterns() {}

  /** The direct subpatterns, those of named ellipses included. */
  public static List<Pattern> children(Pattern pattern) {
    if (pattern instanceof Pattern.Sequence sequence) {
      List<Pattern> children = new ArrayList<>();
      for (Item item : sequence.items()) {
        children.add(item.pattern());
        if (item.length() != null) {
          children.add(item.length());
        }
      }
      return children;
    }
    if (pattern instanceof Pattern.InHole inHole) {
      return List.of(inHole.context(), inHole.focus());
    }
    Pattern inner = wrapped(pattern);
    return inner == null ? List.of() : List.of(inner);
  }

  /** The pattern inside one that only names, guards or hides it; null for other patterns. */
  static @Nullable Pattern wrapped(Pattern pattern) {
    if (pattern instanceof Pattern.Named named) {
      return named.pattern();
    }
    if (pattern instanceof Pattern.Distinct distinct) {
      return distinct.pattern();
    }
    if (pattern instanceof Pattern.SideCondition condition) {
      return condition.pattern();
    }
    return pattern instanceof Pattern.HideHole hidden ? hidden.pattern() : null;
  }

  /** The pattern that decides the shape of a match: the one inside all wrappers. */
  public static Pattern core(Pattern pattern) {
    Pattern inner = wrapped(pattern);
    return inner == null ? pattern : core(inner);
  }

  /** A change applied throughout a pattern, from the leaves up. */
  public abstract static class Rewrite {
    protected abstract Pattern rewrite(Pattern pattern);

    public final Pattern apply(Pattern pattern) {
      return rewrite(withNewChildren(pattern));
    }

    private Pattern withNewChildren(Pattern pattern) {
      if (pattern instanceof Pattern.Sequence sequence) {
        List<Item> items = new ArrayList<>();
        for (Item item : sequence.items()) {
          Pattern length = item.length() == null ? null : apply(item.length());
          items.add(
              new Item(
                  apply(item.pattern()),
                  item.repeated(),
                  length == Pattern.Builtin.ANY ? null : length));
        }
        return new Pattern.Sequence(items);
      }
      if (pattern instanceof Pattern.Named named) {
        return new Pattern.Named(named.name(), apply(named.pattern()));
      }
      if (pattern instanceof Pattern.Distinct distinct) {
        return new Pattern.Distinct(distinct.name(), apply(distinct.pattern()));
      }
      if (pattern instanceof Pattern.InHole inHole) {
        return new Pattern.InHole(apply(inHole.context()), apply(inHole.focus()));
      }
      if (pattern instanceof Pattern.SideCondition condition) {
        return new Pattern.SideCondition(apply(condition.pattern()), condition.guard());
      }
      if (pattern instanceof Pattern.HideHole hidden) {
        return new Pattern.HideHole(apply(hidden.pattern()));
      }
      return pattern;
    }
  }

  /** Every occurrence of a name, from left to right. */
  public static List<Symbol> names(Pattern pattern) {
    List<Symbol> names = new ArrayList<>();
    for (Pattern part : parts(pattern)) {
      if (part instanceof Pattern.Named named) {
        names.add(named.name());
      }
    }
    return names;
  }

  /** The pattern and all patterns within it. */
  public static List<Pattern> parts(Pattern pattern) {
    List<Pattern> parts = new ArrayList<>();
    addParts(pattern, parts);
    return parts;
  }

  private static void addParts(Pattern pattern, List<Pattern> parts) {
    parts.add(pattern);
    for (Pattern child : children(pattern)) {
      addParts(child, parts);
    }
  }

  /** Whether the pattern has no name and no guard, so that matching it needs no frame. */
  public static boolean isPlain(Pattern pattern) {
    if (pattern instanceof Pattern.Named
        || pattern instanceof Pattern.Distinct
        || pattern instanceof Pattern.SideCondition) {
      return false;
    }
    for (Pattern child : children(pattern)) {
      if (!isPlain(child)) {
        return false;
      }
    }
    return true;
  }

  /** Whether no term matches the pattern in two ways that can be told apart. */
  static boolean isDeterministic(Pattern pattern) {
    if (pattern instanceof Pattern.InHole
        || (pattern instanceof Pattern.Sequence sequence && repeats(sequence.items()) > 1)) {
      return isPlain(pattern);
    }
    for (Pattern child : children(pattern)) {
      if (!isDeterministic(child)) {
        return false;
      }
    }
    return true;
  }

  static int repeats(List<Item> items) {
    int count = 0;
    for (Item item : items) {
      count += item.repeated() ? 1 : 0;
    }
    return count;
  }

  /** The symbol that every match of the pattern starts with, if there is one. */
  public static @Nullable Symbol head(Pattern pattern) {
    if (core(pattern) instanceof Pattern.Sequence sequence && !sequence.items().isEmpty()) {
      Item first = sequence.items().get(0);
      return first.repeated() ? null : literalSymbol(first.pattern());
    }
    return null;
  }

  static @Nullable Symbol literalSymbol(Pattern pattern) {
    return core(pattern) instanceof Pattern.Literal literal
            && literal.value() instanceof Symbol symbol
        ? symbol
        : null;
  }

  /** The pattern without the names that constrain nothing; it matches the same terms. */
  public static Pattern withoutIdleNames(Pattern pattern) {
    Set<Symbol> seen = new HashSet<>();
    Set<Symbol> needed = new HashSet<>();
    for (Pattern part : parts(pattern)) {
      if (part instanceof Pattern.Named named && !seen.add(named.name())) {
        needed.add(named.name());
      } else if (part instanceof Pattern.SideCondition condition) {
        needed.addAll(condition.guard().arguments());
      }
    }
    if (seen.isEmpty()) {
      return pattern;
    }
    return new Rewrite() {
      @Override
      protected Pattern rewrite(Pattern part) {
        return part instanceof Pattern.Named named && !needed.contains(named.name())
            ? named.pattern()
            : part;
      }
    }.apply(pattern);
  }

  /** The pattern without names and guards; it matches at least the same terms. */
  public static Pattern plain(Pattern pattern) {
    return new Rewrite() {
      @Override
      protected Pattern rewrite(Pattern part) {
        Pattern inner = part instanceof Pattern.HideHole ? null : wrapped(part);
        return inner == null ? part : inner;
      }
    }.apply(pattern);
  }

  /** The pattern as it could have been written, without names and guards. */
  public static String show(Pattern pattern) {
    Pattern core = core(pattern);
    if (core instanceof Pattern.Sequence sequence) {
      List<String> items = new ArrayList<>();
      for (Item item : sequence.items()) {
        items.add(show(item.pattern()) + (item.repeated() ? " ..." : ""));
      }
      return "(" + String.join(" ", items) + ")";
    }
    if (core instanceof Pattern.InHole inHole) {
      return "(in-hole " + show(inHole.context()) + " " + show(inHole.focus()) + ")";
    }
    if (core instanceof Pattern.Literal literal) {
      return Printer.write(literal.value());
    }
    if (core instanceof Pattern.NonTerminal use) {
      return use.name().name();
    }
    if (core instanceof Pattern.Cross cross) {
      return "(compatible-closure-context "
          + cross.nonTerminal()
          + " #:wrt "
          + cross.atHole()
          + ")";
    }
    if (core instanceof Pattern.VariablePrefix prefix) {
      return "(variable-prefix " + prefix.prefix() + ")";
    }
    if (core instanceof Pattern.VariableExcept except) {
      return Printer.write(new Pair(Symbol.of("variable-except"), Lists.from(except.excluded())));
    }
    return ((Pattern.Builtin) core).written();
  }
}
