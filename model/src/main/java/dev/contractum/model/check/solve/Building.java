package dev.contractum.model.check.solve;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.relation.Clause;
import dev.contractum.model.relation.ReductionRule.Layer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Builds templates into terms with unknowns. A call's result is an unknown, to be solved for. */
final class Building {
  /** A call that a built term depends on. */
  record Call(Object function, Object arguments, Object result) {}

  private final Guesser guesser;
  private final IdentityHashMap<Template, Map<Symbol, Integer>> variables = new IdentityHashMap<>();
  private final IdentityHashMap<Template, Clause> queries = new IdentityHashMap<>();
  private final IdentityHashMap<Template, Boolean> purity = new IdentityHashMap<>();

  Building(Guesser guesser) {
    this.guesser = guesser;
  }

  /** The function at a link. */
  static Object function(Layer in, int link) {
    return in.links()[link] instanceof Procedure delayed ? delayed.call() : in.links()[link];
  }

  /** Adds the template's calls to the list, inner ones first. Null if no term can be built. */
  @Nullable Object build(Template template, Names names, Layer in, List<Call> calls) {
    if (template instanceof Template.Quote quote) {
      return quote.value();
    }
    if (template instanceof Template.Variable variable) {
      return names.get(variable.name()).term();
    }
    if (needsEngine(template)) {
      return run(template, names, in);
    }
    if (template instanceof Template.Apply apply) {
      Object arguments = build(apply.arguments(), names, in, calls);
      if (arguments == null) {
        return null;
      }
      Unknown result = new Unknown();
      calls.add(new Call(function(in, apply.link()), arguments, result));
      return result;
    }
    Template.Sequence sequence = (Template.Sequence) template;
    List<Object> elements = new ArrayList<>();
    for (Template.Item item : sequence.items()) {
      if (!addElements(item.template(), item.ellipses(), names, in, calls, elements)) {
        return null;
      }
    }
    return Lists.from(elements);
  }

  private boolean addElements(
      Template template, int ellipses, Names names, Layer in, List<Call> calls, List<Object> to) {
    if (ellipses == 0) {
      Object element = build(template, names, in, calls);
      return element != null && to.add(element);
    }
    List<Names> rows = null;
    for (Map.Entry<Symbol, Integer> variable : variablesOf(template).entrySet()) {
      Names entry = names.get(variable.getKey());
      if (entry.depth() >= variable.getValue() + ellipses) {
        List<Object> column = Lists.toJava(Unifier.follow(entry.term()));
        rows = rows != null ? rows : new ArrayList<>(Collections.nCopies(column.size(), names));
        if (rows.size() != column.size()) {
          return false;
        }
        for (int i = 0; i < rows.size(); i++) {
          rows.set(i, rows.get(i).with(entry.name(), column.get(i), entry.depth() - 1));
        }
      }
    }
    for (Names row : rows == null ? List.<Names>of() : rows) {
      if (!addElements(template, ellipses - 1, row, in, calls, to)) {
        return false;
      }
    }
    return true;
  }

  /** Escapes and contexts cannot be run backwards. */
  private static boolean needsEngine(Template template) {
    if (!(template instanceof Template.Sequence sequence)) {
      return !(template instanceof Template.Apply);
    }
    for (Template.Item item : sequence.items()) {
      if (item.spliced() || (item.ellipses() > 0 && !isPure(item.template()))) {
        return true;
      }
    }
    return !(sequence.tail() instanceof Template.Quote tail && tail.value() == Constant.EMPTY);
  }

  /** Whether the template is only lists, variables and calls. */
  private static boolean isPure(Template template) {
    if (template instanceof Template.Sequence sequence) {
      boolean isPure = !needsEngine(sequence);
      for (Template.Item item : sequence.items()) {
        isPure = isPure && isPure(item.template());
      }
      return isPure;
    }
    return template instanceof Template.Apply apply
        ? isPure(apply.arguments())
        : template instanceof Template.Quote || template instanceof Template.Variable;
  }

  /**
   * The names, with an unknown for each of the template's variables that they lack; null if the
   * template cannot be built before those are decided.
   */
  @Nullable Names anticipate(Template template, Names given) {
    if (!purity.computeIfAbsent(template, Building::isPure)) {
      return null;
    }
    Names names = given;
    for (Map.Entry<Symbol, Integer> variable : variablesOf(template).entrySet()) {
      if (names.find(variable.getKey()) == null) {
        if (variable.getValue() > 0) {
          return null;
        }
        names = names.with(variable.getKey(), new Unknown(), 0);
      }
    }
    return names;
  }

  /** Decides the template's variables, and has the engine build it. */
  private @Nullable Object run(Template template, Names names, Layer in) {
    List<Object> values = new ArrayList<>();
    List<Pattern.Item> items = new ArrayList<>();
    for (Symbol name : variablesOf(template).keySet()) {
      Object value = guesser.decide(names.get(name).term());
      if (value == null) {
        return null;
      }
      values.add(value);
      Pattern pattern = new Pattern.Named(name, Pattern.Builtin.ANY);
      for (int i = 0; i < names.get(name).depth(); i++) {
        pattern = new Pattern.Sequence(List.of(Pattern.Item.repeat(pattern)));
      }
      items.add(Pattern.Item.single(pattern));
    }
    List<Object> results =
        queries
            .computeIfAbsent(
                template, unseen -> Clause.query(new Pattern.Sequence(items), List.of(), template))
            .results(in.language(), in.links(), Lists.from(values));
    return results.isEmpty() ? null : results.get(0);
  }

  /** The template's variables, each with the fewest ellipses that it is under. */
  private Map<Symbol, Integer> variablesOf(Template template) {
    Map<Symbol, Integer> found = variables.get(template);
    if (found == null) {
      found = new LinkedHashMap<>();
      addVariables(template, 0, found);
      variables.put(template, found);
    }
    return found;
  }

  private static void addVariables(Template template, int depth, Map<Symbol, Integer> found) {
    if (template instanceof Template.Variable variable) {
      found.merge(variable.name(), depth, Math::min);
    } else if (template instanceof Template.Escape escape) {
      escape.arguments().forEach(name -> found.merge(name, depth, Math::min));
    } else if (template instanceof Template.Apply apply) {
      addVariables(apply.arguments(), depth, found);
    } else if (template instanceof Template.Plug plug) {
      addVariables(plug.context(), depth, found);
      addVariables(plug.filler(), depth, found);
    } else if (template instanceof Template.Sequence sequence) {
      for (Template.Item item : sequence.items()) {
        addVariables(item.template(), depth + item.ellipses(), found);
      }
      addVariables(sequence.tail(), depth, found);
    }
  }
}
