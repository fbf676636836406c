package dev.contractum.model.binding;

import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Symbol;
import dev.contractum.model.pattern.Binders;
import dev.contractum.model.pattern.Grammar;
import dev.contractum.model.pattern.Recognizer;
import dev.contractum.model.pattern.SymbolTable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The binding forms of one language, and the operations that respect them. */
public final class Bindings implements Binders {
  private final List<BindingForm> declared;
  private final FreshNames freshNames;
  private final SymbolTable<Form[]> byHead = new SymbolTable<>();
  private final Form[] headless;
  private final FlatTerm.Writer flattener = new FlatTerm.Writer();

  private final Renamer opener =
      new Renamer(this) {
        @Override
        Symbol rename(Symbol binder, boolean outermost) {
          return outermost ? freshNames.freshen(binder) : binder;
        }

        @Override
        boolean leavesAlone(Pair term, Renaming renaming) {
          return renaming == Renaming.NONE;
        }
      };

  /** The names of the canonical form, which no term can contain. */
  private final List<Symbol> canonicalNames = new ArrayList<>();

  /** Of two forms that match a term, the earlier decides. */
  public Bindings(List<BindingForm> declared, Grammar grammar, FreshNames freshNames) {
    this.declared = declared;
    this.freshNames = freshNames;
    List<Form> forms = new ArrayList<>();
    for (BindingForm form : declared) {
      forms.add(new Form(form, grammar));
    }
    headless = startingWith(null, forms);
    for (Form form : forms) {
      if (form.head != null) {
        byHead.put(form.head, startingWith(form.head, forms));
      }
    }
  }

  private static Form[] startingWith(@Nullable Symbol head, List<Form> forms) {
    List<Form> found = new ArrayList<>();
    for (Form form : forms) {
      if (form.head == null || form.head == head) {
        found.add(form);
      }
    }
    return found.toArray(new Form[0]);
  }

  public List<BindingForm> declared() {
    return declared;
  }

  @Nullable Form formOf(Pair term) {
    Form[] headed = term.car instanceof Symbol head ? byHead.get(head) : null;
    for (Form form : headed == null ? headless : headed) {
      if (form.recognizer.test(term)) {
        return form;
      }
    }
    return null;
  }

  @Override
  public boolean mayStartForm(Symbol head) {
    return headless.length > 0 || byHead.contains(head);
  }

  private boolean isForm(Object term) {
    return term instanceof Pair pair && formOf(pair) != null;
  }

  @Override
  public @Nullable Object open(Pair term, Recognizer test) {
    Form form = formOf(term);
    if (form == null || !test.test(term)) {
      return form == null ? term : null;
    }
    return opener.visitForm(new Instance(form, term), term, Renaming.NONE, true);
  }

  /** Replaces free variables, all at once. As in Redex, every binder gets a fresh name. */
  public Object substitute(Object term, List<Symbol> variables, List<Object> replacements) {
    Renaming renaming = Renaming.NONE;
    for (int i = variables.size() - 1; i >= 0; i--) {
      renaming = renaming.with(variables.get(i), replacements.get(i));
    }
    return new Renamer(this) {
      @Override
      Symbol rename(Symbol binder, boolean outermost) {
        return freshNames.freshen(binder);
      }
    }.visit(term, renaming);
  }

  /** An object that is equal for exactly the α-equivalent terms: the term, if it binds nothing. */
  public Object key(Object term) {
    Object canonical = canonical(term);
    return canonical == term ? term : flattener.flatten(canonical);
  }

  /** The term with its binders numbered in order: equal for exactly the α-equivalent terms. */
  private Object canonical(Object term) {
    if (declared.isEmpty()) {
      return term;
    }
    return new Renamer(this) {
      private int used;

      @Override
      Symbol rename(Symbol binder, boolean outermost) {
        if (used == canonicalNames.size()) {
          canonicalNames.add(Symbol.uninterned("«" + used + "»"));
        }
        return canonicalNames.get(used++);
      }
    }.visit(term, Renaming.NONE);
  }

  @Override
  public boolean equivalent(Object left, Object right) {
    return sameButForSymbols(left, right) && sameUpToBinders(left, right);
  }

  private boolean sameUpToBinders(Object left, Object right) {
    if (left == right || !(left instanceof Pair)) {
      return left.equals(right);
    }
    if (isForm(left) || isForm(right)) {
      return canonical(left).equals(canonical(right));
    }
    Object one = left;
    Object other = right;
    for (; one instanceof Pair cell; one = cell.cdr, other = ((Pair) other).cdr) {
      if (!sameUpToBinders(cell.car, ((Pair) other).car)) {
        return false;
      }
    }
    return one.equals(other);
  }

  /** Most terms that differ do so in shape, which is found without allocating. */
  private static boolean sameButForSymbols(Object left, Object right) {
    Object one = left;
    Object other = right;
    while (one != other && one instanceof Pair a && other instanceof Pair b) {
      if (a.length != b.length || !sameButForSymbols(a.car, b.car)) {
        return false;
      }
      one = a.cdr;
      other = b.cdr;
    }
    return one instanceof Symbol ? other instanceof Symbol : one.equals(other);
  }
}
