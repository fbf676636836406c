package dev.contractum.model.racket.library;

import dev.contractum.model.datum.Constant;
import dev.contractum.model.datum.Lists;
import dev.contractum.model.datum.Pair;
import dev.contractum.model.datum.Procedure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Applying a procedure across one list or several. */
final class ListTraversals {
  static final String NAMES =
      """
      racket/base 2+: map for-each andmap ormap
      racket/base 3+: foldl foldr
      racket/list 2+: filter-map append-map count
      """;

  private ListTraversals() {}

  static Object run(Call a) {
    return a.name.startsWith("fold")
        ? fold(a, rows(a, 2, true), a.name.equals("foldr"))
        : traverse(a, a.name, rows(a, 1, true));
  }

  /** The lists from argument {@code first} on, side by side: one array for each position. */
  static List<Object[]> rows(Call a, int first, boolean sameLength) {
    Object[] rests = Arrays.copyOfRange(a.arguments, first, a.count());
    int length = Lists.length(a.list(first));
    for (int i = first + 1; i < a.count(); i++) {
      int other = Lists.length(a.list(i));
      if (other != length && sameLength) {
        throw a.fail(
            "all lists must have same size",
            "first list length",
            (long) length,
            "other list length",
            (long) other,
            "procedure",
            a.get(0));
      }
      length = Math.min(length, other);
    }
    List<Object[]> rows = new ArrayList<>(length);
    while (rows.size() < length) {
      Object[] row = new Object[rests.length];
      for (int i = 0; i < row.length; i++) {
        row[i] = ((Pair) rests[i]).car;
        rests[i] = ((Pair) rests[i]).cdr;
      }
      rows.add(row);
    }
    return rows;
  }

  /** Does what the procedure named {@code how} does, with the first argument, over the rows. */
  static Object traverse(Call a, String how, Iterable<Object[]> rows) {
    Procedure procedure = a.procedure(0);
    boolean all = how.equals("andmap");
    if (all || how.equals("ormap")) {
      Object result = all;
      for (Object[] row : rows) {
        result = procedure.apply(row);
        if (Call.isTrue(result) != all) {
          break;
        }
      }
      return result;
    }
    boolean keepsFalse = how.equals("map") || how.equals("append-map");
    boolean keeps = !how.equals("for-each");
    List<Object> results = new ArrayList<>();
    for (Object[] row : rows) {
      Object result = procedure.apply(row);
      if (keeps && (keepsFalse || Call.isTrue(result))) {
        results.add(result);
      }
    }
    return switch (how) {
      case "for-each" -> Constant.VOID;
      case "count" -> (long) results.size();
      case "append-map" -> PairProcedures.append(a.with(results.toArray()));
      default -> Lists.from(results);
    };
  }

  static Object fold(Call a, List<Object[]> rows, boolean fromRight) {
    Procedure procedure = a.procedure(0);
    if (fromRight) {
      Collections.reverse(rows);
    }
    Object result = a.get(1);
    for (Object[] row : rows) {
      Object[] arguments = Arrays.copyOf(row, row.length + 1);
      arguments[row.length] = result;
      result = procedure.apply(arguments);
    }
    return result;
  }
}
