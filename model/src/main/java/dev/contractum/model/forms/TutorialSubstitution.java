package dev.contractum.model.forms;

import dev.contractum.model.binding.FreshNames;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Primitive;
import dev.contractum.model.datum.Procedure;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.racket.core.Applicable;
import dev.contractum.model.racket.core.Host;
import dev.contractum.model.racket.core.ListedLibrary;
import dev.contractum.model.racket.library.Procedures;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * {@code redex/tut-subst}, which Redex's tutorial and many courses use: substitution for terms
 * whose binders are {@code (λ (x type) body)} and {@code (λ x body)}.
 */
public final class TutorialSubstitution extends ListedLibrary {
  public TutorialSubstitution() {
    super("subst/proc fvs");
  }

  @Override
  protected Object make(String name, Host host) {
    if (name.equals("fvs")) {
      Procedure toSet = Procedures.named("list->set", host);
      return Primitive.of2(
          name,
          (test, term) -> toSet.call(Lists.from(new Terms(Applicable.procedure(test)).free(term))));
    }
    return Primitive.of(
        name,
        4,
        4,
        given -> {
          List<Object> variables = RedexValues.list(name, given[1]);
          List<Object> terms = RedexValues.list(name, given[2]);
          Map<Object, Object> replacements = new HashMap<>();
          for (int i = 0; i < Math.min(variables.size(), terms.size()); i++) {
            replacements.put(variables.get(i), terms.get(i));
          }
          return new Terms(Applicable.procedure(given[0])).substitute(given[3], replacements);
        });
  }

  /** Terms, as a model's test for variables makes them out. */
  private record Terms(Procedure variableTest) {
    private static final Symbol LAMBDA = Symbol.of("λ");

    private boolean isVariable(Object term) {
      return RedexValues.isTrue(variableTest.call(term));
    }

    private @Nullable Symbol binder(Object term) {
      if (!(term instanceof Pair form) || form.length != 3 || form.car != LAMBDA) {
        return null;
      }
      Object parameter = ((Pair) form.cdr).car;
      Object name = (parameter instanceof Pair typed && typed.length == 2) ? typed.car : parameter;
      return (name instanceof Symbol symbol && isVariable(symbol)) ? symbol : null;
    }

    List<Object> free(Object term) {
      List<Object> found = new ArrayList<>();
      Symbol binder = binder(term);
      if (binder != null) {
        found.addAll(free(Lists.toJava(term).get(2)));
        found.removeIf(binder::equals);
      } else if (term instanceof Pair) {
        Lists.toJava(term).forEach(part -> found.addAll(free(part)));
      } else if (isVariable(term)) {
        found.add(term);
      }
      return found;
    }

    Object substitute(Object term, Map<Object, Object> replacements) {
      Symbol binder = binder(term);
      if (binder != null) {
        return under(binder, Lists.toJava(term), new HashMap<>(replacements));
      }
      if (term instanceof Pair pair) {
        return Lists.from(
            Lists.toJava(pair).stream().map(part -> substitute(part, replacements)).toList());
      }
      return (replacements.containsKey(term) && isVariable(term))
          ? replacements.getOrDefault(term, term)
          : term;
    }

    private Object under(Symbol binder, List<Object> form, Map<Object, Object> replacements) {
      replacements.remove(binder);
      List<Object> incoming = new ArrayList<>();
      replacements.values().forEach(term -> incoming.addAll(free(term)));
      Symbol name = binder;
      if (incoming.contains(binder)) {
        name =
            FreshNames.notIn(new Pair(form.get(2), Lists.from(incoming)), List.of(binder)).get(0);
        replacements.put(binder, name);
      }
      Object parameter = form.get(1) instanceof Pair typed ? new Pair(name, typed.cdr) : name;
      return Lists.of(LAMBDA, parameter, substitute(form.get(2), replacements));
    }
  }
}
