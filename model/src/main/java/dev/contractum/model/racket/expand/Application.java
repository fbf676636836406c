package dev.contractum.model.racket.expand;

import dev.contractum.model.datum.Keyword;
import dev.contractum.model.racket.core.Applicable;
import dev.contractum.model.racket.eval.Expr;
import dev.contractum.model.reader.Syntax;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Expands a call, with or without keyword arguments. */
public final class Application {
  private Application() {}

  /** The parts are the procedure and its arguments. */
  public static Expr expand(Syntax form, List<Syntax> parts, Scope scope) {
    List<Expr> operands = new ArrayList<>();
    // For each operand its keyword, or "" if it is positional.
    List<String> keywords = new ArrayList<>();
    boolean anyKeyword = false;
    for (int i = 0; i < parts.size(); i++) {
      String name = "";
      if (i > 0 && parts.get(i).datum() instanceof Keyword keyword) {
        name = keyword.name();
        if (i + 1 == parts.size() || parts.get(i + 1).datum() instanceof Keyword) {
          throw parts.get(i).error("application: missing argument expression after " + keyword);
        }
        if (keywords.contains(name)) {
          throw parts.get(i).error("application: " + keyword + " is given twice");
        }
        anyKeyword = true;
        i++;
      }
      keywords.add(name);
      operands.add(scope.expand(parts.get(i)));
    }
    if (anyKeyword) {
      return new Expr.Native(values -> apply(keywords, values), operands, form.span());
    }
    return new Expr.Call(operands.get(0), operands.subList(1, operands.size()), form.span());
  }

  private static Object apply(List<String> keywords, Object[] values) {
    Map<String, Object> named = new TreeMap<>();
    List<Object> positional = new ArrayList<>();
    for (int i = 1; i < values.length; i++) {
      if (keywords.get(i).isEmpty()) {
        positional.add(values[i]);
      } else {
        named.put(keywords.get(i), values[i]);
      }
    }
    return Applicable.procedure(values[0]).applyWithKeywords(named, positional.toArray());
  }
}
