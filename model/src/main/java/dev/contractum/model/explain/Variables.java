package dev.contractum.model.explain;

import dev.contractum.model.api.Named;
import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Printer;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Pattern;
import dev.contractum.model.pattern.Patterns;
import dev.contractum.model.pattern.Template;
import dev.contractum.model.relation.Premise;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The variables that a clause has bound at some point, and a template that lists their values. */
final class Variables {
  private static final int SHOWN_CHARACTERS = 70;

  private final Map<Symbol, Integer> depths = new LinkedHashMap<>();

  Variables(Pattern left, List<Premise> premises) {
    add(left, 0);
    for (Premise premise : premises) {
      if (premise instanceof Premise.Where where) {
        add(where.pattern(), 0);
      } else if (premise instanceof Premise.Holds holds) {
        add(holds.outputs(), 0);
      } else if (premise instanceof Premise.Fresh fresh) {
        depths.put(fresh.variable(), fresh.oneForEach() == null ? 0 : 1);
      }
    }
  }

  private void add(Pattern pattern, int depth) {
    if (pattern instanceof Pattern.Named named) {
      depths.putIfAbsent(named.name(), depth);
    }
    if (pattern instanceof Pattern.Sequence sequence) {
      for (Pattern.Item item : sequence.items()) {
        add(item.pattern(), item.repeated() ? depth + 1 : depth);
        if (item.length() != null) {
          add(item.length(), depth);
        }
      }
    } else {
      Patterns.children(pattern).forEach(child -> add(child, depth));
    }
  }

  /** A term as it stands in a sentence. */
  static String show(Object term) {
    return Printer.show(PlainNames.inTerm(term), Printer.Mode.WRITE, SHOWN_CHARACTERS)
        .replace("#<hole>", "hole");
  }

  static Template list(List<Template> templates) {
    List<Template.Item> items =
        templates.stream().map(each -> new Template.Item(each, 0, false)).toList();
    return new Template.Sequence(items, new Template.Quote(Constant.EMPTY), null);
  }

  /** Builds the list of the variables' values. */
  Template template() {
    return list(depths.keySet().stream().<Template>map(Template.Variable::new).toList());
  }

  /** Matches what {@link #template} builds, and binds the variables again. */
  Pattern pattern() {
    List<Pattern.Item> items = new ArrayList<>();
    depths.forEach(
        (name, depth) -> {
          Pattern pattern = new Pattern.Named(name, Pattern.Builtin.ANY);
          for (int i = 0; i < depth; i++) {
            pattern = new Pattern.Sequence(List.of(Pattern.Item.repeat(pattern)));
          }
          items.add(Pattern.Item.single(pattern));
        });
    return new Pattern.Sequence(items);
  }

  /** Names what {@link #template} built, leaving out the variables that the model did not write. */
  List<Named<Object>> named(Object values) {
    List<Named<Object>> bindings = new ArrayList<>();
    Iterator<Object> each = Lists.toJava(values).iterator();
    depths.forEach(
        (name, depth) -> {
          Object value = each.next();
          if (name.isInterned() && !name.name().startsWith("...")) {
            bindings.add(new Named<>(name.name() + " ...".repeat(depth), value));
          }
        });
    return new ArrayList<>(PlainNames.in(bindings));
  }
}
