package dev.contractum.model.racket.expand;

import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.reader.Syntax;
import dev.contractum.model.source.ModelError;
import java.util.List;

/** Checks that a form has the parts that it needs. */
public final class Shapes {
  private Shapes() {}

  /** The name at the head of a form, for messages. */
  public static String nameOf(Syntax form) {
    Syntax head = form.datum() instanceof Pair pair ? (Syntax) pair.car : form;
    return head.isIdentifier() ? head.symbol().name() : "?";
  }

  /** The form's parts after its head, of which there must be between min and max. */
  public static List<Syntax> operands(Syntax form, int min, int max, String usage) {
    int count = Lists.length(form.datum()) - 1;
    if (count < min || count > max) {
      throw badSyntax(form, form, usage);
    }
    return from(form.items(), 1);
  }

  /** The form's parts after its head, of which there must be at least min. */
  public static List<Syntax> operands(Syntax form, int min, String usage) {
    return operands(form, min, Integer.MAX_VALUE, usage);
  }

  /** The elements of a bracketed part of a form, of which there must be between min and max. */
  public static List<Syntax> clause(Syntax form, Syntax clause, int min, int max, String usage) {
    int count = Lists.length(clause.datum());
    if (count < min || count > max) {
      throw badSyntax(form, clause, usage);
    }
    return clause.items();
  }

  /** An error at a part of a form; the usage shows what follows the form's name. */
  public static ModelError badSyntax(Syntax form, Syntax part, String usage) {
    String name = nameOf(form);
    return part.error(name + ": bad syntax")
        .at(form.span())
        .withHint("the form is (" + name + " " + usage + ")");
  }

  public static List<Syntax> from(List<Syntax> items, int start) {
    return items.subList(start, items.size());
  }
}
